/* The fleets share only berths, so they are planned one after the other, each with time by its need. */
#include "solver/solver.h"

#include "solver/margin.h"
#include "solver/methods/automatic.h"
#include "solver/model/timing.h"
#include "solver/sea/slack.h"
#include "solver/stowage/stowage.h"

#define DEFAULT_SECONDS 10
#define MANY_JOBS 2000
#define LEAST_SHARE 0.04
/* Kept back for tidying decks, and how far tidying may run over. */
#define TIDY_SHARE 0.02
#define TIDY_GRACE_US 150000

typedef struct
{
  const FlScenario *scenario;
  const FlSolveOptions *options;
  FlRun whole;
  double need[FL_N_ROLES];
  FlEvaluation *fleets[FL_N_ROLES]; /* each fleet's plan alone; NULL until it has one */
  gboolean settled[FL_N_ROLES];     /* the fleet's plan stands, so the others must plan round its berths */
  GMutex showing;
  FlEvaluation *shown;
} Solve;

static gboolean
has_layouts (const FlScenario *scenario)
{
  return scenario->n_items > 0 && scenario->settings.deck_loading != FL_LOADING_AREA;
}

static void
measure_needs (Solve *solve)
{
  const FlScenario *scenario = solve->scenario;
  for (const FlJob *job = scenario->jobs; job < scenario->jobs + scenario->n_jobs; job++)
    solve->need[fl_job_role (job)] += MAX (1, job->crew_size) + (job->n_items > 0 && has_layouts (scenario));
  for (int role = 0; role < FL_N_ROLES; role++)
    solve->need[role] = pow (solve->need[role], 1.3);
}

static void
keep_fleets (Solve *solve)
{
  for (int role = 0; role < FL_N_ROLES; role++)
    {
      if (!solve->options->start || !(solve->options->fleets_kept & (1U << role)) || solve->need[role] == 0)
        continue;
      g_autoptr (FlPlan) plan = fl_plan_new (solve->scenario);
      plan->frozen_until = solve->options->start->frozen_until;
      fl_plan_take_fleet (plan, solve->options->start, solve->scenario, role);
      solve->fleets[role] = fl_evaluate (solve->scenario, plan);
      solve->settled[role] = TRUE;
      solve->need[role] = 0;
    }
}

static FlPlan *
join_fleets (const Solve *solve)
{
  FlPlan *plan = fl_plan_new (solve->scenario);
  plan->frozen_until = solve->options->start ? solve->options->start->frozen_until : -INFINITY;
  plan->lower_bound = 0;
  plan->proven_optimal = TRUE;
  for (int role = 0; role < FL_N_ROLES; role++)
    {
      if (solve->need[role] == 0 && !solve->fleets[role])
        continue;
      const FlPlan *fleet = solve->fleets[role] ? solve->fleets[role]->plan : NULL;
      if (fleet)
        fl_plan_take_fleet (plan, fleet, solve->scenario, role);
      plan->lower_bound += fleet ? fleet->lower_bound : NAN;
      plan->proven_optimal &= fleet && fleet->proven_optimal;
    }
  return plan;
}

static void
show (Solve *solve, FlEvaluation *evaluation)
{
  g_clear_pointer (&solve->shown, fl_evaluation_unref);
  solve->shown = fl_evaluation_ref (evaluation);
  solve->options->improved (evaluation, solve->options->user_data);
}

static void
show_if_better (Solve *solve, const FlPlan *plan)
{
  g_autoptr (FlEvaluation) evaluation = fl_evaluate (solve->scenario, plan);
  if (!solve->shown || fl_evaluation_is_better (evaluation, solve->shown))
    show (solve, evaluation);
}

static void
fleet_improved (const FlRun *run, const FlPlan *fleet)
{
  Solve *solve = run->user_data;
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&solve->showing);
  g_autoptr (FlPlan) plan = join_fleets (solve);
  fl_plan_take_fleet (plan, fleet, solve->scenario, run->role);
  plan->lower_bound = NAN;
  plan->proven_optimal = FALSE;
  show_if_better (solve, plan);
}

/* Of a fleet that is still to be planned, only the kept voyages hold their berths. */
static FlPlan *
other_fleets (const Solve *solve, FlRole own)
{
  const FlPlan *start = solve->options->start;
  FlPlan *plan = fl_plan_new (solve->scenario);
  for (FlRole role = 0; role < FL_N_ROLES; role++)
    if (role != own && (solve->settled[role] || start))
      fl_plan_take_fleet (plan, solve->settled[role] ? solve->fleets[role]->plan : start, solve->scenario,
                          role);
  for (int i = plan->n_voyages - 1; start && i >= 0; i--)
    if (!solve->settled[solve->scenario->vessels[plan->voyages[i].vessel].role]
        && !fl_voyage_is_kept (solve->scenario, &plan->voyages[i], start->frozen_until))
      fl_plan_remove_voyage (plan, i);
  return plan;
}

