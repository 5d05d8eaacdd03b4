/* Reasons must be true: named cases on paper, and seeded scenarios against the solver and the evaluator. */
#include "solver/explain/precheck.h"
#include "solver/explain/reasons.h"
#include "solver/solver.h"
#include "tests/support/random-scenario.h"
#include "tests/support/valid.h"

#include <string.h>

enum
{
  BASE,
  PLATFORM,
  DAY_PLATFORM
};

static FlJob *
add_job (FlScenario *scenario, const char *name, FlJobKind kind)
{
  FlJob *job = fl_scenario_add_job (scenario, name);
  job->kind = kind;
  job->site = PLATFORM;
  job->duration_h = 2;
  return job;
}

/* Both platforms are five hours out, and a voyage costs 1,000. */
static FlScenario *
fleet_new (void)
{
  FlScenario *scenario = fl_scenario_new ();
  static const char *const vessels[] = { "Small", "Large", "Weak", "Strong" };
  int water = fl_scenario_add_product (scenario, "water");

  fl_scenario_add_site (scenario, "Base")->kind = FL_SITE_BASE;
  for (int s = PLATFORM; s <= DAY_PLATFORM; s++)
    {
      FlSite *site = fl_scenario_add_site (scenario, s == PLATFORM ? "P-1" : "P-2");
      site->kind = FL_SITE_PLATFORM;
      site->position.x = s == PLATFORM ? 50 : -50;
    }
  scenario->sites[DAY_PLATFORM].opens = 7 * 60;
  scenario->sites[DAY_PLATFORM].closes = 19 * 60;
  for (int v = 0; v < 4; v++)
    {
      FlVessel *vessel = fl_scenario_add_vessel (scenario, vessels[v]);
      vessel->role = v < 2 ? FL_ROLE_SUPPLY : FL_ROLE_TUG;
      vessel->tug_class = v - 1;
      vessel->speed = 10;
      vessel->sailing_cost_per_h = 100;
      vessel->max_weight_t = 100 * (v + 1);
      vessel->deck_length_m = 20 * (v + 1);
      vessel->deck_width_m = 10;
    }
  fl_scenario_set_tank (scenario, 1, water, 500);
  return scenario;
}

static FlEvaluation *
solve (const FlScenario *scenario, int iterations)
{
  return fl_solve (scenario, &(FlSolveOptions){ .iterations = iterations, .threads = 1 }, NULL);
}

static void
add_hopeless_work (FlScenario *scenario)
{
  FlJob *job;

  add_job (scenario, "Riser", FL_JOB_DELIVERY);
  FlItem *item = fl_scenario_add_item (scenario, "Long riser");
  *item = (FlItem){ item->name, 0, 45, 1, 1, TRUE, FL_NONE };
  add_job (scenario, "Heavy", FL_JOB_DELIVERY)->weight_t = 250;
  job = add_job (scenario, "Water", FL_JOB_DELIVERY);
  job->product = 0;
  job->volume_m3 = 600;
  add_job (scenario, "Urgent", FL_JOB_DELIVERY)->latest = 3;
  job = add_job (scenario, "Slow", FL_JOB_DELIVERY);
  job->site = DAY_PLATFORM;
  job->duration_h = 13;
  add_job (scenario, "Oil", FL_JOB_OFFTAKE);
  add_job (scenario, "Rig move", FL_JOB_TASK);
  fl_scenario_add_crew (scenario, scenario->n_jobs - 1, 2, 2);
  add_job (scenario, "Mail", FL_JOB_DELIVERY)->unserved_cost = 300;
}

