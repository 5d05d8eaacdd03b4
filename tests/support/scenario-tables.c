#include "tests/support/scenario-tables.h"

typedef struct
{
  const FlScenario *scenario;
  FlTables *tables;
  gconstpointer defaults[FL_N_TABLES]; /* a struct of each kind as it is before any cell is read */
} Writer;

static const char *
target_name (const FlScenario *scenario, FlTableId target, int index)
{
  if (index < 0)
    return index == FL_ANY_PORT ? "any" : NULL;
  if (target == FL_TABLE_SITES)
    return scenario->sites[index].name;
  return target == FL_TABLE_VESSELS ? scenario->vessels[index].name : scenario->jobs[index].name;
}

static FlValue
get_field (const FlScenario *scenario, const FlColumn *column, gconstpointer field)
{
  switch (column->type)
    {
    case FL_COLUMN_TEXT:
      return fl_value_text (*(const char *const *)field);
    case FL_COLUMN_KEYWORD:
      return fl_value_text (column->keywords[*(const int *)field].key);
    case FL_COLUMN_REFERENCE:
      return fl_value_text (target_name (scenario, column->target, *(const int *)field));
    case FL_COLUMN_INTEGER:
    case FL_COLUMN_CLOCK:
      return fl_value_number (*(const int *)field);
    default:
      {
        double number = *(const double *)field;
        if (!isfinite (number))
          return FL_BLANK;
        return column->type == FL_COLUMN_TIME ? fl_value_from_hour (&scenario->settings, number)
                                              : fl_value_number (number);
      }
    }
}

static int
add_row (const Writer *writer, FlTableId id, const char *name, gconstpointer source)
{
  FlTable *table = fl_tables_get (writer->tables, id);
  int row = id == FL_TABLE_SETTINGS ? 0 : fl_table_add_row (table, 0);
  if (name)
    fl_table_set (table, row, 0, fl_value_text (name));
  for (int c = 0; c < table->n_columns; c++)
    {
      const FlColumn *spec = table->columns[c].spec;
      if (spec->field < 0)
        continue;
      FlValue value = get_field (writer->scenario, spec, (const char *)source + spec->field);
      if (spec->flags & FL_COLUMN_REQUIRED || spec->type == FL_COLUMN_REFERENCE
          || !fl_value_equal (
              value, get_field (writer->scenario, spec, (const char *)writer->defaults[id] + spec->field)))
        fl_table_set (table, row, c, value);
    }
  return row;
}

/* Sets a cell of the row that was added last. */
static void
put (const Writer *writer, FlTableId id, const char *key, FlValue value)
{
  FlTable *table = fl_tables_get (writer->tables, id);
  fl_table_put (table, table->n_rows - 1, key, value);
}

static void
add_settings (const Writer *writer, const FlSettings *settings)
{
  const char *zone = g_time_zone_get_identifier (settings->timezone);
  add_row (writer, FL_TABLE_SETTINGS, NULL, settings);
  if (settings->has_start)
    put (writer, FL_TABLE_SETTINGS, "start", fl_value_instant (settings->timezone, settings->start));
  if (!g_str_equal (zone, "UTC"))
    put (writer, FL_TABLE_SETTINGS, "timezone", fl_value_text (zone));
}

static void
add_site (const Writer *writer, const FlSite *site)
{
  gboolean geographic = writer->scenario->settings.geographic;
  add_row (writer, FL_TABLE_SITES, site->name, site);
  put (writer, FL_TABLE_SITES, geographic ? "lon" : "x", fl_value_number (site->position.x));
  put (writer, FL_TABLE_SITES, geographic ? "lat" : "y", fl_value_number (site->position.y));
}

