#include "data/sample.h"
#include "data/tables/convert.h"
#include "data/tables/validate.h"
#include "tests/data/example.h"
#include "tests/support/random-scenario.h"
#include "tests/support/scenario-tables.h"
#include "tests/support/scratch.h"

static char *
mistakes (const FlTables *tables)
{
  g_autoptr (FlProblems) problems = fl_problems_new ();
  fl_tables_validate (tables, problems);
  return fl_problems_to_text (problems, 100);
}

static FlScenario *
build (const FlTables *tables)
{
  g_autoptr (FlProblems) problems = fl_problems_new ();
  FlScenario *scenario = fl_tables_to_scenario (tables, problems);
  g_autofree char *text = fl_problems_to_text (problems, 100);
  g_assert_cmpstr (text, ==, "");
  return scenario;
}

static void
test_fields (void)
{
  g_autoptr (FlTables) tables = example_tables ();
  g_autoptr (FlScenario) scenario = build (tables);
  g_assert_cmpint (scenario->settings.start, ==, 1805079600);
  g_assert_true (scenario->settings.geographic);
  g_assert_cmpfloat (scenario->sites[0].position.x, ==, -41.765);
  g_assert_cmpint (scenario->sites[1].opens, ==, 420);
  g_assert_cmpint (scenario->vessels[0].end, ==, FL_ANY_PORT);
  g_assert_cmpfloat (scenario->vessels[0].tank_m3[scenario->jobs[1].product], ==, 1200);
  g_assert_cmpfloat (scenario->jobs[0].due, ==, 30);
  g_assert_cmpfloat (scenario->jobs[0].weight_t, ==, 12.5);
  g_assert_cmpfloat (scenario->jobs[1].ready, ==, 2.25);
  g_assert_cmpint (scenario->jobs[2].crew[0], ==, 2);
  g_assert_false (scenario->items[1].rotatable);
  g_assert_cmpfloat (fl_scenario_distance (scenario, 2, 0), ==, 115);
  g_assert_cmpint (scenario->legs[0].n_via, ==, 2);
  g_assert_cmpint (scenario->closures[0].vessel, ==, 0);
  g_assert_cmpint (scenario->n_waves, ==, 2);
}

static void
test_stated_defaults (void)
{
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    {
      g_autoptr (FlScenario) scenario = fl_scenario_new ();
      const char *row = fl_scenario_add_row (scenario, id, "");
      const FlTableSchema *schema = fl_table_schema (id);
      for (const FlColumn *column = schema->columns; column < schema->columns + schema->n_columns; column++)
        {
          if (column->field < 0 || !column->fallback)
            continue;
          gconstpointer field = row + column->field;
          if (column->type == FL_COLUMN_KEYWORD)
            g_assert_cmpstr (column->keywords[*(const int *)field].key, ==, column->fallback);
          else if (g_ascii_isdigit (*column->fallback))
            g_assert_cmpfloat (column->type == FL_COLUMN_INTEGER ? *(const int *)field
                                                                 : *(const double *)field,
                               ==, g_ascii_strtod (column->fallback, NULL));
        }
    }
}

static void
test_round_trip (void)
{
  for (guint64 seed = 1; seed <= 30; seed++)
    {
      g_autoptr (FlScenario) first =
          random_scenario_new (seed, (ScenarioShape){ 4, 3, 8, 3, 2, FEATURES_ALL });
      g_autoptr (FlTables) tables = fl_tables_from_scenario (first);
      g_autoptr (FlScenario) second = build (tables);
      g_autoptr (FlTables) again = fl_tables_from_scenario (second);
      g_assert_true (fl_tables_equal (tables, again));
      g_autoptr (FlEvaluation) plan = quick_plan (first);
      g_autoptr (FlEvaluation) same = fl_evaluate (second, plan->plan);
      g_assert_cmpfloat_with_epsilon (same->cost.total, plan->cost.total, 1e-6);
      g_assert_cmpuint (same->faults->len, ==, plan->faults->len);
    }
}

