#include "solver/tugs/rebuild.h"

#include "solver/tugs/insertion.h"

#define MOST_RELATED 10
#define LONGEST_SLICE 22
#define SLICE_ODDS 4
#define MOST_UNSERVED_TRIED 4
/* So many tasks take a moment, and are planned even when another fleet has used up the time. */
#define ALWAYS_COMPLETED 200

struct FlTugRebuilder
{
  const FlTugProblem *problem;
  FlRandom *random;
  FlTugInserter *inserter;
  const FlTugRoster *roster;
  FlTugRoster *trial;
  int *waiting; /* tasks to insert */
  int n_waiting;
};

FlTugRebuilder *
fl_tug_rebuilder_new (const FlTugProblem *problem, FlRandom *random)
{
  FlTugRebuilder *self = g_new0 (FlTugRebuilder, 1);

  self->problem = problem;
  self->random = random;
  self->inserter = fl_tug_inserter_new (problem);
  self->waiting = g_new (int, problem->n_tasks + 1);
  return self;
}

void
fl_tug_rebuilder_free (FlTugRebuilder *self)
{
  fl_tug_inserter_free (self->inserter);
  g_free (self->waiting);
  g_free (self);
}

static int
draw (FlTugRebuilder *self, int bound)
{
  return fl_random_below (self->random, bound);
}

static void
take_out (FlTugRebuilder *self, int task)
{
  if (task == FL_NONE || !fl_tug_roster_serves (self->trial, task) || self->problem->tasks[task].begun)
    return;
  fl_tug_roster_drop (self->trial, task);
  self->waiting[self->n_waiting++] = task;
}

/* A task of one of the same tugs, or one that starts at about the same time. */
static int
draw_neighbour (FlTugRebuilder *self, int task)
{
  const FlTugRoster *roster = self->roster;
  const FlTask *row = &self->problem->tasks[task];
  const FlSeat *seat = &roster->seats[row->first_seat + draw (self, row->n_seats)];
  int kind = draw (self, 4);
  int position = roster->position[task] + draw (self, 17) - 8;

  if (kind < 2)
    return fl_seat_task (self->problem, kind ? seat->before : seat->after);
  return position >= 0 && position < roster->n_served ? roster->order[position] : FL_NONE;
}

/* A served task that starts about when this one would like to. */
static int
draw_rival (FlTugRebuilder *self, int task)
{
  const FlTugRoster *roster = self->roster;
  int position = 0;

  while (position < roster->n_served - 1
         && roster->start[roster->order[position]] < self->problem->tasks[task].release)
    position++;
  position += draw (self, 9) - 4;
  return roster->n_served == 0 ? FL_NONE : roster->order[CLAMP (position, 0, roster->n_served - 1)];
}

/* Takes out tasks that bear on each other, and lists them with a few that are unserved. */
static void
ruin_related (FlTugRebuilder *self)
{
  int n_tasks = self->problem->n_tasks, seed = draw (self, n_tasks);
  gboolean among_rivals = !fl_tug_roster_serves (self->roster, seed) || draw (self, 2);

  take_out (self, seed);
  for (int tries = 1 + draw (self, MOST_RELATED - 1); tries > 0; tries--)
    if (self->n_waiting == 0 || (among_rivals && draw (self, 2)))
      take_out (self, draw_rival (self, seed));
    else
      take_out (self, draw_neighbour (self, self->waiting[draw (self, self->n_waiting)]));

  int most = self->n_waiting + MIN (MOST_UNSERVED_TRIED, n_tasks - self->roster->n_served);

  for (int task = seed; self->n_waiting < most; task = (task + 1) % n_tasks)
    if (!fl_tug_roster_serves (self->roster, task))
      self->waiting[self->n_waiting++] = task;
  fl_random_shuffle (self->random, self->waiting, self->n_waiting);
}

static void
move_in_list (int *list, int from, int to)
{
  int moved = list[from], step = from < to ? 1 : -1;

  for (; from != to; from += step)
    list[from] = list[from + step];
  list[to] = moved;
}