static void
test_names_what_stands_in_the_way (void)
{
  static const char *const expected[] = {
    "Long riser measures 45 × 1 m, and the deck of Large 40 × 10 m.",
    "Its weight is 250 t, and Large may carry 200 t.",
    "It is 600 m³ of water, and the tank of Large holds 500 m³.",
    "Urgent starts at hour 5, after its window closes at hour 3.",
    "The work takes 13 h, and P-2 is open for 12 h a day.",
    "The fleet has no tanker.",
    "It needs 2 × class 2, and the fleet has 1 × class 1, 1 × class 2.",
    "would cost 1,000; leaving it out costs 300.",
  };
  g_autoptr (FlScenario) scenario = fleet_new ();

  add_hopeless_work (scenario);
  fl_scenario_finish (scenario);
  g_autoptr (FlEvaluation) plan = solve (scenario, 20);
  g_autoptr (GPtrArray) reasons = fl_explain_unserved (plan);
  for (int j = 0; j < scenario->n_jobs; j++)
    if (!g_str_has_suffix (reasons->pdata[j], expected[j]))
      g_error ("“%s” does not end in “%s”", (char *)reasons->pdata[j], expected[j]);

  g_autoptr (GArray) findings = fl_precheck (scenario);
  for (int j = 0; j < scenario->n_jobs - 1; j++)
    g_assert_cmpint (g_array_index (findings, FlFinding, j).job, ==, j);
  g_assert_cmpint (findings->len, ==, scenario->n_jobs);
  g_assert_cmpint (g_array_index (findings, FlFinding, findings->len - 1).kind, ==, FL_FINDING_USELESS);

  g_autoptr (GArray) by_vessel = fl_explain_job (plan, fl_scenario_find_job (scenario, "Water"));
  g_assert_cmpstr (g_array_index (by_vessel, FlVesselReason, 0).key, ==, "tank");
  g_assert_cmpstr (g_array_index (by_vessel, FlVesselReason, 0).text, ==, "Small has no tank for water.");
}

/* The one tug that can tow is busy until hour 15, and then has ten hours to sail. */
static void
test_names_the_tug_that_holds_up (void)
{
  g_autoptr (FlScenario) scenario = fleet_new ();
  FlJob *first = add_job (scenario, "First", FL_JOB_TASK);

  first->duration_h = 10;
  first->latest = 5;
  FlJob *second = add_job (scenario, "Second", FL_JOB_TASK);
  second->site = DAY_PLATFORM;
  second->due = 20;
  second->late_cost_per_h = 10;
  fl_scenario_add_crew (scenario, 0, 2, 1);
  fl_scenario_add_crew (scenario, 1, 1, 2);
  fl_scenario_finish (scenario);

  g_autoptr (FlEvaluation) plan = solve (scenario, 50);
  g_autofree char *why = fl_explain_late (plan, 1);
  g_assert_null (fl_explain_late (plan, 0));
  g_assert_cmpstr (
      why, ==, "Starts 5 h late. Strong holds it up: coming from First, it cannot be there until hour 25.");
}

/* Plan files may hold a voyage with a departure, a return and nothing between. */
static void
test_copes_with_empty_voyages (void)
{
  g_autoptr (FlScenario) scenario = fleet_new ();

  add_job (scenario, "Order", FL_JOB_DELIVERY);
  add_job (scenario, "Task", FL_JOB_TASK);
  fl_scenario_add_crew (scenario, 1, 1, 2);
  for (int v = 0; v < 2; v++)
    scenario->vessels[v].end = FL_ANY_PORT;
  fl_scenario_finish (scenario);
  g_autoptr (FlPlan) plan = fl_plan_new (scenario);
  for (int v = 0; v < scenario->n_vessels; v++)
    {
      FlVoyage *voyage = fl_plan_add_voyage (plan, scenario, v, FL_NONE);
      voyage->depart = voyage->back = 1;
    }

  g_autoptr (FlEvaluation) evaluation = fl_evaluate (scenario, plan);
  g_autoptr (GPtrArray) reasons = fl_explain_unserved (evaluation);
  g_assert_true (g_str_has_prefix (reasons->pdata[0], "It could be added"));
  g_assert_true (g_str_has_prefix (reasons->pdata[1], "It could be added"));
}

/* Tries every position on the vessel without the drag's help. */
static gboolean
fits_somewhere (const FlEvaluation *plan, int job, int vessel)
{
  int first, n_voyages = fl_plan_vessel_voyages (plan->plan, vessel, &first);

  for (int rank = 0; rank <= n_voyages; rank++)
    for (int position = -1; position <= (rank < n_voyages ? plan->plan->voyages[first + rank].n_stops : -1);
         position++)
      {
        FlMove move = { position < 0 ? FL_MOVE_NEW_VOYAGE : FL_MOVE_INTO_VOYAGE,
                        { FL_PIECE_JOB, job, FL_NONE },
                        vessel,
                        first + rank,
                        position < 0 ? rank : position };
        g_autoptr (FlPlan) moved = fl_move_apply (plan, &move);
        g_autoptr (FlEvaluation) after = fl_evaluate (plan->scenario, moved);
        if (fl_evaluation_is_valid (after))
          return TRUE;
      }
  return FALSE;
}

