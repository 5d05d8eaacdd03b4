/* Simulated annealing over rosters. An iteration rebuilds a part of the roster, then tries many exchanges
 * between two tugs and a few among all of a class. Each thread anneals on its own, and starts again for as
 * long as there is time. */
#include "solver/tugs/tugs.h"

#include "solver/tugs/dispatch.h"
#include "solver/tugs/exchange.h"
#include "solver/tugs/plans.h"
#include "solver/tugs/rebuild.h"

/* Temperatures, in average legs. Who is late is settled while it is hot, who sails where once it is warm. */
#define HOT 6.0
#define WARM 0.9
#define COLD 0.06
#define EXCHANGES_PER_SEAT 2
#define REDEALS 3
#define LENGTH_PER_CUBED_TASKS 0.15
/* Where a run has no time for many anneals, short ones settle who is late, and a long one goes on from the
 * best of them. These are shares of the run. */
#define TRIALS_SHARE 0.5
#define TRIAL_SHARE 0.045
#define DISPATCHES_PER_SQUARED_TASKS 10
#define MOST_DISPATCHES 30000
#define DISPATCHES_PER_ITERATION 8 /* that take about as long */
#define PATIENCE 400               /* anneals in a row that find nothing better */
#define REPORT_INTERVAL (G_USEC_PER_SEC / 4)
#define LEAST_SAVING 1e-6

typedef struct
{
  const FlRun *run;
  const FlTugProblem *problem;
  FlRandom random;
  FlTugRebuilder *rebuilder;
  FlTugRoster *current, *trial, *best;
  gint64 iteration;
  gint64 next_report;
  gboolean unreported;
  gboolean hurried; /* a trial was cooled faster than its own length */
} Search;

static double
draw_allowance (Search *self, double temperature)
{
  return -temperature * log (fl_random_unit (&self->random));
}

static void
keep_if_best (Search *self)
{
  if (!fl_tug_score_beats (self->current->score, self->best->score, -LEAST_SAVING))
    return;
  fl_tug_roster_copy (self->best, self->current);
  self->unreported = TRUE;
}

static void
consider_trial (Search *self, double allowance)
{
  FlTugRoster *accepted = self->trial;

  if (!fl_tug_score_beats (accepted->score, self->current->score, allowance))
    return;
  self->trial = self->current;
  self->current = accepted;
  fl_tug_roster_study (accepted);
  keep_if_best (self);
}

static void
iterate (Search *self, double temperature)
{
  double allowance = draw_allowance (self, temperature);

  if (fl_tug_rebuild (self->rebuilder, self->current, temperature, allowance, self->trial))
    consider_trial (self, allowance);

  /* Any hotter, exchanges would only shuffle the tugs. */
  double hottest = 1.5 * fl_tug_roster_leg_cost (self->best);
  double n_exchanges = EXCHANGES_PER_SEAT * self->problem->n_seats * (temperature > hottest ? 0.3 : 1);

  temperature = MIN (temperature, hottest);
  allowance = draw_allowance (self, temperature);
  for (int i = 0; i < n_exchanges; i++)
    if (fl_tug_exchange (self->current, allowance, &self->random, self->trial))
      {
        fl_tug_roster_time (self->trial);
        consider_trial (self, allowance);
        allowance = draw_allowance (self, temperature);
      }
  for (int i = 0; i < REDEALS; i++)
    if (fl_tug_redeal (self->current, temperature, &self->random, self->trial))
      {
        fl_tug_roster_time (self->trial);
        consider_trial (self, draw_allowance (self, temperature));
      }
  self->iteration++;
}

static FlPlan *
best_plan (Search *self)
{
  fl_tug_roster_time (self->best);
  return fl_tug_roster_to_plan (self->best);
}

static void
report (Search *self)
{
  if (!self->unreported || !self->run->improved || g_get_monotonic_time () < self->next_report)
    return;

  g_autoptr (FlPlan) plan = best_plan (self);

  fl_run_report (self->run, plan);
  self->unreported = FALSE;
  self->next_report = g_get_monotonic_time () + REPORT_INTERVAL;
}

/* Falls evenly on a log scale, and to nothing at the very end. */
static double
temperature_at (const Search *self, gboolean hot, double phase)
{
  double leg = fl_tug_roster_leg_cost (self->best);
  double first = hot ? HOT * (leg + 2 * self->best->score.penalties / self->problem->n_seats) : WARM * leg;

  return first * pow (COLD * leg / first, phase) * fmin (1, 20 * (1.001 - phase));
}

/* Whether the roster is further from the best than cooling will make good. */
static gboolean
is_lost (const Search *self, double temperature)
{
  return self->current->score.cost
         > 1.005 * self->best->score.cost + 0.7 * temperature * self->problem->n_seats;
}

/* Where lateness is most of the cost there are deep traps, and many short anneals escape more than a long
 * one. */
static double
anneal_length (const Search *self)
{
  FlTugScore best = self->best->score;
  double sailing_share = best.penalties > 0 ? MAX (1 - best.penalties / best.cost, 0.2) : 1;

  return LENGTH_PER_CUBED_TASKS * pow (self->problem->n_tasks, 3) * sailing_share + 50;
}

/* Cools over this many steps, or faster so as to end at this progress of the run. */
static void
anneal (Search *self, gboolean hot, double length, double until)
{
  double began = fl_run_progress (self->run, self->iteration);

  for (gint64 step = 0; (double)step < length; step++)
    {
      double progress = fl_run_progress (self->run, self->iteration);

      if (progress >= until)
        {
          self->hurried = TRUE;
          return;
        }

      double phase = fmax ((double)step / length, (progress - began) / (until - began));
      double temperature = temperature_at (self, hot, phase);

      iterate (self, temperature);
      report (self);
      if (phase > 0.25 && is_lost (self, temperature))
        return;
    }
}

