#include "solver/routing/team.h"

#include "solver/routing/deal.h"
#include "solver/routing/roster.h"

#define LEAST_JOBS_EACH 50
#define LEAST_SHIPS_EACH 3
#define DEALS_PER_ANNEAL 200
#define PAUSES_ALONE 8
#define LEAST_REGION_JOBS 40
#define LEAST_DEAL_US 4000
#define LEAST_DEAL_STEPS 200
/* What an iteration is worth to set partitioning, in a run that counts them. */
#define SECONDS_PER_ITERATION 3e-6

typedef struct
{
  FlTeam *team;
  FlAnnealer *annealer;
  FlPool *pool;
  FlHand *hand;
  FlRun run;
  FlScore dealt_score;
} Member;

struct FlTeam
{
  const FlProblem *problem;
  Member *members;
  FlHand *hands;
  int size;
  FlRandom random;
  FlRoster *current;
  FlTeamReport report;
  gpointer user_data;
  gint64 reported;
  gpointer *crew; /* the members, as fl_run_in_parallel takes them */

  const FlCooling *cooling;
  const FlRoster *dealt; /* what the hands are drawn from */
  double until;          /* the progress at which this deal ends */
};

FlTeam *
fl_team_new (const FlProblem *problem, int size, FlRandom random, double scale, FlTeamReport report,
             gpointer user_data)
{
  FlTeam *self = g_new (FlTeam, 1);
  *self = (FlTeam){
    problem,  g_new (Member, size), g_new (FlHand, size), size, random, fl_roster_new (problem), report,
    user_data
  };
  self->crew = g_new (gpointer, size);
  for (int i = 0; i < size; i++)
    {
      FlAnnealer *annealer = fl_annealer_new (problem, fl_random_seeded (fl_random_next (&self->random), i));
      annealer->scale = scale;
      annealer->solution->penalty = 2 * scale;
      self->hands[i] = (FlHand){ fl_index_list_new (problem->n_ships), fl_index_list_new (problem->n_jobs) };
      self->members[i] = (Member){ self, annealer, fl_pool_new (problem), &self->hands[i] };
      self->crew[i] = &self->members[i];
    }
  return self;
}

void
fl_team_free (FlTeam *self)
{
  for (Member *member = self->members; member < self->members + self->size; member++)
    {
      fl_annealer_free (member->annealer);
      g_clear_pointer (&member->pool, fl_pool_free);
      g_free (member->hand->ships.items);
      g_free (member->hand->unserved.items);
    }
  fl_roster_free (self->current, self->problem);
  g_free (self->members);
  g_free (self->hands);
  g_free (self->crew);
  g_free (self);
}

int
fl_team_count_sharers (const FlTeam *self, const FlRoster *roster)
{
  const FlProblem *problem = self->problem;
  int n_used = 0;
  for (int ship = 0; ship < problem->n_ships; ship++)
    n_used += roster->ships[ship].n_routes > 0;
  if (problem->scenario->has_berths)
    return 1;
  return CLAMP (MIN (problem->n_jobs / LEAST_JOBS_EACH, n_used / LEAST_SHIPS_EACH), 1, self->size);
}

static void
report_now_and_then (FlTeam *self, const FlRoster *best)
{
  if (self->report && fl_run_may_report (&self->reported))
    self->report (best, self->user_data);
}

static void
set_out (FlTeam *self, const FlRoster *roster, const FlCooling *cooling, const FlRun *run)
{
  self->cooling = cooling;
  self->dealt = roster;
  for (Member *member = self->members; member < self->members + self->size; member++)
    {
      member->run = *run;
      member->annealer->n_steps = 0;
    }
}

static void
pool_roster (FlTeam *self, const FlRoster *roster)
{
  if (self->members->pool)
    fl_pool_add_roster (self->members->pool, roster);
}

