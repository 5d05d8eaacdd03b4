/* Section 4.2 of the thesis, with the settings of its section 5.6.1. */
#include "solver/methods/mip-insertion.h"

#include "solver/exact/incumbent.h"
#include "solver/exact/unsupported.h"
#include "solver/methods/mip-insertion-model.h"

#include <glib/gi18n.h>

#define MOST_REMOVED 6
#define INSERTION_SECONDS 1
/* Greedy crews that save a little sailing can block later tasks, and noise gets round them. */
#define MOST_NOISE 4
#define EXTRA_DEVIATION 0.05
#define EXTRA_PATIENCE 20

enum
{
  RESTARTS,
  CANDIDATE_TASKS,
  PATIENCE,
  CANDIDATE_CREWS,
  REMOVED_TASKS,
  ORDER_BY_PENALTY,
  EXTRA_RESTARTS,
};

static const FlParameter parameters[] = {
  [RESTARTS] = { "restarts", N_ ("Restarts"), 20, 1, 100000, TRUE },
  [CANDIDATE_TASKS] = { "candidate-tasks", N_ ("Tasks to draw the next one from"), 5, 1, 10000, TRUE },
  [PATIENCE] = { "patience", N_ ("Rounds without improvement before a restart"), 5, 0, 10000, TRUE },
  [CANDIDATE_CREWS] = { "candidate-crews", N_ ("Crews tried for each task"), 200, 1, 10000, TRUE },
  [REMOVED_TASKS] = { "removed-tasks", N_ ("Tasks removed in each round"), 3, 1, MOST_REMOVED, TRUE },
  [ORDER_BY_PENALTY] = { "order-by-penalty", N_ ("Order tasks by cost of lateness (1) or by release (0)"), 0,
                         0, 1, TRUE },
  [EXTRA_RESTARTS] = { "extra-restarts", N_ ("Longer restarts with noise, while time is left"), 200, 0,
                       100000, TRUE },
};

typedef struct
{
  FlTugRoutes *routes;
  FlMerit merit;
} Solution;

/* One thread's share of the restarts. */
typedef struct
{
  const FlRun *run;
  const FlTugNetwork *network;
  gboolean removes_late_tasks;
  int first_restart;
  gboolean is_extra; /* this restart is beyond the thesis's */
  double noise;
  FlRandom random;
  gint64 n_insertions;
  FlIncumbent best;
} Worker;

static int
setting (const Worker *worker, int parameter)
{
  return (int)fl_run_parameter (worker->run, &parameters[parameter]);
}

static gboolean
is_over (const Worker *worker)
{
  return fl_run_progress (worker->run, worker->n_insertions) >= 1;
}

