#include "data/import/sheet.h"

#include "data/values/cell.h"
#include "data/values/words.h"

#include <glib/gi18n.h>
#include <string.h>

#define MOST_TITLE_ROWS 50
#define MOST_COLUMNS 500
#define KEY_HEADERS "key|setting|settings|parameter|chave|parametro|configuracao|item|name|nome"
#define VALUE_HEADERS "value|valor|verdi"

/* Why a grid is taken for a table, from the weakest reason up. */
typedef enum
{
  CLAIM_NONE,
  CLAIM_BY_COLUMNS,
  CLAIM_BY_WORD,
  CLAIM_BY_NAME,
  CLAIM_BY_RULE,
} Claim;

/* How well a row would do as the header of a table. */
typedef struct
{
  int row;
  int n_known;
  gboolean complete; /* it has every required column */
} Fit;

static gboolean
is_one_of (const char *text, const char *spellings)
{
  g_autofree char *folded = fl_words_fold (text);

  return fl_words_find (folded, spellings) >= 0;
}

static int
table_of_words (const char *folded)
{
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    {
      const FlTableSchema *schema = fl_table_schema (id);

      if (fl_words_rank (folded, schema->key, schema->label, schema->spellings) >= 0)
        return (int)id;
    }
  return -1;
}

int
fl_table_named (const char *name, gboolean *exactly)
{
  const char *dot = strrchr (name, '.');
  g_autofree char *stem = g_strndup (
      name, dot && is_one_of (dot, "csv|tsv|txt|xlsx|xlsm|xls|ods") ? (gsize)(dot - name) : strlen (name));
  g_autofree char *folded = fl_words_fold (stem);
  g_auto (GStrv) words = g_strsplit (folded, " ", -1);
  int table = table_of_words (folded);

  if (exactly)
    *exactly = table >= 0;
  for (int i = 0; table < 0 && words[i]; i++)
    table = table_of_words (words[i]);
  return table;
}

static FlHeader
read_header (const FlTableSchema *schema, const FlMapping *mapping, const char *text)
{
  const char *rule = fl_mapping_get (mapping, FL_MAP_COLUMN, schema->key, text);

  return fl_header_read (schema, rule ? rule : text);
}

static Fit
fit_row (const FlGrid *grid, int row, const FlTableSchema *schema, const FlMapping *mapping)
{
  g_autofree gboolean *seen = g_new0 (gboolean, schema->n_columns);
  Fit fit = { row, 0, TRUE };

  for (int column = 0; column < MIN (fl_grid_row_length (grid, row), MOST_COLUMNS); column++)
    {
      const char *text = fl_grid_text (grid, row, column);
      const FlColumn *spec = strchr ("-0123456789", *text) ? NULL : read_header (schema, mapping, text).spec;

      if (spec && !seen[spec - schema->columns])
        {
          seen[spec - schema->columns] = TRUE;
          fit.n_known++;
        }
    }
  for (int i = 0; i < schema->n_columns; i++)
    fit.complete &= seen[i] || !(schema->columns[i].flags & FL_COLUMN_REQUIRED);
  fit.complete &= fit.n_known >= 2;
  return fit;
}

static int
count_filled (const FlGrid *grid, int row)
{
  int count = 0;

  for (int column = 0; column < fl_grid_row_length (grid, row); column++)
    count += *fl_grid_text (grid, row, column) != '\0';
  return count;
}

/* Titles fill few cells, so the header is near the first row that fills many. */
static int
first_wide_row (const FlGrid *grid)
{
  int widest = 0, row = 0;

  for (int i = 0; i < MIN (fl_grid_n_rows (grid), MOST_TITLE_ROWS); i++)
    widest = MAX (widest, count_filled (grid, i));
  while (2 * count_filled (grid, row) <= widest && widest > 0)
    row++;
  return row;
}

