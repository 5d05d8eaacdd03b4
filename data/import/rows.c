#include "data/import/reader.h"

#include "data/formats/csv.h"
#include "data/tables/names.h"
#include "data/values/position.h"

#include <glib/gi18n.h>
#include <string.h>

static const FlKeyword marks[] = {
  { "comma", N_ ("Decimal comma: 1.234,5") },
  { "point", N_ ("Decimal point: 1,234.5") },
  { NULL },
};
static const FlKeyword orders[] = {
  { "day-first", N_ ("Day first: 31/12") },
  { "month-first", N_ ("Month first: 12/31") },
  { NULL },
};

/* One column of the table, and the columns of the sheet that feed it. */
typedef struct
{
  FlReader *reader;
  const FlSourceSheet *sheet;
  FlTable *table;
  int column;
  int parts[FL_N_PARTS];
  FlCellStyle style;
  GHashTable *asked; /* what has been asked or noted, so that it is said once */
} Feed;

static const char *
ask_word (Feed *self, const char *text)
{
  const FlTableColumn *column = &self->table->columns[self->column];
  const char *table = self->table->schema->key;
  g_autofree char *any = g_strdup_printf ("%s: *", column->key);
  g_autofree char *from = g_strdup_printf ("%s: %s", column->key, text);

  fl_reader_ask (self->reader, FL_MAP_WORD, table, any, column->spec->keywords,
                 _ ("What do unknown words under “%s” mean?"), _ (column->spec->label));
  return fl_reader_ask (self->reader, FL_MAP_WORD, table, from, column->spec->keywords,
                        _ ("What does “%s” mean?"), text);
}

/* Applies a person's answer to the doubt; FALSE when there is none. */
static gboolean
resolve (Feed *self, FlCellError doubt, FlCell *cell, FlCellStyle *style)
{
  const char *answer = NULL;

  if (doubt == FL_CELL_ERROR_WHICH_MARK)
    {
      answer = fl_reader_ask (self->reader, FL_MAP_DECIMAL, "", "", marks,
                              _ ("How is a number such as “%s” written?"), cell->text);
      style->decimal_mark = g_strcmp0 (answer, "comma") == 0 ? ',' : '.';
    }
  else if (doubt == FL_CELL_ERROR_WHICH_ORDER)
    {
      answer = fl_reader_ask (self->reader, FL_MAP_DATES, "", "", orders,
                              _ ("How is a date such as “%s” written?"), cell->text);
      style->date_order = g_strcmp0 (answer, "day-first") == 0 ? FL_DATE_DAY_FIRST : FL_DATE_MONTH_FIRST;
    }
  else if (doubt == FL_CELL_ERROR_WHICH_WORD && (answer = ask_word (self, cell->text)))
    cell->text = answer;
  return answer != NULL;
}

static void
refuse_cell (Feed *self, int row, const char *cause)
{
  fl_problems_add (self->reader->problems, self->table, row, self->column, "%s", cause);
  fl_table_set (self->table, row, self->column, FL_UNREADABLE);
}

static void
store_cell (Feed *self, int row, FlCell cell)
{
  const FlColumn *spec = self->table->columns[self->column].spec;
  FlCellStyle style = self->style;
  g_autoptr (GError) error = NULL;
  FlValue value;

  if (!fl_cell_parse (cell, spec, &style, &value, &error) && resolve (self, error->code, &cell, &style))
    {
      g_clear_error (&error);
      fl_cell_parse (cell, spec, &style, &value, &error);
    }
  if (!error && *cell.text && fl_value_is_blank (value)
      && g_hash_table_add (self->asked, g_strdup (cell.text)))
    fl_reader_note (self->reader, _ ("%s, %s: “%s” is read as blank."), self->table->source,
                    self->table->columns[self->column].key, cell.text);
  if (!error)
    fl_table_set (self->table, row, self->column, value);
  else if (error->code == FL_CELL_ERROR_INVALID
           || g_hash_table_add (self->asked,
                                g_strdup (error->code == FL_CELL_ERROR_WHICH_WORD ? cell.text : "")))
    refuse_cell (self, row, error->message);
  else
    fl_table_set (self->table, row, self->column, FL_UNREADABLE);
}