static void
assert_reason_is_true (const FlEvaluation *plan, int job, const FlVesselReason *reason)
{
  gboolean served = plan->jobs[job].voyage != FL_NONE;

  g_assert_cmpstr (reason->text, !=, NULL);
  g_assert_null (strstr (reason->text, "–"));
  if (!reason->possible)
    {
      if (!served && plan->scenario->jobs[job].kind != FL_JOB_TASK && !strstr (reason->text, "was found"))
        g_assert_false (fits_somewhere (plan, job, reason->vessel));
      return;
    }

  g_autoptr (FlPlan) moved = fl_move_apply (plan, &reason->target.move);
  g_autoptr (FlEvaluation) after = fl_evaluate (plan->scenario, moved);
  assert_valid (after);
  g_assert_cmpfloat_with_epsilon (after->cost.total - plan->cost.total, reason->target.cost_change, 0.01);
  g_assert_cmpfloat (after->jobs[job].start, ==, reason->target.start);
  g_assert_true (!served || after->jobs[job].start < plan->jobs[job].start);
}

static void
assert_findings_are_true (const FlEvaluation *plan)
{
  g_autoptr (GArray) findings = fl_precheck (plan->scenario);

  for (guint i = 0; i < findings->len; i++)
    {
      const FlFinding *finding = &g_array_index (findings, FlFinding, i);
      g_test_message ("%s", finding->text);
      if (finding->kind == FL_FINDING_USELESS)
        g_assert_cmpint (fl_plan_vessel_voyages (plan->plan, finding->vessel, NULL), ==, 0);
      else if (plan->jobs[finding->job].voyage != FL_NONE)
        g_assert_true (finding->kind == FL_FINDING_LATE && plan->jobs[finding->job].late_h > 0);
    }
}

static void
test_reasons_are_true (void)
{
  int n_possible = 0, n_blocked = 0;

  for (guint64 seed = 0; seed < (g_test_thorough () ? 2000 : 60); seed++)
    {
      /* Given distances can make a detour quicker than the straight way, which the check does not claim to
       * see. */
      ScenarioShape shape = { 5, 3, 16, 3, 4, FEATURES_ALL & ~FEATURE_GIVEN_DISTANCES };
      g_autoptr (FlScenario) scenario = random_scenario_new (seed, shape);
      g_autoptr (FlEvaluation) plan = solve (scenario, 15);
      g_autoptr (GPtrArray) sentences = fl_explain_unserved (plan);

      g_test_message ("seed %d", (int)seed);
      assert_findings_are_true (plan);
      for (int j = 0; j < scenario->n_jobs; j++)
        {
          g_autofree char *why_late = fl_explain_late (plan, j);
          g_assert_cmpint (sentences->pdata[j] != NULL, ==, plan->jobs[j].voyage == FL_NONE);
          g_assert_cmpint (why_late != NULL, ==, plan->jobs[j].late_h > 0);
          g_autoptr (GArray) reasons = sentences->pdata[j] || why_late ? fl_explain_job (plan, j) : NULL;
          for (guint i = 0; reasons && i < reasons->len; i++)
            {
              const FlVesselReason *reason = &g_array_index (reasons, FlVesselReason, i);
              g_test_message ("%s, %s: %s", scenario->jobs[j].name, reason->key, reason->text);
              assert_reason_is_true (plan, j, reason);
              *(reason->possible ? &n_possible : &n_blocked) += 1;
            }
        }
    }
  g_assert_cmpint (n_possible, >, 20);
  g_assert_cmpint (n_blocked, >, 20);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/explain/names-what-stands-in-the-way", test_names_what_stands_in_the_way);
  g_test_add_func ("/explain/names-the-tug-that-holds-up", test_names_the_tug_that_holds_up);
  g_test_add_func ("/explain/copes-with-empty-voyages", test_copes_with_empty_voyages);
  g_test_add_func ("/explain/reasons-are-true", test_reasons_are_true);
  return g_test_run ();
}