static FlEvaluation *
run_engine (const Solve *solve, FlEngine engine, FlRun run, double margin_pct, GError **error)
{
  g_autoptr (FlScenario) stretched = margin_pct > 0 ? fl_margin_stretch (solve->scenario, margin_pct) : NULL;
  if (stretched)
    run.scenario = stretched;
  g_autoptr (FlPlan) others = solve->scenario->has_berths ? other_fleets (solve, run.role) : NULL;
  run.others = others;
  g_autoptr (FlPlan) plan = engine (&run, error);
  if (!plan)
    return NULL;
  if (run.start)
    plan->frozen_until = run.start->frozen_until;
  if (stretched && run.start)
    fl_margin_restore (plan, run.start, solve->scenario);
  if (stretched)
    {
      plan->lower_bound = NAN;
      plan->proven_optimal = FALSE;
    }
  return fl_evaluate (solve->scenario, plan);
}

/* Cost is left out: a margin or a published method is worth its price to whoever asked for it. */
static gboolean
serves_better (const FlEvaluation *self, const FlEvaluation *other)
{
  if (self->faults->len != other->faults->len)
    return self->faults->len < other->faults->len;
  return self->n_missing < other->n_missing;
}

static gboolean
falls_short (const FlEvaluation *fleet, FlRole role)
{
  for (int job = 0; job < fleet->scenario->n_jobs; job++)
    {
      const FlJob *work = &fleet->scenario->jobs[job];
      if (fl_job_role (work) == role && fl_job_must_be_served (work) && fleet->jobs[job].voyage == FL_NONE)
        return TRUE;
    }
  return !fl_evaluation_is_valid (fleet);
}

/* A margin gives way, by half and then whole, where it would leave must-serve work out. */
static FlEvaluation *
plan_with_margin (const Solve *solve, FlEngine engine, const FlRun *run, GError **error)
{
  static const struct
  {
    double margin, time;
  } tries[] = { { 1, 0.7 }, { 0.5, 0.5 }, { 0, 1 } };
  double margin_pct = solve->scenario->settings.safety_margin_pct;
  if (!(margin_pct > 0))
    return run_engine (solve, engine, *run, 0, error);

  g_autoptr (FlEvaluation) best = NULL;
  for (gsize i = 0; i < G_N_ELEMENTS (tries) && (!best || falls_short (best, run->role)); i++)
    {
      g_autoptr (FlEvaluation) tried =
          run_engine (solve, engine, fl_run_part (run, tries[i].time), tries[i].margin * margin_pct, error);
      if (!tried)
        return NULL;
      if (!best || serves_better (tried, best))
        {
          g_clear_pointer (&best, fl_evaluation_unref);
          best = g_steal_pointer (&tried);
        }
    }
  return g_steal_pointer (&best);
}

/* Gives every fleet a plan at once, so that there is a whole one to show and to stop with. */
static gboolean
plan_first (Solve *solve, GError **error)
{
  FlRun run = solve->whole;
  run.iterations = 1;
  run.threads = 1;
  run.improved = NULL;
  for (run.role = 0; run.role < FL_N_ROLES; run.role++)
    {
      if (solve->need[run.role] == 0)
        continue;
      solve->fleets[run.role] = run_engine (solve, fl_method_automatic.engines[run.role], run, 0, error);
      if (!solve->fleets[run.role])
        return FALSE;
      solve->settled[run.role] = TRUE;
    }
  /* These plans stood only so that each kept clear of the berths of those before it. */
  for (int role = 0; role < FL_N_ROLES; role++)
    solve->settled[role] &= solve->need[role] == 0;
  g_autoptr (FlPlan) plan = join_fleets (solve);
  if (solve->options->improved)
    show_if_better (solve, plan);
  return TRUE;
}

static gboolean
plan_fleet (Solve *solve, FlRole role, double share, GError **error)
{
  const FlMethod *method = solve->options->method;
  FlEngine engine =
      method && method->engines[role] ? method->engines[role] : fl_method_automatic.engines[role];
  FlRun run = fl_run_part (&solve->whole, share);
  run.role = role;
  run.iterations = solve->whole.iterations;
  /* A very large first plan took too long to be made again. */
  if (!run.start && solve->fleets[role] && solve->scenario->n_jobs > MANY_JOBS
      && engine == fl_method_automatic.engines[role])
    run.start = solve->fleets[role]->plan;

  g_autoptr (FlEvaluation) planned = plan_with_margin (solve, engine, &run, error);
  if (!planned)
    return FALSE;
  solve->settled[role] = TRUE;
  /* With berths the first plan may clash with a fleet that has been planned since. */
  if (!solve->fleets[role] || (solve->scenario->has_berths && role != FL_ROLE_TUG)
      || !serves_better (solve->fleets[role], planned))
    {
      g_clear_pointer (&solve->fleets[role], fl_evaluation_unref);
      solve->fleets[role] = g_steal_pointer (&planned);
    }
  return TRUE;
}

