#include "solver/methods/workshop.h"

#include "solver/routing/roster.h"
#include "solver/routing/team.h"

/* Making room takes at most this many short anneals, and this share of the run for each. */
#define ROOM_TRIES 5
#define ROOM_SHARE 0.04
#define ROOM_STEPS_PER_JOB 40

FlPlan *
fl_workshop_run (const FlRun *run, guint64 seed, void (*method) (FlWorkshop *workshop))
{
  g_autoptr (FlProblem) problem = fl_problem_new (run);
  g_autoptr (FlSolution) solution = fl_solution_new (problem, fl_random_seeded (seed, 0));
  g_autoptr (FlInserter) inserter = fl_inserter_new (solution);
  FlWorkshop self = {
    run, problem, solution, inserter, fl_roster_new (problem), fl_roster_new (problem), 0, 0
  };
  solution->penalty = fl_prohibitive_penalty (problem);
  fl_solution_copy_to (solution, self.bare);
  if (run->start)
    fl_solution_start_from (solution, run->start);
  fl_solution_copy_to (solution, self.best);
  if (problem->n_jobs > 0)
    method (&self);

  FlPlan *plan = fl_roster_to_plan (self.best, problem);
  fl_roster_free (self.bare, problem);
  fl_roster_free (self.best, problem);
  return plan;
}

void
fl_workshop_insert (FlWorkshop *self, int job)
{
  if (isinf (fl_inserter_insert (
          self->inserter, job,
          &(FlInsertion){ .limit = self->solution->price[job], .blink = self->blink, .thorough = TRUE })))
    fl_solution_leave_out (self->solution, job);
}

void
fl_workshop_insert_removed (FlWorkshop *self)
{
  for (int i = 0; i < self->solution->removed.n; i++)
    fl_workshop_insert (self, self->solution->removed.items[i]);
  self->solution->removed.n = 0;
}

static void
make_room (FlWorkshop *self)
{
  FlSolution *solution = self->solution;
  const FlProblem *problem = self->problem;
  double scale = fl_solution_scale (solution);
  FlTeam *team =
      fl_team_new (problem, 1, fl_random_seeded (fl_random_next (&solution->random), 0), scale, NULL, NULL);
  FlRoster *roster = fl_roster_new (problem);
  fl_solution_copy_to (solution, roster);
  for (int tries = 0; tries < ROOM_TRIES && roster->score.n_missing > 0; tries++)
    {
      FlRun part = fl_run_part (self->run, ROOM_SHARE);
      part.iterations = (gint64)ROOM_STEPS_PER_JOB * problem->n_jobs;
      /* It stays hot, so that the plan is made whole but left for the method to improve. */
      fl_team_anneal_apart (
          team, roster,
          &(FlCooling){
              .hot = scale, .cold = scale, .pool_from = 1, .presses_missing = TRUE, .until_whole = TRUE },
          &part);
    }
  fl_solution_load (solution, roster, NULL, NULL);
  fl_roster_free (roster, problem);
  fl_team_free (team);
}

typedef struct
{
  const FlProblem *problem;
  double (*key) (const FlProblem *problem, int job);
} Ranking;

static int
compare_jobs (gconstpointer a, gconstpointer b, gpointer data)
{
  const Ranking *ranking = data;
  int first = *(const int *)a, second = *(const int *)b;
  double gap =
      ranking->key ? ranking->key (ranking->problem, first) - ranking->key (ranking->problem, second) : 0;
  return gap != 0 ? (gap > 0) - (gap < 0) : first - second;
}

void
fl_workshop_complete (FlWorkshop *self, double (*key) (const FlProblem *problem, int job))
{
  FlSolution *solution = self->solution;
  while (solution->unserved.n > 0)
    fl_solution_retry (solution, 0);
  g_qsort_with_data (solution->removed.items, solution->removed.n, sizeof (int), compare_jobs,
                     &(Ranking){ self->problem, key });
  fl_workshop_insert_removed (self);
  fl_solution_polish (solution);
  fl_solution_commit (solution);
  if (solution->score.n_missing > 0 && self->best->score.n_missing > 0 && self->iteration == 0)
    make_room (self);
  fl_workshop_keep_if_best (self);
}

gboolean
fl_workshop_keep_if_best (FlWorkshop *self)
{
  if (!fl_score_is_better (self->solution->score, self->best->score))
    return FALSE;
  fl_solution_record (self->solution, self->best);
  if (self->run->improved && fl_run_may_report (&self->reported))
    {
      g_autoptr (FlPlan) plan = fl_roster_to_plan (self->best, self->problem);
      fl_run_report (self->run, plan);
    }
  return TRUE;
}

double
fl_workshop_progress (const FlWorkshop *self)
{
  return fl_run_progress (self->run, self->iteration);
}