typedef struct
{
  const char *name;
  FlTableId table;
  int row;
  const char *cells, *message;
} Mistake;

/* clang-format off */
static const Mistake mistake_cases[] = {
  { "range", FL_TABLE_SITES, 1, "lat=-122.43", "sites.csv, row 3, lat: -122.43 is not between -90 and 90." },
  { "positive", FL_TABLE_ITEMS, 0, "width_m=0", "items.csv, row 2, width_m: 0 must be more than 0." },
  { "whole", FL_TABLE_VESSELS, 0, "max_voyages=1.5", "max_voyages: 1.5 is not a whole number." },
  { "not-a-number", FL_TABLE_VESSELS, 0, "speed=nan", "speed: nan" },
  { "required", FL_TABLE_VESSELS, 1, "speed=", "vessels.csv, row 3, speed: a value is needed." },
  { "keyword", FL_TABLE_ORDERS, 0, "kind=gift", "“gift” is not one of: delivery, backload, offtake." },
  { "twice", FL_TABLE_ITEMS, 1, "name=Box 1", "row 3, name: “Box 1” is already the name in row 2." },
  { "task-name", FL_TABLE_TASKS, 0, "name=0012", "“0012” is already the name of an order." },
  { "suggestion", FL_TABLE_ORDERS, 0, "site=P-81", "no site is named “P-81”. Did you mean “P-18”?" },
  { "start-port", FL_TABLE_VESSELS, 0, "start=P-18", "start: “P-18” is not a base or a terminal." },
  { "order-port", FL_TABLE_ORDERS, 0, "port=P-50", "port: “P-50” is not a base or a terminal." },
  { "any-port", FL_TABLE_VESSELS, 1, "end=any", "“any” needs a start in port." },
  { "position", FL_TABLE_SITES, -1, "name=Well,kind=location,x=1,y=2", "needs a latitude and a longitude" },
  { "hours", FL_TABLE_SITES, 1, "closes=", "closes: a value is needed to go with “07:00” in opens." },
  { "deck", FL_TABLE_VESSELS, 0, "deck_width_m=", "deck_width_m: a value is needed" },
  { "bulk", FL_TABLE_ORDERS, 1, "product=", "product: a value is needed to go with “500”" },
  { "window", FL_TABLE_ORDERS, 0, "earliest=2027-03-16 00:00,latest=23", "latest: 23 is before 2027-03-16" },
  { "stock", FL_TABLE_SITES, 2, "stock_m3=300000", "300000 is more than the storage holds." },
  { "crew", FL_TABLE_TASKS, 0, "class_2=0", "“Tow” needs at least one tug" },
  { "closure", FL_TABLE_CLOSURES, 0, "site=P-18", "give either a site or a vessel." },
  { "leg-twice", FL_TABLE_DISTANCES, -1, "from=Macaé,to=P-50,distance=9", "row 3, to: an earlier row" },
  { "path", FL_TABLE_DISTANCES, 0, "via=round the cape", "is not a list of points" },
  { "no-start", FL_TABLE_SETTINGS, 0, "start=", "Due: 2027-03-16 06:00 needs a start date" },
  { "zone", FL_TABLE_SETTINGS, 0, "timezone=Mars/Olympus", "“Mars/Olympus” is not a time zone." },
  { "zone-path", FL_TABLE_SETTINGS, 0, "timezone=../zoneinfo/UTC", "is not a time zone." },
  { "zone-offset", FL_TABLE_SETTINGS, 0, "timezone=UTC-3", "is not a time zone." },
  { "skipped-hour", FL_TABLE_SETTINGS, 0, "timezone=Europe/Oslo,start=2027-03-28 02:30", "does not exist" },
  { "repeated-hour", FL_TABLE_SETTINGS, 0, "timezone=Europe/Oslo,start=2027-10-31 02:30", "02:30+02:00" },
};
/* clang-format on */

