#include "data/plan/sheet.h"

#include "data/formats/csv.h"
#include "data/tables/problems.h"

#include <glib/gi18n.h>

#define LARGEST_NUMBER 1e18

static int
find_column (const FlPlanSheet *self, const char *key)
{
  for (int c = 0; c < fl_grid_row_length (self->grid, 0); c++)
    if (g_ascii_strcasecmp (fl_grid_text (self->grid, 0, c), key) == 0)
      return c;
  return -1;
}

G_GNUC_PRINTF (3, 0)
static char *
describe (const FlPlanSheet *self, const char *column, const char *format, va_list arguments)
{
  g_autofree char *cause = g_strdup_vprintf (format, arguments);
  if (!column)
    return g_strdup_printf ("%s: %s", fl_grid_name (self->grid), cause);
  g_autofree char *row = g_strdup_printf (_ ("row %d"), fl_grid_row_number (self->grid, self->row));
  return g_strdup_printf ("%s, %s, %s: %s", fl_grid_name (self->grid), row, column, cause);
}

void
fl_plan_sheet_mismatch (FlPlanSheet *self, const char *column, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  g_ptr_array_add (self->mismatches, describe (self, column, format, arguments));
  va_end (arguments);
}

void
fl_plan_sheet_fail (FlPlanSheet *self, const char *column, const char *format, ...)
{
  if (self->error)
    return;
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *message = describe (self, column, format, arguments);
  va_end (arguments);
  self->error = g_error_new_literal (FL_DATA_ERROR, FL_DATA_ERROR_INVALID, message);
}

void
fl_plan_sheet_open (FlPlanSheet *self, const char *name, const char *const *columns)
{
  g_autofree char *path = g_build_filename (self->folder, name, NULL);
  g_clear_pointer (&self->grid, fl_grid_free);
  self->row = 0;
  if (!self->error && g_file_test (path, G_FILE_TEST_EXISTS))
    self->grid = fl_csv_read (path, &self->error);
  if (!self->grid)
    self->grid = fl_grid_new (name);
  for (; *columns && fl_grid_n_rows (self->grid) > 0; columns++)
    if (find_column (self, *columns) < 0)
      fl_plan_sheet_fail (self, *columns, _ ("this column is missing."));
}

gboolean
fl_plan_sheet_next (FlPlanSheet *self)
{
  if (self->error || self->row + 1 >= fl_grid_n_rows (self->grid))
    return FALSE;
  self->row++;
  return TRUE;
}

const char *
fl_plan_sheet_text (const FlPlanSheet *self, const char *column)
{
  return fl_grid_text (self->grid, self->row, find_column (self, column));
}

gboolean
fl_plan_sheet_says (const FlPlanSheet *self, const char *column, const char *word)
{
  return g_ascii_strcasecmp (fl_plan_sheet_text (self, column), word) == 0;
}

double
fl_plan_sheet_number (FlPlanSheet *self, const char *column)
{
  const char *text = fl_plan_sheet_text (self, column);
  g_autofree char *plain = g_strdup (text);
  if (fl_grid_separator (self->grid) == ';')
    g_strdelimit (plain, ",", '.');
  char *end;
  double number = g_ascii_strtod (plain, &end);
  if (end != plain && !*end && fabs (number) <= LARGEST_NUMBER)
    return number;
  fl_plan_sheet_fail (self, column, _ ("“%s” is not a number."), text);
  return 0;
}

/* Some systems save an accent as a character of its own, and others together with its letter. */
static int
find_in_any_form (const FlScenario *scenario, const char *name, FlNameFinder find)
{
  static const GNormalizeMode forms[] = { G_NORMALIZE_NFC, G_NORMALIZE_NFD };
  int index = find (scenario, name);
  for (gsize i = 0; i < G_N_ELEMENTS (forms) && index == FL_NONE; i++)
    {
      g_autofree char *form = g_utf8_normalize (name, -1, forms[i]);
      index = find (scenario, form);
    }
  return index;
}

int
fl_plan_sheet_look_up (const FlPlanSheet *self, const char *column, FlNameFinder find)
{
  const char *name = fl_plan_sheet_text (self, column);
  int index = find_in_any_form (self->scenario, name, find);
  return index != FL_NONE ? index : find_in_any_form (self->scenario, fl_csv_unguard (name), find);
}

int
fl_plan_sheet_find (FlPlanSheet *self, const char *column, FlNameFinder find)
{
  int index = fl_plan_sheet_look_up (self, column, find);
  if (index == FL_NONE)
    fl_plan_sheet_mismatch (self, column, _ ("the scenario has no “%s”."), fl_plan_sheet_text (self, column));
  return index;
}
