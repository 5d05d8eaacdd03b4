#include "data/plan/files.h"
#include "data/tables/convert.h"
#include "tests/data/example.h"
#include "tests/support/random-scenario.h"
#include "tests/support/scratch.h"

static FlScenario *
example_scenario (void)
{
  g_autoptr (FlTables) tables = example_tables ();
  g_autoptr (FlProblems) problems = fl_problems_new ();
  return fl_tables_to_scenario (tables, problems);
}

/* Twice 96.3 nm at 11.5 knots and 400 an hour. */
static void
write_example_plan (void)
{
  scratch_write ("plan/schedule.csv", "vessel,voyage,activity,site,ref,start_h,end_h\n"
                                      "Atobá,1,depart,Macaé,,6,6\n"
                                      "Atobá,1,delivery,P-18,0012,16,17.5\n"
                                      "Atobá,1,return,Macaé,,27,27\n");
  scratch_write ("plan/deck.csv", "vessel,voyage,item,x_m,y_m,rotated\n"
                                  "Atobá,1,Box 1,0,0,no\n"
                                  "Atobá,1,Box 2,0,3,no\n");
  scratch_write ("plan/unserved.csv", "ref,reason\n0013,\nTow,\n");
  scratch_write ("plan/summary.csv", "key,value\ntotal_cost,6702.07\n");
}

/* The mismatches and the keys of broken rules, or else the error. */
static char *
objections (void)
{
  g_autoptr (FlScenario) scenario = example_scenario ();
  g_autoptr (GPtrArray) lines = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  g_autoptr (FlEvaluation) plan = fl_plan_read_folder (scenario, scratch_path ("plan"), lines, &error);
  if (!plan)
    return g_strconcat ("unreadable: ", error->message, NULL);
  for (guint i = 0; i < plan->faults->len; i++)
    g_ptr_array_add (lines, g_strdup (fl_rule_key (g_array_index (plan->faults, FlFault, i).rule)));
  g_ptr_array_add (lines, NULL);
  return g_strjoinv ("\n", (char **)lines->pdata);
}

static void
test_plain_plan (void)
{
  write_example_plan ();
  g_autofree char *text = objections ();
  g_assert_cmpstr (text, ==, "");
}

static void
test_saved_by_others (void)
{
  write_example_plan ();
  scratch_replace ("plan/schedule.csv", "vessel,voyage", "Vessel,VOYAGE");
  scratch_replace ("plan/schedule.csv", "Atobá,1,depart,Macaé", "Atoba\u0301,1,Depart,Macae\u0301");
  scratch_replace ("plan/deck.csv", "1,Box 2,0,3,no", "1.0,Box 2,0,3,No");
  g_autofree char *text = objections ();
  g_assert_cmpstr (text, ==, "");
}

typedef struct
{
  const char *name, *file, *old, *new_text, *message;
} Flaw;

/* clang-format off */
static const Flaw flaws[] = {
  { "end", "schedule", "17.5", "17", "schedule.csv, row 3, end_h: 0012 takes 1 h 30 min" },
  { "site", "schedule", "P-18", "P-50", "row 3, site: 0012 is at P-18, not at P-50." },
  { "activity", "schedule", "delivery", "backload", "0012 is “delivery”, not “backload”." },
  { "unknown-vessel", "schedule", "Atobá", "Nobody", "row 2, vessel: the scenario has no “Nobody”." },
  { "unknown-order", "schedule", "0012", "12", "row 3, ref: the scenario has no “12”." },
  { "no-departure", "schedule", "Atobá,1,depart,Macaé,,6,6\n", "", "has no “depart” row" },
  { "no-return", "schedule", "Atobá,1,return,Macaé,,27,27\n", "", "has no “return” row" },
  { "number", "schedule", ",16,", ",noon,", "unreadable: schedule.csv, row 3, start_h: “noon” is not a number." },
  { "column", "schedule", "start_h", "begin", "unreadable: schedule.csv, row 1, start_h: this column is missing." },
  { "other-voyage", "deck", "1,Box 2", "2,Box 2", "position" },
  { "overlap", "deck", "0,3,no", "0,2,no", "gap" },
  { "rotated", "deck", "0,3,no", "0,3,maybe", "unreadable: deck.csv, row 3, rotated" },
  { "not-listed", "unserved", "Tow,\n", "", "Tow is neither in the schedule nor listed as unserved." },
  { "listed-and-served", "unserved", "Tow,\n", "Tow,\n0012,\n", "0012 is listed as unserved, but is in the" },
  { "cost", "summary", ",6702", ",6600", "total_cost says 6,600." },
  { "no-cost", "summary", "total_cost", "cost", "total_cost is missing." },
};
/* clang-format on */

