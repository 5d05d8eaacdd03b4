#include "ui/editors/sheet-edits.h"

#include "data/formats/text.h"
#include "data/tables/edit.h"
#include "data/values/typed.h"
#include "solver/model/format.h"

#include <glib/gi18n.h>

gboolean
fl_draft_enter_text (FlTables *draft, const FlSettings *settings, FlTableId table, int row, int field,
                     const char *text, GError **error)
{
  g_autofree char *typed = g_strdup (text);
  FlValue value;

  return fl_value_parse_typed (typed, fl_tables_get (draft, table)->columns[field].spec, settings, &value,
                               error)
         && fl_tables_edit_cell (draft, table, row, field, value, error);
}

char *
fl_cause_to_sentence (const char *cause)
{
  GString *sentence = g_string_new (NULL);

  if (*cause)
    {
      g_string_append_unichar (sentence, g_unichar_toupper (g_utf8_get_char (cause)));
      g_string_append (sentence, g_utf8_next_char (cause));
      if (!strchr (".?!", sentence->str[sentence->len - 1]))
        g_string_append_c (sentence, '.');
    }
  return g_string_free (sentence, FALSE);
}

static FlTables *
new_draft (FlSheet *self)
{
  return fl_project_draft (fl_document_get_project (self->document));
}

static gboolean
check_room (const FlTable *table, int n_new_rows, GError **error)
{
  g_autofree char *most = NULL;

  if (table->n_rows + n_new_rows <= table->schema->most_rows)
    return TRUE;
  most = fl_format_number (table->schema->most_rows, 0);
  g_set_error (error, FL_DATA_ERROR, FL_DATA_ERROR_TOO_LARGE, _ ("this table holds at most %s rows"), most);
  return FALSE;
}

int
fl_sheet_draft_row (FlSheet *self, FlTables *draft, GError **error)
{
  FlTable *table = fl_tables_get (draft, self->id);
  int row;

  if (!check_room (table, 1, error))
    return -1;
  row = fl_tables_insert_row (draft, self->id);
  if (self->id == FL_TABLE_SITES && row > 0)
    fl_table_put (table, row, "kind", fl_value_text ("platform"));
  if (self->of_one_order)
    fl_table_put (table, row, "order", fl_value_text (fl_sheet_order_name (self)));
  return row;
}

static void
commit_new_row (FlSheet *self, FlTables *draft, int row)
{
  /* Translators: an undo label; the text is “Site”, “Order” and so on. */
  g_autofree char *label = g_strdup_printf (_ ("Add %s"), _ (self->table->schema->row_label));

  if (fl_sheet_commit (self, draft, label))
    fl_sheet_reveal (self, row, -1);
}

gboolean
fl_sheet_add_unit (FlSheet *self, const FlCargoUnit *unit, GError **error)
{
  g_autoptr (FlTables) draft = new_draft (self);
  int row = fl_sheet_draft_row (self, draft, error);

  if (row < 0)
    return FALSE;
  fl_cargo_unit_apply (unit, fl_tables_get (draft, self->id), row);
  commit_new_row (self, draft, row);
  return TRUE;
}

static gboolean
enter_new_row (FlSheet *self, int field, const char *text, GError **error)
{
  const FlCargoUnit *unit = self->id == FL_TABLE_ITEMS && field == 0 ? fl_catalogue_find (text) : NULL;
  g_autoptr (FlTables) draft = NULL;
  int row;

  if (unit)
    return fl_sheet_add_unit (self, unit, error);
  draft = new_draft (self);
  row = fl_sheet_draft_row (self, draft, error);
  if (row < 0 || !fl_draft_enter_text (draft, &self->scenario->settings, self->id, row, field, text, error))
    return FALSE;
  /* A task cannot be finished without a column for its tugs. */
  if (self->id == FL_TABLE_TASKS && self->table->n_columns < self->table->schema->n_columns)
    fl_table_add_member (fl_tables_get (draft, self->id), "1");
  commit_new_row (self, draft, row);
  return TRUE;
}

gboolean
fl_sheet_enter_text (FlSheet *self, const char *text, GError **error)
{
  int row = fl_sheet_row (self, self->cursor.at.line), field = fl_sheet_field (self, self->cursor.at.column);
  g_autofree char *shown = fl_sheet_cell_text (self, self->cursor.at);
  g_autofree char *column = fl_table_column_label (self->table, field);
  /* Translators: an undo label; the text is a column's heading or a setting. */
  g_autofree char *label = g_strdup_printf (_ ("Change “%s”"), column);
  g_autoptr (FlTables) draft = NULL;

  /* A cell may hold more digits than it shows, and merely opening it must not round them away. */
  if (g_str_equal (text, shown))
    return TRUE;
  if (row < 0)
    return enter_new_row (self, field, text, error);
  draft = new_draft (self);
  if (!fl_draft_enter_text (draft, &self->scenario->settings, self->id, row, field, text, error))
    return FALSE;
  fl_sheet_commit (self, draft, label);
  return TRUE;
}

/* Copies the selected columns of one row to the others, or blanks them when the source is -1. Names are left
 * alone, since they can be neither shared nor blank. */
