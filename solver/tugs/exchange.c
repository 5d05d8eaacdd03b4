/* Nearly all exchanges are bad, and a few legs show it. Only the rest are timed in full. */
#include "solver/tugs/exchange.h"

/* A delay that costs more than this many average legs is not made good by the rest of an exchange. */
#define HOPELESS_LEGS 4

/* What one tug gives away: its seats from first up to, but without, end. */
typedef struct
{
  int tug;
  int before, first, end;
} Stretch;

static int
seat_from (const FlTugRoster *roster, int seat, int position, int *before)
{
  for (; seat != FL_NONE && roster->position[roster->problem->seat_task[seat]] < position;
       seat = roster->seats[seat].after)
    *before = seat;
  return seat;
}

static Stretch
find_stretch (const FlTugRoster *roster, int tug, int from, int until)
{
  Stretch stretch = { tug, FL_NONE, FL_NONE, FL_NONE };
  int last;

  stretch.first = seat_from (roster, roster->routes[tug].first, from, &stretch.before);
  if (until < roster->n_served)
    stretch.end = seat_from (roster, stretch.first, until, &last);
  return stretch;
}

/* What it costs when the tug of a seat arrives at another hour. */
static double
arrival_cost (const FlTugRoster *roster, int seat, double arrive)
{
  int task = roster->problem->seat_task[seat];
  const FlTask *row = &roster->problem->tasks[task];

  if (arrive > roster->start[task])
    return fl_tug_roster_shift_cost (roster, task, arrive);
  if (roster->leeway[task].pressure == 0)
    return 0;
  for (int other = row->first_seat; other < row->first_seat + row->n_seats; other++)
    if (other != seat)
      arrive = MAX (arrive, roster->seats[other].arrive);
  return fl_tug_roster_shift_cost (roster, task, MAX (arrive, row->release));
}

/* What it costs in delay when the tug goes to this seat instead of to its own stretch. */
static double
joint_cost (const FlTugRoster *roster, const Stretch *own, int seat)
{
  const FlTugProblem *problem = roster->problem;
  int task = fl_seat_task (problem, own->before), next = fl_seat_task (problem, seat);

  if (next == FL_NONE)
    return 0;
  return arrival_cost (roster, seat,
                       fl_tug_roster_free_after (roster, own->tug, task)
                           + fl_tug_leg (problem, own->tug, task, next) * problem->tugs[own->tug].pace);
}

/* About what the tug's voyage costs with these seats in the place of its own stretch, apart from the rest. */
static double
stretch_cost (const FlTugRoster *roster, const Stretch *own, const Stretch *given)
{
  const FlTugProblem *problem = roster->problem;
  const FlTug *tug = &problem->tugs[own->tug];
  int task = fl_seat_task (problem, own->before);
  double cost = 0, distance = 0, depart = NAN;

  for (int seat = given->first;; seat = roster->seats[seat].after)
    {
      gboolean last = seat == given->end;
      int target = last ? own->end : seat, next = fl_seat_task (problem, target);
      double leg = fl_tug_leg (problem, own->tug, task, next);
      double arrive = fl_tug_roster_free_after (roster, own->tug, task) + leg * tug->pace;

      if (task == FL_NONE && next == FL_NONE)
        return 0;
      if (task == FL_NONE)
        depart = roster->start[next] - leg * tug->pace;
      distance += leg;
      if (next != FL_NONE && own != given)
        cost += arrival_cost (roster, target, arrive);
      if (last && tug->row->idle_cost_per_h > 0)
        cost +=
            tug->row->idle_cost_per_h
            * ((next == FL_NONE ? arrive : 0) - (own->before == FL_NONE ? depart : 0) - distance * tug->pace);
      if (last)
        return cost + distance * tug->row->distance_rate + tug->row->fixed_cost;
      cost += fl_pairing (problem, next, own->tug)->surcharge;
      task = next;
    }
}

static gboolean
is_in_crew (const FlTugRoster *roster, int task, int tug)
{
  const FlTask *row = &roster->problem->tasks[task];

  for (int seat = row->first_seat; seat < row->first_seat + row->n_seats; seat++)
    if (roster->crew[seat] == tug)
      return TRUE;
  return FALSE;
}

static gboolean
hand_over (const FlTugRoster *roster, const Stretch *stretch, int tug, FlTugRoster *trial)
{
  const FlTugProblem *problem = roster->problem;
  gboolean same_class = problem->tugs[tug].row->tug_class == problem->tugs[stretch->tug].row->tug_class;

  for (int seat = stretch->first; seat != stretch->end; seat = roster->seats[seat].after)
    {
      int task = problem->seat_task[seat];
      const FlTask *row = &problem->tasks[task];

      if (is_in_crew (roster, task, tug))
        continue;
      trial->crew[seat] = tug;
      if (fl_pairing (problem, task, stretch->tug)->pinned
          || isinf (fl_pairing (problem, task, tug)->surcharge)
          || (!same_class
              && !fl_task_takes_crew (problem, task, trial->crew + row->first_seat, row->n_seats)))
        return FALSE;
    }
  return TRUE;
}

gboolean
fl_tug_exchange (const FlTugRoster *roster, double allowance, FlRandom *random, FlTugRoster *trial)
{
  const FlTugProblem *problem = roster->problem;
  int seat = fl_random_below (random, problem->n_seats), tug = roster->crew[seat];
  int other = fl_random_below (random, problem->n_tugs), task = problem->seat_task[seat];

  if (tug == FL_NONE || tug == other || isinf (fl_pairing (problem, task, other)->surcharge))
    return FALSE;

  int from = roster->position[task], until = roster->n_served, kind = fl_random_below (random, 8);

  if (kind == 0)
    {
      until = from + 1;
      from = 0;
    }
  else if (kind < 3)
    until = from + 1;
  else if (kind < 6)
    until = from + 1 + fl_random_below (random, 1 + fl_random_below (random, until - from));

  Stretch first = find_stretch (roster, tug, from, until), second = find_stretch (roster, other, from, until);
  double delays = joint_cost (roster, &first, second.first == second.end ? first.end : second.first)
                  + joint_cost (roster, &second, first.first == first.end ? second.end : first.first);

  if (delays > allowance + HOPELESS_LEGS * roster->score.cost / problem->n_seats)
    return FALSE;

  double change = stretch_cost (roster, &first, &second) - stretch_cost (roster, &first, &first)
                  + stretch_cost (roster, &second, &first) - stretch_cost (roster, &second, &second);

  if (change > allowance || change == 0)
    return FALSE;
  fl_tug_roster_copy (trial, roster);
  return hand_over (roster, &first, other, trial) && hand_over (roster, &second, tug, trial);
}
