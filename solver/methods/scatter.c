/* Scatter search: thesis 001, after Sosa, Galvão and Gandelman 2007. */
#include "solver/methods/neighbourhoods.h"
#include "solver/methods/published.h"
#include "solver/methods/workshop.h"
#include "solver/routing/roster.h"

#include <glib/gi18n.h>

enum
{
  POPULATION,
  GOOD,
  DIVERSE
};

static const FlParameter parameters[] = {
  [POPULATION] = { "population", N_ ("First plans (PSize)"), 30, 2, 500, TRUE },
  [GOOD] = { "good", N_ ("Reference plans chosen for cost (b1)"), 5, 1, 50, TRUE },
  [DIVERSE] = { "diverse", N_ ("Reference plans chosen for diversity (b2)"), 5, 1, 50, TRUE },
};

/* Improving moves are tried towards this many of each job's nearest. */
#define NEIGHBOURS 30

typedef struct
{
  FlRoster *roster;
  int *route_of; /* by job: a number for its route, or FL_NONE */
  int n_routes;
  gboolean combined; /* it was in the reference set when the last combinations were made */
} Member;

typedef struct
{
  FlWorkshop *shop;
  FlSolution *solution;
  const FlProblem *problem;
  FlMoves *moves;
  GPtrArray *members;
} Scatter;

static int
parameter (const Scatter *scatter, int index)
{
  return (int)fl_run_parameter (scatter->shop->run, &parameters[index]);
}

static void
improve_and_add (Scatter *scatter)
{
  static const FlNeighbourhood sequence[] = { FL_TWO_OPT, FL_ONE_POINT, FL_TWO_POINT };
  FlSolution *solution = scatter->solution;
  fl_moves_refresh (scatter->moves);
  for (int n_made = 1; n_made > 0 && !fl_run_is_over (scatter->shop->run);)
    {
      n_made = 0;
      for (gsize i = 0; i < G_N_ELEMENTS (sequence); i++)
        n_made +=
            fl_neighbourhood_sweep (scatter->moves, solution, sequence[i], NEIGHBOURS, FL_ONLY_DOWNHILL);
    }
  fl_workshop_keep_if_best (scatter->shop);
  scatter->shop->iteration++;

  Member *member = g_new (Member, 1);
  *member =
      (Member){ fl_roster_new (scatter->problem), g_new (int, scatter->problem->scenario->n_jobs), 0, FALSE };
  fl_solution_copy_to (solution, member->roster);
  for (int job = 0; job < scatter->problem->scenario->n_jobs; job++)
    member->route_of[job] = FL_NONE;
  for (const FlShip *ship = solution->ships; ship < solution->ships + scatter->problem->n_ships; ship++)
    for (const FlRoute *route = ship->routes; route < ship->routes + ship->n_routes;
         route++, member->n_routes++)
      for (int i = 1; i <= route->n; i++)
        member->route_of[route->visits[i].job] = member->n_routes;
  g_ptr_array_add (scatter->members, member);
}

static void
keep_first_members (Scatter *scatter, guint n_kept)
{
  while (scatter->members->len > n_kept)
    {
      Member *member = g_ptr_array_steal_index (scatter->members, scatter->members->len - 1);
      fl_roster_free (member->roster, scatter->problem);
      g_free (member->route_of);
      g_free (member);
    }
}

static double
bearing_from_port (const FlProblem *problem, int job)
{
  const FlSite *sites = problem->scenario->sites;
  FlPoint port = sites[problem->types->vessel->start].position,
          site = sites[problem->scenario->jobs[job].site].position;
  return atan2 (site.y - port.y, site.x - port.x);
}

static int
compare_bearings (gconstpointer a, gconstpointer b, gpointer data)
{
  const FlProblem *problem = data;
  int first = *(const int *)a, second = *(const int *)b;
  double gap = bearing_from_port (problem, first) - bearing_from_port (problem, second);
  gap = gap != 0 ? gap : problem->orders[first].port_distance - problem->orders[second].port_distance;
  return (gap > 0) - (gap < 0);
}