static gboolean
spread_row (FlSheet *self, int source, const GArray *rows, const char *label, GError **error)
{
  g_autoptr (FlTables) draft = new_draft (self);

  for (int column = fl_cursor_first_column (&self->cursor); column <= fl_cursor_last_column (&self->cursor);
       column++)
    {
      int field = fl_sheet_field (self, column);
      FlValue value = source < 0 ? FL_BLANK : fl_table_cell (self->table, source, field);

      if (fl_sheet_spec (self, column)->type == FL_COLUMN_NAME)
        continue;
      for (guint i = 0; i < rows->len; i++)
        if (!fl_tables_edit_cell (draft, self->id, g_array_index (rows, int, i), field, value, error))
          return FALSE;
    }
  fl_sheet_commit (self, draft, label);
  return TRUE;
}

gboolean
fl_sheet_clear (FlSheet *self, GError **error)
{
  g_autoptr (GArray) rows = fl_sheet_selected_rows (self);

  return rows->len == 0 || spread_row (self, -1, rows, _ ("Clear Cells"), error);
}

gboolean
fl_sheet_fill_down (FlSheet *self, GError **error)
{
  g_autoptr (GArray) rows = fl_sheet_selected_rows (self);
  int first = (int)gtk_bitset_get_minimum (self->cursor.lines);
  int source = fl_sheet_row (self, rows->len > 1 ? first : first - 1);

  return rows->len == 0 || source < 0 || spread_row (self, source, rows, _ ("Fill Down"), error);
}

gboolean
fl_sheet_duplicate (FlSheet *self, GError **error)
{
  g_autoptr (GArray) rows = fl_sheet_selected_rows (self);
  g_autoptr (FlTables) draft = new_draft (self);
  g_autofree char *label =
      g_strdup_printf (ngettext ("Duplicate %u Row", "Duplicate %u Rows", rows->len), rows->len);
  int first_line = (int)self->rows->len;

  if (!check_room (self->table, (int)rows->len, error))
    return FALSE;
  for (guint i = 0; i < rows->len; i++)
    fl_tables_duplicate_row (draft, self->id, g_array_index (rows, int, i));
  if (!check_room (fl_tables_get (draft, FL_TABLE_ITEMS), 0, error))
    return FALSE;
  if (rows->len > 0 && fl_sheet_commit (self, draft, label))
    fl_sheet_select_lines (self, first_line, (int)self->rows->len - 1);
  return TRUE;
}

char *
fl_sheet_describe_deletion (FlSheet *self)
{
  g_autoptr (GArray) rows = fl_sheet_selected_rows (self);
  FlDependents dependents =
      fl_tables_find_dependents (self->table->owner, self->id, (int *)rows->data, (int)rows->len);

  return fl_dependents_describe (&dependents);
}

void
fl_sheet_delete (FlSheet *self)
{
  g_autoptr (GArray) rows = fl_sheet_selected_rows (self);
  g_autoptr (FlTables) draft = new_draft (self);
  g_autofree char *label =
      g_strdup_printf (ngettext ("Delete %u Row", "Delete %u Rows", rows->len), rows->len);
  g_autofree char *done =
      g_strdup_printf (ngettext ("%u row deleted", "%u rows deleted", rows->len), rows->len);
  FlCellPlace place = { (int)gtk_bitset_get_minimum (self->cursor.lines), self->cursor.at.column };

  if (rows->len == 0)
    return;
  fl_tables_delete_rows (draft, self->id, (int *)rows->data, (int)rows->len);
  if (!fl_sheet_commit (self, draft, label))
    return;
  fl_sheet_move_cursor (self, place, FL_CURSOR_CELL);
  fl_document_tell (self->document, done, TRUE);
}

gboolean
fl_sheet_add_member (FlSheet *self, const char *member, GError **error)
{
  g_autoptr (FlTables) draft = new_draft (self);
  FlTable *table = fl_tables_get (draft, self->id);
  g_autofree char *name = fl_text_trim (g_strdup (member));
  int field = fl_table_add_member (table, name);

  if (field < 0)
    {
      g_set_error (error, FL_DATA_ERROR, FL_DATA_ERROR_INVALID,
                   self->id == FL_TABLE_TASKS
                       ? _ ("“%s” is not a tug class. Classes are whole numbers from 1 to 99")
                       : _ ("no tank can be added for “%s”"),
                   name);
      return FALSE;
    }
  if (field < self->table->n_columns || fl_sheet_commit (self, draft, _ ("Add Column")))
    {
      fl_sheet_show_column (self, table->columns[field].key, TRUE);
      fl_sheet_move_cursor (self, (FlCellPlace){ self->cursor.at.line, G_MAXINT }, FL_CURSOR_CELL);
    }
  return TRUE;
}

gboolean
fl_sheet_place_site (FlSheet *self, gint64 site_id, FlPoint position, GError **error)
{
  g_autoptr (FlTables) draft = new_draft (self);
  gboolean geographic = self->scenario->settings.geographic;
  /* A click is no finer than a hundredth of a minute. */
  double steps = geographic ? 6000 : 100;
  int known = fl_table_find_id (self->table, site_id);
  int row = known < 0 ? fl_sheet_draft_row (self, draft, error) : known;

  if (row < 0
      || !fl_tables_edit_cell (draft, self->id, row,
                               fl_table_find_column (self->table, geographic ? "lon" : "x"),
                               fl_value_number (round (position.x * steps) / steps), error)
      || !fl_tables_edit_cell (draft, self->id, row,
                               fl_table_find_column (self->table, geographic ? "lat" : "y"),
                               fl_value_number (round (position.y * steps) / steps), error))
    return FALSE;
  if (known < 0)
    commit_new_row (self, draft, row);
  else
    fl_sheet_commit (self, draft, _ ("Move Site"));
  return TRUE;
}