static void
solution_clear (Solution *solution)
{
  g_clear_pointer (&solution->routes, g_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Solution, solution_clear)

static Solution
solution_copy (const Worker *worker, const Solution *solution)
{
  return (Solution){ fl_tug_routes_copy (worker->network, solution->routes), solution->merit };
}

static void
appraise (const Worker *worker, Solution *solution)
{
  g_autoptr (FlPlan) plan = fl_tug_routes_plan (worker->network, solution->routes);

  solution->merit = fl_merit_of (worker->run, plan);
}

static gboolean
keep_if_better (Solution *kept, Solution *trial)
{
  Solution before = *kept;

  if (!fl_merit_beats (trial->merit, kept->merit))
    return FALSE;
  *kept = *trial;
  *trial = before;
  return TRUE;
}

/* A task stays out if it has no place, or costs more than its price. */
static void
insert (Worker *worker, Solution *solution, int task, double most_added, double noise)
{
  FlInsertionLimits limits = { setting (worker, CANDIDATE_CREWS), most_added, noise };
  g_auto (Solution) trial = solution_copy (worker, solution);
  FlBudget budget = fl_budget_new (worker->run, INSERTION_SECONDS);
  gboolean placed =
      !is_over (worker)
      && fl_insert_by_mip (worker->network, trial.routes, task, limits, &worker->random, &budget);

  worker->n_insertions++;
  if (!placed && !fl_tug_routes_append (worker->network, trial.routes, task, NULL))
    return;
  appraise (worker, &trial);
  keep_if_better (solution, &trial);
}

static gboolean
place_at_random (Worker *worker, Solution *solution, int task)
{
  g_auto (Solution) trial = solution_copy (worker, solution);

  fl_tug_routes_append (worker->network, trial.routes, task, &worker->random);
  appraise (worker, &trial);
  return keep_if_better (solution, &trial);
}

static int
compare_keys (gconstpointer a, gconstpointer b, gpointer keys)
{
  double first = ((double *)keys)[*(const int *)a], second = ((double *)keys)[*(const int *)b];

  return (first > second) - (first < second);
}

static GArray *
all_tasks (const FlTugNetwork *network)
{
  GArray *tasks = g_array_new (FALSE, FALSE, sizeof (int));

  for (int task = 0; task < network->n_tasks; task++)
    g_array_append_val (tasks, task);
  return tasks;
}

static Solution
construct (Worker *worker)
{
  const FlTugNetwork *network = worker->network;
  g_autoptr (GArray) waiting = all_tasks (network);
  g_autofree double *keys = g_new (double, network->n_tasks);
  Solution solution = { fl_tug_routes_new (network) };

  for (int task = 0; task < network->n_tasks; task++)
    keys[task] = setting (worker, ORDER_BY_PENALTY) ? -fl_network_task (network, task)->late_cost_per_h
                                                    : fl_network_task (network, task)->earliest;
  g_array_sort_with_data (waiting, compare_keys, keys);
  appraise (worker, &solution);
  while (waiting->len > 0)
    {
      int drawn =
          fl_random_below (&worker->random, MIN (setting (worker, CANDIDATE_TASKS), (int)waiting->len));
      int task = g_array_index (waiting, int, drawn);

      if ((int)waiting->len < network->n_tasks || !place_at_random (worker, &solution, task))
        insert (worker, &solution, task, INFINITY, worker->noise);
      g_array_remove_index (waiting, drawn);
    }
  return solution;
}

/* All tasks at random, or with the late ones first, dearest first. */
static GArray *
removal_order (Worker *worker, const Solution *solution, gboolean late_first)
{
  const FlTugNetwork *network = worker->network;
  GArray *tasks = all_tasks (network);
  g_autofree double *keys = fl_tug_routes_starts (network, solution->routes);

  fl_random_shuffle (&worker->random, (int *)tasks->data, network->n_tasks);
  for (int task = 0; task < network->n_tasks; task++)
    keys[task] = -fl_job_lateness_cost (fl_network_task (network, task), keys[task]);
  if (late_first)
    g_array_sort_with_data (tasks, compare_keys, keys);
  return tasks;
}

/* The merit that it would have if the tasks still to come cost nothing. */
static FlMerit
best_hope (const Worker *worker, FlMerit merit, const int *tasks, int n_tasks)
{
  for (int i = 0; i < n_tasks; i++)
    {
      const FlJob *job = fl_network_task (worker->network, tasks[i]);

      if (fl_job_must_be_served (job))
        merit.n_missing--;
      else
        merit.cost -= job->unserved_cost;
    }
  return merit;
}

/* Tries every order of the tasks. Orders that begin alike share those insertions. */
static gboolean
reinsert (Worker *worker, Solution *partial, const int *tasks, int n_tasks, Solution *best)
{
  gboolean improved = FALSE;

  if (n_tasks == 0)
    return keep_if_better (best, partial);
  for (int first = 0; first < n_tasks && !is_over (worker); first++)
    {
      FlMerit hope = best_hope (worker, partial->merit, tasks, n_tasks);

      if (!fl_merit_beats (hope, best->merit))
        break;

      g_auto (Solution) next = solution_copy (worker, partial);
      int rest[MOST_REMOVED];

      for (int i = 0; i < n_tasks - 1; i++)
        rest[i] = tasks[i < first ? i : i + 1];
      insert (worker, &next, tasks[first],
              hope.n_missing < best->merit.n_missing || isinf (hope.cost) ? INFINITY
                                                                          : best->merit.cost - hope.cost,
              n_tasks > 1 ? worker->noise : 0);
      improved |= reinsert (worker, &next, rest, n_tasks - 1, best);
    }
  return improved;
}

static void
offer (Worker *worker, const Solution *solution)
{
  g_autoptr (FlPlan) plan = fl_tug_routes_plan (worker->network, solution->routes);

  fl_incumbent_offer (&worker->best, plan);
}

static void
draw_noise (Worker *worker)
{
  worker->noise = worker->is_extra && fl_random_below (&worker->random, 2) > 0
                      ? MOST_NOISE * fl_random_unit (&worker->random)
                      : 0;
}

static void
search_locally (Worker *worker, Solution *solution)
{
  int n_removed = MIN (setting (worker, REMOVED_TASKS), worker->network->n_tasks);
  int patience = setting (worker, PATIENCE) * (worker->is_extra ? EXTRA_PATIENCE : 1);
  FlMerit record = solution->merit;

  for (int n_failures = 0; n_failures < patience && !is_over (worker); n_failures++)
    {
      g_autoptr (GArray) tasks =
          removal_order (worker, solution, worker->removes_late_tasks && n_failures == 0);
      g_auto (Solution) partial = solution_copy (worker, solution);

      for (int i = 0; i < n_removed; i++)
        fl_tug_routes_remove (worker->network, partial.routes, g_array_index (tasks, int, i));
      appraise (worker, &partial);
      draw_noise (worker);

      /* A noisy round may also end a little above the record. */
      g_auto (Solution) next = { NULL, solution->merit };

      if (worker->noise > 0)
        next.merit.cost = record.cost * (1 + EXTRA_DEVIATION);
      if (!reinsert (worker, &partial, (const int *)tasks->data, n_removed, &next))
        continue;
      solution_clear (solution);
      *solution = solution_copy (worker, &next);
      if (fl_merit_beats (solution->merit, record))
        {
          record = solution->merit;
          n_failures = -1;
          offer (worker, solution);
        }
    }
}

static gpointer
work (gpointer data)
{
  Worker *worker = data;

  for (int restart = worker->first_restart;
       restart < setting (worker, RESTARTS) + setting (worker, EXTRA_RESTARTS)
       && (restart == 0 || !is_over (worker));
       restart += worker->run->threads)
    {
      worker->random = fl_random_seeded (worker->run->seed, restart);
      worker->is_extra = restart >= setting (worker, RESTARTS);
      draw_noise (worker);

      g_auto (Solution) solution = construct (worker);

      offer (worker, &solution);
      search_locally (worker, &solution);
    }
  return NULL;
}

static gboolean
can_honour (const FlRun *run, GError **error)
{
  if (!run->start || !fl_plan_is_tied (run->start, run->scenario, run->role))
    return fl_refuse_uses (run->scenario, run->role, FL_USES_CLOSURES | FL_USES_VOYAGE_HOURS, error);
  g_set_error_literal (error, FL_SOLVER_ERROR, FL_SOLVER_ERROR_UNSUPPORTED,
                       _ ("This method cannot honour pins or work that has already begun."));
  return FALSE;
}

static FlPlan *
solve (const FlRun *run, gboolean removes_late_tasks, GError **error)
{
  if (!can_honour (run, error))
    return NULL;

  g_autoptr (FlTugNetwork) network = fl_tug_network_new (run->scenario);
  g_autofree Worker *workers = g_new (Worker, run->threads);
  g_autofree gpointer *items = g_new (gpointer, run->threads);
  FlIncumbent *best = &workers[0].best;

  for (int i = 0; i < run->threads; i++)
    {
      workers[i] = (Worker){ run, network, removes_late_tasks, i, .best = FL_INCUMBENT_INIT (run) };
      items[i] = &workers[i];
    }
  fl_run_in_parallel (work, items, run->threads);
  for (int i = 1; i < run->threads; i++)
    {
      if (workers[i].best.plan)
        fl_incumbent_offer (best, workers[i].best.plan);
      fl_incumbent_clear (&workers[i].best);
    }
  return best->plan;
}

static FlPlan *
solve_with_random_removal (const FlRun *run, GError **error)
{
  return solve (run, FALSE, error);
}

static FlPlan *
solve_with_late_removal (const FlRun *run, GError **error)
{
  return solve (run, TRUE, error);
}

const FlMethod fl_method_mip_insertion = {
  .name = "mip-insertion",
  .label = N_ ("Optimal insertion, random removal"),
  .summary = N_ ("For tugs: builds plans task by task, each put in its best place, then removes tasks at "
                 "random and puts them back."),
  .engines = { [FL_ROLE_TUG] = solve_with_random_removal },
  .parameters = parameters,
  .n_parameters = G_N_ELEMENTS (parameters),
};

const FlMethod fl_method_mip_insertion_penalty = {
  .name = "mip-insertion-penalty",
  .label = N_ ("Optimal insertion, removal of late tasks"),
  .summary = N_ ("For tugs: builds plans task by task, each put in its best place, then removes the tasks "
                 "whose lateness costs most and puts them back."),
  .engines = { [FL_ROLE_TUG] = solve_with_late_removal },
  .parameters = parameters,
  .n_parameters = G_N_ELEMENTS (parameters),
};
