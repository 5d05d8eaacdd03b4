#include "data/formats/csv.h"
#include "data/import/read.h"
#include "data/tables/validate.h"
#include "tests/import/trying.h"

static void
test_ordinary_files (void)
{
  g_autofree char *folder = test_path ("fixtures/ordinary");
  g_autoptr (GDir) names = g_dir_open (folder, 0, NULL);
  g_autoptr (FlTables) clean = read_clean ();
  int count = 0;

  for (const char *name; (name = g_dir_read_name (names)); count++)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);
      g_autoptr (FlTables) tables = read_path (path);

      g_test_message ("%s", name);
      g_assert_true (fl_tables_equal (tables, clean));
    }
  g_assert_cmpint (count, ==, 7);
}

static void
test_refused_files (void)
{
  g_autofree char *list = test_path ("fixtures/refused/expected.csv");
  g_autoptr (FlGrid) cases = fl_csv_read (list, NULL);

  for (int row = 1; row < fl_grid_n_rows (cases); row++)
    {
      g_autoptr (GFile) file =
          g_file_new_build_filename (FL_TESTS_FOLDER, "fixtures/refused", fl_grid_text (cases, row, 0), NULL);
      g_auto (GStrv) words = g_strsplit (fl_grid_text (cases, row, 1), "|", 3);
      g_autofree char *place = g_strdup_printf ("%s.csv, row %s, ", words[0], words[1]);
      g_autoptr (FlProblems) problems = fl_problems_new ();
      g_autoptr (FlTables) tables = fl_read_tables (file, problems, NULL, NULL);

      fl_tables_validate (tables, problems);
      assert_contains (problems->items[0].place, place);
      assert_contains (problems->items[0].cause, words[2]);
    }
}

/* One file into the clean scenario, and then either a cell of its first row or a part of the mistakes. */
typedef struct
{
  const char *name, *file, *text;
  FlTableId table;
  const char *key, *expected;
} Case;

#define REFUSED 0, NULL

/* clang-format off */
static const Case cases[] = {
  { "unit-in-brackets", "items.csv", "Name,Weight (kg)\nContêiner 1,800", FL_TABLE_ITEMS, "weight_t", "0.8" },
  { "unit-after-name", "items.csv", "Nome;Comprimento em mm\nContêiner 1;2440", FL_TABLE_ITEMS, "length_m", "2.44" },
  { "unit-of-cell-wins", "items.csv", "name,weight_kg\nContêiner 1,2 t", FL_TABLE_ITEMS, "weight_t", "2" },
  { "rate-by-day", "fleet.csv", "Name,Sailing cost per day (R$)\nAtobá,24000", FL_TABLE_VESSELS, "sailing_cost_per_h", "1000" },
  { "rate-by-km", "fleet.csv", "Name,Cost per km (BRL)\nAtobá,10", FL_TABLE_VESSELS, "cost_per_distance", "18.52" },
  { "rate-said-twice", "fleet.csv", "Name,Idle cost per hour (R$/h)\nAtobá,7", FL_TABLE_VESSELS, "idle_cost_per_h", "7" },
  { "units-at-odds", "items.csv", "Name,Weight kg (lb)\nContêiner 1,8", REFUSED, "in the header" },
  { "tank", "fleet.csv", "NAME,TANK WATER (l)\nAtobá,5000", FL_TABLE_VESSELS, "tank_water", "5" },
  { "wrong-unit", "items.csv", "Name,Weight (m)\nContêiner 1,8", REFUSED, "Weight (m): “m” in the header" },
  { "unknown-unit", "fleet.csv", "Name,Fixed cost (R$ mil)\nAtobá,8", REFUSED, "“R$ mil” in the header" },
  { "other-currency", "fleet.csv", "Name,Fixed cost (USD)\nAtobá,8", REFUSED, "“USD” in the header" },
  { "same-column-twice", "items.csv", "Name,Weight,Weight\nContêiner 1,1,2", REFUSED, "mean the same" },
  { "mark-of-column", "fleet.csv", "name\tfixed_cost\nAtobá\t1.250\nMero\t2,5", FL_TABLE_VESSELS, "fixed_cost", "1250" },
  { "mark-of-sheet", "fleet.csv", "name\tfixed_cost\tspeed\nAtobá\t1,250\t11.5", FL_TABLE_VESSELS, "fixed_cost", "1250" },
  { "mark-of-separator", "fleet.csv", "name;fixed_cost\nAtobá;1,250", FL_TABLE_VESSELS, "fixed_cost", "1.25" },
  { "mark-unknown", "fleet.csv", "name;fixed_cost\nAtobá;1.250", REFUSED, "“1.250” is ambiguous" },
  { "mark-not-of-positions", "sites.csv", "name;lat;stock\nMacaé;-22.38;1.250", REFUSED, "“1.250” is ambiguous" },
  { "unquoted-comma", "fleet.csv", "name,speed,class\nAtobá,11,5,\nMero,12,2", REFUSED, "row 2: the row has 4 cells" },
  { "unquoted-comma-in-settings", "settings.csv", "key,value\nclearance_m,0,5", REFUSED, "“5” stands after the value" },
  { "order-of-column", "orders.csv", "name,due\n0012,04/03/2027\n0013,04/13/2027", FL_TABLE_ORDERS, "due", "2027-04-03 00:00" },
  { "order-of-header", "orders.csv", "name,due (dd/mm/yyyy)\n0012,04/03/2027", FL_TABLE_ORDERS, "due", "2027-03-04 00:00" },
  { "order-unknown", "orders.csv", "name,due\n0012,03/04/2027", REFUSED, "row 2, due: “03/04/2027” is ambiguous" },
  { "order-mixed", "orders.csv", "name,due\n0012,16/03/2027\n0013,03/17/2027", REFUSED, "row 3, due: “03/17/2027” has day and month" },
  { "utc", "orders.csv", "name,Due (UTC)\n0012,2027-03-16 09:00", FL_TABLE_ORDERS, "due", "2027-03-16 06:00" },
  { "date-and-time", "orders.csv", "name,Due date,Due time\n0012,16/03/2027,7h", FL_TABLE_ORDERS, "due", "2027-03-16 07:00" },
  { "day-count", "orders.csv", "name,due\n0012,46462.25", REFUSED, "“46462.25” is ambiguous" },
  { "split-position", "sites.csv", "name,Lat deg,Lat min,N/S\nMacaé,10,30,S", FL_TABLE_SITES, "lat", "-10.5" },
  { "position-in-one-cell", "sites.csv", "name;Posição\nMacaé;10°30'S 040°15'W", FL_TABLE_SITES, "lon", "-40.25" },
  { "hemisphere-in-header", "sites.csv", "name,Longitude (W)\nMacaé,40.25", FL_TABLE_SITES, "lon", "-40.25" },
  { "loose-reference", "orders.csv", "name,site\n0012, sonda  ÍRIS ", FL_TABLE_ORDERS, "site", "Sonda Íris" },
  { "kept-zeros", "orders.csv", "name,service_h\n=\"0012\",9\nTotal,9", FL_TABLE_ORDERS, "service_h", "9" },
  { "settings-reversed", "settings.csv", "Valor;Chave\n50;Folga (cm)", FL_TABLE_SETTINGS, "clearance_m", "0.5" },
  { "settings-across", "settings.csv", "name,currency\nWeek,NOK", FL_TABLE_SETTINGS, "currency", "NOK" },
  { "table-by-columns", "export.csv", "name,role,start,speed\nAtobá,psv,Macaé,9", FL_TABLE_VESSELS, "speed", "9" },
  { "no-header", "tasks.csv", "T1,P-18,4\nT2,P-50,5", REFUSED, "no header was recognised" },
  { "mistakes-together", "fleet.csv", "name,speed,class\nAtobá,fast,\n\nMero,9,0.5", REFUSED, "is not a number.\nfleet.csv, row 4, class" },
};
/* clang-format on */

