/* Nearly all exchanges are bad, and a few legs show it. Only the rest are timed in full. */
#include "solver/tugs/exchange.h"

#include "solver/tugs/assignment.h"

/* A delay that costs more than this many average legs is not made good by the rest of an exchange. */
#define HOPELESS_LEGS 2
/* A new deal spans this many more tasks than an exchange. */
#define LEAST_PERIOD 4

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

/* What it costs in delay when the tug goes to the given stretch instead of to its own. */
static double
joint_cost (const FlTugRoster *roster, const Stretch *own, const Stretch *given)
{
  const FlTugProblem *problem = roster->problem;
  int seat = given->first == given->end ? own->end : given->first;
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

/* Positions in the sequence: up to the task, the task alone, or from it on. */
static void
draw_period (const FlTugRoster *roster, int task, FlRandom *random, int *from, int *until)
{
  int position = roster->position[task], kind = fl_random_below (random, 8);

  *from = kind == 0 ? 0 : position;
  *until = kind < 3 ? position + 1 : roster->n_served;
  if (kind >= 3 && kind < 6)
    *until = position + 1 + fl_random_below (random, 1 + fl_random_below (random, *until - position));
}

gboolean
fl_tug_exchange (const FlTugRoster *roster, double allowance, FlRandom *random, FlTugRoster *trial)
{
  const FlTugProblem *problem = roster->problem;
  int seat = fl_random_below (random, problem->n_seats), tug = roster->crew[seat];
  int other = fl_random_below (random, problem->n_tugs), task = problem->seat_task[seat];

  if (tug == FL_NONE || tug == other || isinf (fl_pairing (problem, task, other)->surcharge))
    return FALSE;

  int from, until;

  draw_period (roster, task, random, &from, &until);

  Stretch first = find_stretch (roster, tug, from, until), second = find_stretch (roster, other, from, until);
  double delays = joint_cost (roster, &first, &second) + joint_cost (roster, &second, &first);

  if (delays > allowance + HOPELESS_LEGS * roster->score.cost / problem->n_seats)
    return FALSE;

  double change = stretch_cost (roster, &first, &second) - stretch_cost (roster, &first, &first)
                  + stretch_cost (roster, &second, &first) - stretch_cost (roster, &second, &second);

  if (change > allowance || change == 0)
    return FALSE;
  fl_tug_roster_copy (trial, roster);
  return hand_over (roster, &first, other, trial) && hand_over (roster, &second, tug, trial);
}

static gboolean
is_pinned (const FlTugRoster *roster, const Stretch *stretch)
{
  const FlTugProblem *problem = roster->problem;

  for (int seat = stretch->first; problem->has_pins && seat != stretch->end; seat = roster->seats[seat].after)
    if (fl_pairing (problem, problem->seat_task[seat], stretch->tug)->pinned)
      return TRUE;
  return FALSE;
}

/* The stretches of tugs like this one, from it on. */
static int
find_stretches (const FlTugRoster *roster, int first, int from, int until, Stretch *stretches)
{
  const FlTugProblem *problem = roster->problem;
  int n = 0;

  for (int i = 0; i < problem->n_tugs && n < FL_MOST_ASSIGNED; i++)
    {
      int tug = (first + i) % problem->n_tugs;

      if (problem->tugs[tug].row->tug_class != problem->tugs[first].row->tug_class)
        continue;
      stretches[n] = find_stretch (roster, tug, from, until);
      n += !is_pinned (roster, &stretches[n]);
    }
  return n;
}

/* What it costs when the tug does the given stretch in the place of its own. */
static double
price_stretch (const FlTugRoster *roster, const Stretch *own, const Stretch *given, double hopeless)
{
  if (own != given && joint_cost (roster, own, given) > hopeless)
    return INFINITY;
  return stretch_cost (roster, own, given);
}

gboolean
fl_tug_redeal (const FlTugRoster *roster, double noise, FlRandom *random, FlTugRoster *trial)
{
  const FlTugProblem *problem = roster->problem;
  const int seat = fl_random_below (random, problem->n_seats);
  const double hopeless = HOPELESS_LEGS * roster->score.cost / problem->n_seats;
  Stretch stretches[FL_MOST_ASSIGNED];
  double costs[FL_MOST_ASSIGNED][FL_MOST_ASSIGNED];
  int from, until, taker[FL_MOST_ASSIGNED];
  gboolean changed = FALSE;

  if (roster->crew[seat] == FL_NONE)
    return FALSE;
  draw_period (roster, problem->seat_task[seat], random, &from, &until);
  until = MIN (roster->n_served, until + LEAST_PERIOD);

  const int n = find_stretches (roster, roster->crew[seat], from, until, stretches);

  for (int own = 0; own < n; own++)
    for (int given = 0; given < n; given++)
      costs[own][given] = fmin (price_stretch (roster, &stretches[own], &stretches[given], hopeless),
                                10 * roster->score.cost + 1)
                          + noise * fl_random_unit (random);
  fl_assign (n, costs, taker);
  fl_tug_roster_copy (trial, roster);
  for (int given = 0; given < n; given++)
    for (int own = stretches[given].first; own != stretches[given].end; own = roster->seats[own].after)
      {
        trial->crew[own] = stretches[taker[given]].tug;
        changed |= taker[given] != given;
        if (isinf (fl_pairing (problem, problem->seat_task[own], trial->crew[own])->surcharge))
          return FALSE;
      }
  return changed;
}
