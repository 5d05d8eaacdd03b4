#include "solver/routing/course.h"

#include "solver/routing/roster.h"

/* Temperatures, in typical orders' costs. Tours are crossed and traded more, and need less heat. */
#define HOT 1.2
#define TOURS_HOT 0.9
#define REGION_HOT 0.5
#define WARM 0.22
#define COLD 0.012

/* Shares of the run. What is left goes to the fresh anneals. */
#define WHOLE_SHARE 0.1 /* at most; it ends early and is not counted */
#define PROBE_SHARE 0.02
#define AGAIN_SHARE 0.17
#define REGIONS_SHARE 0.2
#define RECOMBINE_SHARE 0.16
#define LAST_SHARE 0.02
/* Beyond this, set partitioning gains less and less often. */
#define JOBS_TO_RECOMBINE 140

/* The steps for each job that one anneal should have. Recombination gains from many short ones. */
#define FRESH_STEPS_RECOMBINED 450
#define FRESH_STEPS 2200
#define AGAIN_STEPS 1000
#define REGION_STEPS 150
#define MOST_ROUNDS 60
/* On a small problem recombination finds the best plan, given varied routes rather than good anneals. */
#define SMALL_JOBS 40
#define SMALL_ROUNDS 8
#define FRESH_STEPS_SMALL 250

#define POOL_FROM 0.3

typedef struct
{
  const FlRun *run;
  const FlProblem *problem;
  FlTeam *team;
  double scale;
  FlRoster *first, *best, *trial;
  double hot;
  double fresh_share, recombine_share;
  double left; /* the share of the run that is not yet spent */
} Course;

typedef gint64 (*Manner) (FlTeam *team, FlRoster *roster, const FlCooling *cooling, const FlRun *run);

static FlRun
next_stretch (Course *self, double share)
{
  const FlRun *run = self->run;
  FlRun stretch = fl_run_part (run, MIN (1, share / self->left));
  if (run->iterations > 0)
    {
      stretch.iterations = MAX (1, (gint64)(share * (double)run->iterations));
      stretch.deadline = run->deadline;
    }
  self->left = MAX (1e-9, self->left - share);
  return stretch;
}

/* Where a site has many orders, what moves is a whole call, which costs more than an order. */
static double
first_temperature (const Course *self, double heat)
{
  return heat * self->scale * MIN (4, sqrt (self->problem->orders_per_site));
}

static gint64
anneal (Course *self, Manner manner, const FlRoster *from, double share, double hot, double cold)
{
  FlRun stretch = next_stretch (self, share);
  if (fl_run_is_over (self->run))
    return 0;
  const FlCooling cooling = { first_temperature (self, hot), cold * self->scale, POOL_FROM,
                              .presses_missing = from == self->first };
  fl_roster_copy (self->trial, from, self->problem);
  gint64 steps = manner (self->team, self->trial, &cooling, &stretch);
  if (fl_score_is_better (self->trial->score, self->best->score))
    fl_roster_copy (self->best, self->trial, self->problem);
  return steps;
}

static void
rework_regions (Course *self, double share)
{
  /* Berths tie every ship to the others. */
  if (self->problem->scenario->has_berths)
    {
      anneal (self, fl_team_anneal_apart, self->best, share, WARM, COLD);
      return;
    }
  FlRun stretch = next_stretch (self, share);
  const FlCooling cooling = { first_temperature (self, REGION_HOT), COLD * self->scale, POOL_FROM };
  fl_team_rework_regions (self->team, self->best, &cooling, &stretch, REGION_STEPS);
}

static void
recombine (Course *self, double share)
{
  FlRun stretch = next_stretch (self, share);
  const FlCooling cooling = { first_temperature (self, WARM), COLD * self->scale, POOL_FROM };
  if (!fl_run_is_over (&stretch))
    fl_team_recombine (self->team, self->best, &cooling, &stretch);
}

static int
count_rounds (double steps_per_job, double share, double steps_wanted)
{
  return (int)CLAMP (share * steps_per_job / steps_wanted, 1, MOST_ROUNDS);
}

