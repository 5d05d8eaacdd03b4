#include "data/tables/edit.h"
#include "data/tables/names.h"
#include "data/tables/references.h"
#include "data/tables/validate.h"

#include <glib/gi18n.h>

typedef struct
{
  FlTable *table;
  const FlTable *incoming;
  FlMergeMode mode;
  int *partners;    /* by incoming row: the row that it updates, or -1 */
  gboolean *lonely; /* by row: nothing updates it */
} Merge;

static char *
pairing_key (const FlTable *table, int row, gboolean loosely)
{
  g_autofree char *key = fl_table_row_key (table, row);
  return loosely ? fl_name_fold (key) : g_steal_pointer (&key);
}

/* A row is paired only once, so that a name that comes twice is added and then reported. */
static void
pair_rows (Merge *merge, gboolean loosely)
{
  g_autoptr (GHashTable) rows = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (int r = merge->table->n_rows - 1; r >= 0; r--)
    if (merge->lonely[r])
      g_hash_table_insert (rows, pairing_key (merge->table, r, loosely), GINT_TO_POINTER (r + 1));
  for (int i = 0; i < merge->incoming->n_rows && g_hash_table_size (rows) > 0; i++)
    {
      if (merge->partners[i] >= 0)
        continue;
      g_autofree char *key = pairing_key (merge->incoming, i, loosely);
      merge->partners[i] = GPOINTER_TO_INT (g_hash_table_lookup (rows, key)) - 1;
      if (g_hash_table_remove (rows, key))
        merge->lonely[merge->partners[i]] = FALSE;
    }
}

static void
place_row (Merge *merge, int i)
{
  FlTable *table = merge->table;
  gboolean named = fl_table_schema_is_named (table->schema), is_new = merge->partners[i] < 0;
  int row = merge->partners[i] = is_new ? fl_table_add_row (table, 0) : merge->partners[i];
  /* The header is row 1. */
  table->rows[row].line = merge->incoming->rows[i].line ? merge->incoming->rows[i].line : i + 2;

  FlValue name = fl_table_cell (merge->incoming, i, 0);
  if (named && is_new)
    fl_table_set (table, row, 0, name);
  else if (named && merge->mode == FL_MERGE_REPLACE && name.kind == FL_VALUE_TEXT
           && !fl_value_equal (name, fl_table_cell (table, row, 0)))
    fl_table_rename (table, row, name.text);
}

static void
take_column (Merge *merge, int column, int from)
{
  FlTable *table = merge->table;
  const FlTableColumn *theirs = from < 0 ? NULL : &merge->incoming->columns[from];
  gboolean given = theirs && theirs->given;
  if (!given && merge->mode != FL_MERGE_REPLACE)
    return;
  for (int i = 0; i < merge->incoming->n_rows && table->columns[column].spec->type != FL_COLUMN_NAME; i++)
    fl_table_set (table, merge->partners[i], column,
                  given ? fl_table_cell (merge->incoming, i, from) : FL_BLANK);
  table->columns[column].given = given;
  table->columns[column].line = given ? theirs->line : 0;
  if (given && theirs->header)
    table->columns[column].header = fl_tables_keep_text (table->owner, theirs->header);
}

static void
merge_table (FlTable *table, const FlTable *incoming, FlMergeMode mode, FlProblems *problems)
{
  g_autofree int *partners = g_new (int, incoming->n_rows + 1);
  g_autofree gboolean *lonely = g_new0 (gboolean, table->n_rows + incoming->n_rows + 1);
  Merge merge = { table, incoming, mode, partners, lonely };
  gboolean is_settings = table->schema->id == FL_TABLE_SETTINGS;
  for (int i = 0; i < incoming->n_rows; i++)
    partners[i] = is_settings ? 0 : -1;
  for (int r = 0; r < table->n_rows; r++)
    lonely[r] = !is_settings;
  if (mode != FL_MERGE_ADD)
    {
      pair_rows (&merge, FALSE);
      pair_rows (&merge, TRUE);
    }

  table->source = incoming->source ? fl_tables_keep_text (table->owner, incoming->source) : NULL;
  for (int i = 0; i < incoming->n_rows; i++)
    place_row (&merge, i);
  for (int c = 0; c < incoming->n_columns; c++)
    if (fl_table_ensure_column (table, incoming->columns[c].key) < 0)
      fl_problems_add (problems, incoming, -1, c, _ ("there would be more than %d columns of this kind."),
                       FL_MOST_FAMILY_MEMBERS);
  for (int c = 0; c < table->n_columns; c++)
    take_column (&merge, c, fl_table_find_column (incoming, table->columns[c].key));
  if (mode == FL_MERGE_REPLACE)
    fl_table_remove_rows (table, lonely);
  fl_table_match_names (table);
}

/* Rows that were half entered before do not stand in the way of an import. */
static void
report_incoming (const FlTable *table, FlProblems *problems)
{
  g_autoptr (FlProblems) all = fl_problems_new ();
  g_free (fl_table_validate (table, all));
  int before = problems->count;
  for (const FlProblem *problem = all->items; problem < all->items + all->n_items; problem++)
    if (problem->row < 0 || table->rows[problem->row].line)
      fl_problems_add (problems, table, problem->row, problem->column, "%s", problem->cause);
  if (problems->count > before)
    problems->count += all->count - all->n_items;
}

static gboolean
is_given (const FlTable *table)
{
  if (table->schema->id != FL_TABLE_SETTINGS)
    return table->source || table->n_rows > 0;
  for (int c = 0; c < table->n_columns; c++)
    if (table->columns[c].given)
      return TRUE;
  return table->source != NULL;
}

void
fl_tables_merge (FlTables *self, const FlTables *incoming, FlMergeMode mode, FlProblems *problems)
{
  fl_tables_forget_sources (self);
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    {
      FlTable *table = fl_tables_get (self, id);
      const FlTable *theirs = fl_tables_get (incoming, id);
      int n_deleted, n_blanked;
      if (is_given (theirs))
        merge_table (table, theirs, mode, problems);
      fl_table_drop_orphans (table, &n_deleted, &n_blanked);
      if (is_given (theirs))
        report_incoming (table, problems);
    }
}