static void
test_case (gconstpointer data)
{
  const Case *one = data;
  g_autoptr (FlTables) clean = read_clean ();
  g_autoptr (FlSource) source = source_of (one->file, one->text, NULL);
  g_autoptr (FlImportTrial) trial = try_source (source, NULL, clean);

  if (one->key)
    {
      g_assert_cmpstr (mistakes_of (trial), ==, "");
      g_assert_cmpstr (cell_of (trial->tables, one->table, 0, one->key), ==, one->expected);
    }
  else
    assert_contains (mistakes_of (trial), one->expected);
}

static void
test_two_files_for_one_table (void)
{
  const char *sites = "name,kind,x,y\nA,base,0,0";
  g_autoptr (FlSource) twins = source_of ("sites.csv", sites, "locais.csv", sites, NULL);
  g_autoptr (FlSource) with_copy = source_of ("sites (old).csv", sites, "sites.csv", sites, NULL);
  g_autoptr (FlImportTrial) refused = try_source (twins, NULL, NULL);
  g_autoptr (FlImportTrial) noted = try_source (with_copy, NULL, NULL);

  assert_contains (mistakes_of (refused), "locais.csv holds the same table");
  g_assert_cmpstr (mistakes_of (noted), ==, "");
  g_assert_cmpstr (noted->import->notes->pdata[0], ==, "sites (old).csv is left out.");
}

