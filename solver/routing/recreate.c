#include "solver/routing/recreate.h"

#define BLINK_CHANCE 0.01
/* Greedy insertion has few outcomes on a small problem, so there it often overlooks much more. */
#define WILD_JOBS 2
#define WILD_BLINK_CHANCE 0.4
/* Optional jobs may only pay for a voyage together, so now and then they are served whatever it costs. */
#define SERVE_ALL_CHANCE 0.3

typedef enum
{
  BY_CHANCE,
  LARGEST_FIRST,
  FARTHEST_FIRST,
  NEAREST_FIRST,
  SOONEST_FIRST,
  LATEST_FIRST,
  BY_SITE
} Sequence;

typedef struct
{
  const FlProblem *problem;
  Sequence sequence;
  guint64 salt;
} Sorting;

static inline double
sort_key (const Sorting *sorting, int job)
{
  const FlOrder *order = &sorting->problem->orders[job];
  switch (sorting->sequence)
    {
    case LARGEST_FIRST:
      return -order->size;
    case FARTHEST_FIRST:
      return -order->port_distance;
    case NEAREST_FIRST:
      return order->port_distance;
    case SOONEST_FIRST:
      return MIN (order->latest, sorting->problem->scenario->jobs[job].due);
    case LATEST_FIRST:
      return -MAX (order->earliest, order->ready);
    case BY_SITE:
      return (double)(fl_hash_mix (sorting->salt + order->node) >> 32);
    case BY_CHANCE:
    default:
      return 0;
    }
}

static Sequence
pick_sequence (FlSolution *solution)
{
  static const Sequence sequences[] = { BY_CHANCE,      BY_CHANCE,      BY_CHANCE,     BY_CHANCE,
                                        LARGEST_FIRST,  LARGEST_FIRST,  LARGEST_FIRST, LARGEST_FIRST,
                                        FARTHEST_FIRST, FARTHEST_FIRST, NEAREST_FIRST, SOONEST_FIRST,
                                        SOONEST_FIRST,  LATEST_FIRST,   LATEST_FIRST };
  const int n_untimed = 11;
  if (solution->problem->shared_sites && fl_random_below (&solution->random, 4) == 0)
    return BY_SITE;
  return sequences[fl_random_below (&solution->random, solution->problem->clock == FL_CLOCK_NONE
                                                           ? n_untimed
                                                           : (int)G_N_ELEMENTS (sequences))];
}

static int
compare_jobs (gconstpointer a, gconstpointer b, gpointer sorting)
{
  double first = sort_key (sorting, *(const int *)a), second = sort_key (sorting, *(const int *)b);
  return (first > second) - (first < second);
}

static void
sort_removed (FlSolution *solution, Sequence sequence)
{
  enum
  {
    FEW = 48
  };
  Sorting sorting = { solution->problem, sequence, fl_random_next (&solution->random) };
  int *jobs = solution->removed.items, n = solution->removed.n;
  fl_random_shuffle (&solution->random, jobs, n);
  if (sequence == BY_CHANCE)
    return;
  if (n > FEW)
    {
      g_qsort_with_data (jobs, n, sizeof *jobs, compare_jobs, &sorting);
      return;
    }
  double keys[FEW];
  for (int i = 0; i < n; i++)
    {
      int job = jobs[i], place = i;
      double key = sort_key (&sorting, job);
      for (; place > 0 && keys[place - 1] > key; place--)
        {
          keys[place] = keys[place - 1];
          jobs[place] = jobs[place - 1];
        }
      keys[place] = key;
      jobs[place] = job;
    }
}

gboolean
fl_recreate (FlSolution *solution, FlInserter *inserter, double limit)
{
  const FlProblem *problem = solution->problem;
  gboolean serve_all = problem->has_optional && fl_random_unit (&solution->random) < SERVE_ALL_CHANCE;
  double blink =
      fl_random_below (&solution->random, solution->jobs.n) < WILD_JOBS ? WILD_BLINK_CHANCE : BLINK_CHANCE;
  double spare = limit - fl_solution_change (solution);
  sort_removed (solution, pick_sequence (solution));
  for (int i = 0; i < solution->removed.n; i++)
    {
      int job = solution->removed.items[i];
      double price = solution->price[job], wanted = serve_all ? MAX (price, problem->missing_cost) : price;
      const FlInsertion how = { .limit = MIN (wanted, spare), .blink = blink };
      double cost = fl_inserter_insert (inserter, job, &how);
      if (isinf (cost))
        fl_solution_leave_out (solution, job);
      spare -= isinf (cost) ? price : cost;
      if (spare < 0)
        return FALSE;
    }
  solution->removed.n = 0;
  return TRUE;
}

void
fl_construct (FlSolution *solution, FlInserter *inserter, const FlRun *run)
{
  const FlProblem *problem = solution->problem;
  double penalty = solution->penalty;
  solution->penalty = fl_prohibitive_penalty (problem);
  while (solution->unserved.n > 0)
    fl_solution_retry (solution, solution->unserved.n - 1);
  sort_removed (solution, problem->clock == FL_CLOCK_NONE ? FARTHEST_FIRST : SOONEST_FIRST);

  for (int i = 0; i < solution->removed.n; i++)
    {
      int job = solution->removed.items[i];
      const FlInsertion how = { .limit = solution->price[job], .thorough = TRUE };
      if (fl_run_is_long_over (run) || isinf (fl_inserter_insert (inserter, job, &how)))
        fl_solution_leave_out (solution, job);
    }
  solution->removed.n = 0;
  solution->penalty = penalty;
  fl_solution_polish (solution);
  fl_solution_commit (solution);
}
