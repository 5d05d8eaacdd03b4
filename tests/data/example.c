#include "tests/data/example.h"

#include "data/tables/edit.h"
#include "data/values/typed.h"
#include "solver/solver.h"
#include "tests/support/scratch.h"

void
set_cells (FlTables *tables, FlTableId id, int row, const char *cells)
{
  FlTable *table = fl_tables_get (tables, id);
  g_autoptr (FlScenario) blank = fl_scenario_new ();
  g_auto (GStrv) pairs = g_strsplit (cells, ",", -1);
  if (row < 0)
    row = fl_table_add_row (table, table->n_rows + 2);
  for (char **pair = pairs; *pair; pair++)
    {
      g_auto (GStrv) parts = g_strsplit (*pair, "=", 2);
      int column = fl_table_ensure_column (table, parts[0]);
      g_assert_cmpint (column, >=, 0);
      FlValue value = fl_value_text (parts[1]);
      FlColumnType type = table->columns[column].spec->type;
      if (type == FL_COLUMN_LATITUDE || type == FL_COLUMN_NUMBER || type == FL_COLUMN_INTEGER)
        value = *parts[1] ? fl_value_number (g_ascii_strtod (parts[1], NULL)) : FL_BLANK;
      else if (type > FL_COLUMN_PATH)
        g_assert_true (
            fl_value_parse_typed (parts[1], table->columns[column].spec, &blank->settings, &value, NULL));
      fl_table_set (table, row, column, value);
    }
}

FlTables *
example_tables (void)
{
  static const struct
  {
    FlTableId table;
    const char *cells;
  } rows[] = {
    { FL_TABLE_SITES, "name=Macaé,kind=base,lat=-22.385,lon=-41.765,call_h=6,berths=2" },
    { FL_TABLE_SITES, "name=P-18,kind=platform,lat=-22.43,lon=-40.03,opens=07:00,closes=19:00" },
    { FL_TABLE_SITES, "name=P-50,kind=fpso,lat=-22.09,lon=-39.83,storage_m3=200000,stock_m3=120000" },
    { FL_TABLE_VESSELS,
      "name=Atobá,role=supply,start=Macaé,end=any,speed=11.5,deck_length_m=24,deck_width_m=7.5,"
      "tank_water=1200,sailing_cost_per_h=400" },
    { FL_TABLE_VESSELS, "name=Mero,role=tug,start=P-18,end=Macaé,speed=12,class=2,sailing_cost_per_h=300" },
    { FL_TABLE_ORDERS,
      "name=0012,kind=delivery,site=P-18,service_h=1.5,due=2027-03-16 06:00,late_cost_per_h=50" },
    { FL_TABLE_ORDERS,
      "name=0013,kind=delivery,site=P-50,port=Macaé,product=water,volume_m3=500,ready=2.25" },
    { FL_TABLE_ITEMS, "name=Box 1,order=0012,length_m=6.06,width_m=2.44,weight_t=12.5,hazard=3" },
    { FL_TABLE_ITEMS, "name=Box 2,order=0012,length_m=2.99,width_m=2.44,rotatable=no" },
    { FL_TABLE_TASKS, "name=Tow,from=P-18,to=P-50,duration_h=30,class_2=1" },
    { FL_TABLE_DISTANCES, "from=Macaé,to=P-50,distance=115,routed=yes,via=-41.5 -22.5; -41 -22.4" },
    { FL_TABLE_CLOSURES, "vessel=Atobá,from=100,until=110,reason=Crew change" },
    { FL_TABLE_FORECAST, "time=120,wave_m=5" },
    { FL_TABLE_FORECAST, "site=P-18,time=120,wave_m=2" },
  };
  FlTables *tables = fl_tables_new ();
  set_cells (tables, FL_TABLE_SETTINGS, 0,
             "name=Example,currency=BRL,start=2027-03-15 00:00,timezone=America/Sao_Paulo,clearance_m=0.1");
  for (gsize i = 0; i < G_N_ELEMENTS (rows); i++)
    set_cells (tables, rows[i].table, -1, rows[i].cells);
  return tables;
}

