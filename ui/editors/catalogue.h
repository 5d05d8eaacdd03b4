/* The usual containers and baskets, whose sizes need not be typed. */
#pragma once

#include "data/tables/tables.h"

typedef struct
{
  const char *name; /* to be translated */
  double length_m, width_m;
} FlCargoUnit;

/* Ends with a NULL name. */
const FlCargoUnit *fl_catalogue (void);
/* By translated name, or NULL. */
const FlCargoUnit *fl_catalogue_find (const char *name);
/* "6.06 × 2.44 m". */
char *fl_cargo_unit_size (const FlCargoUnit *unit);

/* Gives an item that has just been added the unit's sizes and a name such as "20 ft container 3". */
void fl_cargo_unit_apply (const FlCargoUnit *unit, FlTable *items, int row);