/* An anneal pauses this often, to report and to deal again. */
static int
count_pauses (const FlRun *run, int n_wanted)
{
  gint64 affordable =
      run->iterations > 0 ? run->iterations / LEAST_DEAL_STEPS : (run->deadline - run->began) / LEAST_DEAL_US;
  gint64 for_reports = run->iterations > 0 ? 0 : (run->deadline - run->began) / FL_REPORT_EVERY_US;
  return (int)CLAMP (MAX (for_reports, MIN (affordable, n_wanted)), 1, 1000000);
}

static gpointer
anneal_alone (gpointer data)
{
  Member *member = data;
  FlTeam *team = member->team;
  FlAnnealer *annealer = member->annealer;
  fl_annealer_load (annealer, team->dealt, NULL, NULL);
  annealer->cost_elsewhere = 0;
  for (int done = 1, n_pauses = count_pauses (&member->run,
                                              team->cooling->until_whole ? DEALS_PER_ANNEAL : PAUSES_ALONE);
       done <= n_pauses && !(team->cooling->until_whole && annealer->best->score.n_missing == 0); done++)
    {
      if (fl_run_progress (&member->run, annealer->n_steps) >= (double)done / n_pauses)
        continue;
      fl_annealer_cool (annealer, team->cooling, &member->run, (double)done / n_pauses, member->pool);
      if (member == team->members && isfinite (annealer->best->score.cost))
        report_now_and_then (team, annealer->best);
    }
  return NULL;
}

static void
take_best_of_members (FlTeam *self, FlRoster *roster)
{
  for (const Member *member = self->members; member < self->members + self->size; member++)
    {
      const FlRoster *best = member->annealer->best;
      if (isfinite (best->score.cost))
        pool_roster (self, best);
      if (fl_score_is_better (best->score, roster->score))
        fl_roster_copy (roster, best, self->problem);
    }
}

gint64
fl_team_anneal_apart (FlTeam *self, FlRoster *roster, const FlCooling *cooling, const FlRun *run)
{
  set_out (self, roster, cooling, run);
  fl_run_in_parallel (anneal_alone, self->crew, self->size);
  take_best_of_members (self, roster);
  return self->members->annealer->n_steps;
}

static gpointer
recombine_or_anneal (gpointer data)
{
  Member *member = data;
  if (member != member->team->members)
    return anneal_alone (member);
  FlAnnealer *annealer = member->annealer;
  const FlRun *run = &member->run;
  FlBudget budget =
      fl_budget_new (run, run->iterations > 0 ? SECONDS_PER_ITERATION * (double)run->iterations : INFINITY);
  fl_roster_copy (annealer->best, member->team->dealt, member->team->problem);
  fl_pool_recombine (member->pool, annealer->solution, annealer->best, &budget);
  return NULL;
}

void
fl_team_recombine (FlTeam *self, FlRoster *roster, const FlCooling *cooling, const FlRun *run)
{
  if (!self->members->pool)
    return;
  for (int i = 1; i < self->size; i++)
    fl_pool_take (self->members->pool, self->members[i].pool);
  set_out (self, roster, cooling, run);
  fl_run_in_parallel (recombine_or_anneal, self->crew, self->size);
  take_best_of_members (self, roster);
}

static gpointer
anneal_hand (gpointer data)
{
  Member *member = data;
  const FlTeam *team = member->team;
  FlAnnealer *annealer = member->annealer;
  fl_annealer_load (annealer, team->dealt, &member->hand->ships, &member->hand->unserved);
  member->dealt_score = annealer->solution->score;
  annealer->cost_elsewhere = team->dealt->score.cost - member->dealt_score.cost;
  fl_annealer_cool (annealer, team->cooling, &member->run, team->until, member->pool);
  return NULL;
}

static void
anneal_hands (FlTeam *self, int n_hands)
{
  double log_penalty = 0;
  for (int i = 0; i < n_hands; i++)
    log_penalty += log (self->members[i].annealer->solution->penalty) / n_hands;
  for (int i = 0; i < n_hands; i++)
    self->members[i].annealer->solution->penalty = exp (log_penalty);
  fl_run_in_parallel (anneal_hand, self->crew, n_hands);
}

