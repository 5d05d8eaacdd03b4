/* Record-to-record travel for a mixed fleet, with the joining of voyages: thesis 000, after Li, Golden and
 * Wasil 2007. It ignores the seed, so a scenario always gives the same plan. */
#include "solver/methods/neighbourhoods.h"
#include "solver/methods/published.h"
#include "solver/methods/workshop.h"

#include <glib/gi18n.h>

enum
{
  UPHILL_SWEEPS,
  STALE_DESCENTS,
  STALE_PERTURBATIONS,
  NEIGHBOURS,
  DEVIATION
};

static const FlParameter parameters[] = {
  [UPHILL_SWEEPS] = { "uphill-sweeps", N_ ("Uphill sweeps (I)"), 30, 1, 1000, TRUE },
  [STALE_DESCENTS] = { "stale-descents", N_ ("Descents without a record (K)"), 5, 0, 1000, TRUE },
  [STALE_PERTURBATIONS] = { "stale-perturbations",
                            N_ ("Perturbations without a record (M); 0 is half the orders, at least 30"), 0,
                            0, 1e6, TRUE },
  [NEIGHBOURS] = { "neighbours", N_ ("Neighbours of each order"), 20, 1, 96, TRUE },
  [DEVIATION] = { "deviation", N_ ("Deviation from the record, %"), 1, 0, 100, FALSE },
};

/* The paper limits each uphill move to the deviation. Their sum is limited too, or a large plan would melt.
 */
#define MOST_DEVIATIONS 5

typedef struct
{
  FlWorkshop *shop;
  FlSolution *solution;
  FlMoves *moves;
  int neighbours;
  double deviation;
  FlScore record;
} Travel;

static double
parameter (const Travel *travel, int index)
{
  return fl_run_parameter (travel->shop->run, &parameters[index]);
}

static double
largest_first (const FlProblem *problem, int job)
{
  return -problem->orders[job].size;
}

static gboolean
sets_record (Travel *travel)
{
  fl_workshop_keep_if_best (travel->shop);
  if (!fl_score_is_better (travel->solution->score, travel->record))
    return FALSE;
  travel->record = travel->solution->score;
  return TRUE;
}

static FlPoint
centre_of (const FlProblem *problem, const FlRoute *route)
{
  FlPoint centre = { 0, 0 };
  for (int i = 1; i <= route->n; i++)
    {
      FlPoint point = problem->scenario->sites[problem->site_of_node[route->visits[i].node]].position;
      centre = (FlPoint){ centre.x + point.x / route->n, centre.y + point.y / route->n };
    }
  return centre;
}

/* The start of the other route whose centre is nearest; the place has no ship when there is none. */
static FlPlace
nearest_route (const FlSolution *solution, FlPlace own)
{
  FlPoint centre = centre_of (solution->problem, &own.ship->routes[own.rank]);
  FlPlace nearest = { 0 };
  double least = INFINITY;
  for (int i = 0; i < solution->used.n; i++)
    for (FlPlace at = { &solution->ships[solution->used.items[i]], 0, 1 }; at.rank < at.ship->n_routes;
         at.rank++)
      {
        FlPoint other = centre_of (solution->problem, &at.ship->routes[at.rank]);
        double apart = hypot (other.x - centre.x, other.y - centre.y);
        if (apart < least && !fl_same_route (at, own))
          {
            least = apart;
            nearest = at;
          }
      }
  return nearest;
}

/* Joins the route and the nearest one on the idle ship where that costs least. */
static gboolean
join_with_nearest (Travel *travel, FlPlace own, FlUphill uphill)
{
  FlSolution *solution = travel->solution;
  FlPlace other = nearest_route (solution, own);
  FlLocalMove best = { 0 };
  const double headroom = fl_uphill_headroom (uphill, solution);
  double least = headroom;
  for (int type = 0; other.ship && type < solution->problem->n_types; type++)
    {
      if (solution->idle[type].n == 0)
        continue;
      FlLocalMove move = { FL_MOVE_JOIN, fl_tail (own, 0), fl_tail (other, 0),
                           &solution->ships[solution->idle[type].items[0]] };
      double price = fl_moves_price (travel->moves, &move);
      if (price < least)
        {
          least = price;
          best = move;
        }
    }
  return best.target && fl_moves_try (travel->moves, &best, headroom);
}

static int
join_voyages (Travel *travel, FlUphill uphill)
{
  FlSolution *solution = travel->solution;
  int n_joined = 0;
  for (FlShip *ship = solution->ships;
       solution->used.n < solution->fleet.n && ship < solution->ships + solution->problem->n_ships; ship++)
    for (int rank = 0; rank < ship->n_routes; rank++)
      n_joined += join_with_nearest (travel, (FlPlace){ ship, rank, 1 }, uphill);
  return n_joined;
}

