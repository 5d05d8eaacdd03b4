#include "data/import/reader.h"

#include "data/tables/validate.h"
#include "data/values/words.h"

#include <glib/gi18n.h>

/* Beyond these, a column is not one of keywords at all, and nobody would answer. */
#define MOST_QUESTIONS 60

static void
question_free (FlQuestion *question)
{
  g_free (question->from);
  g_free (question->text);
  g_free (question);
}

/* Without a rule of its own, a word falls under "kind: *" and a repeated hour under "". */
static const char *
find_answer (const FlMapping *mapping, FlMappingRule rule, const char *table, const char *from)
{
  const char *answer = fl_mapping_get (mapping, rule, table, from);
  g_autofree char *any_word = g_strdup_printf ("%.*s: *", (int)strcspn (from, ":"), from);

  if (answer || (rule != FL_MAP_WORD && rule != FL_MAP_REPEATED_HOUR))
    return answer;
  return fl_mapping_get (mapping, rule, table, rule == FL_MAP_WORD ? any_word : "");
}

const char *
fl_reader_ask (FlReader *self, FlMappingRule rule, const char *table, const char *from,
               const FlKeyword *choices, const char *format, ...)
{
  GPtrArray *questions = self->import->questions;
  const char *answer = find_answer (self->mapping, rule, table, from);
  FlQuestion *question;
  va_list arguments;

  for (guint i = 0; i < questions->len; i++)
    {
      question = questions->pdata[i];
      if (question->rule == rule && g_str_equal (question->table, table)
          && g_str_equal (question->from, from))
        return answer;
    }
  if (questions->len == MOST_QUESTIONS)
    return answer;
  question = g_new (FlQuestion, 1);
  va_start (arguments, format);
  *question = (FlQuestion){ rule,    table,         g_strdup (from), g_strdup_vprintf (format, arguments),
                            choices, answer != NULL };
  va_end (arguments);
  g_ptr_array_add (questions, question);
  return answer;
}

gboolean
fl_question_is_open (const FlQuestion *self)
{
  return !self->answered && !g_str_has_suffix (self->from, ": *");
}

void
fl_reader_note (FlReader *self, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_ptr_array_add (self->import->notes, g_strdup_vprintf (format, arguments));
  va_end (arguments);
}

FlValue
fl_reader_setting (const FlReader *self, const char *key)
{
  FlValue value = fl_tables_setting (self->import->tables, key);

  return fl_value_is_blank (value) && self->base ? fl_tables_setting (self->base, key) : value;
}

static void
note_ignored (FlReader *self, const FlSourceSheet *sheet)
{
  const char *name = fl_grid_name (sheet->grid);
  g_autoptr (GString) labels = g_string_new (NULL);
  int count = 0;

  for (int i = 0; i < sheet->n_columns; i++)
    if (!sheet->columns[i].header.spec && !sheet->columns[i].empty)
      g_string_append_printf (labels, "%s“%s”", count++ ? ", " : "", sheet->columns[i].label);
  if (!sheet->schema)
    fl_reader_note (self, fl_grid_n_rows (sheet->grid) ? _ ("%s is left out.") : _ ("%s is empty."), name);
  else if (count > 0 && sheet->turned)
    fl_reader_note (
        self, ngettext ("%s: this setting is left out: %s.", "%s: these settings are left out: %s.", count),
        name, labels->str);
  else if (count > 0)
    fl_reader_note (
        self, ngettext ("%s: this column is left out: %s.", "%s: these columns are left out: %s.", count),
        name, labels->str);
}

static void
note_skipped (FlReader *self, const FlSourceSheet *sheet)
{
  g_autoptr (GString) numbers = g_string_new (NULL);
  guint count = g_hash_table_size (sheet->skipped);

  for (int row = 0; count > 0 && row < fl_grid_n_rows (sheet->grid); row++)
    if (g_hash_table_contains (sheet->skipped, GINT_TO_POINTER (fl_grid_row_number (sheet->grid, row))))
      g_string_append_printf (numbers, "%s%d", numbers->len ? ", " : "",
                              fl_grid_row_number (sheet->grid, row));
  if (count > 0)
    fl_reader_note (self,
                    ngettext ("%s: %u row with a mistake is left out: %s.",
                              "%s: %u rows with mistakes are left out: %s.", count),
                    fl_grid_name (sheet->grid), count, numbers->str);
}

/* The spelling of a product in the base's tanks or, unless the header is an exact key, in the orders; or
 * NULL. */
