#include "ui/editors/sheet-query.h"

#include "data/tables/convert.h"
#include "data/tables/names.h"
#include "data/values/typed.h"

#include <string.h>

static gboolean
row_matches (FlSheet *self, int row, gboolean in_numbers)
{
  for (int column = 0; column < (int)self->fields->len; column++)
    {
      FlValue value = fl_table_cell (self->table, row, fl_sheet_field (self, column));
      g_autofree char *shown = NULL;
      g_autofree char *folded = NULL;

      if (fl_value_is_blank (value) || (value.kind == FL_VALUE_NUMBER && !in_numbers))
        continue;
      shown = fl_value_show (value, fl_sheet_spec (self, column));
      folded = fl_name_fold (shown);
      if (strstr (folded, self->search))
        return TRUE;
    }
  return FALSE;
}

void
fl_sheet_filter_rows (FlSheet *self, GArray *rows)
{
  const char *order = fl_sheet_order_name (self);
  int order_field = fl_table_find_column (self->table, "order");
  /* Spelling out every number is slow, and needless when a word is looked for. */
  gboolean in_numbers = self->search && !g_ascii_isalpha (self->search[0]);

  if (self->of_one_order && !order)
    return;
  for (int row = 0; row < self->table->n_rows; row++)
    if ((!order || g_strcmp0 (fl_table_text (self->table, row, order_field), order) == 0)
        && (!self->search || row_matches (self, row, in_numbers)))
      g_array_append_val (rows, row);
}

typedef struct
{
  int row;
  double number; /* NAN for a blank */
  char *text;
} SortKey;

static SortKey
make_sort_key (FlSheet *self, int row, int field)
{
  const FlColumn *spec = self->table->columns[field].spec;
  FlValue value = fl_table_cell (self->table, row, field);
  SortKey key = { .row = row, .number = NAN };

  if (value.kind == FL_VALUE_TEXT)
    {
      g_autofree char *shown = fl_value_show (value, spec);

      key.number = 0;
      key.text = g_utf8_collate_key_for_filename (shown, -1);
    }
  else if (spec->type == FL_COLUMN_TIME)
    key.number = fl_value_to_hour (value, &self->scenario->settings);
  else if (value.kind == FL_VALUE_NUMBER)
    key.number = value.number;
  return key;
}

static int
compare_keys (gconstpointer first, gconstpointer second, gpointer descending)
{
  const SortKey *a = first, *b = second;
  int order;

  if (isnan (a->number) || isnan (b->number))
    return !!isnan (a->number) - !!isnan (b->number);
  order = a->text && b->text ? strcmp (a->text, b->text) : (a->number > b->number) - (a->number < b->number);
  return descending ? -order : order;
}

void
fl_sheet_sort_rows (FlSheet *self, GArray *rows)
{
  int field = self->sort_key ? fl_table_find_column (self->table, self->sort_key) : -1;
  g_autofree SortKey *keys = NULL;

  if (field < 0)
    return;
  keys = g_new (SortKey, rows->len + 1);
  for (guint i = 0; i < rows->len; i++)
    keys[i] = make_sort_key (self, g_array_index (rows, int, i), field);
  g_qsort_with_data (keys, (int)rows->len, sizeof *keys, compare_keys, GINT_TO_POINTER (self->descending));
  for (guint i = 0; i < rows->len; i++)
    {
      g_array_index (rows, int, i) = keys[i].row;
      g_free (keys[i].text);
    }
}