/* The parts of a position or a time as one text; NULL when only the first is there. */
static char *
join_parts (const Feed *self, int grid_row)
{
  const FlGrid *grid = self->sheet->grid;
  FlCell whole = fl_grid_cell (grid, grid_row, self->parts[FL_PART_WHOLE]);
  const char *minutes = fl_grid_text (grid, grid_row, self->parts[FL_PART_MINUTES]);
  const char *seconds = fl_grid_text (grid, grid_row, self->parts[FL_PART_SECONDS]);
  const char *hemisphere = fl_grid_text (grid, grid_row, self->parts[FL_PART_HEMISPHERE]);
  const char *clock = fl_grid_text (grid, grid_row, self->parts[FL_PART_CLOCK]);
  int length = (int)strlen (whole.text);

  if (*clock && whole.kind == FL_CELL_DATE_TIME && g_str_has_suffix (whole.text, " 00:00"))
    length -= (int)strlen (" 00:00");
  if (*clock)
    return g_strstrip (g_strdup_printf ("%.*s %s", length, whole.text, clock));
  if (!*minutes && !*seconds && !*hemisphere)
    return NULL;
  return g_strstrip (g_strdup_printf ("%s %s %s %s", length ? whole.text : "?",
                                      *seconds && !*minutes ? "0" : minutes, seconds, hemisphere));
}

static void
read_pair (Feed *self, int row, const char *text)
{
  gboolean is_latitude = self->table->columns[self->column].spec->type == FL_COLUMN_LATITUDE;
  g_autofree char *latitude = NULL;
  g_autofree char *longitude = NULL;
  g_autofree char *cause = g_strdup_printf (_ ("“%s” is not a latitude and a longitude."), text);

  if (fl_position_split (text, &latitude, &longitude))
    store_cell (self, row, (FlCell){ is_latitude ? latitude : longitude, FL_CELL_TEXT });
  else if (is_latitude)
    refuse_cell (self, row, cause);
  else
    fl_table_set (self->table, row, self->column, FL_UNREADABLE);
}

/* Undoes the two ways in which a CSV file makes a spreadsheet keep text as it is: '=1+1 and ="0012". */
static char *
unwrap (const char *text)
{
  const char *closing = g_str_has_prefix (text, "=\"") ? strchr (text + 2, '"') : NULL;

  if (closing && !closing[1])
    return g_strndup (text + 2, (gsize)(closing - text - 2));
  return fl_csv_unguard (text) != text ? g_strdup (fl_csv_unguard (text)) : NULL;
}

static void
read_cell (Feed *self, int row, int grid_row)
{
  FlCell cell = fl_grid_cell (self->sheet->grid, grid_row, self->parts[FL_PART_WHOLE]);
  const char *pair = fl_grid_text (self->sheet->grid, grid_row, self->parts[FL_PART_PAIR]);
  g_autofree char *rewritten = join_parts (self, grid_row);

  if (!rewritten && fl_grid_separator (self->sheet->grid))
    rewritten = unwrap (cell.text);
  if (*pair && !*cell.text)
    read_pair (self, row, pair);
  else
    store_cell (self, row, rewritten ? (FlCell){ rewritten, FL_CELL_TEXT } : cell);
}

/* Returns the first of the sheet's columns that feed the table's, or -1. */
static int
find_parts (Feed *self)
{
  const FlTableColumn *column = &self->table->columns[self->column];
  int first = -1;

  for (int part = FL_N_PARTS - 1; part >= 0; part--)
    {
      gboolean from_latitude = part == FL_PART_PAIR && column->spec->type == FL_COLUMN_LONGITUDE;

      self->parts[part] = fl_source_sheet_find (self->sheet, from_latitude ? "lat" : column->key, part);
      if (self->parts[part] >= 0)
        first = self->parts[part];
    }
  return first;
}

static void
read_column (Feed *self, int first, const GArray *grid_rows, const FlEvidence *evidence)
{
  const FlSourceColumn *source = &self->sheet->columns[first];
  FlTableColumn *column = &self->table->columns[self->column];
  g_autofree char *objection =
      fl_reader_find_style (self->reader, self->sheet, first, evidence, &self->style);

  column->given = TRUE;
  column->header = fl_tables_keep_text (self->table->owner, source->label);
  column->line = source->line;
  if (source->surplus)
    objection = objection ? objection
                          : g_strdup_printf (_ ("“%s” stands after the value. Put quotation marks around a "
                                                "value that holds the separator."),
                                             source->surplus);
  if (objection && !source->empty)
    fl_problems_add (self->reader->problems, self->table, self->sheet->turned ? 0 : -1, self->column, "%s",
                     objection);
  for (guint row = 0; row < grid_rows->len; row++)
    if (objection && !source->empty)
      fl_table_set (self->table, (int)row, self->column, FL_UNREADABLE);
    else
      read_cell (self, (int)row, g_array_index (grid_rows, int, row));
}

