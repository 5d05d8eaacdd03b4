#include "data/formats/worksheet.h"
#include "data/formats/xlsx.h"

#include <glib/gi18n.h>
#include <string.h>

#define MOST_SHEETS 200
#define MOST_STYLES 100000
#define ZIP_MARK "PK\3\4"
/* Of Excel 97–2003, and of any workbook with a password. */
#define COMPOUND_MARK "\xd0\xcf\x11\xe0"

typedef struct
{
  FlWorkbook workbook;
  GHashTable *sheet_parts; /* by the id of their relationship */
  char *strings_part, *styles_part;
  GPtrArray *sheet_names, *sheet_ids;
  GHashTable *format_codes; /* by id */
  gboolean in_cell_styles;
} Index;

static void
index_clear (Index *self)
{
  g_ptr_array_unref (self->workbook.strings);
  g_array_unref (self->workbook.formats);
  g_hash_table_unref (self->sheet_parts);
  g_free (self->strings_part);
  g_free (self->styles_part);
  g_ptr_array_unref (self->sheet_names);
  g_ptr_array_unref (self->sheet_ids);
  g_hash_table_unref (self->format_codes);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Index, index_clear)

static gboolean
begins_with (GBytes *bytes, const char *mark)
{
  return g_bytes_get_size (bytes) >= 4 && memcmp (g_bytes_get_data (bytes, NULL), mark, 4) == 0;
}

gboolean
fl_xlsx_is_workbook (GBytes *bytes)
{
  return begins_with (bytes, ZIP_MARK) || begins_with (bytes, COMPOUND_MARK);
}

static void
on_relationship (gpointer data, const char *element, const char **names, const char **values, GError **error)
{
  Index *self = data;
  const char *type = fl_xml_attribute (names, values, "Type");
  const char *target = fl_xml_attribute (names, values, "Target");
  g_autofree char *part = *target == '/' ? g_strdup (target + 1) : g_strconcat ("xl/", target, NULL);

  if (g_str_has_suffix (type, "/worksheet") && g_hash_table_size (self->sheet_parts) <= MOST_SHEETS)
    g_hash_table_insert (self->sheet_parts, g_strdup (fl_xml_attribute (names, values, "Id")),
                         g_steal_pointer (&part));
  else if (g_str_has_suffix (type, "/sharedStrings") && !self->strings_part)
    self->strings_part = g_steal_pointer (&part);
  else if (g_str_has_suffix (type, "/styles") && !self->styles_part)
    self->styles_part = g_steal_pointer (&part);
}

static void
on_workbook (gpointer data, const char *element, const char **names, const char **values, GError **error)
{
  Index *self = data;
  const char *from_1904 = fl_xml_attribute (names, values, "date1904");

  if (g_str_equal (element, "workbookPr") && *from_1904)
    self->workbook.from_1904 = *from_1904 == '1' || *from_1904 == 't';
  if (!g_str_equal (element, "sheet"))
    return;
  g_ptr_array_add (self->sheet_names, g_strdup (fl_xml_attribute (names, values, "name")));
  g_ptr_array_add (self->sheet_ids, g_strdup (fl_xml_attribute (names, values, "id")));
  if (self->sheet_ids->len > MOST_SHEETS)
    g_set_error (error, FL_FORMAT_ERROR, FL_FORMAT_ERROR_TOO_LARGE,
                 _ ("%s has more sheets than the limit of %d."), self->workbook.package.name, MOST_SHEETS);
}

static void
on_style (gpointer data, const char *element, const char **names, const char **values, GError **error)
{
  Index *self = data;
  const char *id = fl_xml_attribute (names, values, "numFmtId");

  if (g_str_equal (element, "cellXfs"))
    self->in_cell_styles = TRUE;
  else if (g_str_equal (element, "numFmt"))
    g_hash_table_insert (
        self->format_codes, g_strdup (id),
        g_utf8_make_valid (fl_xml_attribute (names, values, "formatCode"),
                           (gssize)MIN (strlen (fl_xml_attribute (names, values, "formatCode")), 255)));
  else if (g_str_equal (element, "xf") && self->in_cell_styles)
    {
      FlNumberFormat format = fl_number_format_read ((int)MIN (g_ascii_strtoull (id, NULL, 10), G_MAXINT),
                                                     g_hash_table_lookup (self->format_codes, id));

      g_array_append_val (self->workbook.formats, format);
    }
  if (self->workbook.formats->len + g_hash_table_size (self->format_codes) > MOST_STYLES)
    fl_package_fail (&self->workbook.package, error);
}

static gboolean
read_index (Index *self, GError **error)
{
  FlPackage *package = &self->workbook.package;

  if (begins_with (package->bytes, COMPOUND_MARK))
    {
      g_set_error (
          error, FL_FORMAT_ERROR, FL_FORMAT_ERROR_INVALID,
          _ ("%s has a password, or is in the old .xls format. Save it as .xlsx without a password."),
          package->name);
      return FALSE;
    }
  return fl_package_read (package, "xl/_rels/workbook.xml.rels", &(FlPartReader){ on_relationship }, self,
                          error)
         && fl_package_read (package, "xl/workbook.xml", &(FlPartReader){ on_workbook }, self, error)
         && (!self->styles_part
             || fl_package_read (package, self->styles_part, &(FlPartReader){ on_style }, self, error))
         && (!self->strings_part || fl_workbook_read_strings (&self->workbook, self->strings_part, error));
}

GPtrArray *
fl_xlsx_read (const char *name, GBytes *bytes, GError **error)
{
  g_autoptr (GPtrArray) grids = g_ptr_array_new_with_free_func ((GDestroyNotify)fl_grid_free);
  g_auto (Index) index = {
    .workbook.package = { name, bytes, FL_MAX_FILE_BYTES },
    .workbook.strings = g_ptr_array_new_with_free_func (g_free),
    .workbook.formats = g_array_new (FALSE, FALSE, sizeof (FlNumberFormat)),
    .sheet_parts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free),
    .sheet_names = g_ptr_array_new_with_free_func (g_free),
    .sheet_ids = g_ptr_array_new_with_free_func (g_free),
    .format_codes = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free),
  };

  if (!read_index (&index, error))
    return NULL;
  for (guint i = 0; i < index.sheet_ids->len; i++)
    {
      /* A sheet that holds only a chart has no part among the worksheets. */
      const char *part = g_hash_table_lookup (index.sheet_parts, index.sheet_ids->pdata[i]);
      FlGrid *grid =
          part ? fl_workbook_read_sheet (&index.workbook, part, index.sheet_names->pdata[i], error) : NULL;

      if (part && !grid)
        return NULL;
      if (grid)
        g_ptr_array_add (grids, grid);
    }
  if (grids->len > 0)
    return g_steal_pointer (&grids);
  fl_package_fail (&index.workbook.package, error);
  return NULL;
}
