/* A check before the run, for data that cannot work in any plan. It takes the straight way to be the
 * quickest. */
#pragma once

#include "solver/model/scenario.h"

typedef enum
{
  FL_FINDING_IMPOSSIBLE, /* no valid plan serves the job */
  FL_FINDING_LATE,       /* every plan that serves the job serves it late */
  FL_FINDING_USELESS,    /* the vessel can do no work */
} FlFindingKind;

typedef struct
{
  FlFindingKind kind;
  int job, vessel; /* one of them is FL_NONE */
  char *text;      /* translated plain text that names the job or vessel */
} FlFinding;

/* The FlFinding of the scenario, by kind. */
GArray *fl_precheck (const FlScenario *scenario);

/* A stable, untranslated word for scripts, such as "impossible". */
const char *fl_finding_key (FlFindingKind kind);
