#include "data/sample.h"
#include "data/tables/convert.h"
#include "tests/data/example.h"
#include "tests/export/pdf-text.h"
#include "tests/support/random-scenario.h"
#include "tests/support/scratch.h"
#include "ui/draw/export.h"
#include "ui/draw/wording.h"

#define ALL_BUT_FLEET_STUDY (FL_USUAL_REPORT_PARTS | FL_REPORT_BIT (FL_REPORT_STRESS_TEST))

static FlEvaluation *
plan_tables (const FlTables *tables)
{
  g_autoptr (FlProblems) problems = fl_problems_new ();
  g_autoptr (FlScenario) scenario = fl_tables_to_scenario (tables, problems);
  g_autofree char *mistakes = fl_problems_to_text (problems, 10);

  g_assert_cmpstr (mistakes, ==, "");
  return quick_plan (scenario);
}

/* Into plan.pdf in the scratch folder. */
static char *
print (const FlEvaluation *plan, guint parts, int vessel)
{
  FlExport export = { FL_EXPORT_PDF, plan,
                      .report = { "Project <i>", "Plan & co", .parts = parts, .vessel = vessel } };
  g_autoptr (GError) error = NULL;

  fl_export_write (&export, scratch_path ("plan.pdf"), &error);
  g_assert_no_error (error);
  return pdf_text (scratch_path ("plan.pdf"));
}

/* The page with this title, and those that continue it. */
static char *
pages_titled (const char *text, const char *title)
{
  g_auto (GStrv) pages = g_strsplit (text, "\f", -1);
  GString *found = g_string_new (NULL);

  for (char **page = pages; *page; page++)
    if (strstr (*page, title))
      g_string_append (found, *page);
  return g_string_free (found, FALSE);
}

static void
assert_pages_are_marked (const char *text)
{
  g_auto (GStrv) pages = g_strsplit (text, "\f", -1);
  guint n_pages = g_strv_length (pages) - 1;

  for (guint i = 0; i < n_pages; i++)
    {
      g_autofree char *number = g_strdup_printf ("Page %u of %u", i + 1, n_pages);

      assert_contains (pages[i], number);
      assert_contains (pages[i], "Project <i> · Plan & co Made ");
    }
}

static void
assert_job_is_printed (const char *text, const FlEvaluation *plan, int index)
{
  const FlJob *job = &plan->scenario->jobs[index];
  int voyage = plan->jobs[index].voyage;
  g_autofree char *voyage_title = voyage == FL_NONE ? NULL : fl_voyage_title (plan, voyage);
  g_autofree char *manifest = g_strconcat ("Cargo manifest: ", voyage_title, NULL);
  g_autofree char *pages = pages_titled (text, voyage == FL_NONE          ? "Late and unserved work"
                                               : job->kind == FL_JOB_TASK ? "Tug programme"
                                                                          : manifest);

  assert_contains (pages, job->name);
  for (int i = 0; i < job->n_items; i++)
    assert_contains (pages, plan->scenario->items[job->items[i]].name);
}

static void
test_sample (void)
{
  g_autoptr (FlTables) tables = fl_sample_tables ();
  g_autoptr (FlEvaluation) plan = plan_tables (tables);
  g_autofree char *text = print (plan, FL_USUAL_REPORT_PARTS, FL_NONE);
  g_autofree char *images = pdf_inspect ("pdfimages", "-list", scratch_path ("plan.pdf"));
  g_autofree char *info = pdf_inspect ("pdfinfo", NULL, scratch_path ("plan.pdf"));
  static const char *const titles[] = { "Summary", "Schedule",
                                        "Sailing order: ", "Deck plan: ", "Expected calls: P-18" };

  for (int job = 0; job < plan->scenario->n_jobs; job++)
    assert_job_is_printed (text, plan, job);
  for (gsize i = 0; i < G_N_ELEMENTS (titles); i++)
    assert_contains (text, titles[i]);
  assert_pages_are_marked (text);
  assert_contains (info, "(A4)");
  g_assert_true (g_str_has_suffix (images, "---\n"));
}

static void
test_parts_and_one_vessel (void)
{
  g_autoptr (FlTables) tables = example_tables ();
  g_autoptr (FlEvaluation) plan = NULL;
  g_autofree char *all = NULL;
  g_autofree char *tug = NULL;
  g_autofree char *nothing = NULL;
  static const char *const titles[] = { "Closures and weather",
                                        "Crew change",
                                        "Wave forecast for P-18",
                                        "Berth use",
                                        "Tank levels",
                                        "Production stop",
                                        "Fuel and CO",
                                        "Stress test" };

  set_cells (tables, FL_TABLE_SITES, 2, "production_m3_per_day=20000");
  set_cells (tables, FL_TABLE_VESSELS, 0, "sailing_fuel_t_per_day=12");
  plan = plan_tables (tables);
  all = print (plan, ALL_BUT_FLEET_STUDY, FL_NONE);
  for (gsize i = 0; i < G_N_ELEMENTS (titles); i++)
    assert_contains (all, titles[i]);

  tug = print (plan, FL_USUAL_REPORT_PARTS, fl_scenario_find_vessel (plan->scenario, "Mero"));
  assert_contains (tug, "Tug programme");
  g_assert_null (strstr (tug, "Atobá"));
  nothing =
      print (plan, FL_REPORT_BIT (FL_REPORT_MANIFESTS), fl_scenario_find_vessel (plan->scenario, "Mero"));
  assert_contains (nothing, "Nothing to print");
}