static gboolean
go_uphill (Travel *travel)
{
  gboolean improved = FALSE;
  for (int sweep = 0; sweep < (int)parameter (travel, UPHILL_SWEEPS) && !fl_workshop_is_over (travel->shop);
       sweep++, travel->shop->iteration++)
    {
      double step = travel->record.cost * travel->deviation;
      FlUphill uphill = { step, travel->record.cost + MOST_DEVIATIONS * step };
      int n_made = 0;
      for (FlNeighbourhood kind = FL_ONE_POINT; kind <= FL_TWO_OPT; kind++)
        n_made += fl_neighbourhood_sweep (travel->moves, travel->solution, kind, travel->neighbours, uphill);
      if (n_made + join_voyages (travel, uphill) == 0)
        break;
      improved |= sets_record (travel);
    }
  return improved;
}

static gboolean
go_downhill (Travel *travel)
{
  for (int n_made = 1; n_made > 0 && !fl_run_is_over (travel->shop->run);)
    {
      n_made = 0;
      for (FlNeighbourhood kind = FL_ONE_POINT; kind <= FL_OR_OPT; kind++)
        n_made += fl_neighbourhood_sweep (travel->moves, travel->solution, kind, travel->neighbours,
                                          FL_ONLY_DOWNHILL);
    }
  return sets_record (travel);
}

typedef struct
{
  double ratio;
  int job;
} Ranked;

static int
compare_ratios (gconstpointer a, gconstpointer b)
{
  const Ranked *first = a, *second = b;
  return (first->ratio > second->ratio) - (first->ratio < second->ratio);
}

/* Takes out the jobs that are smallest for what their detour costs, and inserts them again. */
static void
perturb (Travel *travel)
{
  FlSolution *solution = travel->solution;
  const FlProblem *problem = solution->problem;
  g_autoptr (GArray) ranked = g_array_new (FALSE, FALSE, sizeof (Ranked));
  for (int i = 0; i < problem->n_jobs; i++)
    {
      FlPlace at = fl_moves_place (travel->moves, problem->jobs[i]);
      if (!at.ship)
        continue;
      double cost = fl_route_detour (&at.ship->routes[at.rank], problem, at.after)
                    * fl_solution_type (solution, at.ship)->rate;
      Ranked entry = { problem->orders[problem->jobs[i]].size / MAX (cost, 1e-9), problem->jobs[i] };
      g_array_append_val (ranked, entry);
    }
  g_array_sort (ranked, compare_ratios);

  while (solution->unserved.n > 0)
    fl_solution_retry (solution, 0);
  for (int i = 0; i < MIN ((int)ranked->len, CLAMP (problem->n_jobs / 10, 1, 20)); i++)
    fl_solution_remove_job (solution, g_array_index (ranked, Ranked, i).job);
  gboolean holds = fl_solution_settle_all (solution);
  if (holds)
    fl_workshop_insert_removed (travel->shop);
  fl_solution_polish (solution);
  if (holds && fl_solution_change (solution) < problem->missing_cost / 2)
    fl_solution_commit (solution);
  else
    fl_solution_roll_back (solution);
  fl_moves_refresh (travel->moves);
}

static void
travel_from_record_to_record (FlWorkshop *shop)
{
  fl_workshop_complete (shop, largest_first);
  g_autoptr (FlMoves) moves = fl_moves_new (shop->solution, FALSE);
  Travel travel = { shop, shop->solution, moves };
  travel.neighbours = (int)parameter (&travel, NEIGHBOURS);
  travel.deviation = parameter (&travel, DEVIATION) / 100;
  int patience = parameter (&travel, STALE_PERTURBATIONS) > 0 ? (int)parameter (&travel, STALE_PERTURBATIONS)
                                                              : MAX (shop->problem->n_jobs / 2, 30);

  for (int stale = 0; stale <= patience && !fl_workshop_is_over (shop); stale++)
    {
      FlScore best_before = shop->best->score;
      travel.record = shop->solution->score;
      for (int descents = 0;
           descents <= (int)parameter (&travel, STALE_DESCENTS) && !fl_workshop_is_over (shop); descents++)
        {
          gboolean improved = go_uphill (&travel);
          if (go_downhill (&travel) || improved)
            descents = 0;
        }
      if (fl_score_is_better (shop->best->score, best_before))
        stale = 0;

      perturb (&travel);
    }
}

static FlPlan *
solve (const FlRun *run, GError **error)
{
  return fl_workshop_run (run, 0, travel_from_record_to_record);
}

const FlMethod fl_method_rtr = {
  .name = "rtr",
  .label = N_ ("Record-to-record travel"),
  .summary =
      N_ ("For supply vessels: local search that accepts any plan within a small margin of the best so far."),
  .engines = { [FL_ROLE_SUPPLY] = solve },
  .parameters = parameters,
  .n_parameters = G_N_ELEMENTS (parameters),
};
