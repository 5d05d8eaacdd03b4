/* A broken rule, as data. */
#pragma once

#include "solver/model/scenario.h"

/* The comments say what `value` and `limit` hold where they are used. */
typedef enum
{
  FL_RULE_NONE,
  FL_RULE_EMPTY_VOYAGE,
  FL_RULE_START_PORT, /* site: where the vessel is */
  FL_RULE_END_PORT,
  FL_RULE_ROLE,
  FL_RULE_SERVED_TWICE,
  FL_RULE_ORDER_PORT,
  FL_RULE_NOT_FREE,        /* loading begins, vessel is free */
  FL_RULE_NOT_READY,       /* loading begins, cargo is ready */
  FL_RULE_PORT_CLOSED,     /* departure */
  FL_RULE_TOO_SOON,        /* start, first possible start */
  FL_RULE_BEFORE_WINDOW,   /* start, earliest */
  FL_RULE_AFTER_WINDOW,    /* start, latest */
  FL_RULE_OPENING_HOURS,   /* start */
  FL_RULE_RETURN_TOO_SOON, /* return, first possible return */
  FL_RULE_WEIGHT,          /* peak load, capacity */
  FL_RULE_AREA,            /* peak load, capacity */
  FL_RULE_TANK,            /* peak load, capacity */
  FL_RULE_NO_POSITION,
  FL_RULE_ROTATION,
  FL_RULE_OFF_DECK,
  FL_RULE_GAP,     /* gap (negative when they overlap), least gap */
  FL_RULE_BLOCKED, /* other_item lies between item and the stern */
  FL_RULE_CREW,
  FL_RULE_NOT_TOGETHER,     /* last start, first start */
  FL_RULE_BACK_TOO_LATE,    /* return, available until */
  FL_RULE_TOO_MANY_VOYAGES, /* voyages, most voyages */
  FL_RULE_VOYAGE_TOO_LONG,  /* hours, most hours */
  FL_RULE_SITE_CLOSED,      /* closure's start, closure's end */
  FL_RULE_VESSEL_OUT,       /* closure's start, closure's end */
  FL_RULE_BERTHS,           /* when, berths */
  FL_N_RULES
} FlRule;

/* Indices that do not apply are FL_NONE. */
typedef struct
{
  FlRule rule;
  int vessel, voyage, job, site, product, item, other_item;
  double value, limit;
} FlFault;

static inline FlFault
fl_fault_make (FlRule rule, int vessel, int job, double value, double limit)
{
  return (FlFault){ rule, vessel, FL_NONE, job, FL_NONE, FL_NONE, FL_NONE, FL_NONE, value, limit };
}

/* A stable, untranslated word for scripts, such as "weight". */
const char *fl_rule_key (FlRule rule);

/* One translated sentence in a planner's words. Plain text, not markup. */
char *fl_fault_describe (const FlFault *fault, const FlScenario *scenario);