/* The base's value for a row of the same name; blank for a new row. */
static FlValue
known_value (const Feed *self, const FlTable *base, FlNames *names, int row)
{
  const char *name = names ? fl_table_text (self->table, row, 0) : NULL;
  int match = name ? fl_names_match (names, name) : -1;

  return match < 0 ? FL_BLANK : fl_table_get (base, match, self->table->columns[self->column].key);
}

static void
report_missing_column (Feed *self, const char *default_text)
{
  const FlTableColumn *column = &self->table->columns[self->column];

  if (column->spec->type == FL_COLUMN_KEYWORD && column->spec->flags & FL_COLUMN_REQUIRED)
    fl_reader_ask (self->reader, FL_MAP_DEFAULT, self->table->schema->key, column->key,
                   column->spec->keywords, _ ("There is no column “%s”. What are the new rows?"),
                   _ (column->spec->label));
  if (default_text)
    fl_reader_note (self->reader, _ ("%s: new rows get “%s” in the column “%s”."), self->table->source,
                    default_text, column->key);
  else
    fl_problems_add (self->reader->problems, self->table, -1, self->column, _ ("this column is missing."));
}

/* Rows that the base has keep their value. New ones get the default, or else make one mistake together. */
static void
fill_missing_column (Feed *self)
{
  const FlTableSchema *schema = self->table->schema;
  const FlTableColumn *column = &self->table->columns[self->column];
  const char *text = fl_mapping_get (self->reader->mapping, FL_MAP_DEFAULT, schema->key, column->key);
  gboolean required = (column->spec->flags & FL_COLUMN_REQUIRED) != 0;
  const FlTable *base = self->reader->base ? fl_tables_get (self->reader->base, schema->id) : NULL;
  g_autoptr (FlNames) names = NULL;
  int n_new = 0;

  if (!text && !required)
    return;
  names = base && fl_table_schema_is_named (schema) ? fl_names_new (base) : NULL;
  self->style = (FlCellStyle){ .decimal_mark = '.' };
  for (int row = 0; row < self->table->n_rows; row++)
    {
      FlValue known = known_value (self, base, names, row);
      gboolean is_new = fl_value_is_blank (known);

      n_new += is_new;
      if (is_new && text)
        store_cell (self, row, (FlCell){ text, FL_CELL_TEXT });
      else
        fl_table_set (self->table, row, self->column, is_new ? FL_UNREADABLE : known);
    }
  if (n_new > 0)
    report_missing_column (self, text);
}

static void
add_columns (FlReader *self, const FlSourceSheet *sheet, FlTable *table)
{
  if (sheet->rival)
    fl_problems_add (self->problems, table, -1, -1,
                     _ ("%s holds the same table. Remove one, or import them one at a time."),
                     fl_grid_name (sheet->rival));
  for (int i = 0; i < sheet->n_columns; i++)
    {
      const FlSourceColumn *column = &sheet->columns[i];
      const char *rule =
          column->mapped ? fl_mapping_get (self->mapping, FL_MAP_COLUMN, table->schema->key, column->label)
                         : NULL;

      if (column->rival >= 0)
        fl_problems_add (self->problems, table, -1, -1,
                         _ ("“%s” and “%s” mean the same. Leave one of them out."),
                         sheet->columns[column->rival].label, column->label);
      else if (rule && *rule && !*column->header.key)
        fl_problems_add (self->problems, table, -1, -1,
                         _ ("“%s” is mapped to “%s”, which is no column of this table."), column->label,
                         rule);
      else if (column->header.spec && fl_table_ensure_column (table, column->header.key) < 0)
        fl_problems_add (self->problems, table, -1, -1, _ ("there are too many columns like “%s”."),
                         column->label);
      /* A rule that was remembered from another file may be wrong for a header that speaks for itself. */
      else if (rule && *rule && fl_header_read (table->schema, column->label).spec)
        fl_reader_note (self, _ ("%s: the mapping reads “%s” as “%s”."), table->source, column->label, rule);
    }
}