/* The fleet with the least need goes first, so that the time it leaves goes to the others. */
static gboolean
plan_fleets (Solve *solve, GError **error)
{
  for (;;)
    {
      int next = FL_NONE;
      double need_left = 0;
      for (int role = 0; role < FL_N_ROLES; role++)
        if (!solve->settled[role] && solve->need[role] > 0)
          {
            need_left += solve->need[role];
            if (next == FL_NONE || solve->need[role] < solve->need[next])
              next = role;
          }
      if (next == FL_NONE)
        return TRUE;

      if (!plan_fleet (solve, next, MAX (LEAST_SHARE, solve->need[next] / need_left), error))
        return FALSE;
    }
}

/* A layout that came through unchanged may be the planner's own. */
static gboolean
has_new_layout (const FlScenario *scenario, const FlVoyage *voyage, const FlPlan *plan, const FlPlan *start)
{
  for (int stop = 0; stop < voyage->n_stops; stop++)
    {
      const FlJob *job = &scenario->jobs[voyage->stops[stop].job];
      for (int i = 0; i < job->n_items; i++)
        {
          const FlPlacement *now = &plan->placements[job->items[i]],
                            *was = start ? &start->placements[job->items[i]] : NULL;
          if (!was || !was->placed || was->rotated != now->rotated
              || fabs (was->x_m - now->x_m) + fabs (was->y_m - now->y_m) > FL_TOLERANCE)
            return TRUE;
        }
    }
  return FALSE;
}

static void
tidy_decks (const Solve *solve, FlPlan *plan, gint64 deadline)
{
  g_autoptr (FlStower) stower = fl_stower_new (solve->scenario, solve->options->seed);
  for (int i = 0; i < plan->n_voyages && g_get_monotonic_time () - TIDY_GRACE_US < deadline; i++)
    {
      const FlVoyage *voyage = &plan->voyages[i];
      if (has_new_layout (solve->scenario, voyage, plan, solve->options->start)
          && !fl_voyage_is_kept (solve->scenario, voyage, plan->frozen_until))
        fl_stow_tidy (stower, voyage, plan->placements);
    }
}

static FlRun
whole_run (Solve *solve)
{
  const FlSolveOptions *options = solve->options;
  double seconds = options->seconds > 0 || options->iterations > 0 ? options->seconds : DEFAULT_SECONDS;
  gint64 now = g_get_monotonic_time ();
  return (FlRun){
    .scenario = solve->scenario,
    .began = now,
    .deadline = seconds > 0 ? now + (gint64)(MIN (seconds, 1e9) * G_USEC_PER_SEC) : G_MAXINT64,
    .iterations = options->iterations,
    .threads = options->threads > 0 ? options->threads : (int)g_get_num_processors (),
    .seed = options->seed,
    .start = options->start,
    .previous = options->stay_close ? options->start : NULL,
    .parameters = options->parameters,
    .stop = options->stop,
    .improved = options->improved ? fleet_improved : NULL,
    .user_data = solve,
  };
}

static FlEvaluation *
solve_all (Solve *solve, GError **error)
{
  solve->whole = whole_run (solve);
  gint64 deadline = solve->whole.deadline;
  if (has_layouts (solve->scenario))
    solve->whole.deadline = fl_run_part (&solve->whole, 1 - TIDY_SHARE).deadline;
  measure_needs (solve);
  keep_fleets (solve);
  int n_fleets =
      (solve->need[FL_ROLE_SUPPLY] > 0) + (solve->need[FL_ROLE_TANKER] > 0) + (solve->need[FL_ROLE_TUG] > 0);
  if ((n_fleets > 1 && !plan_first (solve, error)) || !plan_fleets (solve, error))
    return NULL;

  g_autoptr (FlPlan) plan = join_fleets (solve);
  if (solve->scenario->settings.safety_margin_pct > 0)
    fl_slack_open_plan (plan, solve->scenario);
  if (has_layouts (solve->scenario))
    tidy_decks (solve, plan, deadline);
  FlEvaluation *best = fl_evaluate (solve->scenario, plan);
  if (solve->options->improved)
    show (solve, best);
  return best;
}

FlEvaluation *
fl_solve (const FlScenario *scenario, const FlSolveOptions *options, GError **error)
{
  Solve solve = { .scenario = scenario, .options = options };
  g_mutex_init (&solve.showing);
  FlEvaluation *best = solve_all (&solve, error);
  for (int role = 0; role < FL_N_ROLES; role++)
    g_clear_pointer (&solve.fleets[role], fl_evaluation_unref);
  g_clear_pointer (&solve.shown, fl_evaluation_unref);
  g_mutex_clear (&solve.showing);
  return best;
}
