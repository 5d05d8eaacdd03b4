#include "solver/routing/team.h"

#include "solver/routing/deal.h"
#include "solver/routing/roster.h"

#define LEAST_JOBS_EACH 50
#define LEAST_SHIPS_EACH 3
#define DEALS_PER_ANNEAL 200
#define LEAST_REGION_JOBS 40
#define LEAST_DEAL_US 4000
#define LEAST_DEAL_STEPS 200
#define REPORT_EVERY_US 200000

typedef struct
{
  FlTeam *team;
  FlAnnealer *annealer;
  FlPool *pool;
  FlHand *hand;
  FlRun run;
  gint64 step;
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
  for (int i = 0; i < size; i++)
    {
      FlAnnealer *annealer = fl_annealer_new (problem, fl_random_seeded (fl_random_next (&self->random), i));
      annealer->scale = scale;
      annealer->solution->penalty = 2 * scale;
      self->hands[i] = (FlHand){ fl_index_list_new (problem->n_ships), fl_index_list_new (problem->n_jobs) };
      self->members[i] = (Member){ self, annealer, fl_pool_new (problem), &self->hands[i] };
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
  g_free (self);
}

FlAnnealer *
fl_team_leader (FlTeam *self)
{
  self->members->annealer->pool = self->members->pool;
  return self->members->annealer;
}

int
fl_team_best_size (const FlProblem *problem, const FlRoster *roster, int n_threads)
{
  int n_used = 0;
  for (int ship = 0; ship < problem->n_ships; ship++)
    n_used += roster->ships[ship].n_routes > 0;
  if (problem->scenario->has_berths)
    return 1;
  return CLAMP (MIN (problem->n_jobs / LEAST_JOBS_EACH, n_used / LEAST_SHIPS_EACH), 1, n_threads);
}

static gpointer
work (gpointer data)
{
  Member *member = data;
  const FlTeam *team = member->team;
  const FlCooling *cooling = team->cooling;
  FlAnnealer *annealer = member->annealer;
  /* Reading the clock would be felt in the quickest steps. */
  int steps_per_look = team->problem->has_layouts ? 1 : team->problem->clock == FL_CLOCK_WALK ? 4 : 32;
  for (double progress; (progress = fl_run_progress (&member->run, member->step)) < team->until;)
    {
      annealer->temperature = cooling->hot * pow (cooling->cold / cooling->hot, progress);
      annealer->progress = progress;
      annealer->presses_missing = cooling->presses_missing && progress < 0.5;
      annealer->pool = progress >= cooling->pool_from ? member->pool : NULL;

      for (int i = 0;
           i < steps_per_look && (member->run.iterations == 0 || member->step < member->run.iterations);
           i++, member->step++)
        fl_annealer_step (annealer);
    }
  fl_annealer_pause (annealer);
  return NULL;
}

static gpointer
load_and_work (gpointer data)
{
  Member *member = data;
  fl_annealer_load (member->annealer, member->team->dealt, &member->hand->ships, &member->hand->unserved);
  member->dealt_score = member->annealer->solution->score;
  member->annealer->cost_elsewhere = member->team->dealt->score.cost - member->dealt_score.cost;
  return work (member);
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

/* The members' bests make a whole plan together, whenever each has one. */
static void
join_bests (FlTeam *self, FlRoster *best)
{
  FlScore total = { 0 };
  for (const Member *member = self->members; member < self->members + self->size; member++)
    {
      if (isinf (member->annealer->best->score.cost))
        return;
      total.n_missing += member->annealer->best->score.n_missing;
      total.cost += member->annealer->best->score.cost;
    }
  if (!fl_score_is_better (total, best->score))
    return;
  best->score = total;
  for (int i = 0; i < self->size; i++)
    copy_best (&self->members[i], best);
}

static void
work_on_hands (FlTeam *self, const FlRoster *dealt, GThreadFunc task)
{
  g_autofree gpointer *members = g_new (gpointer, self->size);
  double log_penalty = 0;
  self->dealt = dealt;
  for (int i = 0; i < self->size; i++)
    log_penalty += log (self->members[i].annealer->solution->penalty) / self->size;
  for (int i = 0; i < self->size; i++)
    {
      self->members[i].annealer->solution->penalty = exp (log_penalty);
      members[i] = &self->members[i];
    }
  fl_run_in_parallel (task, members, self->size);
}

static void
work_together (FlTeam *self)
{
  fl_deal_strips (self->problem, self->current, &self->random, self->hands, self->size);
  work_on_hands (self, self->current, load_and_work);
  double cost = 0;
  for (int i = 0; i < self->size; i++)
    {
      fl_solution_copy_to (self->members[i].annealer->solution, self->current);
      cost += self->current->score.cost;
    }
  self->current->score.cost = cost;
}

static void
report_now_and_then (FlTeam *self, const FlRoster *best)
{
  if (!self->report || g_get_monotonic_time () < self->reported + REPORT_EVERY_US)
    return;
  self->report (best, self->user_data);
  self->reported = g_get_monotonic_time ();
}

static void
gather_pools (FlTeam *self, const FlRoster *best)
{
  if (self->members->pool)
    fl_pool_add_roster (self->members->pool, best);
  for (int i = 1; i < self->size && self->members->pool; i++)
    fl_pool_take (self->members->pool, self->members[i].pool);
}

static int
count_deals (const FlRun *run)
{
  gint64 affordable =
      run->iterations > 0 ? run->iterations / LEAST_DEAL_STEPS : (run->deadline - run->began) / LEAST_DEAL_US;
  gint64 for_reports = run->iterations > 0 ? 0 : (run->deadline - run->began) / REPORT_EVERY_US;
  return (int)CLAMP (MAX (for_reports, MIN (affordable, DEALS_PER_ANNEAL)), 1, 1000000);
}

gint64
fl_team_anneal (FlTeam *self, FlRoster *roster, const FlCooling *cooling, const FlRun *run)
{
  self->cooling = cooling;

  for (int i = 0; i < self->size; i++)
    {
      self->members[i].step = 0;
      self->members[i].run = *run;
      self->members[i].annealer->cost_elsewhere = 0;
      self->members[i].annealer->solution->penalty = self->members->annealer->solution->penalty;
    }
  if (self->size == 1)
    fl_annealer_load (self->members->annealer, roster, NULL, NULL);
  else
    fl_roster_copy (self->current, roster, self->problem);

  for (int done = 1, n_deals = count_deals (run); done <= n_deals; done++)
    {
      self->until = (double)done / n_deals;
      if (fl_run_progress (run, self->members->step) >= self->until)
        continue;
      if (self->size == 1)
        work (self->members);
      else
        work_together (self);
      join_bests (self, roster);
      if (cooling->until_whole && roster->score.n_missing == 0)
        break;
      report_now_and_then (self, roster);
    }
  gather_pools (self, roster);
  return self->members->step * self->size;
}

void
fl_team_rework_regions (FlTeam *self, FlRoster *roster, const FlCooling *cooling, const FlRun *run,
                        int steps_per_job)
{
  self->cooling = cooling;
  self->until = 1;

  for (gint64 steps = 0; fl_run_progress (run, steps) < 1; steps += MAX (1, self->members->step))
    {
      int n_jobs = (int)(LEAST_REGION_JOBS * (1 + fl_random_unit (&self->random)));
      fl_deal_regions (self->problem, roster, &self->random, self->hands, self->size, n_jobs);
      for (Member *member = self->members; member < self->members + self->size; member++)
        {
          member->step = 0;
          member->run = *run;
          member->run.iterations = (gint64)steps_per_job * MIN (n_jobs, self->problem->n_jobs);
          if (run->iterations > 0)
            member->run.iterations = MIN (member->run.iterations, run->iterations - steps);
        }
      work_on_hands (self, roster, load_and_work);
      for (const Member *member = self->members; member < self->members + self->size; member++)
        {
          FlScore score = member->annealer->best->score;
          if (!fl_score_is_better (score, member->dealt_score))
            continue;

          copy_best (member, roster);
          roster->score.n_missing += score.n_missing - member->dealt_score.n_missing;
          roster->score.cost += score.cost - member->dealt_score.cost;
        }
      report_now_and_then (self, roster);
    }

  gather_pools (self, roster);
}
