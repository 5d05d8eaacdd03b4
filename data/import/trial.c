#include "data/import/trial.h"

#include "data/import/changes.h"
#include "data/import/reader.h"
#include "data/tables/validate.h"

static void
merge (FlImportTrial *self, const FlTables *base, FlMergeMode mode)
{
  g_clear_pointer (&self->tables, fl_tables_free);
  self->tables = fl_tables_copy (base);
  fl_tables_merge (self->tables, self->import->tables, mode, self->problems);
}

static gboolean
only_rows_are_mistaken (const FlImportTrial *self)
{
  for (guint i = 0; i < self->import->questions->len; i++)
    if (fl_question_is_open (self->import->questions->pdata[i]))
      return FALSE;
  for (int i = 0; i < self->problems->n_items; i++)
    if (self->problems->items[i].row < 0 || self->problems->items[i].table == FL_TABLE_SETTINGS)
      return FALSE;
  return self->problems->count > 0 && self->import->sheets->len > 0;
}

static void
skip_mistaken_rows (FlSourceSheet *sheet, const FlTable *table)
{
  g_autoptr (FlProblems) known_already = fl_problems_new ();
  g_autofree gboolean *mistaken = fl_table_validate (table, known_already);

  for (int row = 0; row < table->n_rows; row++)
    if (mistaken[row] && table->rows[row].line)
      g_hash_table_add (sheet->skipped, GINT_TO_POINTER (table->rows[row].line));
}

FlImportTrial *
fl_import_try (const FlSource *source, const FlMapping *mapping, const FlTables *base, FlMergeMode mode,
               gboolean skip_mistakes)
{
  FlImportTrial *self = g_new0 (FlImportTrial, 1);

  self->problems = fl_problems_new ();
  self->import = fl_import_new (source, mapping, base, self->problems);
  merge (self, base, mode);
  /* In a table that is replaced, skipping a row would delete the good one that the project has. */
  self->can_skip = mode != FL_MERGE_REPLACE && only_rows_are_mistaken (self);
  /* Each round may orphan rows of a later table. */
  for (int round = 0; skip_mistakes && self->can_skip && self->problems->count > 0 && round < FL_N_TABLES;
       round++)
    {
      for (guint i = 0; i < self->import->sheets->len; i++)
        {
          FlSourceSheet *sheet = self->import->sheets->pdata[i];

          if (sheet->schema)
            skip_mistaken_rows (sheet, fl_tables_get (self->tables, sheet->schema->id));
        }
      fl_problems_free (self->problems);
      self->problems = fl_problems_new ();
      fl_import_read (self->import, source, mapping, base, self->problems);
      merge (self, base, mode);
    }
  self->changes = fl_tables_describe_changes (base, self->tables);
  return self;
}

void
fl_import_trial_free (FlImportTrial *self)
{
  fl_import_free (self->import);
  fl_tables_free (self->tables);
  fl_problems_free (self->problems);
  g_free (self->changes);
  g_free (self);
}
