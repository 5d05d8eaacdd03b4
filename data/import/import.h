/* A source read into tables, with all that a person needs to check and steer the reading. */
#pragma once

#include "data/import/sheet.h"
#include "data/import/source.h"
#include "data/tables/problems.h"
#include "solver/model/scenario.h"

/* Something that only a person can say. Answer it with fl_mapping_set and read again. */
typedef struct
{
  FlMappingRule rule;
  const char *table;
  char *from;
  char *text;
  const FlKeyword *choices; /* their labels are to be translated */
  gboolean answered;
} FlQuestion;

/* Whether it still needs an answer. The one about all unknown words is only an offer. */
gboolean fl_question_is_open (const FlQuestion *self);

typedef struct
{
  FlTables *tables;
  FlDistanceUnit distance_unit; /* of the source, or else of the base */
  GPtrArray *sheets;            /* FlSourceSheet; they borrow the source's grids */
  GPtrArray *questions;         /* FlQuestion; each open one is also a problem */
  GPtrArray *notes;             /* sentences about what was left out or filled in */
} FlImport;

/* The base (may be NULL) is what the tables will be merged into: it gives the time zone, the units and the
 * names that are already known. Cells that cannot be read are added to the problems; nothing is validated. */
FlImport *fl_import_new (const FlSource *source, const FlMapping *mapping, const FlTables *base,
                         FlProblems *problems);
void fl_import_free (FlImport *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlImport, fl_import_free)

/* Fails when no sheet of the source was taken for a table. */
gboolean fl_import_check_found (const FlImport *self, GError **error);
