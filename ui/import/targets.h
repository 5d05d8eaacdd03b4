/* The meanings and units that a person can give to a column of a source. */
#pragma once

#include "data/import/sheet.h"
#include "data/tables/tables.h"
#include "solver/model/scenario.h"

/* Choices for a drop-down list: what is shown, and what a mapping calls it. */
typedef struct
{
  GPtrArray *labels, *values; /* the labels end with NULL */
  guint current;
} FlChoices;

FlChoices *fl_choices_new (void);
void fl_choices_free (FlChoices *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlChoices, fl_choices_free)
void fl_choices_add (FlChoices *self, const char *label, const char *value, gboolean is_current);

/* The table is the one that the column's sheet was read into. */
FlChoices *fl_import_meanings (const FlTable *table, const FlSourceColumn *column);
/* Empty for a column without a unit. */
FlChoices *fl_import_units (const FlHeader *header, FlDistanceUnit distance_unit);