static void
test_flaw (gconstpointer data)
{
  const Flaw *flaw = data;
  g_autofree char *file = g_strdup_printf ("plan/%s.csv", flaw->file);
  write_example_plan ();
  scratch_replace (file, flaw->old, flaw->new_text);
  g_autofree char *text = objections ();
  assert_contains (text, flaw->message);
}

static void
test_round_trip (void)
{
  for (guint64 seed = 1; seed <= 20; seed++)
    {
      g_autoptr (FlScenario) scenario =
          random_scenario_new (seed, (ScenarioShape){ 4, 3, 10, 3, 3, FEATURES_ALL });
      g_autoptr (FlEvaluation) solved = quick_plan (scenario);
      g_autoptr (FlPlan) plan = fl_plan_copy (solved->plan);
      plan->frozen_until = 1.5;
      for (int v = 0; v < plan->n_voyages; v++)
        {
          plan->voyages[v].pinned = v % 2;
          plan->voyages[v].stops[0].pins = v % 4;
        }
      g_autoptr (FlEvaluation) written = fl_evaluate (scenario, plan);
      g_assert_true (fl_plan_write_folder (written, scratch_path ("plan"), NULL));

      g_autoptr (GPtrArray) mismatches = g_ptr_array_new_with_free_func (g_free);
      g_autoptr (FlEvaluation) read = fl_plan_read_folder (scenario, scratch_path ("plan"), mismatches, NULL);
      g_assert_cmpuint (mismatches->len, ==, 0);
      g_assert_cmpuint (read->faults->len, ==, written->faults->len);
      g_assert_cmpfloat_with_epsilon (read->cost.total, written->cost.total, 0.1);
      g_assert_cmpfloat (read->plan->frozen_until, ==, 1.5);
      for (int v = 0; v < plan->n_voyages; v++)
        {
          g_assert_cmpint (read->plan->voyages[v].pinned, ==, v % 2);
          g_assert_cmpint (read->plan->voyages[v].stops[0].pins, ==, v % 4);
        }
    }
}

static void
test_extra_columns (void)
{
  g_autoptr (FlScenario) scenario = example_scenario ();
  g_autoptr (GPtrArray) mismatches = g_ptr_array_new_with_free_func (g_free);
  write_example_plan ();
  g_autoptr (FlEvaluation) plan = fl_plan_read_folder (scenario, scratch_path ("plan"), mismatches, NULL);
  g_assert_true (fl_plan_write_folder (plan, scratch_path ("plan"), NULL));
  g_autofree char *schedule = scratch_read ("plan/schedule.csv");
  g_autofree char *unserved = scratch_read ("plan/unserved.csv");
  assert_contains (
      schedule, "Atobá,1,depart,Macaé,,6.000000,6.000000,2027-03-15 06:00,2027-03-15 06:00,,,12.5,22.082,");
  assert_contains (unserved, "Mero");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/plan-files/plain-plan", test_plain_plan);
  g_test_add_func ("/plan-files/saved-by-others", test_saved_by_others);
  g_test_add_func ("/plan-files/round-trip", test_round_trip);
  g_test_add_func ("/plan-files/extra-columns", test_extra_columns);
  for (gsize i = 0; i < G_N_ELEMENTS (flaws); i++)
    {
      g_autofree char *path = g_strconcat ("/plan-files/flaw/", flaws[i].name, NULL);
      g_test_add_data_func (path, &flaws[i], test_flaw);
    }
  return g_test_run ();
}
