/* Simulated annealing with local search, over the eight stowage rules: SA-BL of thesis 004. */
#include "solver/methods/neighbourhoods.h"
#include "solver/methods/published.h"
#include "solver/methods/workshop.h"

#include <glib/gi18n.h>

enum
{
  FIRST_ACCEPTANCE,
  NEIGHBOURS,
  TRIES,
  COOLING,
  LAST_TEMPERATURE
};

static const FlParameter parameters[] = {
  [FIRST_ACCEPTANCE] = { "first-acceptance", N_ ("First chance of accepting the worst move (p0)"), 0.2, 1e-6,
                         0.999, FALSE },
  [NEIGHBOURS] = { "neighbours", N_ ("Valid moves at each temperature (L)"), 1000, 1, 1e8, TRUE },
  [TRIES] = { "tries", N_ ("Most tries at each temperature (pertmax)"), 100000, 1, 1e9, TRUE },
  [COOLING] = { "cooling", N_ ("Cooling rate (α)"), 0.9, 0.01, 0.9999, FALSE },
  [LAST_TEMPERATURE] = { "last-temperature", N_ ("Last temperature (Tf)"), 0.01, 1e-9, 1e9, FALSE },
};

/* The share of the run that may go on finding the first temperature. */
#define SAMPLING_SHARE 0.02
#define TRIES_PER_LOOK 16

typedef struct
{
  FlWorkshop *shop;
  FlSolution *solution;
  FlMoves *moves;
  double largest_change;
} Annealing;

static double
parameter (const Annealing *annealing, int index)
{
  return fl_run_parameter (annealing->shop->run, &parameters[index]);
}

static double
fewest_carriers_first (const FlProblem *problem, int job)
{
  int n_carriers = 0;
  for (int type = 0; type < problem->n_types; type++)
    n_carriers += fl_problem_suits (problem, job, type) ? problem->types[type].n_ships : 0;
  return n_carriers;
}

/* Makes the moves of one neighbourhood within the job's route that save distance and fit the deck. */
static FlMoveOutcome
improve_route (Annealing *annealing, int job, FlNeighbourhood neighbourhood)
{
  FlMoveOutcome outcome = FL_MOVE_REFUSED;
  FlPlace at = fl_moves_place (annealing->moves, job), other = at;
  int n = fl_route_length_at (at);
  for (at.after = 1; at.after <= n; at.after++)
    for (other.after = neighbourhood == FL_ONE_POINT ? 1 : at.after + 1; other.after <= n; other.after++)
      {
        FlLocalMove moves[FL_MOST_MOVES];
        for (int i = 0, n_moves = fl_neighbourhood_moves (neighbourhood, at, other, moves); i < n_moves; i++)
          {
            if (!(fl_moves_price (annealing->moves, &moves[i])
                  < -1e-9 * (1 + annealing->solution->score.cost)))
              continue;
            FlMoveOutcome made = fl_moves_make (annealing->moves, &moves[i]);
            if (made == FL_MOVE_BROKEN)
              return made;
            outcome = made == FL_MOVE_MADE ? made : outcome;
          }
      }
  return outcome;
}

static gboolean
search_locally (Annealing *annealing, int job)
{
  /* With windows a shorter route is often a broken one, and the whole move would be lost with it. */
  if (job == FL_NONE || annealing->solution->problem->clock != FL_CLOCK_NONE
      || annealing->solution->problem->mixed_loads)
    return TRUE;
  for (FlNeighbourhood neighbourhood = FL_ONE_POINT; neighbourhood <= FL_TWO_OPT; neighbourhood++)
    {
      FlMoveOutcome outcome = FL_MOVE_MADE;
      while (outcome == FL_MOVE_MADE)
        outcome = improve_route (annealing, job, neighbourhood);
      if (outcome == FL_MOVE_BROKEN)
        return FALSE;
    }
  return TRUE;
}

/* A served job's place or, about once for each ship in as many draws as there are jobs, a new route. */
static FlPlace
draw_place (Annealing *annealing, gboolean may_be_new)
{
  FlSolution *solution = annealing->solution;
  int draw = fl_random_below (&solution->random, solution->jobs.n + (may_be_new ? solution->fleet.n : 0));
  if (draw >= solution->jobs.n)
    return fl_new_route_of (&solution->ships[draw - solution->jobs.n]);
  return fl_moves_place (annealing->moves, solution->jobs.items[draw]);
}

