#include "tests/cli/program.h"
#include "tests/support/scratch.h"

#define BRAZIL "pt_BR.UTF-8"
#define QUICKLY " --iterations 30 --threads 1"

/* Few machines have the locale, so it is compiled into the scratch folder. */
static void
make_locale (void)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GSubprocess) process = g_subprocess_new (G_SUBPROCESS_FLAGS_NONE, &error, "localedef", "-i",
                                                      "pt_BR", "-f", "UTF-8", scratch_path (BRAZIL), NULL);
  g_assert_no_error (error);
  g_assert_true (g_subprocess_wait_check (process, NULL, NULL));
}

static void
assert_same_files (const char *first_folder, const char *second_folder, const char *name)
{
  g_autofree char *first_name = g_build_filename (first_folder, name, NULL);
  g_autofree char *second_name = g_build_filename (second_folder, name, NULL);
  g_autofree char *first = scratch_read (first_name);
  g_autofree char *second = scratch_read (second_name);
  g_assert_cmpstr (first, ==, second);
}

static void
test_portuguese (void)
{
  make_locale ();
  run_cli (0, "solve SAMPLE --out english" QUICKLY);
  const char *summary = run_cli_in (BRAZIL, 0, "solve SAMPLE --out portuguese" QUICKLY);
  g_assert_true (g_regex_match_simple ("Custo: +USD \\d+\\.\\d{3},\\d\\d", summary, 0, 0));
  assert_same_files ("english", "portuguese", "schedule.csv");
  assert_same_files ("english", "portuguese", "deck.csv");
  assert_same_files ("english", "portuguese", "summary.csv");
  assert_contains (run_cli_in (BRAZIL, 0, "check SAMPLE english"), "O plano é válido.");

  run_cli_in (BRAZIL, 0, "export SAMPLE --scenario scenario.xlsx");
  assert_contains (run_cli (0, "check scenario.xlsx portuguese"), "The plan is valid.");
  run_cli_in (BRAZIL, 0, "template blank.xlsx");
  run_cli (0, "import blank.xlsx --into blank.fairlead");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/language/portuguese", test_portuguese);
  return g_test_run ();
}