static Fit
find_header (const FlGrid *grid, const FlTableSchema *schema, const FlMapping *mapping, int rows_after_wide)
{
  int wide = first_wide_row (grid);
  Fit best = { wide, 0, FALSE };

  for (int row = 0; row < MIN (fl_grid_n_rows (grid), wide + rows_after_wide + 1); row++)
    {
      Fit fit = fit_row (grid, row, schema, mapping);

      if (fit.complete)
        return fit;
      if (fit.n_known > best.n_known && (row == wide || (fit.n_known >= 2 && row <= wide + 2)))
        best = fit;
    }
  return best;
}

/* Where "key,value" stands. Without that header the row is -1, and the first two columns are meant. */
typedef struct
{
  int row, key, value;
} SettingsHeader;

static SettingsHeader
find_settings_header (const FlGrid *grid)
{
  for (int row = 0; row < MIN (fl_grid_n_rows (grid), MOST_TITLE_ROWS); row++)
    for (int value = 0; value < MIN (fl_grid_row_length (grid, row), MOST_COLUMNS); value++)
      if (is_one_of (fl_grid_text (grid, row, value), VALUE_HEADERS))
        for (int key = 0; key < fl_grid_row_length (grid, row); key++)
          if (is_one_of (fl_grid_text (grid, row, key), KEY_HEADERS))
            return (SettingsHeader){ row, key, value };
  return (SettingsHeader){ -1, 0, 1 };
}

static void
turn_settings (FlSourceSheet *self, SettingsHeader header)
{
  const FlGrid *grid = self->grid;
  int first = header.row + 1;
  gboolean may_overflow =
      fl_grid_separator (grid) && (header.row < 0 || !*fl_grid_text (grid, header.row, header.value + 1));

  self->n_columns = MIN (fl_grid_n_rows (grid) - first, MOST_COLUMNS);
  self->columns = g_new0 (FlSourceColumn, self->n_columns);
  self->grid = self->turned = fl_grid_new (fl_grid_name (grid));
  fl_grid_set_separator (self->turned, fl_grid_separator (grid));
  fl_grid_add_row (self->turned);
  for (int i = 0; i < self->n_columns; i++)
    fl_grid_add_text (self->turned, fl_grid_text (grid, first + i, header.key));
  fl_grid_add_row (self->turned);
  for (int i = 0; i < self->n_columns; i++)
    {
      FlCell cell = fl_grid_cell (grid, first + i, header.value);
      const char *beyond = fl_grid_text (grid, first + i, header.value + 1);

      fl_grid_add_cell (self->turned, cell.kind, cell.text);
      self->columns[i].line = fl_grid_row_number (grid, first + i);
      self->columns[i].surplus = may_overflow && *beyond ? beyond : NULL;
    }
}

static void
place_header (FlSourceSheet *self, const FlMapping *mapping)
{
  if (self->schema->id == FL_TABLE_SETTINGS)
    {
      SettingsHeader header = find_settings_header (self->grid);

      /* Settings may also lie across, as any other table does. */
      if (header.row >= 0 || fl_grid_n_rows (self->grid) != 2
          || !fit_row (self->grid, 0, self->schema, mapping).complete)
        {
          turn_settings (self, header);
          return;
        }
    }
  self->header_row = find_header (self->grid, self->schema, mapping, MOST_TITLE_ROWS).row;
  self->n_columns = MIN (fl_grid_n_columns (self->grid), MOST_COLUMNS);
  self->columns = g_new0 (FlSourceColumn, self->n_columns);
}

static char *
label_column (const FlSourceSheet *self, int column)
{
  const char *text = fl_grid_text (self->grid, self->header_row, column);
  g_autofree char *letters = fl_grid_column_letters (column);
  gboolean repeated = FALSE;

  for (int i = 0; i < column; i++)
    repeated |= g_ascii_strcasecmp (text, fl_grid_text (self->grid, self->header_row, i)) == 0;
  return *text && (!repeated || self->turned) ? g_strdup (text)
                                              : g_strstrip (g_strdup_printf ("%s [%s]", text, letters));
}