static const char *
find_product (const FlReader *self, const char *product, gboolean is_exact)
{
  const FlTable *vessels = self->base ? fl_tables_get (self->base, FL_TABLE_VESSELS) : NULL;
  g_autofree char *folded = fl_words_fold (product);

  for (int column = 0; vessels && column < vessels->n_columns; column++)
    if (fl_words_equal (folded, vessels->columns[column].member))
      return vessels->columns[column].member;
  for (guint i = 0; i < self->import->sheets->len && !is_exact; i++)
    {
      const FlSourceSheet *sheet = self->import->sheets->pdata[i];
      int column = fl_source_sheet_find (sheet, "product", FL_PART_WHOLE);

      for (int row = sheet->header_row + 1; column >= 0 && row < fl_grid_n_rows (sheet->grid); row++)
        if (fl_words_equal (folded, fl_grid_text (sheet->grid, row, column)))
          return fl_grid_text (sheet->grid, row, column);
    }
  return NULL;
}

/* "TANK WATER" is the tank for "water": the case of a header says nothing about the product's. */
static void
respell_tanks (const FlReader *self, FlSourceSheet *sheet)
{
  const FlColumn *tank = fl_table_schema_family (fl_table_schema (FL_TABLE_VESSELS));

  for (FlSourceColumn *column = sheet->columns; column < sheet->columns + sheet->n_columns; column++)
    {
      FlHeader *header = &column->header;
      const char *product = header->spec == tank ? find_product (self, header->key + strlen (tank->key),
                                                                 g_str_equal (column->label, header->key))
                                                 : NULL;

      if (product && strlen (product) < FL_MOST_HEADER_BYTES)
        g_snprintf (header->key, sizeof header->key, "%s%s", tank->key, product);
    }
}

static void
read_sheets (FlReader *self)
{
  GPtrArray *sheets = self->import->sheets;

  for (guint i = 0; i < sheets->len; i++)
    {
      respell_tanks (self, sheets->pdata[i]);
      fl_evidence_gather (&self->evidence, sheets->pdata[i], -1);
      note_skipped (self, sheets->pdata[i]);
      note_ignored (self, sheets->pdata[i]);
    }
  /* The settings come first, for they give the units of the rest. */
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    {
      for (guint i = 0; i < sheets->len; i++)
        if (((FlSourceSheet *)sheets->pdata[i])->schema == fl_table_schema (id))
          fl_reader_read_sheet (self, sheets->pdata[i]);
      if (fl_value_equal (fl_reader_setting (self, "distance_unit"), fl_value_text ("km")))
        self->import->distance_unit = FL_UNIT_KM;
    }
  fl_reader_settle_times (self);
  fl_tables_match_names (self->import->tables);
}

void
fl_import_read (FlImport *self, const FlSource *source, const FlMapping *mapping, const FlTables *base,
                FlProblems *problems)
{
  FlReader reader = { .import = self, .mapping = mapping, .base = base, .problems = problems };

  g_clear_pointer (&self->tables, fl_tables_free);
  self->tables = source->whole ? fl_tables_copy (source->whole) : fl_tables_new ();
  g_ptr_array_set_size (self->notes, 0);
  for (guint i = 0; i < source->notes->len; i++)
    fl_reader_note (&reader, "%s", (char *)source->notes->pdata[i]);
  if (!source->whole)
    read_sheets (&reader);
}

FlImport *
fl_import_new (const FlSource *source, const FlMapping *mapping, const FlTables *base, FlProblems *problems)
{
  FlImport *self = g_new0 (FlImport, 1);

  self->sheets = fl_source_sheets_new (source->grids, mapping);
  self->questions = g_ptr_array_new_with_free_func ((GDestroyNotify)question_free);
  self->notes = g_ptr_array_new_with_free_func (g_free);
  fl_import_read (self, source, mapping, base, problems);
  return self;
}

void
fl_import_free (FlImport *self)
{
  g_clear_pointer (&self->tables, fl_tables_free);
  g_ptr_array_unref (self->sheets);
  g_ptr_array_unref (self->questions);
  g_ptr_array_unref (self->notes);
  g_free (self);
}

gboolean
fl_import_check_found (const FlImport *self, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    if (fl_tables_get (self->tables, id)->source)
      return TRUE;
  for (guint i = 0; i < MIN (self->sheets->len, 10); i++)
    g_string_append_printf (names, "%s%s", i ? ", " : "",
                            fl_grid_name (((FlSourceSheet *)self->sheets->pdata[i])->grid));
  g_set_error (error, FL_DATA_ERROR, FL_DATA_ERROR_INVALID,
               _ ("No table was recognised in %s. A table has a header row, and its file or sheet a name "
                  "such as “sites” or “orders”."),
               names->str);
  return FALSE;
}