/* Takes out all that starts in a stretch of time, and lists it in nearly the same sequence. */
static void
ruin_slice (FlTugRebuilder *self)
{
  const FlTugRoster *roster = self->roster;
  int size = 3 + draw (self, LONGEST_SLICE - 2);
  int first = draw (self, roster->n_served + size - 3) - size + 3;

  for (int i = MAX (first, 0); i < MIN (first + size, roster->n_served); i++)
    take_out (self, roster->order[i]);
  for (int moves = 1 + draw (self, 3); self->n_waiting > 0 && moves > 0; moves--)
    {
      int from = draw (self, self->n_waiting);

      move_in_list (self->waiting, from, draw (self, self->n_waiting));
    }
}

static FlTugWhim
draw_whim (FlTugRebuilder *self, double temperature)
{
  const FlTask *any = &self->problem->tasks[draw (self, self->problem->n_tasks)];
  FlTugWhim whim = { 0 };

  whim.noise = draw (self, 2) ? 4 * MIN (temperature, fl_tug_roster_leg_cost (self->roster)) : 0;
  whim.thrift =
      draw (self, 2) ? 0 : 2 * fl_tug_roster_leg_cost (self->roster) * fl_random_unit (self->random);
  whim.overtake = draw (self, 4) ? 0 : any->duration * fl_random_unit (self->random);
  whim.caution = draw (self, 2) ? 0 : exp (5 * fl_random_unit (self->random) - 1.5) - 1;
  whim.hopeful = draw (self, 4) == 0;
  whim.eager = draw (self, 4) == 0;
  return whim;
}

/* One for a whole slice, whose tasks should mostly keep their tugs. */
static FlTugWhim
draw_steady_whim (FlTugRebuilder *self)
{
  double leg = fl_tug_roster_leg_cost (self->roster);
  FlTugWhim whim = { .earlier = self->roster };

  whim.loyalty = 0.6 * leg * fl_random_unit (self->random);
  whim.thrift = leg * fl_random_unit (self->random) * 1.2;
  return whim;
}

gboolean
fl_tug_rebuild (FlTugRebuilder *self, const FlTugRoster *roster, double temperature, double allowance,
                FlTugRoster *trial)
{
  const FlTugProblem *problem = self->problem;
  gboolean slice = draw (self, SLICE_ODDS) == 0;
  /* Only then does more work hardly ever make a roster better than it looks halfway. */
  gboolean costs_only_grow =
      !problem->has_optional && roster->score.missing == 0 && roster->score.excess == 0;

  self->roster = roster;
  self->trial = trial;
  self->n_waiting = 0;
  fl_tug_roster_copy (trial, roster);
  if (slice)
    ruin_slice (self);
  else
    ruin_related (self);

  FlTugWhim steady = draw_steady_whim (self);

  fl_tug_roster_time (trial);
  for (int i = 0; i < self->n_waiting; i++)
    {
      int task = self->waiting[i];

      fl_tug_roster_study (trial);
      if (!fl_tug_insert (self->inserter, trial, task, slice ? steady : draw_whim (self, temperature),
                          self->random)
          && problem->tasks[task].pinned)
        return FALSE;
      if (costs_only_grow && trial->score.cost > roster->score.cost + allowance)
        return FALSE;
    }
  return TRUE;
}

static int
compare_urgency (gconstpointer a, gconstpointer b, gpointer data)
{
  const FlTask *tasks = data, *first = &tasks[*(const int *)a], *second = &tasks[*(const int *)b];
  double one = fmin (first->due, first->latest), other = fmin (second->due, second->latest);

  return (one > other) - (one < other);
}

void
fl_tug_complete (FlTugRebuilder *self, FlTugRoster *roster, const FlRun *run, gboolean at_random)
{
  self->n_waiting = 0;
  for (int task = 0; task < self->problem->n_tasks; task++)
    if (!fl_tug_roster_serves (roster, task))
      self->waiting[self->n_waiting++] = task;
  if (at_random)
    fl_random_shuffle (self->random, self->waiting, self->n_waiting);
  else
    g_qsort_with_data (self->waiting, self->n_waiting, sizeof (int), compare_urgency, self->problem->tasks);
  fl_tug_roster_study (roster);
  for (int i = 0; i < self->n_waiting && (i < ALWAYS_COMPLETED || !fl_run_is_long_over (run)); i++)
    {
      fl_tug_insert (self->inserter, roster, self->waiting[i], (FlTugWhim){ 0 }, self->random);
      fl_tug_roster_study (roster);
    }
}