static void
add_vessel (const Writer *writer, FlVessel vessel)
{
  if (vessel.end == vessel.start)
    vessel.end = FL_NONE;
  if (vessel.deck_area_m2 == vessel.deck_length_m * vessel.deck_width_m)
    vessel.deck_area_m2 = NAN;
  add_row (writer, FL_TABLE_VESSELS, vessel.name, &vessel);
  for (int p = 0; vessel.tank_m3 && p < writer->scenario->n_products; p++)
    if (vessel.tank_m3[p] > 0)
      {
        g_autofree char *key = g_strconcat ("tank_", writer->scenario->products[p], NULL);
        put (writer, FL_TABLE_VESSELS, key, fl_value_number (vessel.tank_m3[p]));
      }
}

static void
add_order (const Writer *writer, FlJob order)
{
  double weight = 0, area = 0;
  for (int i = 0; i < order.n_items; i++)
    {
      const FlItem *item = &writer->scenario->items[order.items[i]];
      weight += item->weight_t;
      area += item->length_m * item->width_m;
    }
  if (order.weight_t == weight)
    order.weight_t = NAN;
  if (order.area_m2 == area)
    order.area_m2 = NAN;
  add_row (writer, FL_TABLE_ORDERS, order.name, &order);
  if (order.product == FL_NONE)
    return;
  put (writer, FL_TABLE_ORDERS, "product", fl_value_text (writer->scenario->products[order.product]));
  put (writer, FL_TABLE_ORDERS, "volume_m3", fl_value_number (order.volume_m3));
}

static void
add_task (const Writer *writer, FlJob task)
{
  if (task.to_site == task.site)
    task.to_site = FL_NONE;
  add_row (writer, FL_TABLE_TASKS, task.name, &task);
  for (int place = 0, count = 0; place < task.crew_size; place++)
    {
      g_autofree char *key = g_strdup_printf ("class_%d", task.crew[place]);
      count = place > 0 && task.crew[place] == task.crew[place - 1] ? count + 1 : 1;
      put (writer, FL_TABLE_TASKS, key, fl_value_number (count));
    }
}

static void
add_item (const Writer *writer, const FlItem *item)
{
  add_row (writer, FL_TABLE_ITEMS, item->name, item);
  if (item->hazard != FL_NONE)
    put (writer, FL_TABLE_ITEMS, "hazard", fl_value_text (writer->scenario->hazards[item->hazard]));
}

static void
add_leg (const Writer *writer, const FlLeg *leg)
{
  g_autofree char *via = fl_path_to_text (leg->via, leg->n_via);
  add_row (writer, FL_TABLE_DISTANCES, NULL, leg);
  put (writer, FL_TABLE_DISTANCES, "via", fl_value_text (via));
}

FlTables *
fl_tables_from_scenario (const FlScenario *scenario)
{
  Writer writer = { scenario, fl_tables_new () };
  FlScenario *blanks[FL_N_TABLES];
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    {
      blanks[id] = fl_scenario_new ();
      writer.defaults[id] = fl_scenario_add_row (blanks[id], id, "");
    }

  add_settings (&writer, &scenario->settings);
  for (int i = 0; i < scenario->n_sites; i++)
    add_site (&writer, &scenario->sites[i]);
  for (int i = 0; i < scenario->n_vessels; i++)
    add_vessel (&writer, scenario->vessels[i]);
  for (int i = 0; i < scenario->n_jobs; i++)
    (scenario->jobs[i].kind == FL_JOB_TASK ? add_task : add_order) (&writer, scenario->jobs[i]);
  for (int i = 0; i < scenario->n_items; i++)
    add_item (&writer, &scenario->items[i]);
  for (int i = 0; i < scenario->n_legs; i++)
    add_leg (&writer, &scenario->legs[i]);
  for (int i = 0; i < scenario->n_closures; i++)
    add_row (&writer, FL_TABLE_CLOSURES, NULL, &scenario->closures[i]);
  for (int i = 0; i < scenario->n_waves; i++)
    add_row (&writer, FL_TABLE_FORECAST, NULL, &scenario->waves[i]);

  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    fl_scenario_unref (blanks[id]);
  return writer.tables;
}
