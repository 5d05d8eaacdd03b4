/* Finds the rows of a named table from a name that is spelt a little wrong. */
#pragma once

#include "data/tables/tables.h"

/* It borrows the table, whose names must not change meanwhile. */
typedef struct FlNames FlNames;

FlNames *fl_names_new (const FlTable *table);
void fl_names_free (FlNames *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlNames, fl_names_free)

/* The row with this name, or else the only one whose name differs just in case, accents or spacing; or -1. */
int fl_names_match (FlNames *self, const char *name);

/* Says that no row has this name, and suggests the nearest if one is near. */
char *fl_names_describe_missing (FlNames *self, const char *name);

/* The name without case, accents and stray spaces. */
char *fl_name_fold (const char *name);
