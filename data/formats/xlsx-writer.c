#include "data/formats/safe-write.h"
#include "data/formats/text.h"
#include "data/formats/xlsx.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <locale.h>
#include <xlsxwriter.h>

#define LEAST_WIDTH 9
#define MOST_WIDTH 60
#define FIRST_YEAR 1901

typedef struct
{
  lxw_format *header, *text, *date_time, *clock;
} Formats;

static lxw_format *
add_number_format (lxw_workbook *workbook, const char *code)
{
  lxw_format *format = workbook_add_format (workbook);

  format_set_num_format (format, code);
  return format;
}

static lxw_error
write_text (lxw_worksheet *sheet, int row, int column, const char *text, lxw_format *format)
{
  g_autoptr (GString) escaped = g_string_new (NULL);

  for (const char *p = text; *p; p++)
    {
      g_string_append_c (escaped, *p);
      /* Or it would be read as the character with that code. */
      if (p[0] == '_' && p[1] == 'x' && strspn (p + 2, "0123456789abcdefABCDEF") == 4 && p[6] == '_')
        g_string_append (escaped, "x005F_");
    }
  return worksheet_write_string (sheet, row, column, escaped->str, format);
}

/* The numbers of "2027-03-02 12:30" or "07:00"; those that are not there are 0. */
static void
split_numbers (const char *text, int numbers[6])
{
  for (int i = 0; i < 6; i++)
    {
      char *end;

      numbers[i] = (int)g_ascii_strtoull (text, &end, 10);
      text = *end ? end + 1 : end;
    }
}

static lxw_error
write_cell (lxw_worksheet *sheet, int row, int column, FlCell cell, const Formats *formats)
{
  int n[6];

  if (!*cell.text)
    return LXW_NO_ERROR;
  if (cell.kind == FL_CELL_NUMBER)
    return worksheet_write_number (sheet, row, column, g_ascii_strtod (cell.text, NULL), NULL);
  split_numbers (cell.text, n);
  if (cell.kind == FL_CELL_CLOCK)
    return worksheet_write_number (sheet, row, column, (3600 * n[0] + 60 * n[1] + n[2]) / 86400.0,
                                   formats->clock);
  if (cell.kind == FL_CELL_DATE_TIME && n[0] >= FIRST_YEAR)
    return worksheet_write_datetime (
        sheet, row, column, &(lxw_datetime){ n[0], n[1], n[2], n[3], n[4], n[5] }, formats->date_time);
  return write_text (sheet, row, column, cell.text, row == 0 ? formats->header : formats->text);
}

static gboolean
write_sheet (lxw_workbook *workbook, const FlGrid *grid, const Formats *formats)
{
  lxw_worksheet *sheet = workbook_add_worksheet (workbook, fl_grid_name (grid));

  if (!sheet || fl_grid_n_rows (grid) > LXW_ROW_MAX)
    return FALSE;
  for (int column = 0; column < fl_grid_n_columns (grid); column++)
    {
      glong width = LEAST_WIDTH;

      for (int row = 0; row < fl_grid_n_rows (grid); row++)
        {
          FlCell cell = fl_grid_cell (grid, row, column);

          if (write_cell (sheet, row, column, cell, formats) != LXW_NO_ERROR)
            return FALSE;
          width = MAX (width, g_utf8_strlen (cell.text, -1) + 2);
        }
      worksheet_set_column (sheet, column, column, (double)MIN (width, MOST_WIDTH), NULL);
    }
  worksheet_freeze_panes (sheet, 1, 0);
  return TRUE;
}

static gboolean
write_grids (lxw_workbook *workbook, gpointer data)
{
  const GPtrArray *grids = data;
  Formats formats = {
    .header = workbook_add_format (workbook),
    /* Also after it is edited, a name such as 0012 or =1+1 stays as it is. */
    .text = add_number_format (workbook, "@"),
    .date_time = add_number_format (workbook, "yyyy-mm-dd hh:mm"),
    .clock = add_number_format (workbook, "[hh]:mm"),
  };

  format_set_bold (formats.header);
  format_set_bottom (formats.header, LXW_BORDER_THIN);
  for (guint i = 0; i < grids->len; i++)
    if (fl_grid_n_rows (grids->pdata[i]) > 0 && !write_sheet (workbook, grids->pdata[i], &formats))
      return FALSE;
  return TRUE;
}

/* Returns why it failed, or NULL. */
static const char *
make_workbook (const char *path, FlXlsxFill fill, gpointer data)
{
  lxw_workbook *workbook = workbook_new (path);
  gboolean fits = workbook && fill (workbook, data);
  /* The library prints numbers with the locale's decimal mark, which no spreadsheet could read. */
  locale_t neutral = newlocale (LC_ALL_MASK, "C", NULL);
  locale_t own = uselocale (neutral);
  lxw_error failure = workbook ? workbook_close (workbook) : LXW_ERROR_MEMORY_MALLOC_FAILED;

  uselocale (own);
  freelocale (neutral);
  if (failure != LXW_NO_ERROR)
    return _ ("the folder for temporary files is full or cannot be written");
  return fits ? NULL : _ ("a table or a text is too long for a workbook; export it as CSV");
}

gboolean
fl_xlsx_write_with (const char *path, FlXlsxFill fill, gpointer data, GError **error)
{
  g_autofree char *draft = NULL;
  g_autofree char *name = g_filename_display_name (path);
  g_autoptr (GBytes) contents = NULL;
  int descriptor = g_file_open_tmp ("fairlead-XXXXXX.xlsx", &draft, error);
  const char *cause;

  if (descriptor < 0)
    return FALSE;
  g_close (descriptor, NULL);
  cause = make_workbook (draft, fill, data);
  if (cause)
    g_set_error (error, G_FILE_ERROR, G_FILE_ERROR_FAILED, _ ("Cannot write “%s”: %s."), name, cause);
  else
    contents = fl_read_file (draft, error);
  g_unlink (draft);
  return contents && fl_write_file (path, contents, error);
}

gboolean
fl_xlsx_write (const char *path, GPtrArray *grids, GError **error)
{
  return fl_xlsx_write_with (path, write_grids, grids, error);
}