/* Gillett and Miller's sweep: round the port from a first job, filling one ship's route after the other. */
static void
sweep (Scatter *scatter, const int *by_bearing, int first)
{
  FlSolution *solution = scatter->solution;
  int n_jobs = scatter->problem->n_jobs;
  const FlShip *filling = NULL;
  fl_solution_load (solution, scatter->shop->bare, NULL, NULL);
  while (solution->unserved.n > 0)
    fl_solution_retry (solution, 0);
  for (int i = 0; i < n_jobs; i++)
    {
      int job = by_bearing[(first + i) % n_jobs];
      FlInsertion how = { .limit = solution->price[job], .only_on = filling };
      if (filling && isfinite (fl_inserter_insert (scatter->shop->inserter, job, &how)))
        continue;
      if (isinf (fl_inserter_insert (scatter->shop->inserter, job,
                                     &(FlInsertion){ .limit = how.limit, .alone = TRUE })))
        fl_solution_leave_out (solution, job);
      else
        filling = solution->ship_of[job];
    }
  solution->removed.n = 0;
  fl_workshop_complete (scatter->shop, NULL);
}

/* For each route of one plan, the route of the other that shares most jobs with it. */
static int *
match_routes (const FlProblem *problem, const Member *one, const Member *other)
{
  int *match = g_new0 (int, one->n_routes + 1), *next = match;
  g_autofree int *shared = g_new0 (int, other->n_routes + 1);
  for (const FlShip *ship = one->roster->ships; ship < one->roster->ships + problem->n_ships; ship++)
    for (const FlRoute *route = ship->routes; route < ship->routes + ship->n_routes; route++, next++)
      {
        /* Shifted by one, so that unserved jobs count as a route too. */
        int most = 0;
        for (int i = 1; i <= route->n; i++)
          {
            int there = other->route_of[route->visits[i].job] + 1;
            most = ++shared[there] > shared[most] ? there : most;
          }
        for (int i = 1; i <= route->n; i++)
          shared[other->route_of[route->visits[i].job] + 1] = 0;
        *next = most - 1;
      }
  return match;
}

static gboolean
has_moved (const Member *one, const Member *other, const int *match, int job)
{
  return other->route_of[job] != (one->route_of[job] == FL_NONE ? FL_NONE : match[one->route_of[job]]);
}

static int
divergence (const FlProblem *problem, const Member *one, const Member *other)
{
  g_autofree int *match = match_routes (problem, one, other);
  int n_moved = 0;
  for (int i = 0; i < problem->n_jobs; i++)
    n_moved += has_moved (one, other, match, problem->jobs[i]);
  return n_moved;
}

static int
least_divergence (const Scatter *scatter, guint member, guint n_chosen)
{
  int least = G_MAXINT;
  for (guint i = 0; i < n_chosen; i++)
    {
      int n_moved =
          divergence (scatter->problem, scatter->members->pdata[member], scatter->members->pdata[i]);
      least = MIN (least, n_moved);
    }
  return least;
}

static int
cheapest_first (gconstpointer a, gconstpointer b)
{
  FlScore first = (*(Member *const *)a)->roster->score, second = (*(Member *const *)b)->roster->score;
  return fl_score_is_better (second, first) - fl_score_is_better (first, second);
}

static void
choose (Scatter *scatter, guint member, guint *n_chosen)
{
  g_ptr_array_insert (scatter->members, (int)(*n_chosen)++,
                      g_ptr_array_steal_index (scatter->members, member));
}