static void
read_column (FlSourceSheet *self, int index, const FlMapping *mapping)
{
  FlSourceColumn *column = &self->columns[index];
  const char *rule;

  column->label = label_column (self, index);
  column->rival = -1;
  column->empty = TRUE;
  for (int row = self->header_row + 1; column->empty && row < fl_grid_n_rows (self->grid); row++)
    column->empty = !*fl_grid_text (self->grid, row, index);
  rule = fl_mapping_get (mapping, FL_MAP_COLUMN, self->schema->key, column->label);
  column->mapped = rule != NULL;
  column->header =
      fl_header_read (self->schema, rule ? rule : fl_grid_text (self->grid, self->header_row, index));
  if (rule && column->header.spec)
    {
      /* The unit in the source's own header holds, unless the rule names one. */
      if (!*column->header.remark)
        fl_header_copy_remark (&column->header, fl_grid_text (self->grid, self->header_row, index));
      column->header.rank = -1;
    }
}

int
fl_source_sheet_find (const FlSourceSheet *self, const char *key, FlPart part)
{
  for (int i = 0; i < self->n_columns; i++)
    if (self->columns[i].header.spec && self->columns[i].header.part == part
        && g_ascii_strcasecmp (self->columns[i].header.key, key) == 0)
      return i;
  return -1;
}

/* Of two columns with one meaning, the surer stays. */
static void
settle_rival_columns (FlSourceSheet *self)
{
  for (int i = 0; i < self->n_columns; i++)
    {
      FlSourceColumn *column = &self->columns[i];
      int earlier =
          column->header.spec ? fl_source_sheet_find (self, column->header.key, column->header.part) : i;
      FlSourceColumn *other = &self->columns[earlier];

      if (earlier == i)
        continue;
      if (column->empty != other->empty)
        (column->empty ? column : other)->header.spec = NULL;
      else if (column->header.rank < other->header.rank)
        other->header.spec = NULL;
      else
        {
          column->rival = column->header.rank == other->header.rank && !column->empty ? earlier : -1;
          column->header.spec = NULL;
        }
    }
  /* "Due time" is a clock time only beside a "Due date". */
  for (int i = 0; i < self->n_columns; i++)
    if (self->columns[i].header.part == FL_PART_CLOCK
        && fl_source_sheet_find (self, self->columns[i].header.key, FL_PART_WHOLE) < 0)
      self->columns[i].header.part = FL_PART_WHOLE;
}

/* The one table that the columns fit best, or -1. Among other sheets, only a complete fit will do. */
static int
table_by_columns (const FlGrid *grid, const FlMapping *mapping, gboolean alone)
{
  int best = -1, best_score = 0;

  for (FlTableId id = FL_TABLE_SITES; id < FL_N_TABLES; id++)
    {
      Fit fit = find_header (grid, fl_table_schema (id), mapping, 2);
      int score = fit.complete || (alone && fit.n_known >= 2) ? 2 * fit.n_known + fit.complete : 0;

      if (score >= best_score)
        best = score > best_score ? (int)id : -1;
      best_score = MAX (score, best_score);
    }
  /* A list of orders may have a "Name" and a "Value" too, but it has more. */
  if (best < 0 && alone && fl_grid_n_columns (grid) <= 3 && find_settings_header (grid).row >= 0)
    return FL_TABLE_SETTINGS;
  return best;
}

static Claim
identify (FlSourceSheet *self, const FlMapping *mapping, gboolean alone)
{
  const char *rule = fl_mapping_get (mapping, FL_MAP_SHEET, "", fl_grid_name (self->grid));
  gboolean exactly;
  int named = fl_table_named (rule ? rule : fl_grid_name (self->grid), &exactly);
  int table = rule || exactly ? named : table_by_columns (self->grid, mapping, alone);

  if (table < 0 && named >= 0
      && (alone || named == FL_TABLE_SETTINGS
          || find_header (self->grid, fl_table_schema (named), mapping, 2).n_known >= 2))
    table = named;
  if (table < 0)
    return CLAIM_NONE;
  self->schema = fl_table_schema (table);
  if (rule || exactly)
    return rule ? CLAIM_BY_RULE : CLAIM_BY_NAME;
  return table == named ? CLAIM_BY_WORD : CLAIM_BY_COLUMNS;
}

