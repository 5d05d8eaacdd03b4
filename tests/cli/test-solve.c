#include "data/project/plans.h"
#include "tests/cli/program.h"
#include "tests/support/scratch.h"

#define QUICKLY " --iterations 30 --threads 1"

static void
test_solve_and_check (void)
{
  assert_contains (run_cli (0, "solve SAMPLE --out plan" QUICKLY), "Served:");
  assert_contains (run_cli (0, "check SAMPLE plan"), "The plan is valid.");
  scratch_replace ("plan/summary.csv", "total_cost,", "total_cost,1");
  assert_contains (run_cli (1, "check SAMPLE plan"), "total_cost says");
  assert_contains (run_cli (2, "check SAMPLE nowhere"), "is not a plan");
}

static void
test_repeatable (void)
{
  run_cli (0, "solve SAMPLE --out first --iterations 30 --threads 2 --seed 7");
  g_assert_cmpstr (run_cli (0, "solve SAMPLE --out second --iterations 30 --threads 2 --seed 7 --quiet"), ==,
                   "");
  g_autofree char *first = scratch_read ("first/schedule.csv");
  g_autofree char *second = scratch_read ("second/schedule.csv");
  g_assert_cmpstr (first, ==, second);
}

static void
test_usage (void)
{
  static const char *const cases[][2] = {
    { "", "Usage:" },
    { "sail", "There is no command “sail”." },
    { "solve", "Usage: fairlead-cli solve" },
    { "solve CLEAN", "Say where the plan goes" },
    { "solve nowhere --out plan", "nowhere" },
    { "solve CLEAN --out plan --fast", "--fast" },
    { "solve CLEAN --out plan --seconds soon", "--seconds: “soon” is not a number" },
    { "solve CLEAN --out plan --seconds 0", "--seconds: “0”" },
    { "solve CLEAN --out plan --iterations 0", "at least 1" },
    { "solve CLEAN --out plan --threads -1", "--threads" },
    { "solve CLEAN --out plan --method magic", "There is no method “magic”." },
    { "solve CLEAN --out plan --set speed=2", "sets no parameter" },
    { "solve CLEAN --save First", "--save needs a project" },
    { "solve CLEAN --out plan --pin 0012", "--from" },
    { "solve CLEAN --out file/plan", "file/plan" },
  };
  scratch_write ("file", "not a folder");
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      const char *output = run_cli (2, cases[i][0]);
      assert_contains (output, cases[i][1]);
    }
  g_assert_false (g_file_test (scratch_path ("plan"), G_FILE_TEST_EXISTS));
}

static void
test_help (void)
{
  assert_contains (run_cli (0, "--help"), "check INPUT PLAN");
  assert_contains (run_cli (0, "help solve"), "--freeze-until");
  assert_contains (run_cli (0, "--version"), "Fairlead 1.");
  assert_contains (run_cli (0, "methods"), "auto:");
}

static void
test_mistakes_together (void)
{
  scratch_write ("in/sites.csv", "name,kind,x,y\nMacaé,base,0,0\nP-18,platform,9,far\n");
  scratch_write ("in/vessels.csv", "name,role,start\nMero,supply,Macaé\n");
  scratch_write ("in/orders.csv", "name,kind,site\nA,delivery,P-18\nB,delivery,P-81\n");
  g_assert_cmpstr (run_cli (2, "solve in --out plan"), ==,
                   "sites.csv, row 3, y: “far” is not a number.\n"
                   "vessels.csv, speed: this column is missing.\n"
                   "orders.csv, row 3, site: no site is named “P-81”. Did you mean “P-18”?\n");
}

static void
test_beyond_limit (void)
{
  g_autoptr (GString) orders = g_string_new ("name,kind,site\n");
  for (int i = 0; i <= fl_table_schema (FL_TABLE_ORDERS)->most_rows; i++)
    g_string_append_printf (orders, "A%d,delivery,P-18\n", i);
  scratch_write ("in/orders.csv", orders->str);
  scratch_write ("in/sites.csv", "name,kind,x,y\nP-18,platform,3,4\n");
  scratch_write ("in/items.csv", "name,order,length_m,width_m\nBox,A1,1,1\n");
  const char *output = run_cli (2, "solve in --out plan");
  assert_contains (output, "orders.csv");
  g_assert_true (g_regex_match_simple ("^[^\n]*20,?000[^\n]*\n$", output, 0, 0));
}

static void
test_unserved (void)
{
  scratch_write ("in/sites.csv", "name,kind,x,y\nMacaé,base,0,0\nP-18,platform,3,4\n");
  scratch_write ("in/vessels.csv",
                 "name,role,start,speed,max_weight_t,cost_per_distance\nMero,supply,Macaé,10,50,2\n");
  scratch_write ("in/orders.csv",
                 "name,kind,site,weight_t\nLight,delivery,P-18,5\nHeavy,delivery,P-18,500\n");
  run_cli (0, "solve in --out plan" QUICKLY);
  g_autofree char *unserved = scratch_read ("plan/unserved.csv");
  g_autofree char *summary = scratch_read ("plan/summary.csv");
  assert_contains (unserved, "Heavy,");
  assert_contains (unserved, "500");
  assert_contains (summary, "total_cost,20.00");
  run_cli (0, "check in plan");
}