/* Keeps the cheapest plans that differ, then one by one those that differ most from all that are kept. */
static void
update_reference_set (Scatter *scatter)
{
  guint n_chosen = 0, n_good = parameter (scatter, GOOD);
  g_ptr_array_sort (scatter->members, cheapest_first);
  for (guint i = 0; i < scatter->members->len && n_chosen < n_good; i++)
    if (least_divergence (scatter, i, n_chosen) > 0)
      choose (scatter, i, &n_chosen);
  for (int left = parameter (scatter, DIVERSE), most = 1; left > 0 && most > 0; left--)
    {
      guint farthest = 0;
      most = 0;
      for (guint i = n_chosen; i < scatter->members->len; i++)
        {
          int least = least_divergence (scatter, i, n_chosen);
          farthest = least > most ? i : farthest;
          most = MAX (most, least);
        }
      if (most > 0)
        choose (scatter, farthest, &n_chosen);
    }
  keep_first_members (scatter, n_chosen);
}

static double
nearest_for_its_size (const FlProblem *problem, int job)
{
  return problem->orders[job].port_distance / MAX (problem->orders[job].size, 1e-9);
}

/* Keeps the jobs on whose route the two plans agree, and inserts the others again. */
static void
combine (Scatter *scatter, const Member *one, const Member *other)
{
  FlSolution *solution = scatter->solution;
  g_autofree int *match = match_routes (scatter->problem, one, other);
  fl_solution_load (solution, one->roster, NULL, NULL);
  for (int i = 0; i < scatter->problem->n_jobs; i++)
    {
      int job = scatter->problem->jobs[i];
      if (solution->ship_of[job] && has_moved (one, other, match, job))
        fl_solution_remove_job (solution, job);
    }
  if (!fl_solution_settle_all (solution))
    {
      fl_solution_roll_back (solution);
      return;
    }
  fl_workshop_complete (scatter->shop, nearest_for_its_size);
  improve_and_add (scatter);
}

/* Combines each pair that has not been yet, and returns whether there was one. */
static gboolean
combine_new_pairs (Scatter *scatter)
{
  guint n_members = scatter->members->len;
  gboolean any = FALSE;
  for (guint i = 0; i < n_members; i++)
    for (guint j = i + 1; j < n_members && !fl_workshop_is_over (scatter->shop); j++)
      {
        const Member *one = scatter->members->pdata[i], *other = scatter->members->pdata[j];
        if (one->combined && other->combined)
          continue;
        combine (scatter, one, other);
        any = TRUE;
      }
  for (guint i = 0; i < n_members; i++)
    ((Member *)scatter->members->pdata[i])->combined = TRUE;
  return any;
}

static void
scatter_search (FlWorkshop *shop)
{
  const FlProblem *problem = shop->problem;
  g_autoptr (FlMoves) moves = fl_moves_new (shop->solution, FALSE);
  g_autoptr (GPtrArray) members = g_ptr_array_new ();
  g_autofree int *by_bearing = g_memdup2 (problem->jobs, problem->n_jobs * sizeof (int));
  Scatter scatter = { shop, shop->solution, problem, moves, members };
  g_qsort_with_data (by_bearing, problem->n_jobs, sizeof (int), compare_bearings, (gpointer)problem);

  /* The paper stops when the reference set stands still. With time left, new sweeps join the best plan. */
  do
    {
      for (int i = 0;
           i < parameter (&scatter, POPULATION) && (members->len == 0 || !fl_workshop_is_over (shop)); i++)
        {
          sweep (&scatter, by_bearing, fl_random_below (&shop->solution->random, problem->n_jobs));
          improve_and_add (&scatter);
        }
      do
        update_reference_set (&scatter);
      while (combine_new_pairs (&scatter));
      keep_first_members (&scatter, 1);
    }
  while (!fl_workshop_is_over (shop));
  keep_first_members (&scatter, 0);
}

static FlPlan *
solve (const FlRun *run, GError **error)
{
  return fl_workshop_run (run, run->seed, scatter_search);
}

const FlMethod fl_method_scatter = {
  .name = "scatter",
  .label = N_ ("Scatter search"),
  .summary = N_ ("For supply vessels: combines a small set of good and diverse plans, pair by pair."),
  .engines = { [FL_ROLE_SUPPLY] = solve },
  .parameters = parameters,
  .n_parameters = G_N_ELEMENTS (parameters),
};