static void
sheet_free (FlSourceSheet *self)
{
  for (int i = 0; i < self->n_columns; i++)
    g_free (self->columns[i].label);
  g_free (self->columns);
  g_hash_table_unref (self->skipped);
  g_clear_pointer (&self->turned, fl_grid_free);
  g_free (self);
}

static void
read_columns (FlSourceSheet *self, const FlMapping *mapping)
{
  place_header (self, mapping);
  for (int i = 0; i < self->n_columns; i++)
    read_column (self, i, mapping);
  settle_rival_columns (self);
}

GPtrArray *
fl_source_sheets_new (GPtrArray *grids, const FlMapping *mapping)
{
  GPtrArray *sheets = g_ptr_array_new_with_free_func ((GDestroyNotify)sheet_free);
  FlSourceSheet *holders[FL_N_TABLES] = { NULL };
  Claim claims[FL_N_TABLES] = { CLAIM_NONE };

  for (guint i = 0; i < grids->len; i++)
    {
      FlSourceSheet *sheet = g_new0 (FlSourceSheet, 1);
      Claim claim;

      sheet->grid = grids->pdata[i];
      sheet->skipped = g_hash_table_new (NULL, NULL);
      g_ptr_array_add (sheets, sheet);
      claim = fl_grid_n_rows (sheet->grid) > 0 ? identify (sheet, mapping, grids->len == 1) : CLAIM_NONE;
      if (claim && claim > claims[sheet->schema->id])
        {
          holders[sheet->schema->id] = sheet;
          claims[sheet->schema->id] = claim;
        }
      else if (claim && claim == claims[sheet->schema->id])
        holders[sheet->schema->id]->rival = sheet->grid;
    }
  for (guint i = 0; i < sheets->len; i++)
    {
      FlSourceSheet *sheet = sheets->pdata[i];

      if (sheet->schema && holders[sheet->schema->id] != sheet)
        sheet->schema = NULL;
      if (sheet->schema)
        read_columns (sheet, mapping);
    }
  return sheets;
}

static gboolean
repeats_header (const FlSourceSheet *self, int row)
{
  for (int i = 0; i < self->n_columns; i++)
    if (!g_str_equal (fl_grid_text (self->grid, row, i), fl_grid_text (self->grid, self->header_row, i)))
      return FALSE;
  return TRUE;
}

/* "Total" in front, and no other word after it. */
static gboolean
is_total (const FlSourceSheet *self, int row, int first)
{
  const char *text = fl_grid_text (self->grid, row, first);

  if (!strchr ("tTsS", *text)
      || !is_one_of (text, "total|totals|totais|total geral|grand total|subtotal|sum|soma|totalt"))
    return FALSE;
  for (int i = first + 1; i < self->n_columns; i++)
    {
      const FlColumn *spec = self->columns[i].header.spec;

      if (spec && *fl_grid_text (self->grid, row, i) && spec->type < FL_COLUMN_NUMBER)
        return FALSE;
    }
  return TRUE;
}

gboolean
fl_source_sheet_row_is_data (const FlSourceSheet *self, int row)
{
  gboolean any_read = FALSE;
  int first = 0;

  if (self->turned)
    return TRUE;
  for (int i = 0; i < self->n_columns && !any_read; i++)
    any_read = self->columns[i].header.spec && *fl_grid_text (self->grid, row, i);
  if (!any_read
      || g_hash_table_contains (self->skipped, GINT_TO_POINTER (fl_grid_row_number (self->grid, row))))
    return FALSE;
  while (!*fl_grid_text (self->grid, row, first))
    first++;
  if (fl_grid_text (self->grid, row, first)[0] == '#' && count_filled (self->grid, row) == 1)
    return FALSE;
  return !repeats_header (self, row) && !is_total (self, row, first);
}