static void
test_project (void)
{
  run_cli (0, "import CLEAN --into week.fairlead");
  assert_contains (run_cli (2, "check week.fairlead"), "no plan yet");
  run_cli (0, "solve week.fairlead --save Terça" QUICKLY);
  assert_contains (run_cli (2, "solve week.fairlead --save Terça" QUICKLY), "already a plan named “Terça”");
  run_cli (0, "solve week.fairlead --save Terça --replace --from Terça" QUICKLY);

  g_autoptr (FlProject) open_elsewhere = fl_project_open (scratch_path ("week.fairlead"), NULL);
  g_assert_cmpuint (fl_project_get_plans (open_elsewhere)->len, ==, 1);
  assert_contains (run_cli (2, "solve week.fairlead --save Other" QUICKLY), "open in another Fairlead");
  assert_contains (run_cli (0, "check week.fairlead Terça"), "The plan is valid.");
}

static void
test_pins (void)
{
  run_cli (0, "solve CLEAN --out first" QUICKLY);
  run_cli (0, "solve CLEAN --from first --out second --pin 0013=Biguá --pin 0012=Atobá"
              " --pin-start 'Reboque, Sonda Íris'" QUICKLY);
  run_cli (0, "solve CLEAN --from second --out third" QUICKLY);
  run_cli (0, "check CLEAN third");
  g_autofree char *schedule = scratch_read ("third/schedule.csv");
  g_assert_true (g_regex_match_simple ("\nBiguá,.*,0013,.*,vessel\r?\n", schedule, 0, 0));
  g_assert_true (g_regex_match_simple ("\nAtobá,.*,0012,.*,vessel\r?\n", schedule, 0, 0));
  g_assert_true (g_regex_match_simple ("\nMero,.*,task,.*,start\r?\n", schedule, 0, 0));
  assert_contains (run_cli (2, "solve CLEAN --from first --out x --pin-voyage Atobá:9"),
                   "no voyage “Atobá:9”");
}

static void
test_frozen_past (void)
{
  run_cli (0, "solve SAMPLE --out first" QUICKLY);
  run_cli (0, "solve SAMPLE --from first --out second --freeze-until '2027-03-03 00:00' --seed 2" QUICKLY);
  run_cli (0, "check SAMPLE second");
  g_autofree char *first = scratch_read ("first/schedule.csv");
  g_autofree char *second = scratch_read ("second/schedule.csv");
  g_autoptr (GRegex) past = g_regex_new ("^([^,]*,){7}2027-03-0[12] ", G_REGEX_MULTILINE, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  g_assert_true (g_regex_match (past, first, 0, &match));
  for (; g_match_info_matches (match); g_match_info_next (match, NULL))
    {
      g_autofree char *event = g_match_info_fetch (match, 0);
      assert_contains (second, event);
    }
}

static gboolean
catches_interrupt (GSubprocess *process)
{
  g_autofree char *path = g_strdup_printf ("/proc/%s/status", g_subprocess_get_identifier (process));
  g_autofree char *status = NULL;
  g_assert_true (g_file_get_contents (path, &status, NULL, NULL));
  return (g_ascii_strtoull (strstr (status, "SigCgt:") + strlen ("SigCgt:"), NULL, 16) >> (SIGINT - 1) & 1)
         != 0;
}

static void
test_interrupt (void)
{
  g_autoptr (GSubprocess) process = start_cli ("solve SAMPLE --out plan --seconds 1000 --threads 1");
  do
    g_usleep (G_USEC_PER_SEC / 5);
  while (!catches_interrupt (process));
  g_subprocess_send_signal (process, SIGINT);
  finish_cli (process, 0);
  run_cli (0, "check SAMPLE plan");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/solve/and-check", test_solve_and_check);
  g_test_add_func ("/solve/repeatable", test_repeatable);
  g_test_add_func ("/solve/usage", test_usage);
  g_test_add_func ("/solve/help", test_help);
  g_test_add_func ("/solve/mistakes-together", test_mistakes_together);
  g_test_add_func ("/solve/beyond-limit", test_beyond_limit);
  g_test_add_func ("/solve/unserved", test_unserved);
  g_test_add_func ("/solve/project", test_project);
  g_test_add_func ("/solve/pins", test_pins);
  g_test_add_func ("/solve/frozen-past", test_frozen_past);
  g_test_add_func ("/solve/interrupt", test_interrupt);
  return g_test_run ();
}
