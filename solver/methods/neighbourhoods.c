#include "solver/methods/neighbourhoods.h"

#define LONGEST_OR_STRING 4

static FlLocalMove
exchange (FlString first, FlString second)
{
  return (FlLocalMove){ FL_MOVE_EXCHANGE, first, second, NULL };
}

static int
two_opt_moves (FlPlace at, FlPlace other, FlLocalMove *moves)
{
  if (!fl_same_route (at, other))
    {
      for (int i = 0; i < 4; i++)
        moves[i] = exchange (fl_tail (at, i / 2), fl_tail (other, i % 2));
      return 4;
    }
  FlPlace earlier = at.after < other.after ? at : other;
  int count = ABS (at.after - other.after);
  moves[0] = (FlLocalMove){ .kind = FL_MOVE_REVERSE, .first = fl_string (earlier, 1, count) };
  moves[1] = (FlLocalMove){ .kind = FL_MOVE_REVERSE, .first = fl_string (earlier, 0, count) };
  return 2;
}

int
fl_neighbourhood_moves (FlNeighbourhood neighbourhood, FlPlace at, FlPlace other, FlLocalMove *moves)
{
  if (neighbourhood == FL_TWO_OPT)
    return two_opt_moves (at, other, moves);
  if (neighbourhood == FL_TWO_POINT)
    {
      moves[0] = exchange (fl_string (at, 0, 1), fl_string (other, 0, 1));
      return 1;
    }
  int n_moves = 0;
  for (int count = neighbourhood == FL_OR_OPT ? 2 : 1;
       count <= (neighbourhood == FL_OR_OPT ? LONGEST_OR_STRING : 1); count++)
    {
      moves[n_moves++] = exchange (fl_string (at, 0, count), fl_string (other, 1, 0));
      moves[n_moves++] = exchange (fl_string (at, 1 - count, count), fl_string (other, 0, 0));
    }
  return n_moves;
}

typedef struct
{
  FlMoves *moves;
  double least_saving;
  FlLocalMove uphill;
  double uphill_price;
} Choice;

static gboolean
try_towards (Choice *choice, FlNeighbourhood neighbourhood, FlPlace at, FlPlace other)
{
  FlLocalMove moves[FL_MOST_MOVES];
  for (int i = 0, n_moves = fl_neighbourhood_moves (neighbourhood, at, other, moves); i < n_moves; i++)
    {
      double price = fl_moves_price (choice->moves, &moves[i]);
      if (price < -choice->least_saving && fl_moves_try (choice->moves, &moves[i], -choice->least_saving))
        return TRUE;
      if (price > choice->least_saving && price < choice->uphill_price)
        {
          choice->uphill = moves[i];
          choice->uphill_price = price;
        }
    }
  return FALSE;
}

static gboolean
move_job (FlMoves *moves, FlSolution *solution, FlNeighbourhood neighbourhood, int job, int n_nearest,
          FlUphill uphill)
{
  const FlProblem *problem = solution->problem;
  const double headroom = fl_uphill_headroom (uphill, solution);
  Choice choice = { moves, 1e-9 * (1 + solution->score.cost), .uphill_price = headroom };
  FlPlace at = fl_moves_place (moves, job);
  for (int i = 0; i < n_nearest; i++)
    {
      FlPlace other = fl_moves_place (moves, problem->orders[job].near[i]);
      if (other.ship && try_towards (&choice, neighbourhood, at, other))
        return TRUE;
    }
  /* The port is a neighbour too: an idle ship may take the job, or the rest of its route. */
  for (int type = 0;
       type < problem->n_types && (neighbourhood == FL_ONE_POINT || neighbourhood == FL_TWO_OPT); type++)
    if (solution->idle[type].n > 0
        && try_towards (&choice, neighbourhood, at,
                        fl_new_route_of (&solution->ships[solution->idle[type].items[0]])))
      return TRUE;
  return choice.uphill_price < headroom && fl_moves_try (moves, &choice.uphill, headroom);
}

int
fl_neighbourhood_sweep (FlMoves *moves, FlSolution *solution, FlNeighbourhood neighbourhood, int n_nearest,
                        FlUphill uphill)
{
  FlIndexList *jobs = &solution->jobs;
  int n_made = 0;
  /* In a fixed sequence each sweep would undo the uphill moves of the one before. */
  fl_random_shuffle (&solution->random, jobs->items, jobs->n);
  for (int i = 0; i < jobs->n; i++)
    if (solution->ship_of[jobs->items[i]])
      n_made += move_job (moves, solution, neighbourhood, jobs->items[i],
                          MIN (n_nearest, solution->problem->n_near), uphill);
  return n_made;
}
