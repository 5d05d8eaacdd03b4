/* Threads that search together. They anneal apart and compare, or share one solution: again and again its
 * ships are then dealt out by region, and each thread works on its hand. */
#pragma once

#include "solver/routing/anneal.h"

typedef struct FlTeam FlTeam;

/* Called with a good roster a few times a second, on the thread that called the team. May be NULL. */
typedef void (*FlTeamReport) (const FlRoster *best, gpointer user_data);

FlTeam *fl_team_new (const FlProblem *problem, int size, FlRandom random, double scale, FlTeamReport report,
                     gpointer user_data);
void fl_team_free (FlTeam *self);

/* How many of the threads can share this solution with profit. */
int fl_team_count_sharers (const FlTeam *self, const FlRoster *roster);

/* Each of these two anneals from the roster until the run is spent, leaves in it the best that was met, and
 * returns the steps of one thread. The penalty for excess carries over from one call to the next. */
gint64 fl_team_anneal_apart (FlTeam *self, FlRoster *roster, const FlCooling *cooling, const FlRun *run);
gint64 fl_team_anneal_together (FlTeam *self, FlRoster *roster, const FlCooling *cooling, const FlRun *run);

/* Anneals one small region of the roster after another, each on its own, and keeps what is better. A gain in
 * one region is then not lost among the losses of others. Not for problems with berths. */
void fl_team_rework_regions (FlTeam *self, FlRoster *roster, const FlCooling *cooling, const FlRun *run,
                             int steps_per_job);

/* One thread looks for a better choice among all pooled routes, while the others anneal apart. */
void fl_team_recombine (FlTeam *self, FlRoster *roster, const FlCooling *cooling, const FlRun *run);