static void
test_markup_and_unserved_work (void)
{
  g_autoptr (FlTables) tables = example_tables ();
  g_autoptr (FlEvaluation) plan = NULL;
  g_autofree char *text = NULL;

  set_cells (tables, FL_TABLE_ITEMS, 0, "name=<b>&amp;%s");
  set_cells (tables, FL_TABLE_ORDERS, -1, "name=<u>,kind=delivery,site=P-18");
  set_cells (tables, FL_TABLE_ITEMS, -1, "name=Long flare boom,order=<u>,length_m=91,width_m=2");
  plan = plan_tables (tables);
  text = print (plan, FL_USUAL_REPORT_PARTS, FL_NONE);
  assert_contains (text, "<b>&amp;%s");
  assert_contains (text, "1 order or task is not served");
  assert_contains (text, "91");
  assert_job_is_printed (text, plan, fl_scenario_find_job (plan->scenario, "<u>"));
}

/* Twelve hours' sailing each way, out across the night in which the clocks change. */
static char *
print_oslo_week (const char *settings, const char *order)
{
  g_autoptr (FlTables) tables = fl_tables_new ();
  g_autoptr (FlEvaluation) plan = NULL;

  set_cells (tables, FL_TABLE_SETTINGS, 0, settings);
  set_cells (tables, FL_TABLE_SITES, -1, "name=Mongstad,kind=base,x=0,y=0");
  set_cells (tables, FL_TABLE_SITES, -1, "name=Troll,kind=platform,x=120,y=0");
  set_cells (tables, FL_TABLE_VESSELS, -1,
             "name=Havørn,role=supply,start=Mongstad,speed=10,idle_cost_per_h=1");
  set_cells (tables, FL_TABLE_ORDERS, -1, order);
  plan = plan_tables (tables);
  return print (plan, FL_USUAL_REPORT_PARTS, FL_NONE);
}

static void
test_clock_change (void)
{
  g_autofree char *spring =
      print_oslo_week ("start=2027-03-22 00:00,timezone=Europe/Oslo",
                       "name=A,kind=delivery,site=Troll,service_h=2,earliest=2027-03-28 12:00");
  g_autofree char *autumn =
      print_oslo_week ("start=2027-10-25 00:00,timezone=Europe/Oslo",
                       "name=A,kind=delivery,site=Troll,service_h=2,earliest=2027-10-31 10:00");

  assert_contains (spring, "Mongstad, Sat 27 Mar 23:00 Mongstad, Mon 29 Mar 02:00");
  assert_contains (spring, "A Delivery Sun 28 Mar 12:00 Sun 28 Mar 14:00");
  assert_contains (spring, "Schedule Sat 27 Mar 00:00 to Tue 30 Mar 00:00");
  assert_contains (spring, "The clocks go forward by 1 h on Sun 28 Mar.");
  assert_contains (autumn, "Mongstad, Sat 30 Oct 23:00 Mongstad, Mon 1 Nov 00:00");
  assert_contains (autumn, "The clocks go back by 1 h on Sun 31 Oct.");
  assert_contains (autumn, "Times are local to Europe/Oslo.");
}

static void
test_random_scenarios (void)
{
  for (guint seed = 1; seed <= 5; seed++)
    {
      g_autoptr (FlScenario) scenario =
          random_scenario_new (seed, (ScenarioShape){ 5, 4, 14, 3, 3, FEATURES_ALL });
      g_autoptr (FlPlan) empty = fl_plan_new (scenario);
      g_autoptr (FlEvaluation) plan = seed == 1 ? fl_evaluate (scenario, empty) : quick_plan (scenario);
      g_autofree char *text = print (plan, ALL_BUT_FLEET_STUDY, FL_NONE);

      assert_pages_are_marked (text);
      for (int job = 0; job < scenario->n_jobs; job++)
        assert_job_is_printed (text, plan, job);
    }
}

static void
test_stop_keeps_the_old_file (void)
{
  g_autoptr (FlTables) tables = example_tables ();
  g_autoptr (FlEvaluation) plan = plan_tables (tables);
  FlExport export = { FL_EXPORT_PDF, plan,
                      .report = { .parts = FL_USUAL_REPORT_PARTS, FL_NONE, &(int){ TRUE } } };
  g_autoptr (GError) error = NULL;
  g_autofree char *kept = NULL;

  scratch_write ("plan.pdf", "old");
  g_assert_false (fl_export_write (&export, scratch_path ("plan.pdf"), &error));
  kept = scratch_read ("plan.pdf");
  g_assert_cmpstr (kept, ==, "old");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/pdf/sample", test_sample);
  g_test_add_func ("/pdf/parts-and-one-vessel", test_parts_and_one_vessel);
  g_test_add_func ("/pdf/markup-and-unserved-work", test_markup_and_unserved_work);
  g_test_add_func ("/pdf/clock-change", test_clock_change);
  g_test_add_func ("/pdf/random-scenarios", test_random_scenarios);
  g_test_add_func ("/pdf/stop-keeps-the-old-file", test_stop_keeps_the_old_file);
  return g_test_run ();
}