/* A job of the route that the move leaves on it, or else one that it brings; FL_NONE when it ends empty. */
static int
job_staying (const FlString *out, const FlString *in)
{
  if (in->count > 0)
    return in->at.ship->routes[in->at.rank].visits[in->at.after].job;
  int length = fl_route_length_at (out->at);
  return out->count == length ? FL_NONE
                              : out->at.ship->routes[out->at.rank].visits[out->at.after > 1 ? 1 : length].job;
}

/* Makes a random move between two routes and improves both. Returns FALSE, with nothing changed, unless
 * valid. */
static gboolean
go_to_neighbour (Annealing *annealing)
{
  FlRandom *random = &annealing->solution->random;
  FlNeighbourhood neighbourhood = fl_random_below (random, FL_TWO_OPT + 1);
  FlPlace at = draw_place (annealing, FALSE), other = draw_place (annealing, neighbourhood != FL_TWO_POINT);
  if (!at.ship || !other.ship
      || (fl_same_route (at, other) && annealing->solution->problem->clock == FL_CLOCK_NONE
          && !annealing->solution->problem->mixed_loads))
    return FALSE;
  FlLocalMove moves[FL_MOST_MOVES];
  const FlLocalMove *move =
      &moves[fl_random_below (random, fl_neighbourhood_moves (neighbourhood, at, other, moves))];
  if (isinf (fl_moves_price (annealing->moves, move)))
    return FALSE;

  gboolean between = !fl_same_route (at, other);
  int first = between ? job_staying (&move->first, &move->second) : FL_NONE,
      second = between ? job_staying (&move->second, &move->first) : FL_NONE;
  if (fl_moves_make (annealing->moves, move) == FL_MOVE_MADE && search_locally (annealing, first)
      && search_locally (annealing, second))
    {
      fl_solution_polish (annealing->solution);
      return TRUE;
    }
  fl_moves_undo (annealing->moves);
  return FALSE;
}

/* Works at one temperature, until the run's progress at most. Returns whether any move was accepted. */
static gboolean
hold_temperature (Annealing *annealing, double temperature, double until)
{
  FlSolution *solution = annealing->solution;
  gboolean accepted = FALSE;
  int n_left = (int)parameter (annealing, NEIGHBOURS), n_tries = (int)parameter (annealing, TRIES);
  for (int tries = 0; tries < n_tries && n_left > 0; tries++, annealing->shop->iteration++)
    {
      if (tries % TRIES_PER_LOOK == 0 && fl_workshop_progress (annealing->shop) >= until)
        return TRUE;
      if (!go_to_neighbour (annealing))
        continue;
      n_left--;
      double change = fl_solution_change (solution);
      annealing->largest_change = MAX (annealing->largest_change, fabs (change));
      if (change > -temperature * log (fl_random_unit (&solution->random)))
        {
          fl_moves_undo (annealing->moves);
          continue;
        }
      fl_solution_commit (solution);
      fl_workshop_keep_if_best (annealing->shop);
      accepted = TRUE;
    }
  return accepted;
}

static void
anneal (FlWorkshop *shop)
{
  fl_workshop_complete (shop, fewest_carriers_first);
  g_autoptr (FlMoves) moves = fl_moves_new (shop->solution, TRUE);
  Annealing annealing = { shop, shop->solution, moves, 0 };
  hold_temperature (&annealing, INFINITY, fl_workshop_progress (shop) + SAMPLING_SHARE);
  fl_solution_load (shop->solution, shop->best, NULL, NULL);
  fl_moves_refresh (moves);

  double temperature = -annealing.largest_change / log (parameter (&annealing, FIRST_ACCEPTANCE)),
         cooling = parameter (&annealing, COOLING);
  int levels =
      (int)ceil (log (parameter (&annealing, LAST_TEMPERATURE) / MAX (temperature, 1e-9)) / log (cooling));
  for (int frozen = 0; levels > 0 && frozen < 2 && !fl_workshop_is_over (shop); levels--)
    {
      /* Each temperature gets no more than its share of what is left, so that a short run still cools. */
      double progress = fl_workshop_progress (shop);
      frozen =
          hold_temperature (&annealing, temperature, progress + (1 - progress) / levels) ? 0 : frozen + 1;
      temperature *= cooling;
    }
}

static FlPlan *
solve (const FlRun *run, GError **error)
{
  return fl_workshop_run (run, run->seed, anneal);
}

const FlMethod fl_method_annealing = {
  .name = "annealing",
  .label = N_ ("Simulated annealing with local search"),
  .summary =
      N_ ("For supply vessels: random moves between voyages, with decks laid out by eight placement rules."),
  .engines = { [FL_ROLE_SUPPLY] = solve },
  .parameters = parameters,
  .n_parameters = G_N_ELEMENTS (parameters),
};