static void
test_mistake (gconstpointer data)
{
  const Mistake *mistake = data;
  g_autoptr (FlTables) tables = example_tables ();
  g_autofree char *source = g_strconcat (fl_table_schema (mistake->table)->key, ".csv", NULL);
  fl_tables_get (tables, mistake->table)->source = source;
  set_cells (tables, mistake->table, mistake->row, mistake->cells);
  g_autofree char *text = mistakes (tables);
  assert_contains (text, mistake->message);
}

static void
test_clock_change (void)
{
  g_autoptr (FlTables) tables = example_tables ();
  set_cells (tables, FL_TABLE_SETTINGS, 0, "timezone=Europe/Oslo,start=2027-10-31 00:00");
  set_cells (tables, FL_TABLE_ORDERS, 0, "due=2027-10-31 12:00");
  g_autoptr (FlScenario) scenario = build (tables);
  g_assert_cmpfloat (scenario->jobs[0].due, ==, 13);
  for (int hour = 0; hour < 6; hour++)
    g_assert_cmpfloat (fl_value_to_hour (fl_value_from_hour (&scenario->settings, hour), &scenario->settings),
                       ==, hour);
}

static void
test_half_entered (void)
{
  g_autoptr (FlTables) tables = example_tables ();
  g_autoptr (FlProblems) problems = fl_problems_new ();
  set_cells (tables, FL_TABLE_SITES, 1, "lat=");
  set_cells (tables, FL_TABLE_VESSELS, 0, "speed=-1");
  g_autoptr (FlScenario) scenario = fl_tables_to_scenario (tables, problems);
  g_assert_cmpint (problems->count, ==, 2);
  g_assert_cmpint (scenario->n_sites, ==, 2);
  g_assert_cmpint (scenario->n_vessels, ==, 0);
  g_assert_cmpint (scenario->n_items, ==, 0);
  g_assert_cmpint (scenario->n_jobs, ==, 1);
  g_assert_cmpint (scenario->jobs[0].site, ==, fl_scenario_find_site (scenario, "P-50"));
}

static void
test_loose_names (void)
{
  g_autoptr (FlTables) tables = example_tables ();
  set_cells (tables, FL_TABLE_ORDERS, 1, "site=p-50 ,port=MACAE,product=Water");
  fl_tables_match_names (tables);
  g_autoptr (FlTables) clean = example_tables ();
  g_assert_true (fl_tables_equal (tables, clean));
}

static void
test_limit (void)
{
  g_autoptr (FlTables) tables = fl_tables_new ();
  for (int r = 0; r <= fl_table_schema (FL_TABLE_TASKS)->most_rows; r++)
    fl_table_add_row (fl_tables_get (tables, FL_TABLE_TASKS), 0);
  g_autofree char *text = mistakes (tables);
  g_assert_cmpstr (text, ==, "Tasks: there are more rows than the limit of 2000.");
}

static void
test_sample (void)
{
  g_autoptr (FlTables) tables = fl_sample_tables ();
  g_autoptr (FlScenario) scenario = build (tables);
  g_assert_cmpint (scenario->n_jobs, ==, 161);
  g_assert_cmpint (scenario->n_items, ==, 877);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tables/fields", test_fields);
  g_test_add_func ("/tables/stated-defaults", test_stated_defaults);
  g_test_add_func ("/tables/round-trip", test_round_trip);
  g_test_add_func ("/tables/clock-change", test_clock_change);
  g_test_add_func ("/tables/half-entered", test_half_entered);
  g_test_add_func ("/tables/loose-names", test_loose_names);
  g_test_add_func ("/tables/limit", test_limit);
  g_test_add_func ("/tables/sample", test_sample);
  for (gsize i = 0; i < G_N_ELEMENTS (mistake_cases); i++)
    {
      g_autofree char *path = g_strconcat ("/tables/mistake/", mistake_cases[i].name, NULL);
      g_test_add_data_func (path, &mistake_cases[i], test_mistake);
    }
  return g_test_run ();
}
