#include "tests/cli/program.h"
#include "tests/support/scratch.h"

#define assert_says(status, command_line, words)                                                             \
  G_STMT_START                                                                                               \
  {                                                                                                          \
    const char *said = run_cli (status, command_line);                                                       \
    assert_contains (said, words);                                                                           \
  }                                                                                                          \
  G_STMT_END

static void
test_modes (void)
{
  scratch_write ("more.csv", "Nome;Tipo;Unidade\n0012;Retorno;p-18\n0099;Entrega;P-50\n");
  assert_says (0, "import CLEAN --into week.fairlead", "Orders: 5 rows added");
  assert_says (2, "import more.csv --into week.fairlead --mode add", "more.csv, row 2, Nome: ");
  assert_says (0, "import more.csv --into week.fairlead --preview", "Unidade → site");
  assert_says (0, "import more.csv --into week.fairlead", "Orders: 1 row added, 1 row changed");
  assert_says (0, "import more.csv --into week.fairlead --mode replace",
               "4 rows deleted\nItems: 4 rows deleted");
  assert_says (0, "import CLEAN --table orders --into week.fairlead", "Orders: 4 rows added");
  assert_says (0, "import week.fairlead --into copy.fairlead", "Items: 2 rows added");
}

static void
test_failure_changes_nothing (void)
{
  g_autoptr (GBytes) before = NULL;
  g_autoptr (GBytes) after = NULL;

  scratch_write ("orders.csv", "name,due\n0012,03/04/2027\n");
  run_cli (2, "import orders.csv --into week.fairlead");
  g_assert_false (g_file_test (scratch_path ("week.fairlead"), G_FILE_TEST_EXISTS));
  run_cli (0, "import CLEAN --into week.fairlead");
  before = scratch_read_bytes ("week.fairlead");
  assert_says (2, "import orders.csv --into week.fairlead", "Answer with --dates day-first|month-first.");
  assert_says (2, "import orders.csv --into week.fairlead --dates soon", "--dates: “soon” is neither");
  after = scratch_read_bytes ("week.fairlead");
  g_assert_true (g_bytes_equal (before, after));
  assert_says (0, "import orders.csv --into week.fairlead --dates day-first", "Orders: 1 row changed");
}

static void
test_saved_mapping (void)
{
  scratch_write ("register.csv", "a,b,c,d\nP-1,JACKET,-22,-40\nP-2,JACKET,,\n");
  assert_says (2, "import register.csv --into a.fairlead", "No table was recognised");
  assert_says (2, "import register.csv --into a.fairlead --table sites --map a=nam",
               "“a” is mapped to “nam”");
  assert_says (
      2,
      "import register.csv --into a.fairlead --table sites --map a=name --map b=kind --map c=lat --map d=lon "
      "--word kind:*=platform --save-mapping rules.csv",
      "--skip-mistakes");
  assert_says (0, "import register.csv --into a.fairlead --mapping rules.csv --skip-mistakes",
               "Sites: 1 row added");
}

static void
test_template (void)
{
  run_cli (0, "template blank.xlsx");
  assert_says (0, "import blank.xlsx --preview", "length_m → length_m");
  assert_says (2, "template nowhere/blank.xlsx", "Cannot write");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/cli/import/modes", test_modes);
  g_test_add_func ("/cli/import/failure-changes-nothing", test_failure_changes_nothing);
  g_test_add_func ("/cli/import/saved-mapping", test_saved_mapping);
  g_test_add_func ("/cli/template", test_template);
  return g_test_run ();
}
