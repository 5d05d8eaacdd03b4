/* The help stands above the header, where the import takes it for a title. */
#include "data/export/sheets.h"
#include "data/formats/xlsx.h"

#include <glib/gi18n.h>
#include <xlsxwriter.h>

#define COLUMN_WIDTH 26
#define HELP_HEIGHT 118
#define MOST_KEYWORDS 15

typedef struct
{
  lxw_format *help, *header, *required, *text;
} Formats;

static char *
describe (const FlColumn *spec)
{
  GString *help = g_string_new (_ (spec->label));

  if (spec->unit)
    g_string_append_printf (help, " (%s)", spec->unit);
  g_string_append_printf (help, ". %s ", _ (spec->help));
  if (spec->type == FL_COLUMN_TIME)
    g_string_append_printf (help, "%s ", _ ("A date and time, or hours after the start."));
  if (spec->flags & FL_COLUMN_REQUIRED)
    g_string_append (help, _ ("Required."));
  else if (spec->fallback)
    g_string_append_printf (help, _ ("Blank: %s."), fl_column_fallback_label (spec));
  return g_strchomp (g_string_free (help, FALSE));
}

static void
offer_keywords (lxw_worksheet *sheet, const FlColumn *spec, int first_row, int last_row, int column)
{
  char *keys[MOST_KEYWORDS + 1] = { NULL };
  /* Only an offer: other spellings are understood too. */
  lxw_data_validation list = { .validate = LXW_VALIDATION_TYPE_LIST,
                               .value_list = keys,
                               .show_error = LXW_VALIDATION_OFF };

  if (spec->type != FL_COLUMN_KEYWORD)
    return;
  for (int i = 0; i < MOST_KEYWORDS && spec->keywords[i].key; i++)
    keys[i] = (char *)spec->keywords[i].key;
  worksheet_data_validation_range (sheet, first_row, column, last_row, column, &list);
}

static void
add_settings (lxw_worksheet *sheet, const FlTable *table, const Formats *formats)
{
  static const char *const header[] = { "key", "value", "help" };

  for (int column = 0; column < 3; column++)
    worksheet_write_string (sheet, 0, column, header[column], formats->header);
  worksheet_set_column (sheet, 0, 1, COLUMN_WIDTH, NULL);
  worksheet_set_column (sheet, 2, 2, 5 * COLUMN_WIDTH, NULL);
  worksheet_freeze_panes (sheet, 1, 0);
  for (int i = 0; i < table->n_columns; i++)
    {
      g_autofree char *help = describe (table->columns[i].spec);

      worksheet_write_string (sheet, i + 1, 0, table->columns[i].key, NULL);
      worksheet_write_string (sheet, i + 1, 2, help, formats->help);
      offer_keywords (sheet, table->columns[i].spec, i + 1, i + 1, 1);
    }
}

static void
add_columns (lxw_worksheet *sheet, const FlTable *table, const Formats *formats)
{
  worksheet_set_row (sheet, 0, HELP_HEIGHT, NULL);
  worksheet_freeze_panes (sheet, 2, 1);
  for (int column = 0; column < table->n_columns; column++)
    {
      const FlColumn *spec = table->columns[column].spec;
      gboolean is_name =
          spec->type == FL_COLUMN_NAME || spec->type == FL_COLUMN_REFERENCE || spec->type == FL_COLUMN_TEXT;
      g_autofree char *help = describe (spec);

      worksheet_set_column (sheet, column, column, COLUMN_WIDTH, is_name ? formats->text : NULL);
      worksheet_write_string (sheet, 0, column, help, formats->help);
      worksheet_write_string (sheet, 1, column, table->columns[column].key,
                              spec->flags & FL_COLUMN_REQUIRED ? formats->required : formats->header);
      offer_keywords (sheet, spec, 2, LXW_ROW_MAX - 1, column);
    }
}

static lxw_format *
add_header_format (lxw_workbook *workbook, lxw_color_t background)
{
  lxw_format *format = workbook_add_format (workbook);

  format_set_bold (format);
  format_set_bottom (format, LXW_BORDER_THIN);
  format_set_bg_color (format, background);
  return format;
}

static gboolean
fill_template (lxw_workbook *workbook, gpointer tables)
{
  Formats formats = {
    .help = workbook_add_format (workbook),
    .header = add_header_format (workbook, 0xEDEDED),
    .required = add_header_format (workbook, 0xC9DDF5),
    .text = workbook_add_format (workbook),
  };

  format_set_text_wrap (formats.help);
  format_set_align (formats.help, LXW_ALIGN_VERTICAL_TOP);
  format_set_font_color (formats.help, 0x595959);
  format_set_font_size (formats.help, 9);
  /* Or the spreadsheet would make 12 of 0012, and a date of 1-2. */
  format_set_num_format (formats.text, "@");
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    {
      const FlTable *table = fl_tables_get (tables, id);
      lxw_worksheet *sheet = workbook_add_worksheet (workbook, table->schema->key);

      (id == FL_TABLE_SETTINGS ? add_settings : add_columns) (sheet, table, &formats);
    }
  return TRUE;
}

gboolean
fl_export_template (const char *path, GError **error)
{
  g_autoptr (FlTables) tables = fl_tables_new ();

  for (const char *const *product = (const char *const[]){ "water", "diesel", "crude", NULL }; *product;
       product++)
    fl_table_add_member (fl_tables_get (tables, FL_TABLE_VESSELS), *product);
  for (const char *const *tug_class = (const char *const[]){ "1", "2", "3", NULL }; *tug_class; tug_class++)
    fl_table_add_member (fl_tables_get (tables, FL_TABLE_TASKS), *tug_class);
  return fl_xlsx_write_with (path, fill_template, tables, error);
}
