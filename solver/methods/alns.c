/* Adaptive large neighbourhood search for shuttle tankers: thesis 003, after Ropke and Pisinger 2006. */
#include "solver/methods/published.h"
#include "solver/methods/workshop.h"

#include <glib/gi18n.h>

enum
{
  ITERATIONS,
  SEGMENTS,
  LEAST_REMOVED,
  MOST_REMOVED,
  GREED,
  HOT,
  COLD,
  NOISE
};

static const FlParameter parameters[] = {
  [ITERATIONS] = { "iterations", N_ ("Iterations (k)"), 200000, 1, 1e9, TRUE },
  [SEGMENTS] = { "segments", N_ ("Segments"), 50, 4, 10000, TRUE },
  [LEAST_REMOVED] = { "least-removed", N_ ("Fewest orders removed, %"), 10, 0, 100, FALSE },
  [MOST_REMOVED] = { "most-removed", N_ ("Most orders removed, %"), 30, 0, 100, FALSE },
  [GREED] = { "greed", N_ ("Greed of the removals (δ)"), 3, 1, 100, FALSE },
  /* xgettext:no-c-format */
  [HOT] = { "first-temperature", N_ ("First temperature, % of the first plan’s cost"), 100.0 / 3, 1e-6, 1000,
            FALSE },
  /* xgettext:no-c-format */
  [COLD] = { "last-temperature", N_ ("Last temperature, % of the first plan’s cost"), 0.2, 1e-6, 1000,
             FALSE },
  [NOISE] = { "noise", N_ ("Chance that an insertion overlooks a place"), 0.15, 0, 0.9, FALSE },
};

#define SCORE_NEW_BEST 3000
#define SCORE_BETTER 2000
#define SCORE_ACCEPTED 1000
#define FIRST_WEIGHT 250
/* What is left of the first weight after a third of the run. */
#define FADED_WEIGHT 0.01

typedef enum
{
  REMOVE_RANDOM,
  REMOVE_WORST,
  REMOVE_WORST_PER_VOLUME,
  N_REMOVALS
} Removal;
typedef enum
{
  INSERT_IN_REVERSE,
  INSERT_CHEAPEST_FIRST,
  N_INSERTIONS
} Insertion;

typedef struct
{
  double weight, score;
  int uses;
} Heuristic;

typedef struct
{
  double cost;
  int job;
} Ranked;

typedef struct
{
  FlWorkshop *shop;
  FlSolution *solution;
  Heuristic removals[N_REMOVALS], insertions[N_INSERTIONS];
  Ranked *ranked;
  double values[G_N_ELEMENTS (parameters)];
} Search;

static int
spin_roulette (FlRandom *random, const Heuristic *heuristics, int n)
{
  double total = 0;
  for (int i = 0; i < n; i++)
    total += heuristics[i].weight;
  double draw = total * fl_random_unit (random);
  int chosen = 0;
  while (chosen < n - 1 && (draw -= heuristics[chosen].weight) > 0)
    chosen++;
  return chosen;
}

static void
reward (Heuristic *heuristic, double score)
{
  heuristic->score += score;
  heuristic->uses++;
}

static void
end_segment (Heuristic *heuristics, int n, double reaction)
{
  for (Heuristic *heuristic = heuristics; heuristic < heuristics + n; heuristic++)
    if (heuristic->uses > 0)
      *heuristic =
          (Heuristic){ (1 - reaction) * heuristic->weight + reaction * heuristic->score / heuristic->uses, 0,
                       0 };
}

static double
cost_of_visit (const FlSolution *solution, const FlShip *ship, const FlRoute *route, int visit,
               Removal removal)
{
  const FlProblem *problem = solution->problem;
  const FlJob *job = &problem->scenario->jobs[route->visits[visit].job];
  if (removal == REMOVE_WORST_PER_VOLUME)
    return ship->cost / ship->n_routes / MAX (*route->peak, 1e-9);
  double late_h =
      problem->clock == FL_CLOCK_WALK ? MAX (0, route->timed.stops[visit - 1].start - job->due) : 0;
  return fl_route_detour (route, problem, visit) * fl_solution_type (solution, ship)->rate
         + late_h * job->late_cost_per_h;
}

/* Lists the served jobs, the dearest first unless the removal is random. */
static int
rank_jobs (Search *search, Removal removal)
{
  const FlSolution *solution = search->solution;
  int n = 0;
  for (int slot = 0; slot < solution->used.n; slot++)
    {
      const FlShip *ship = &solution->ships[solution->used.items[slot]];
      for (const FlRoute *route = ship->routes; route < ship->routes + ship->n_routes; route++)
        for (int visit = 1; !route->kept && visit <= route->n; visit++)
          {
            Ranked entry = { removal == REMOVE_RANDOM ? 0
                                                      : cost_of_visit (solution, ship, route, visit, removal),
                             route->visits[visit].job };
            int place = n++;
            for (; place > 0 && search->ranked[place - 1].cost < entry.cost; place--)
              search->ranked[place] = search->ranked[place - 1];
            search->ranked[place] = entry;
          }
    }
  return n;
}

