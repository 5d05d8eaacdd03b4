#include "data/tables/check.h"
#include "data/tables/convert.h"
#include "data/tables/validate.h"

gpointer
fl_scenario_add_row (FlScenario *scenario, FlTableId table, const char *name)
{
  switch (table)
    {
    case FL_TABLE_SITES:
      return fl_scenario_add_site (scenario, name);
    case FL_TABLE_VESSELS:
      return fl_scenario_add_vessel (scenario, name);
    case FL_TABLE_ORDERS:
    case FL_TABLE_TASKS:
      return fl_scenario_add_job (scenario, name);
    case FL_TABLE_ITEMS:
      return fl_scenario_add_item (scenario, name);
    case FL_TABLE_DISTANCES:
      return fl_scenario_add_leg (scenario);
    case FL_TABLE_CLOSURES:
      return fl_scenario_add_closure (scenario);
    case FL_TABLE_FORECAST:
      return fl_scenario_add_wave (scenario);
    default:
      return &scenario->settings;
    }
}

static int
find_target (const FlScenario *scenario, const FlColumn *column, const char *name)
{
  if (column->target == FL_TABLE_SITES)
    return fl_scenario_find_site (scenario, name);
  if (column->target == FL_TABLE_VESSELS)
    return fl_scenario_find_vessel (scenario, name);
  return fl_scenario_find_job (scenario, name);
}

/* Whether a row that this one refers to was left out. */
static gboolean
is_orphan (const FlScenario *scenario, const FlTable *table, int row)
{
  for (int c = 0; c < table->n_columns; c++)
    {
      const FlColumn *spec = table->columns[c].spec;
      const char *name = spec->type == FL_COLUMN_REFERENCE ? fl_table_text (table, row, c) : NULL;
      if (name && find_target (scenario, spec, name) == FL_NONE && fl_column_find_keyword (spec, name) < 0)
        return TRUE;
    }
  return FALSE;
}

static void
set_field (FlScenario *scenario, const FlColumn *column, FlValue value, gpointer field)
{
  switch (column->type)
    {
    case FL_COLUMN_TEXT:
      *(const char **)field = fl_scenario_keep_text (scenario, value.text);
      break;
    case FL_COLUMN_KEYWORD:
      *(int *)field = fl_column_find_keyword (column, value.text);
      break;
    case FL_COLUMN_REFERENCE:
      *(int *)field = find_target (scenario, column, value.text);
      break;
    case FL_COLUMN_INTEGER:
      *(int *)field = (int)value.number;
      break;
    case FL_COLUMN_CLOCK:
      *(int *)field = (int)value.number % (24 * 60);
      break;
    case FL_COLUMN_TIME:
      *(double *)field = fl_value_to_hour (value, &scenario->settings);
      break;
    default:
      *(double *)field = value.number;
    }
}

static void
set_fields (FlScenario *scenario, const FlTable *table, int row, char *target)
{
  gboolean unchecked = table->schema->id == FL_TABLE_SETTINGS;
  for (int c = 0; c < table->n_columns; c++)
    {
      const FlColumn *spec = table->columns[c].spec;
      FlValue value = fl_table_cell (table, row, c);
      if (spec->field >= 0 && (unchecked ? fl_column_accepts (spec, value) : !fl_value_is_blank (value)))
        set_field (scenario, spec, value, target + spec->field);
    }
}

static void
set_members (FlScenario *scenario, const FlTable *table, int row)
{
  for (int c = table->schema->n_columns - 1; c < table->n_columns; c++)
    {
      const char *member = table->columns[c].member;
      FlValue value = fl_table_cell (table, row, c);
      if (fl_value_is_blank (value))
        continue;
      if (table->schema->id == FL_TABLE_VESSELS)
        fl_scenario_set_tank (scenario, scenario->n_vessels - 1, fl_scenario_add_product (scenario, member),
                              value.number);
      else if (value.number > 0)
        fl_scenario_add_crew (scenario, scenario->n_jobs - 1, (int)g_ascii_strtoll (member, NULL, 10),
                              (int)value.number);
    }
}

static const char *
text_of (const FlTable *table, int row, const char *key)
{
  return fl_table_text (table, row, fl_table_find_column (table, key));
}

/* The columns that have no plain field. */
static void
set_rest (FlScenario *scenario, const FlTable *table, int row, gpointer target)
{
  gboolean geographic = scenario->settings.geographic;
  switch (table->schema->id)
    {
    case FL_TABLE_SITES:
      ((FlSite *)target)->position = (FlPoint){ fl_table_get (table, row, geographic ? "lon" : "x").number,
                                                fl_table_get (table, row, geographic ? "lat" : "y").number };
      break;
    case FL_TABLE_VESSELS:
      if (g_strcmp0 (text_of (table, row, "end"), "any") == 0 && ((FlVessel *)target)->end == FL_NONE)
        ((FlVessel *)target)->end = FL_ANY_PORT;
      set_members (scenario, table, row);
      break;
    case FL_TABLE_ORDERS:
      if (text_of (table, row, "product"))
        ((FlJob *)target)->product = fl_scenario_add_product (scenario, text_of (table, row, "product"));
      break;
    case FL_TABLE_ITEMS:
      if (text_of (table, row, "hazard"))
        ((FlItem *)target)->hazard = fl_scenario_add_hazard (scenario, text_of (table, row, "hazard"));
      break;
    case FL_TABLE_TASKS:
      ((FlJob *)target)->kind = FL_JOB_TASK;
      set_members (scenario, table, row);
      break;
    case FL_TABLE_DISTANCES:
      if (text_of (table, row, "via"))
        ((FlLeg *)target)->via = fl_path_from_text (text_of (table, row, "via"), &((FlLeg *)target)->n_via);
      break;
    default:
      break;
    }
}

static void
add_rows (FlScenario *scenario, const FlTable *table, FlProblems *problems)
{
  g_autofree gboolean *mistaken = fl_table_validate (table, problems);
  FlTableId id = table->schema->id;
  for (int r = 0; r < table->n_rows; r++)
    {
      if (id != FL_TABLE_SETTINGS && (mistaken[r] || is_orphan (scenario, table, r)))
        continue;
      gpointer target = fl_scenario_add_row (scenario, id, fl_table_text (table, r, 0));
      set_fields (scenario, table, r, target);
      set_rest (scenario, table, r, target);
    }
}

FlScenario *
fl_tables_to_scenario (const FlTables *tables, FlProblems *problems)
{
  FlScenario *scenario = fl_scenario_new ();
  g_time_zone_unref (scenario->settings.timezone);
  fl_tables_read_calendar (tables, &scenario->settings);
  scenario->settings.geographic = fl_tables_are_geographic (tables);
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    add_rows (scenario, fl_tables_get (tables, id), problems);
  fl_scenario_finish (scenario);
  return scenario;
}