static void
test_answers (void)
{
  g_autoptr (FlMapping) mapping = fl_mapping_new ();
  g_autoptr (FlSource) source =
      source_of ("settings.csv", "key;value\nstart;2027-10-25\ntimezone;Europe/Oslo", "sites.csv",
                 "name;kind;x;y\nA;kai;1.500;0", "closures.csv",
                 "site;from;until\nA;2027-10-31 02:30;01/11/2027\nA;46692;1000", NULL);
  g_autoptr (FlImportTrial) asked = try_source (source, mapping, NULL);
  g_autoptr (FlImportTrial) answered = NULL;

  g_assert_false (asked->can_skip);
  for (guint i = 0; i < asked->import->questions->len; i++)
    {
      const FlQuestion *question = asked->import->questions->pdata[i];

      fl_mapping_set (mapping, question->rule, question->table, question->from,
                      question->choices[question->rule == FL_MAP_REPEATED_HOUR].key);
    }
  answered = try_source (source, mapping, NULL);
  g_assert_cmpstr (mistakes_of (answered), ==, "");
  g_assert_cmpstr (cell_of (answered->tables, FL_TABLE_SITES, 0, "kind"), ==, "base");
  g_assert_cmpstr (cell_of (answered->tables, FL_TABLE_SITES, 0, "x"), ==, "1500");
  g_assert_cmpstr (cell_of (answered->tables, FL_TABLE_CLOSURES, 0, "from"), ==, "2027-10-31 02:30+01:00");
  g_assert_cmpstr (cell_of (answered->tables, FL_TABLE_CLOSURES, 0, "until"), ==, "2027-11-01 00:00");
  g_assert_cmpstr (cell_of (answered->tables, FL_TABLE_CLOSURES, 1, "from"), ==, "2027-11-01 00:00");

  fl_mapping_forget_answers (mapping);
  g_assert_null (fl_mapping_get (mapping, FL_MAP_DATES, "", ""));
  g_assert_cmpstr (fl_mapping_get (mapping, FL_MAP_WORD, "sites", "kind: KAI"), ==, "base");
}

static void
test_mapped_list (void)
{
  g_autoptr (FlTables) clean = read_clean ();
  g_autoptr (FlMapping) written = fl_mapping_new ();
  g_autoptr (FlMapping) mapping = fl_mapping_new ();
  g_autoptr (FlSource) source =
      source_of ("register.csv",
                 "unitName,owner,nsD,nsM,ewD,ewC,hold (bbl)\nP-50,X,1,0,1,W,\nNew,X,60,30,2,E,1000\n"
                 "Lost,X,NULL,NULL,NULL,E,\n",
                 NULL);
  g_autoptr (FlImportTrial) strict = NULL;
  g_autoptr (FlImportTrial) trial = NULL;

  scratch_write (
      "by-hand.csv",
      "rule,table,from,to\ncolumn,sites,unitName,name\ncolumn,,nsD,lat\ncolumn,,nsM,lat minutes\n"
      "column,,ewD,lon\ncolumn,,ewC,lon hemisphere\ncolumn,,hold (bbl),storage\ndefault,sites,kind,rig\n");
  g_assert_true (fl_mapping_load (written, scratch_path ("by-hand.csv"), NULL));
  g_assert_true (fl_mapping_save (written, scratch_path ("saved.csv"), NULL));
  g_assert_true (fl_mapping_load (mapping, scratch_path ("saved.csv"), NULL));
  strict = try_source (source, mapping, clean);
  assert_contains (mistakes_of (strict), "register.csv, row 4, nsD");

  trial = fl_import_try (source, mapping, clean, FL_MERGE_UPDATE, TRUE);
  g_assert_cmpstr (mistakes_of (trial), ==, "");
  g_assert_cmpstr (trial->import->notes->pdata[0], ==, "register.csv: 1 row with a mistake is left out: 4.");
  assert_contains (trial->import->notes->pdata[1], "“owner”");
  g_assert_cmpint (fl_tables_get (trial->tables, FL_TABLE_SITES)->n_rows, ==, 7);
  g_assert_cmpstr (cell_of (trial->tables, FL_TABLE_SITES, 3, "kind"), ==, "fpso");
  g_assert_cmpstr (cell_of (trial->tables, FL_TABLE_SITES, 3, "lon"), ==, "-1");
  g_assert_cmpstr (cell_of (trial->tables, FL_TABLE_SITES, 6, "kind"), ==, "rig");
  g_assert_cmpstr (cell_of (trial->tables, FL_TABLE_SITES, 6, "lat"), ==, "60.5");
  g_assert_cmpstr (cell_of (trial->tables, FL_TABLE_SITES, 6, "storage_m3"), ==, "158.987294928");
}

static void
test_too_many_rows (void)
{
  g_autoptr (GString) text = g_string_new ("name,kind,x,y\n");
  g_autoptr (FlSource) source = NULL;
  g_autoptr (FlImportTrial) trial = NULL;

  for (int i = 0; i <= fl_table_schema (FL_TABLE_SITES)->most_rows; i++)
    g_string_append_printf (text, "S%d,rig,0,0\n", i);
  source = source_of ("sites.csv", text->str, NULL);
  trial = try_source (source, NULL, NULL);
  assert_contains (mistakes_of (trial), "and the limit is");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/import/ordinary-files", test_ordinary_files);
  g_test_add_func ("/import/refused-files", test_refused_files);
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/import/", cases[i].name, NULL);

      g_test_add_data_func (path, &cases[i], test_case);
    }
  g_test_add_func ("/import/two-files-for-one-table", test_two_files_for_one_table);
  g_test_add_func ("/import/answers", test_answers);
  g_test_add_func ("/import/mapped-list", test_mapped_list);
  g_test_add_func ("/import/too-many-rows", test_too_many_rows);
  return g_test_run ();
}