const char *
cell_text (const FlTables *tables, FlTableId id, const char *name, const char *key)
{
  const FlTable *table = fl_tables_get (tables, id);
  int row = fl_table_find_name (table, name), column = fl_table_find_column (table, key);
  g_assert_cmpint (row, >=, 0);
  g_assert_cmpint (column, >=, 0);
  char *text = fl_value_to_text (fl_table_cell (table, row, column), table->columns[column].spec);
  g_test_queue_free (text);
  return text;
}

static FlValue
random_value (const FlTables *tables, const FlColumn *column, GRand *random)
{
  static const char *const texts[] = { "P-18", "=1+1", "<b>", "O'Brien\"; --", "0012", "São Tomé", "x" };
  const FlTable *target = fl_tables_get (tables, column->target);
  if (g_rand_int_range (random, 0, 6) == 0)
    return FL_BLANK;
  switch (column->type)
    {
    case FL_COLUMN_REFERENCE:
      return target->n_rows ? fl_table_cell (target, g_rand_int_range (random, 0, target->n_rows), 0)
                            : FL_BLANK;
    case FL_COLUMN_KEYWORD:
      return fl_value_text (column->keywords[g_rand_int_range (random, 0, 2)].key);
    case FL_COLUMN_ZONE:
      return fl_value_text ("Europe/Oslo");
    case FL_COLUMN_NAME:
    case FL_COLUMN_TEXT:
    case FL_COLUMN_PATH:
      return fl_value_text (texts[g_rand_int_range (random, 0, G_N_ELEMENTS (texts))]);
    case FL_COLUMN_TIME:
    case FL_COLUMN_DATE_TIME:
      if (g_rand_boolean (random))
        return fl_value_wall_time (1805068800 + g_rand_int_range (random, 0, 600000));
      G_GNUC_FALLTHROUGH;
    default:
      return fl_value_number (g_rand_boolean (random) ? g_rand_int_range (random, 1, 40)
                                                      : g_rand_double_range (random, 0, 40));
    }
}

void
random_edit (FlTables *tables, GRand *random)
{
  FlTableId id = g_rand_int_range (random, 0, FL_N_TABLES);
  FlTable *table = fl_tables_get (tables, id);
  int choice = id == FL_TABLE_SETTINGS ? 9 : table->n_rows ? g_rand_int_range (random, 0, 12) : 0;
  int row = g_rand_int_range (random, 0, MAX (1, table->n_rows));
  int column = choice == 4 ? 0 : g_rand_int_range (random, 0, table->n_columns);
  if (choice == 0)
    fl_tables_insert_row (tables, id);
  else if (choice == 1)
    fl_tables_duplicate_row (tables, id, row);
  else if (choice == 2)
    fl_tables_delete_rows (tables, id, &row, 1);
  else
    {
      if (choice == 3 && fl_table_schema_family (table->schema))
        column = fl_table_add_member (table, g_rand_boolean (random) ? "1" : "3");
      fl_tables_edit_cell (tables, id, row, column,
                           random_value (tables, table->columns[column].spec, random), NULL);
    }
}

FlEvaluation *
quick_plan (const FlScenario *scenario)
{
  g_autoptr (GError) error = NULL;
  FlEvaluation *plan =
      fl_solve (scenario, &(FlSolveOptions){ .iterations = 20, .threads = 1, .seed = 1 }, &error);
  g_assert_no_error (error);
  return plan;
}

FlProject *
new_project (const char *name, const FlTables *tables)
{
  g_autoptr (GError) error = NULL;
  FlProject *project = fl_project_create (scratch_path (name), tables, &error);
  g_assert_no_error (error);
  return project;
}

gboolean
change_cell (FlProject *project, FlTableId id, int row, const char *key, FlValue value, GError **error)
{
  g_autoptr (FlTables) draft = fl_project_draft (project);
  int column = fl_table_ensure_column (fl_tables_get (draft, id), key);
  return fl_tables_edit_cell (draft, id, row, column, value, error)
         && fl_project_commit (project, draft, key, error);
}
