/* Threads that anneal one solution together: again and again its ships are dealt out by region, and each
 * thread works on its share. */
#pragma once

#include "solver/routing/anneal.h"

/* A stretch of annealing. The temperature falls geometrically. */
typedef struct
{
  double hot, cold;
  double pool_from; /* the progress from which routes are pooled */

  gboolean presses_missing;
  gboolean until_whole; /* it ends once no job is missing */
} FlCooling;

typedef struct FlTeam FlTeam;

/* Called with the team's best roster, a few times a second at most. May be NULL. */
typedef void (*FlTeamReport) (const FlRoster *best, gpointer user_data);

FlTeam *fl_team_new (const FlProblem *problem, int size, FlRandom random, double scale, FlTeamReport report,
                     gpointer user_data);
void fl_team_free (FlTeam *self);

/* How many threads can share one solution of the problem with profit. */
int fl_team_best_size (const FlProblem *problem, const FlRoster *roster, int n_threads);

/* Anneals from the roster until the run is spent, and leaves in it the best that was met. Pooled routes go to
 * fl_team_pool. The penalty for excess carries over from one call to the next. Returns the steps that it
 * took. */
gint64 fl_team_anneal (FlTeam *self, FlRoster *roster, const FlCooling *cooling, const FlRun *run);

/* Anneals one small region of the roster after another, each on its own, and keeps what is better. A gain in
 * one region is then not lost among the losses of others. Not for problems with berths. */
void fl_team_rework_regions (FlTeam *self, FlRoster *roster, const FlCooling *cooling, const FlRun *run,
                             int steps_per_job);

/* The first thread's annealer, whose pool holds all that the team has pooled. */
FlAnnealer *fl_team_leader (FlTeam *self);