/* Where there is time for several anneals, each starts afresh, and the best of them is warmed again. */
static void
follow_in_rounds (Course *self, int n_fresh, int n_again)
{
  for (int round = 0; round < n_fresh; round++)
    anneal (self, fl_team_anneal_apart, self->first, self->fresh_share / n_fresh, self->hot / (1 + round % 3),
            COLD);
  recombine (self, self->recombine_share / 2);
  for (int round = 0; round < n_again; round++)
    anneal (self, fl_team_anneal_apart, self->best, AGAIN_SHARE / n_again, WARM, COLD);
  rework_regions (self, REGIONS_SHARE);
  recombine (self, self->recombine_share / 2);
}

/* A large problem needs nearly all of its time for one. */
static void
follow_in_one_round (Course *self, double steps_per_job)
{
  enum
  {
    STEPS_TO_HEAT_FULLY = 200
  };
  double hot = self->hot * sqrt (CLAMP (steps_per_job / STEPS_TO_HEAT_FULLY, 0.01, 1));
  gboolean from_best = steps_per_job < STEPS_TO_HEAT_FULLY;
  /* Ships that make several voyages range too widely to form small regions. */
  double regions = self->problem->several_voyages ? REGIONS_SHARE / 6 : REGIONS_SHARE;
  anneal (self, fl_team_anneal_together, from_best ? self->best : self->first,
          self->fresh_share + AGAIN_SHARE + REGIONS_SHARE - regions, hot, COLD);
  rework_regions (self, regions);
  recombine (self, self->recombine_share);
}

/* Tours serve every job, so a first plan that misses some is made whole by the general search. */
static void
make_first_whole (Course *self)
{
  FlRun stretch = fl_run_part (self->run, WHOLE_SHARE);
  const FlCooling cooling = { self->scale, WARM * self->scale, 1, .presses_missing = TRUE,
                              .until_whole = TRUE };
  fl_team_anneal_apart (self->team, self->first, &cooling, &stretch);
}

static void
follow (Course *self)
{
  const FlProblem *problem = self->problem;
  if (self->first->score.n_missing > 0 && problem->rough)
    make_first_whole (self);
  fl_roster_copy (self->best, self->first, problem);
  const double steps_per_job =
      (double)anneal (self, fl_team_anneal_together, self->first, PROBE_SHARE, self->hot / 2, COLD)
      / PROBE_SHARE / problem->n_jobs;

  int n_fresh = count_rounds (steps_per_job, self->fresh_share,
                              problem->n_jobs <= JOBS_TO_RECOMBINE ? FRESH_STEPS_RECOMBINED : FRESH_STEPS);
  if (problem->n_jobs <= SMALL_JOBS)
    n_fresh =
        MAX (n_fresh, MIN (SMALL_ROUNDS, count_rounds (steps_per_job, self->fresh_share, FRESH_STEPS_SMALL)));
  if (n_fresh > 1)
    follow_in_rounds (self, n_fresh, count_rounds (steps_per_job, AGAIN_SHARE, AGAIN_STEPS));
  else
    follow_in_one_round (self, steps_per_job * fl_team_count_sharers (self->team, self->first));
  anneal (self, fl_team_anneal_together, self->best, self->left, 2 * COLD, COLD / 8);
}

void
fl_course_follow (const FlRun *run, const FlProblem *problem, FlTeam *team, double scale, FlRoster *roster)
{
  Course self = { run,      problem, team, scale, fl_roster_new (problem), roster, fl_roster_new (problem),
                  .left = 1 };
  self.hot = problem->rough ? TOURS_HOT : HOT;
  if (fl_pool_can_hold (problem))
    self.recombine_share = RECOMBINE_SHARE * pow (MIN (1, (double)JOBS_TO_RECOMBINE / problem->n_jobs), 2);
  self.fresh_share = 1 - PROBE_SHARE - AGAIN_SHARE - REGIONS_SHARE - self.recombine_share - LAST_SHARE;
  fl_roster_copy (self.first, roster, problem);
  follow (&self);
  fl_roster_free (self.first, problem);
  fl_roster_free (self.trial, problem);
}
