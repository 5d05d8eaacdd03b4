#include "data/import/mapping.h"

#include "data/formats/csv.h"
#include "data/formats/safe-write.h"
#include "data/tables/schema.h"
#include "data/values/words.h"

#include <glib/gi18n.h>

#define RULE_NAMES "column|word|default|sheet|dates|decimal|repeated-hour|day-counts"

static const char *const answers[FL_N_MAPPING_RULES][2] = {
  [FL_MAP_DATES] = { "day-first", "month-first" },
  [FL_MAP_DECIMAL] = { "point", "comma" },
  [FL_MAP_REPEATED_HOUR] = { "first", "second" },
  [FL_MAP_DAY_COUNTS] = { "dates", "hours" },
};

typedef struct
{
  FlMappingRule rule;
  char *table, *from, *to;
} Entry;

struct FlMapping
{
  GTree *entries; /* by entry_key, so that a saved file has a steady order */
};

static void
entry_free (Entry *entry)
{
  g_free (entry->table);
  g_free (entry->from);
  g_free (entry->to);
  g_free (entry);
}

static char *
entry_key (FlMappingRule rule, const char *table, const char *from)
{
  g_autofree char *folded = fl_words_fold (from);

  return g_strdup_printf ("%d/%s/%s", rule, table, *folded ? folded : from);
}

static int
compare_keys (gconstpointer first, gconstpointer second, gpointer unused)
{
  return g_strcmp0 (first, second);
}

FlMapping *
fl_mapping_new (void)
{
  FlMapping *self = g_new0 (FlMapping, 1);

  self->entries = g_tree_new_full (compare_keys, NULL, g_free, (GDestroyNotify)entry_free);
  return self;
}

FlMapping *
fl_mapping_copy (const FlMapping *self)
{
  FlMapping *copy = fl_mapping_new ();

  for (GTreeNode *node = g_tree_node_first (self->entries); node; node = g_tree_node_next (node))
    {
      const Entry *entry = g_tree_node_value (node);

      fl_mapping_set (copy, entry->rule, entry->table, entry->from, entry->to);
    }
  return copy;
}

void
fl_mapping_free (FlMapping *self)
{
  g_tree_unref (self->entries);
  g_free (self);
}

void
fl_mapping_set (FlMapping *self, FlMappingRule rule, const char *table, const char *from, const char *to)
{
  g_autofree char *key = entry_key (rule, table, from);

  if (to)
    {
      Entry entry = { rule, g_strdup (table), g_strdup (from), g_strdup (to) };

      g_tree_replace (self->entries, g_steal_pointer (&key), g_memdup2 (&entry, sizeof entry));
    }
  else
    g_tree_remove (self->entries, key);
}

const char *
fl_mapping_get (const FlMapping *self, FlMappingRule rule, const char *table, const char *from)
{
  g_autofree char *key = NULL;
  const Entry *entry;

  if (g_tree_nnodes (self->entries) == 0)
    return NULL;
  key = entry_key (rule, table, from);
  entry = g_tree_lookup (self->entries, key);
  if (entry)
    return entry->to;
  return *table ? fl_mapping_get (self, rule, "", from) : NULL;
}

static gboolean
check_table (const char *key, GError **error)
{
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    if (!*key || g_str_equal (key, fl_table_schema (id)->key))
      return TRUE;
  g_set_error (error, FL_FORMAT_ERROR, FL_FORMAT_ERROR_INVALID, _ ("there is no table “%s”."), key);
  return FALSE;
}

gboolean
fl_mapping_add (FlMapping *self, FlMappingRule rule, const char *table, const char *from, const char *to,
                GError **error)
{
  const char *const *allowed = answers[rule];

  if (!check_table (table, error) || (rule == FL_MAP_SHEET && !check_table (to, error)))
    return FALSE;
  if (allowed[0] && !g_str_equal (to, allowed[0]) && !g_str_equal (to, allowed[1]))
    {
      g_set_error (error, FL_FORMAT_ERROR, FL_FORMAT_ERROR_INVALID, _ ("“%s” is neither “%s” nor “%s”."), to,
                   allowed[0], allowed[1]);
      return FALSE;
    }
  fl_mapping_set (self, rule, table, from, to);
  return TRUE;
}

void
fl_mapping_forget_answers (FlMapping *self)
{
  GTreeNode *last;

  while ((last = g_tree_node_last (self->entries))
         && ((Entry *)g_tree_node_value (last))->rule >= FL_MAP_SHEET)
    g_tree_remove (self->entries, g_tree_node_key (last));
}

static gboolean
load_row (FlMapping *self, const FlGrid *grid, int row, GError **error)
{
  int rule = fl_words_find (fl_grid_text (grid, row, 0), RULE_NAMES);

  if (rule >= 0)
    return fl_mapping_add (self, rule, fl_grid_text (grid, row, 1),
                           fl_csv_unguard (fl_grid_text (grid, row, 2)),
                           fl_csv_unguard (fl_grid_text (grid, row, 3)), error);
  if (row == 0 && g_str_equal (fl_grid_text (grid, row, 0), "rule"))
    return TRUE;
  g_set_error (error, FL_FORMAT_ERROR, FL_FORMAT_ERROR_INVALID,
               _ ("“%s” is not a rule. A mapping has the columns rule, table, from and to."),
               fl_grid_text (grid, row, 0));
  return FALSE;
}

gboolean
fl_mapping_load (FlMapping *self, const char *path, GError **error)
{
  g_autoptr (FlGrid) grid = fl_csv_read (path, error);

  for (int row = 0; grid && row < fl_grid_n_rows (grid); row++)
    if (!load_row (self, grid, row, error))
      {
        g_prefix_error (error, _ ("%s, row %d: "), fl_grid_name (grid), fl_grid_row_number (grid, row));
        return FALSE;
      }
  return grid != NULL;
}

gboolean
fl_mapping_save (const FlMapping *self, const char *path, GError **error)
{
  g_auto (GStrv) names = g_strsplit (RULE_NAMES, "|", -1);
  g_autoptr (FlGrid) grid = fl_grid_new ("mapping");
  g_autoptr (GBytes) contents = NULL;

  fl_grid_add_header (grid, "rule", "table", "from", "to", NULL);
  for (GTreeNode *node = g_tree_node_first (self->entries); node; node = g_tree_node_next (node))
    {
      const Entry *entry = g_tree_node_value (node);

      fl_grid_add_header (grid, names[entry->rule], entry->table, entry->from, entry->to, NULL);
    }
  contents = fl_csv_format (grid, FL_CSV_SPREADSHEET);
  return fl_write_file (path, contents, error);
}
