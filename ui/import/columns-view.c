#include "ui/import/columns-view.h"

#include "data/values/typed.h"
#include "ui/import/choice-list.h"

#include <glib/gi18n.h>

#define N_SAMPLES 3
#define SAMPLE_GAP "  ·  "

typedef struct
{
  FlColumnsView *view;
  char *label;
  GtkWidget *row, *title, *written, *understood;
  FlChoiceList *meaning, *unit;
} Line;

struct _FlColumnsView
{
  AdwBin parent;
  GtkListBox *list;
  /* They are kept from one reading to the next, and with them the focus and the scrolling. */
  GPtrArray *lines;
  FlMapping *mapping;
  const char *table;
};

G_DEFINE_FINAL_TYPE (FlColumnsView, fl_columns_view, ADW_TYPE_BIN)

static guint mapped_signal;

static void
on_chosen (Line *line, const char *value)
{
  fl_mapping_set (line->view->mapping, FL_MAP_COLUMN, line->view->table, line->label, value);
  g_signal_emit (line->view, mapped_signal, 0);
}

static void
line_free (Line *line)
{
  g_free (line->label);
  g_free (line);
}

static Line *
add_line (FlColumnsView *self)
{
  g_autoptr (GtkBuilder) builder =
      gtk_builder_new_from_resource ("/org/fairlead/Fairlead/ui/import/column-line.ui");
  Line *line = g_new0 (Line, 1);

  line->view = self;
  line->row = GTK_WIDGET (gtk_builder_get_object (builder, "row"));
  line->title = GTK_WIDGET (gtk_builder_get_object (builder, "title"));
  line->written = GTK_WIDGET (gtk_builder_get_object (builder, "written"));
  line->understood = GTK_WIDGET (gtk_builder_get_object (builder, "understood"));
  line->meaning = FL_CHOICE_LIST (gtk_builder_get_object (builder, "meaning"));
  line->unit = FL_CHOICE_LIST (gtk_builder_get_object (builder, "unit"));
  g_signal_connect_swapped (line->meaning, "chosen", G_CALLBACK (on_chosen), line);
  g_signal_connect_swapped (line->unit, "chosen", G_CALLBACK (on_chosen), line);
  gtk_list_box_append (self->list, line->row);
  g_ptr_array_add (self->lines, line);
  return line;
}

static void
append_understood (GString *text, const FlImport *import, const FlTable *table, int row, int column)
{
  FlValue value = fl_table_cell (table, row, column);
  const FlColumn *spec = table->columns[column].spec;
  g_autofree char *shown = value.kind == FL_VALUE_UNREADABLE ? g_strdup ("?") : fl_value_show (value, spec);
  const char *unit = spec->type == FL_COLUMN_TIME ? "h" : fl_column_unit (spec, import->distance_unit);

  g_string_append_printf (text, "%s%s", text->len ? SAMPLE_GAP : "", *shown ? shown : "–");
  if (unit && value.kind == FL_VALUE_NUMBER)
    g_string_append_printf (text, " %s", unit);
}

static void
show_samples (Line *line, const FlImport *import, const FlSourceSheet *sheet, int index)
{
  const FlTable *table = fl_tables_get (import->tables, sheet->schema->id);
  const FlHeader *header = &sheet->columns[index].header;
  int column = header->spec ? fl_table_find_column (table, header->key) : -1;
  g_autoptr (GString) written = g_string_new (NULL);
  g_autoptr (GString) understood = g_string_new (NULL);
  int table_row = -1, n_samples = 0;

  for (int row = sheet->header_row + 1; row < fl_grid_n_rows (sheet->grid) && n_samples < N_SAMPLES; row++)
    {
      const char *text = fl_grid_text (sheet->grid, row, index);
      gboolean is_data = fl_source_sheet_row_is_data (sheet, row);

      table_row += is_data;
      if (!*text || (column >= 0 && !is_data))
        continue;
      g_string_append_printf (written, "%s%s", n_samples++ ? SAMPLE_GAP : "", text);
      if (column >= 0 && table_row < table->n_rows)
        append_understood (understood, import, table, table_row, column);
    }
  gtk_label_set_text (GTK_LABEL (line->written), n_samples ? written->str : _ ("No values"));
  gtk_label_set_text (GTK_LABEL (line->understood), understood->str);
}

static void
show_line (Line *line, const FlImport *import, const FlSourceSheet *sheet, int index)
{
  const FlSourceColumn *column = &sheet->columns[index];
  g_autofree char *meaning_name = g_strdup_printf (_ ("Meaning of “%s”"), column->label);
  g_autofree char *unit_name = g_strdup_printf (_ ("Unit of “%s”"), column->label);

  g_free (line->label);
  line->label = g_strdup (column->label);
  gtk_label_set_text (GTK_LABEL (line->title), column->label);
  gtk_widget_set_opacity (line->title, column->header.spec ? 1 : 0.6);
  fl_choice_list_offer (line->meaning, meaning_name,
                        fl_import_meanings (fl_tables_get (import->tables, sheet->schema->id), column));
  fl_choice_list_offer (line->unit, unit_name, fl_import_units (&column->header, import->distance_unit));
  show_samples (line, import, sheet, index);
}

void
fl_columns_view_show (FlColumnsView *self, const FlImport *import, const FlSourceSheet *sheet,
                      FlMapping *mapping)
{
  guint n_shown = 0;

  self->mapping = mapping;
  self->table = sheet->schema ? sheet->schema->key : "";
  for (int i = 0; i < sheet->n_columns; i++)
    if (!sheet->columns[i].empty || *fl_grid_text (sheet->grid, sheet->header_row, i))
      {
        show_line (n_shown < self->lines->len ? self->lines->pdata[n_shown] : add_line (self), import, sheet,
                   i);
        n_shown++;
      }
  for (guint i = 0; i < self->lines->len; i++)
    gtk_widget_set_visible (((Line *)self->lines->pdata[i])->row, i < n_shown);
  gtk_widget_set_visible (GTK_WIDGET (self), n_shown > 0);
}

static void
fl_columns_view_finalize (GObject *object)
{
  g_ptr_array_unref (FL_COLUMNS_VIEW (object)->lines);
  G_OBJECT_CLASS (fl_columns_view_parent_class)->finalize (object);
}

static void
fl_columns_view_class_init (FlColumnsViewClass *class)
{
  G_OBJECT_CLASS (class)->finalize = fl_columns_view_finalize;
  mapped_signal =
      g_signal_new ("mapped", FL_TYPE_COLUMNS_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_type_ensure (FL_TYPE_CHOICE_LIST);
}

static void
fl_columns_view_init (FlColumnsView *self)
{
  self->lines = g_ptr_array_new_with_free_func ((GDestroyNotify)line_free);
  self->list = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self->list), "boxed-list");
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->list));
}