static void
resume (Search *self, const FlTugRoster *roster)
{
  fl_tug_roster_copy (self->current, roster);
  fl_tug_roster_time (self->current);
  fl_tug_roster_study (self->current);
}

static void
start_afresh (Search *self)
{
  for (int task = 0; task < self->problem->n_tasks; task++)
    if (fl_tug_roster_serves (self->current, task) && !self->problem->tasks[task].pinned)
      fl_tug_roster_drop (self->current, task);
  fl_tug_roster_time (self->current);
  fl_tug_complete (self->rebuilder, self->current, self->run, TRUE);
}

/* Whether the fleet is so short that late and unserved work decide the cost. */
static gboolean
is_stretched (const FlTugRoster *roster)
{
  return roster->score.missing > 0 || roster->score.penalties > 0.15 * roster->score.cost;
}

static void
redispatch (Search *self)
{
  int n_steps =
      MIN (DISPATCHES_PER_SQUARED_TASKS * self->problem->n_tasks * self->problem->n_tasks, MOST_DISPATCHES);
  FlRun part = fl_run_part (self->run, 0.3);

  if (self->run->iterations > 0)
    {
      part = *self->run;
      n_steps =
          (int)MIN (n_steps, (double)(part.iterations - self->iteration) * 0.3 * DISPATCHES_PER_ITERATION);
    }
  fl_tug_dispatch (self->current, &part, n_steps, &self->random);
  fl_tug_complete (self->rebuilder, self->current, self->run, TRUE);
  keep_if_best (self);
  self->iteration += n_steps / DISPATCHES_PER_ITERATION;
}

/* Chooses the roster that the next anneal starts from, and returns whether that is to be hot. */
static gboolean
restart (Search *self, gboolean first)
{
  double progress = fl_run_progress (self->run, self->iteration);
  double draw = first ? 0 : progress > 0.9 ? 1 : fl_random_unit (&self->random);

  resume (self, self->best);
  if (draw > 0.8)
    return FALSE;
  if (!first && fl_random_below (&self->random, 3) > 0)
    start_afresh (self);
  if (first || draw > 0.65 || self->problem->has_pins || !is_stretched (self->best))
    return TRUE;
  redispatch (self);
  return !is_stretched (self->current);
}

static void
anneal_once_more (Search *self, gboolean first)
{
  if (self->hurried && fl_run_progress (self->run, self->iteration) >= TRIALS_SHARE)
    {
      resume (self, self->best);
      anneal (self, FALSE, 2 * anneal_length (self), 1);
      return;
    }

  gboolean hot = restart (self, first);
  double progress = fl_run_progress (self->run, self->iteration);

  anneal (self, hot, anneal_length (self), progress < TRIALS_SHARE ? progress + TRIAL_SHARE : 1);
}

static gpointer
search (gpointer data)
{
  Search *self = data;
  gboolean first = TRUE;

  for (int fruitless = 0; fruitless < PATIENCE && fl_run_progress (self->run, self->iteration) < 1;
       fruitless++, first = FALSE)
    {
      FlTugScore before = self->best->score;

      anneal_once_more (self, first);
      if (fl_tug_score_beats (self->best->score, before, -LEAST_SAVING))
        fruitless = 0;
    }
  return NULL;
}

static Search *
search_new (const FlRun *run, const FlTugProblem *problem, int thread)
{
  Search *self = g_new0 (Search, 1);

  self->run = run;
  self->problem = problem;
  self->random = fl_random_seeded (run->seed, thread);
  self->rebuilder = fl_tug_rebuilder_new (problem, &self->random);
  self->current = fl_tug_roster_new (problem);
  self->trial = fl_tug_roster_new (problem);
  self->best = fl_tug_roster_new (problem);
  return self;
}

static void
search_free (gpointer data)
{
  Search *self = data;

  fl_tug_rebuilder_free (self->rebuilder);
  fl_tug_roster_free (self->current);
  fl_tug_roster_free (self->trial);
  fl_tug_roster_free (self->best);
  g_free (self);
}

FlPlan *
fl_tugs_solve (const FlRun *run, GError **error)
{
  g_autoptr (FlTugProblem) problem = fl_tug_problem_new (run->scenario, run->start, FALSE);
  g_autoptr (GPtrArray) searches = g_ptr_array_new_with_free_func (search_free);
  Search *leader = search_new (run, problem, 0);

  g_ptr_array_add (searches, leader);
  if (run->previous)
    fl_tug_problem_stay_close (problem, run->previous);
  fl_tug_roster_adopt_start (leader->current);
  fl_tug_complete (leader->rebuilder, leader->current, run, FALSE);
  fl_tug_roster_copy (leader->best, leader->current);
  leader->unreported = TRUE;
  report (leader);

  for (int thread = 1; thread < run->threads; thread++)
    {
      Search *other = search_new (run, problem, thread);

      fl_tug_roster_copy (other->best, leader->best);
      resume (other, leader->best);
      g_ptr_array_add (searches, other);
    }
  if (problem->n_seats > 0)
    fl_run_in_parallel (search, searches->pdata, (int)searches->len);
  for (guint i = 1; i < searches->len; i++)
    {
      Search *other = searches->pdata[i];

      if (fl_tug_score_beats (other->best->score, leader->best->score, 0))
        leader = other;
    }
  return best_plan (leader);
}
