#include "data/tables/names.h"

#include <glib/gi18n.h>

#define LONGEST_COMPARED 64
/* Of names compared for suggestions, so that a large file full of wrong names is still refused quickly. */
#define COMPARISON_BUDGET 500000
#define AMBIGUOUS G_MAXINT

struct FlNames
{
  const FlTable *table;
  GHashTable *folded; /* folded name to row + 1; made when first needed */
  int comparisons;
};

FlNames *
fl_names_new (const FlTable *table)
{
  FlNames *self = g_new0 (FlNames, 1);
  self->table = table;
  return self;
}

void
fl_names_free (FlNames *self)
{
  if (!self)
    return;
  g_clear_pointer (&self->folded, g_hash_table_unref);
  g_free (self);
}

char *
fl_name_fold (const char *name)
{
  g_autofree char *valid = g_utf8_make_valid (name, -1);
  g_autofree char *lower = g_utf8_casefold (valid, -1);
  g_autofree char *decomposed = g_utf8_normalize (lower, -1, G_NORMALIZE_ALL);
  GString *folded = g_string_new (NULL);
  gboolean after_space = FALSE;
  for (const char *at = decomposed; *at; at = g_utf8_next_char (at))
    {
      gunichar letter = g_utf8_get_char (at);
      if (g_unichar_isspace (letter))
        after_space = folded->len > 0;
      else if (!g_unichar_ismark (letter))
        {
          if (after_space)
            g_string_append_c (folded, ' ');
          g_string_append_unichar (folded, letter);
          after_space = FALSE;
        }
    }
  return g_string_free (folded, FALSE);
}

static GHashTable *
folded_names (FlNames *self)
{
  if (self->folded)
    return self->folded;
  self->folded = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (int r = 0; r < self->table->n_rows; r++)
    if (fl_table_text (self->table, r, 0))
      {
        char *folded = fl_name_fold (fl_table_text (self->table, r, 0));
        int found = g_hash_table_contains (self->folded, folded) ? AMBIGUOUS : r + 1;
        g_hash_table_insert (self->folded, folded, GINT_TO_POINTER (found));
      }
  return self->folded;
}

int
fl_names_match (FlNames *self, const char *name)
{
  int row = fl_table_find_name (self->table, name);
  if (row >= 0)
    return row;
  g_autofree char *folded = fl_name_fold (name);
  int found = GPOINTER_TO_INT (g_hash_table_lookup (folded_names (self), folded));
  return found == AMBIGUOUS ? -1 : found - 1;
}

/* In half edits: two letters swapped are a likelier slip than a letter added, dropped or changed. */
static int
edit_distance (const char *first, int n, const char *second, int m)
{
  int rows[3][LONGEST_COMPARED + 1] = { 0 };
  for (int i = 0; i <= n; i++)
    {
      int *row = rows[i % 3];
      const int *above = rows[(i + 2) % 3], *two_above = rows[(i + 1) % 3];
      for (int j = 0; j <= m; j++)
        {
          if (i == 0 || j == 0)
            {
              row[j] = 2 * (i + j);
              continue;
            }
          int changed = above[j - 1] + (first[i - 1] == second[j - 1] ? 0 : 2);
          row[j] = MIN (changed, MIN (above[j], row[j - 1]) + 2);
          if (i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1])
            row[j] = MIN (row[j], two_above[j - 2] + 1);
        }
    }
  return rows[n % 3][m];
}

static const char *
nearest_name (FlNames *self, const char *name)
{
  g_autofree char *folded = fl_name_fold (name);
  int length = (int)strlen (folded), least = length < 8 ? 2 : 4, nearest = AMBIGUOUS;
  if (length > LONGEST_COMPARED || self->comparisons > COMPARISON_BUDGET)
    return NULL;
  self->comparisons += self->table->n_rows;

  GHashTableIter iter;
  gpointer other, found;
  g_hash_table_iter_init (&iter, folded_names (self));
  while (g_hash_table_iter_next (&iter, &other, &found))
    {
      int other_length = (int)strlen (other);
      if (other_length > LONGEST_COMPARED || 2 * abs (other_length - length) > least)
        continue;
      int distance = edit_distance (folded, length, other, other_length);
      if (distance < least || (distance == least && GPOINTER_TO_INT (found) < nearest))
        {
          least = distance;
          nearest = GPOINTER_TO_INT (found);
        }
    }
  return nearest == AMBIGUOUS ? NULL : fl_table_text (self->table, nearest - 1, 0);
}

static char *
no_such_row (FlTableId table, const char *name)
{
  switch (table)
    {
    case FL_TABLE_SITES:
      return g_strdup_printf (_ ("no site is named “%s”."), name);
    case FL_TABLE_VESSELS:
      return g_strdup_printf (_ ("no vessel is named “%s”."), name);
    default:
      return g_strdup_printf (_ ("no order is named “%s”."), name);
    }
}

char *
fl_names_describe_missing (FlNames *self, const char *name)
{
  g_autofree char *missing = no_such_row (self->table->schema->id, name);
  const char *nearest = nearest_name (self, name);
  if (!nearest)
    return g_steal_pointer (&missing);
  g_autofree char *suggestion = g_strdup_printf (_ ("Did you mean “%s”?"), nearest);
  return g_strconcat (missing, " ", suggestion, NULL);
}