/* An unquoted separator inside a cell, as in 11,5, moves the cells after it into the wrong columns. */
static gboolean
row_is_shifted (const FlSourceSheet *sheet, int row, int shortest)
{
  int header_length = fl_grid_row_length (sheet->grid, sheet->header_row);
  int length = fl_grid_row_length (sheet->grid, row);

  if (!fl_grid_separator (sheet->grid) || length <= header_length)
    return FALSE;
  for (int i = header_length; i < length; i++)
    if (*fl_grid_text (sheet->grid, row, i))
      return TRUE;
  for (int i = 1; i < length && length > shortest && fl_grid_separator (sheet->grid) == ','; i++)
    if (g_ascii_isdigit (*fl_grid_text (sheet->grid, row, i)))
      return TRUE;
  return FALSE;
}

/* Adds the table's rows, and returns the row of the grid for each. */
static GArray *
add_rows (FlReader *self, const FlSourceSheet *sheet, FlTable *table)
{
  GArray *grid_rows = g_array_new (FALSE, FALSE, sizeof (int));

  for (int row = sheet->header_row + 1; row < fl_grid_n_rows (sheet->grid); row++)
    if (fl_source_sheet_row_is_data (sheet, row))
      g_array_append_val (grid_rows, row);
  if (table->schema->id == FL_TABLE_SETTINGS)
    return grid_rows;
  if (grid_rows->len > (guint)table->schema->most_rows)
    {
      fl_problems_add (self->problems, table, -1, -1, _ ("there are %u rows, and the limit is %d."),
                       grid_rows->len, table->schema->most_rows);
      return g_array_set_size (grid_rows, 0);
    }
  for (guint i = 0; i < grid_rows->len; i++)
    fl_table_add_row (table, fl_grid_row_number (sheet->grid, g_array_index (grid_rows, int, i)));
  return grid_rows;
}

static void
refuse_shifted_rows (FlReader *self, const FlSourceSheet *sheet, FlTable *table, const GArray *grid_rows)
{
  int shortest = G_MAXINT;

  for (guint i = 0; i < grid_rows->len; i++)
    shortest = MIN (shortest, fl_grid_row_length (sheet->grid, g_array_index (grid_rows, int, i)));
  for (guint i = 0; i < grid_rows->len; i++)
    {
      int row = g_array_index (grid_rows, int, i);

      if (!row_is_shifted (sheet, row, shortest))
        continue;
      fl_problems_add (self->problems, table, (int)i, -1,
                       _ ("the row has %d cells and the header %d. Put quotation marks around a value that "
                          "holds the separator."),
                       fl_grid_row_length (sheet->grid, row),
                       fl_grid_row_length (sheet->grid, sheet->header_row));
      for (int column = 1; column < table->n_columns; column++)
        if (table->columns[column].given)
          fl_table_set (table, (int)i, column, FL_UNREADABLE);
    }
}

static gboolean
has_known_column (const FlSourceSheet *sheet)
{
  for (int i = 0; i < sheet->n_columns; i++)
    if (sheet->columns[i].header.spec)
      return TRUE;
  return FALSE;
}

void
fl_reader_read_sheet (FlReader *self, const FlSourceSheet *sheet)
{
  FlTable *table = fl_tables_get (self->import->tables, sheet->schema->id);
  g_autoptr (GArray) grid_rows = NULL;
  FlEvidence evidence = { 0 };

  table->source = fl_tables_keep_text (table->owner, fl_grid_name (sheet->grid));
  add_columns (self, sheet, table);
  if (sheet->n_columns > 0 && !has_known_column (sheet))
    fl_problems_add (self->problems, table, -1, -1, _ ("no header was recognised, such as “%s”."),
                     table->columns[0].key);
  grid_rows = add_rows (self, sheet, table);
  fl_evidence_gather (&evidence, sheet, -1);
  for (int column = 0; column < table->n_columns; column++)
    {
      g_autoptr (GHashTable) asked = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
      Feed feed = { .reader = self, .sheet = sheet, .table = table, .column = column, .asked = asked };
      int first = find_parts (&feed);

      /* A blank setting, as the template has many, leaves the project's as it is. */
      if (first >= 0 && !(sheet->turned && sheet->columns[first].empty))
        read_column (&feed, first, grid_rows, &evidence);
      else if (sheet->schema->id != FL_TABLE_SETTINGS)
        fill_missing_column (&feed);
    }
  refuse_shifted_rows (self, sheet, table, grid_rows);
}