static void
copy_best (const Member *member, FlRoster *roster)
{
  const FlAnnealer *annealer = member->annealer;
  for (int i = 0; i < annealer->solution->fleet.n; i++)
    {
      int ship = annealer->solution->fleet.items[i];
      fl_ship_copy (&roster->ships[ship], &annealer->best->ships[ship], member->team->problem, NULL);
    }
}

/* The hands' bests make a whole plan together, whenever each has one. */
static void
join_bests (FlTeam *self, int n_hands, FlRoster *best)
{
  FlScore total = { 0 };
  for (const Member *member = self->members; member < self->members + n_hands; member++)
    {
      if (isinf (member->annealer->best->score.cost))
        return;
      total.n_missing += member->annealer->best->score.n_missing;
      total.cost += member->annealer->best->score.cost;
    }
  if (!fl_score_is_better (total, best->score))
    return;
  best->score = total;
  for (int i = 0; i < n_hands; i++)
    copy_best (&self->members[i], best);
}

static void
join_solutions (FlTeam *self, int n_hands)
{
  double cost = 0;
  for (int i = 0; i < n_hands; i++)
    {
      fl_solution_copy_to (self->members[i].annealer->solution, self->current);
      cost += self->current->score.cost;
    }
  self->current->score.cost = cost;
}

gint64
fl_team_anneal_together (FlTeam *self, FlRoster *roster, const FlCooling *cooling, const FlRun *run)
{
  const int n_hands = fl_team_count_sharers (self, roster);
  const FlAnnealer *leader = self->members->annealer;
  if (n_hands == 1)
    return fl_team_anneal_apart (self, roster, cooling, run);
  fl_roster_copy (self->current, roster, self->problem);
  set_out (self, self->current, cooling, run);
  for (int done = 1, n_deals = count_pauses (run, DEALS_PER_ANNEAL); done <= n_deals; done++)
    {
      self->until = (double)done / n_deals;
      if (fl_run_progress (run, leader->n_steps) >= self->until)
        continue;
      fl_deal_strips (self->problem, self->current, &self->random, self->hands, n_hands);
      anneal_hands (self, n_hands);
      join_solutions (self, n_hands);
      join_bests (self, n_hands, roster);
      report_now_and_then (self, roster);
    }
  pool_roster (self, roster);
  return leader->n_steps;
}

static void
take_better_hands (FlTeam *self, FlRoster *roster)
{
  for (const Member *member = self->members; member < self->members + self->size; member++)
    {
      FlScore score = member->annealer->best->score;
      if (!fl_score_is_better (score, member->dealt_score))
        continue;
      copy_best (member, roster);
      roster->score.n_missing += score.n_missing - member->dealt_score.n_missing;
      roster->score.cost += score.cost - member->dealt_score.cost;
    }
}

void
fl_team_rework_regions (FlTeam *self, FlRoster *roster, const FlCooling *cooling, const FlRun *run,
                        int steps_per_job)
{
  self->until = 1;
  for (gint64 steps = 0; fl_run_progress (run, steps) < 1; steps += MAX (1, self->members->annealer->n_steps))
    {
      int n_jobs = (int)(LEAST_REGION_JOBS * (1 + fl_random_unit (&self->random)));
      FlRun round = *run;
      round.iterations = (gint64)steps_per_job * MIN (n_jobs, self->problem->n_jobs);
      if (run->iterations > 0)
        round.iterations = MIN (round.iterations, run->iterations - steps);
      fl_deal_regions (self->problem, roster, &self->random, self->hands, self->size, n_jobs);
      set_out (self, roster, cooling, &round);
      anneal_hands (self, self->size);
      take_better_hands (self, roster);
      report_now_and_then (self, roster);
    }
  pool_roster (self, roster);
}
