/* What is offered while a cell is typed. */
#pragma once

#include "data/tables/tables.h"
#include "solver/model/scenario.h"

typedef struct
{
  char *text;
  char *detail; /* may be NULL */
  char *folded;
} FlChoice;

/* Of FlChoice: keywords, names that may be referred to, or texts in use. May be empty. */
GPtrArray *fl_column_choices (const FlTable *table, int field, const FlScenario *scenario);
/* Of FlChoice: the usual containers and baskets. */
GPtrArray *fl_catalogue_choices (void);

/* Whether the value is picked from its choices, rather than merely helped by them. */
gboolean fl_column_is_chosen (const FlColumn *column);
