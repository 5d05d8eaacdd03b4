#include "ui/editors/sheet.h"

#include "data/tables/names.h"
#include "data/values/typed.h"
#include "ui/editors/sheet-query.h"

G_DEFINE_FINAL_TYPE (FlSheet, fl_sheet, G_TYPE_OBJECT)

enum
{
  CHANGED,
  CURSOR_MOVED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static void
fl_sheet_finalize (GObject *object)
{
  FlSheet *self = FL_SHEET (object);

  g_object_unref (self->document);
  fl_scenario_unref (self->scenario);
  g_array_unref (self->rows);
  g_array_unref (self->fields);
  g_array_unref (self->ids);
  gtk_bitset_unref (self->cursor.lines);
  g_free (self->search);
  g_free (self->sort_key);
  g_hash_table_unref (self->shown);
  g_hash_table_unref (self->problems);
  G_OBJECT_CLASS (fl_sheet_parent_class)->finalize (object);
}

static void
fl_sheet_class_init (FlSheetClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = fl_sheet_finalize;
  signals[CHANGED] =
      g_signal_new ("changed", FL_TYPE_SHEET, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[CURSOR_MOVED] =
      g_signal_new ("cursor-moved", FL_TYPE_SHEET, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
fl_sheet_init (FlSheet *self)
{
  self->rows = g_array_new (FALSE, FALSE, sizeof (int));
  self->fields = g_array_new (FALSE, FALSE, sizeof (int));
  self->ids = g_array_new (FALSE, FALSE, sizeof (gint64));
  self->cursor.lines = gtk_bitset_new_range (0, 1);
  self->shown = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->problems = g_hash_table_new (NULL, NULL);
}

static FlProject *
project_of (FlSheet *self)
{
  return fl_document_get_project (self->document);
}

gboolean
fl_sheet_is_current (FlSheet *self)
{
  return self->scenario == fl_document_get_scenario (self->document);
}

int
fl_sheet_row (FlSheet *self, int line)
{
  return line >= 0 && line < (int)self->rows->len ? g_array_index (self->rows, int, line) : -1;
}

int
fl_sheet_field (FlSheet *self, int column)
{
  return g_array_index (self->fields, int, column);
}

const FlColumn *
fl_sheet_spec (FlSheet *self, int column)
{
  return self->table->columns[fl_sheet_field (self, column)].spec;
}

const char *
fl_sheet_order_name (FlSheet *self)
{
  const FlTable *orders = fl_tables_get (self->table->owner, FL_TABLE_ORDERS);
  int row = self->of_one_order ? fl_table_find_id (orders, self->order_id) : -1;

  return row < 0 ? NULL : fl_table_text (orders, row, 0);
}

gboolean
fl_sheet_has_blank_line (FlSheet *self)
{
  return !fl_project_is_read_only (project_of (self)) && (!self->of_one_order || fl_sheet_order_name (self));
}

GArray *
fl_sheet_selected_rows (FlSheet *self)
{
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (int));
  GtkBitsetIter iter;
  guint line;

  for (gboolean more = gtk_bitset_iter_init_first (&iter, self->cursor.lines, &line);
       more && line < self->rows->len; more = gtk_bitset_iter_next (&iter, &line))
    g_array_append_val (rows, g_array_index (self->rows, int, line));
  return rows;
}

char *
fl_sheet_cell_text (FlSheet *self, FlCellPlace place)
{
  int row = fl_sheet_row (self, place.line);

  if (row < 0)
    return g_strdup ("");
  return fl_value_show (fl_table_cell (self->table, row, fl_sheet_field (self, place.column)),
                        fl_sheet_spec (self, place.column));
}

const char *
fl_sheet_unit (FlSheet *self, int field)
{
  return fl_column_unit (self->table->columns[field].spec, self->scenario->settings.distance_unit);
}

char *
fl_sheet_heading (FlSheet *self, int field)
{
  g_autofree char *label = fl_table_column_label (self->table, field);
  const char *unit = fl_sheet_unit (self, field);

  return unit ? g_strdup_printf ("%s (%s)", label, unit) : g_steal_pointer (&label);
}

const FlProblem *
fl_sheet_line_problem (FlSheet *self, int line)
{
  return g_hash_table_lookup (self->problems, GINT_TO_POINTER (fl_sheet_row (self, line)));
}

const FlProblem *
fl_sheet_cell_problem (FlSheet *self, FlCellPlace place)
{
  const FlProblems *all = fl_project_get_problems (project_of (self));
  const FlProblem *first = fl_sheet_line_problem (self, place.line);

  for (const FlProblem *problem = first; first && problem < all->items + all->n_items; problem++)
    if (problem->table == self->id && problem->row == first->row
        && problem->column == fl_sheet_field (self, place.column))
      return problem;
  return NULL;
}

static void
index_problems (FlSheet *self)
{
  const FlProblems *all = fl_project_get_problems (project_of (self));

  g_hash_table_remove_all (self->problems);
  for (int i = all->n_items - 1; i >= 0; i--)
    if (all->items[i].table == self->id && all->items[i].row >= 0)
      g_hash_table_insert (self->problems, GINT_TO_POINTER (all->items[i].row), &all->items[i]);
}

static int
index_in (const GArray *indices, int wanted)
{
  for (guint i = 0; i < indices->len; i++)
    if (g_array_index (indices, int, i) == wanted)
      return (int)i;
  return -1;
}

gboolean
fl_sheet_shows_field (FlSheet *self, int field)
{
  return index_in (self->fields, field) >= 0;
}

static gboolean
holds_data (const FlTable *table, int field)
{
  for (int row = 0; row < table->n_rows; row++)
    if (!fl_value_is_blank (fl_table_cell (table, row, field)))
      return TRUE;
  return FALSE;
}

static gboolean
wants_field (FlSheet *self, int field)
{
  const FlTableColumn *column = &self->table->columns[field];
  gpointer choice;

  if (self->of_one_order && column->spec->type == FL_COLUMN_REFERENCE)
    return FALSE;
  if (column->spec->flags & FL_COLUMN_REQUIRED)
    return TRUE;
  if (g_hash_table_lookup_extended (self->shown, column->key, NULL, &choice))
    return GPOINTER_TO_INT (choice);
  if (holds_data (self->table, field))
    return TRUE;
  if (column->spec->type == FL_COLUMN_LATITUDE || column->spec->type == FL_COLUMN_LONGITUDE)
    return !holds_data (self->table, fl_table_find_column (self->table, "x"));
  return !(column->spec->flags & FL_COLUMN_RARE);
}

static void
choose_fields (FlSheet *self)
{
  g_array_set_size (self->fields, 0);
  for (int field = 0; field < self->table->n_columns; field++)
    if (wants_field (self, field))
      g_array_append_val (self->fields, field);
}

static void
choose_rows (FlSheet *self)
{
  g_array_set_size (self->rows, 0);
  fl_sheet_filter_rows (self, self->rows);
  fl_sheet_sort_rows (self, self->rows);
}

static int
compare_ids (const void *first, const void *second)
{
  gint64 a = ((const FlRow *)first)->id, b = ((const FlRow *)second)->id;

  return (a > b) - (a < b);
}

static void
keep_rows (FlSheet *self)
{
  g_array_set_size (self->rows, 0);
  for (guint line = 0; line < self->ids->len && self->table->n_rows > 0; line++)
    {
      FlRow wanted = { .id = g_array_index (self->ids, gint64, line) };
      const FlRow *found =
          bsearch (&wanted, self->table->rows, self->table->n_rows, sizeof wanted, compare_ids);
      int row = found ? (int)(found - self->table->rows) : -1;

      if (row >= 0)
        g_array_append_val (self->rows, row);
    }
  for (int row = 0; row < self->table->n_rows; row++)
    if (self->table->rows[row].id > self->newest_id)
      g_array_append_val (self->rows, row);
}

static void
remember_ids (FlSheet *self)
{
  g_array_set_size (self->ids, self->rows->len);
  for (guint line = 0; line < self->rows->len; line++)
    g_array_index (self->ids, gint64, line) = self->table->rows[fl_sheet_row (self, (int)line)].id;
  self->newest_id = self->table->n_rows > 0 ? self->table->rows[self->table->n_rows - 1].id : 0;
}

/* The cursor stays on its row and field where it can, and the selection stays unless lines have shifted. */
static void
restore_cursor (FlSheet *self, gint64 row_id, int field)
{
  FlCursor *cursor = &self->cursor;
  FlCellPlace size = { (int)self->rows->len + fl_sheet_has_blank_line (self), (int)self->fields->len };
  FlCellPlace place = { index_in (self->rows, fl_table_find_id (self->table, row_id)),
                        index_in (self->fields, field) };
  gboolean same_size = size.line == cursor->size.line && size.column == cursor->size.column;

  if (place.line < 0)
    place.line = cursor->at.line;
  if (place.column < 0)
    place.column = cursor->at.column;
  cursor->size = size;
  if (!same_size || place.line != cursor->at.line)
    fl_cursor_move (cursor, place, FL_CURSOR_CELL);
}

static void
refresh (FlSheet *self, void (*place_rows) (FlSheet *))
{
  FlCellPlace at = self->cursor.at;
  gint64 row_id = at.line < (int)self->ids->len ? g_array_index (self->ids, gint64, at.line) : 0;
  int field = self->fields->len > 0 ? fl_sheet_field (self, at.column) : 0;

  self->table = fl_tables_get (fl_project_get_tables (project_of (self)), self->id);
  g_clear_pointer (&self->scenario, fl_scenario_unref);
  self->scenario = fl_scenario_ref (fl_document_get_scenario (self->document));
  index_problems (self);
  choose_fields (self);
  place_rows (self);
  remember_ids (self);
  restore_cursor (self, row_id, field);
  g_signal_emit (self, signals[CHANGED], 0);
}

static void
on_document_changed (FlSheet *self, guint what)
{
  if ((what & FL_CHANGED_TABLES) || !fl_sheet_is_current (self))
    refresh (self, self->committing || !(what & FL_CHANGED_TABLE (self->id)) ? keep_rows : choose_rows);
}

gboolean
fl_sheet_commit (FlSheet *self, FlTables *draft, const char *undo_label)
{
  gboolean saved;

  self->committing = TRUE;
  saved = fl_document_commit_tables (self->document, draft, undo_label);
  self->committing = FALSE;
  return saved;
}

static char *
choices_key (FlSheet *self)
{
  return g_strconcat ("columns/", fl_table_schema (self->id)->key, NULL);
}

/* The choices are kept as lines such as "+ready" and "-port". */
static void
recall_choices (FlSheet *self)
{
  g_autofree char *key = choices_key (self);
  g_autofree char *text = fl_project_recall (project_of (self), key);
  g_auto (GStrv) lines = g_strsplit (text ? text : "", "\n", -1);

  for (char **line = lines; *line; line++)
    if (**line)
      g_hash_table_insert (self->shown, g_strdup (*line + 1), GINT_TO_POINTER (**line == '+'));
}

static void
remember_choices (FlSheet *self)
{
  g_autofree char *key = choices_key (self);
  g_autoptr (GString) text = g_string_new (NULL);
  GHashTableIter iter;
  gpointer column, shown;

  g_hash_table_iter_init (&iter, self->shown);
  while (g_hash_table_iter_next (&iter, &column, &shown))
    g_string_append_printf (text, "%c%s\n", shown ? '+' : '-', (const char *)column);
  /* In a project that cannot be written, the choice lasts until it is closed. */
  fl_project_remember (project_of (self), key, text->str, NULL);
}

FlSheet *
fl_sheet_new (FlDocument *document, FlTableId id)
{
  FlSheet *self = g_object_new (FL_TYPE_SHEET, NULL);

  self->document = g_object_ref (document);
  self->id = id;
  recall_choices (self);
  refresh (self, choose_rows);
  g_signal_connect_object (document, "changed", G_CALLBACK (on_document_changed), self, G_CONNECT_SWAPPED);
  return self;
}

void
fl_sheet_show_column (FlSheet *self, const char *key, gboolean shown)
{
  g_hash_table_insert (self->shown, g_strdup (key), GINT_TO_POINTER (shown));
  remember_choices (self);
  refresh (self, keep_rows);
}

void
fl_sheet_move_cursor (FlSheet *self, FlCellPlace place, FlCursorMode mode)
{
  fl_cursor_move (&self->cursor, place, mode);
  g_signal_emit (self, signals[CURSOR_MOVED], 0);
}

void
fl_sheet_select_lines (FlSheet *self, int first, int last)
{
  fl_cursor_select_lines (&self->cursor, first, last);
  g_signal_emit (self, signals[CURSOR_MOVED], 0);
}

gboolean
fl_sheet_reveal (FlSheet *self, int row, int field)
{
  FlCellPlace place = { index_in (self->rows, row), self->cursor.at.column };

  if (place.line < 0)
    return FALSE;
  if (field >= 0 && !fl_sheet_shows_field (self, field))
    fl_sheet_show_column (self, self->table->columns[field].key, TRUE);
  if (field >= 0)
    place.column = index_in (self->fields, field);
  fl_sheet_move_cursor (self, place, FL_CURSOR_CELL);
  return TRUE;
}

static void
refresh_from_top (FlSheet *self)
{
  refresh (self, choose_rows);
  fl_sheet_move_cursor (self, (FlCellPlace){ 0, self->cursor.at.column }, FL_CURSOR_CELL);
}

void
fl_sheet_set_search (FlSheet *self, const char *text)
{
  g_autofree char *search = *text ? fl_name_fold (text) : NULL;

  if (g_strcmp0 (search, self->search) == 0)
    return;
  g_free (self->search);
  self->search = g_steal_pointer (&search);
  if (self->search)
    {
      refresh_from_top (self);
      return;
    }
  /* The row that was found stays in view. */
  refresh (self, choose_rows);
  g_signal_emit (self, signals[CURSOR_MOVED], 0);
}

void
fl_sheet_sort (FlSheet *self, int field, gboolean descending)
{
  g_free (self->sort_key);
  self->sort_key = field < 0 ? NULL : g_strdup (self->table->columns[field].key);
  self->descending = descending;
  refresh_from_top (self);
}

void
fl_sheet_set_order (FlSheet *self, gint64 order_id)
{
  if (self->of_one_order && self->order_id == order_id)
    return;
  self->of_one_order = TRUE;
  self->order_id = order_id;
  g_array_set_size (self->ids, 0);
  fl_cursor_move (&self->cursor, (FlCellPlace){ 0, 0 }, FL_CURSOR_CELL);
  refresh (self, choose_rows);
}