static gboolean
destroy (Search *search, Removal removal)
{
  FlSolution *solution = search->solution;
  const double *values = search->values;
  double share = values[LEAST_REMOVED]
                 + fl_random_unit (&solution->random) * (values[MOST_REMOVED] - values[LEAST_REMOVED]);
  while (solution->unserved.n > 0)
    fl_solution_retry (solution, 0);
  for (int left = MAX (1, (int)lround (share / 100 * solution->jobs.n)); left > 0; left--)
    {
      int n = rank_jobs (search, removal);
      if (n == 0)
        break;
      double draw = pow (fl_random_unit (&solution->random), removal == REMOVE_RANDOM ? 1 : values[GREED]);
      fl_solution_remove_job (solution, search->ranked[(int)(draw * n)].job);
      if (!fl_solution_settle_all (solution))
        return FALSE;
    }
  return TRUE;
}

static int
cheapest_removed (Search *search)
{
  FlSolution *solution = search->solution;
  int cheapest = 0;
  FlInsertion how = { .limit = solution->problem->missing_cost, .thorough = TRUE };
  for (int i = 0; i < solution->removed.n; i++)
    {

      FlOffer offer = fl_inserter_quote (search->shop->inserter, solution->removed.items[i], &how);
      if (offer.place.ship)
        {
          how.limit = offer.cost;
          cheapest = i;
        }
    }
  return cheapest;
}

static void
repair (Search *search, Insertion insertion)
{
  FlSolution *solution = search->solution;
  FlIndexList *removed = &solution->removed;
  while (removed->n > 0)
    {
      int index = insertion == INSERT_CHEAPEST_FIRST && removed->n > 1 ? cheapest_removed (search)
                                                                       : removed->n - 1,
          job = removed->items[index];
      removed->items[index] = removed->items[--removed->n];
      fl_workshop_insert (search->shop, job);
    }
  fl_solution_polish (solution);
}

static void
iterate (Search *search, double temperature)
{
  FlSolution *solution = search->solution;
  Removal removal = spin_roulette (&solution->random, search->removals, N_REMOVALS);
  Insertion insertion = spin_roulette (&solution->random, search->insertions, N_INSERTIONS);
  double change = INFINITY, score = 0;
  if (destroy (search, removal))
    {
      repair (search, insertion);
      change = fl_solution_change (solution);
    }
  if (change < -temperature * log (fl_random_unit (&solution->random)))
    {
      double noise = 1e-9 * solution->score.cost;
      fl_solution_commit (solution);
      score = change < -noise ? SCORE_BETTER : change > noise ? SCORE_ACCEPTED : 0;
      if (fl_workshop_keep_if_best (search->shop))
        score = SCORE_NEW_BEST;
    }
  else
    fl_solution_roll_back (solution);
  reward (&search->removals[removal], score);
  reward (&search->insertions[insertion], score);
}

static void
adaptive_search (FlWorkshop *shop)
{
  g_autofree Ranked *ranked = g_new (Ranked, shop->problem->n_jobs);
  Search search = { shop, shop->solution, .ranked = ranked };
  const double *values = search.values;
  for (gsize i = 0; i < G_N_ELEMENTS (parameters); i++)
    search.values[i] = fl_run_parameter (shop->run, &parameters[i]);
  for (int i = 0; i < N_REMOVALS; i++)
    search.removals[i].weight = search.insertions[i % N_INSERTIONS].weight = FIRST_WEIGHT;

  fl_workshop_complete (shop, NULL);
  shop->blink = values[NOISE];
  const double hot = shop->solution->score.cost * values[HOT] / 100;
  const double reaction = 1 - pow (FADED_WEIGHT / FIRST_WEIGHT, 3 / values[SEGMENTS]);
  for (int segment = 1;; shop->iteration++)
    {
      /* A run too short for all the iterations cools faster. */
      double progress = fmax ((double)shop->iteration / values[ITERATIONS], fl_workshop_progress (shop));
      if (progress >= 1)
        break;
      if (progress * values[SEGMENTS] >= segment)
        {
          end_segment (search.removals, N_REMOVALS, reaction);
          end_segment (search.insertions, N_INSERTIONS, reaction);
          segment++;
        }
      iterate (&search, hot * pow (values[COLD] / values[HOT], progress));
    }
}

static FlPlan *
solve (const FlRun *run, GError **error)
{
  return fl_workshop_run (run, run->seed, adaptive_search);
}

const FlMethod fl_method_alns = {
  .name = "alns",
  .label = N_ ("Adaptive large neighbourhood search"),
  .summary =
      N_ ("For tankers: removes and inserts offtakes in several ways, and favours the ways that have paid."),
  .engines = { [FL_ROLE_TANKER] = solve },
  .parameters = parameters,
  .n_parameters = G_N_ELEMENTS (parameters),
};
