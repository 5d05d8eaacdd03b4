#include "ui/editors/choices.h"

#include "data/tables/names.h"
#include "data/values/typed.h"
#include "ui/editors/catalogue.h"

#include <glib/gi18n.h>

/* Of the main offshore provinces. Any other IANA name can be typed. */
static const char *const zones[] = {
  "UTC",
  "America/Sao_Paulo",
  "America/Fortaleza",
  "America/Guyana",
  "America/Mexico_City",
  "America/Chicago",
  "America/St_Johns",
  "Europe/Oslo",
  "Europe/London",
  "Europe/Amsterdam",
  "Europe/Copenhagen",
  "Africa/Lagos",
  "Africa/Luanda",
  "Asia/Baku",
  "Asia/Dubai",
  "Asia/Kolkata",
  "Asia/Singapore",
  "Australia/Perth",
};

static void
free_choice (gpointer data)
{
  FlChoice *choice = data;

  g_free (choice->text);
  g_free (choice->detail);
  g_free (choice->folded);
  g_free (choice);
}

/* Takes the detail. */
static void
add_choice (GPtrArray *choices, const char *text, char *detail)
{
  FlChoice *choice = g_new (FlChoice, 1);

  *choice = (FlChoice){ g_strdup (text), detail, fl_name_fold (text) };
  g_ptr_array_add (choices, choice);
}

static void
add_texts (GPtrArray *choices, const char *const *texts, int n_texts)
{
  for (int i = 0; i < n_texts; i++)
    add_choice (choices, texts[i], NULL);
}

static void
add_names (GPtrArray *choices, const FlTable *target)
{
  int kind = MAX (fl_table_find_column (target, "kind"), fl_table_find_column (target, "role"));

  for (int row = 0; row < target->n_rows; row++)
    if (fl_table_text (target, row, 0))
      add_choice (choices, fl_table_text (target, row, 0),
                  kind < 0 ? NULL
                           : fl_value_show (fl_table_cell (target, row, kind), target->columns[kind].spec));
}

GPtrArray *
fl_column_choices (const FlTable *table, int field, const FlScenario *scenario)
{
  const FlColumn *column = table->columns[field].spec;
  GPtrArray *choices = g_ptr_array_new_with_free_func (free_choice);

  for (const FlKeyword *keyword = column->keywords; keyword && keyword->key; keyword++)
    add_choice (choices, _ (keyword->label), NULL);
  if (column->type == FL_COLUMN_REFERENCE)
    add_names (choices, fl_tables_get (table->owner, column->target));
  else if (column->type == FL_COLUMN_ZONE)
    add_texts (choices, zones, G_N_ELEMENTS (zones));
  else if (g_str_equal (column->key, "product"))
    add_texts (choices, scenario->products, scenario->n_products);
  else if (g_str_equal (column->key, "hazard"))
    add_texts (choices, scenario->hazards, scenario->n_hazards);
  return choices;
}

GPtrArray *
fl_catalogue_choices (void)
{
  GPtrArray *choices = g_ptr_array_new_with_free_func (free_choice);

  for (const FlCargoUnit *unit = fl_catalogue (); unit->name; unit++)
    add_choice (choices, _ (unit->name), fl_cargo_unit_size (unit));
  return choices;
}

gboolean
fl_column_is_chosen (const FlColumn *column)
{
  return column->type == FL_COLUMN_KEYWORD || column->type == FL_COLUMN_REFERENCE
         || column->type == FL_COLUMN_ZONE;
}
