#include "solver/routing/team.h"

#include "solver/routing/roster.h"
#include "solver/routing/tune.h"

#include <stdlib.h>

#define LEAST_JOBS_EACH 50
#define LEAST_SHIPS_EACH 3
#define DEALS_PER_ANNEAL ((int)TUNE (DEALS, 200))
#define LEAST_DEAL_US 4000
#define LEAST_DEAL_STEPS 200
#define REPORT_EVERY_US 200000

typedef struct
{
  FlTeam *team;
  FlAnnealer *annealer;
  FlPool *pool;
  FlIndexList ships, unserved;
  gint64 step;
} Member;

struct FlTeam
{
  const FlProblem *problem;
  Member *members;
  int size;
  FlRandom random;
  FlRoster *current;
  FlTeamReport report;
  gpointer user_data;
  gint64 reported;

  const FlCooling *cooling;
  const FlRun *run;
  double until; /* the progress at which this deal ends */
};

FlTeam *
fl_team_new (const FlProblem *problem, int size, FlRandom random, double scale, FlTeamReport report,
             gpointer user_data)
{
  FlTeam *self = g_new (FlTeam, 1);
  *self = (FlTeam){ problem, g_new (Member, size), size, random, fl_roster_new (problem), report, user_data };
  for (int i = 0; i < size; i++)
    self->members[i] =
        (Member){ self,
                  fl_annealer_new (problem, fl_random_seeded (fl_random_next (&self->random), i)),
                  fl_pool_new (problem),
                  fl_index_list_new (problem->n_ships),
                  fl_index_list_new (problem->n_jobs),
                  0 };
  for (int i = 0; i < size; i++)
    {
      self->members[i].annealer->scale = scale;
      self->members[i].annealer->solution->penalty = 2 * scale;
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
      g_free (member->ships.items);
      g_free (member->unserved.items);
    }
  fl_roster_free (self->current, self->problem);
  g_free (self->members);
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
  for (double progress; (progress = fl_run_progress (team->run, member->step)) < team->until;)
    {
      annealer->temperature = cooling->hot * pow (cooling->cold / cooling->hot, progress);
      annealer->presses_missing = cooling->presses_missing && progress < 0.5;
      annealer->pool = progress >= cooling->pool_from ? member->pool : NULL;
      annealer->pool_slack = cooling->pool_slack / team->size;
      for (int i = 0;
           i < steps_per_look && (team->run->iterations == 0 || member->step < team->run->iterations);
           i++, member->step++)
        fl_annealer_step (annealer);
    }
  return NULL;
}

typedef struct
{
  double bearing;
  int ship, job; /* one of them is FL_NONE */
  int n_jobs;
} Card;

static int
compare_cards (const void *a, const void *b)
{
  const Card *first = a, *second = b;
  return (first->bearing > second->bearing) - (first->bearing < second->bearing);
}

static double
bearing_of (const FlProblem *problem, int job, FlPoint direction)
{
  FlPoint point = problem->scenario->sites[problem->scenario->jobs[job].site].position;
  return point.x * direction.x + point.y * direction.y;
}

static Card
card_of_ship (const FlProblem *problem, const FlShip *ship, FlPoint direction, gboolean *served)
{
  Card card = { 0, ship->index, FL_NONE, 0 };
  for (const FlRoute *route = ship->routes; route < ship->routes + ship->n_routes; route++)
    for (int i = 1; i <= route->n; i++)
      {
        served[route->visits[i].job] = TRUE;
        card.bearing += bearing_of (problem, route->visits[i].job, direction);
        card.n_jobs++;
      }
  card.bearing /= card.n_jobs;
  return card;
}

/* Cuts the ships and the unserved jobs into strips of equal work, across a random direction. */
static void
deal (FlTeam *self)
{
  const FlProblem *problem = self->problem;
  double angle = 2 * G_PI * fl_random_unit (&self->random);
  FlPoint direction = { cos (angle), sin (angle) };
  g_autofree Card *cards = g_new (Card, problem->n_ships + problem->n_jobs);
  g_autofree gboolean *served = g_new0 (gboolean, problem->scenario->n_jobs);
  int n_cards = 0, n_jobs = 0, next_idle = fl_random_below (&self->random, self->size);
  for (int i = 0; i < self->size; i++)
    self->members[i].ships.n = self->members[i].unserved.n = 0;
  for (const FlShipType *type = problem->types; type < problem->types + problem->n_types; type++)
    for (int i = 0; i < type->n_ships; i++)
      {
        const FlShip *ship = &self->current->ships[type->ships[i]];
        if (ship->n_routes == 0)
          fl_index_list_add (&self->members[next_idle++ % self->size].ships, ship->index);
        else
          cards[n_cards++] = card_of_ship (problem, ship, direction, served);
      }
  for (int i = 0; i < problem->n_jobs; i++)
    if (!served[problem->jobs[i]])
      cards[n_cards++] =
          (Card){ bearing_of (problem, problem->jobs[i], direction), FL_NONE, problem->jobs[i], 1 };
  for (int i = 0; i < n_cards; i++)
    n_jobs += cards[i].n_jobs;

  qsort (cards, n_cards, sizeof *cards, compare_cards);
  for (int i = 0, dealt = 0; i < n_cards; dealt += cards[i++].n_jobs)
    {
      Member *member = &self->members[(gint64)(dealt + cards[i].n_jobs / 2) * self->size / n_jobs];
      if (cards[i].ship != FL_NONE)
        fl_index_list_add (&member->ships, cards[i].ship);
      else
        fl_index_list_add (&member->unserved, cards[i].job);
    }
}

static gpointer
load_and_work (gpointer data)
{
  Member *member = data;
  fl_annealer_load (member->annealer, member->team->current, &member->ships, &member->unserved);
  return work (member);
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
  for (const Member *member = self->members; member < self->members + self->size; member++)
    for (int i = 0; i < member->annealer->solution->fleet.n; i++)
      {
        int ship = member->annealer->solution->fleet.items[i];
        fl_ship_copy (&best->ships[ship], &member->annealer->best->ships[ship], self->problem, NULL);
      }
}

static void
work_together (FlTeam *self)
{
  g_autofree gpointer *members = g_new (gpointer, self->size);
  double log_penalty = 0;
  deal (self);
  for (int i = 0; i < self->size; i++)
    log_penalty += log (self->members[i].annealer->solution->penalty) / self->size;
  for (int i = 0; i < self->size; i++)
    {
      self->members[i].annealer->solution->penalty = exp (log_penalty);
      members[i] = &self->members[i];
    }
  fl_run_in_parallel (load_and_work, members, self->size);
  for (int i = 0; i < self->size; i++)
    fl_solution_copy_to (self->members[i].annealer->solution, self->current);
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
  self->run = run;
  for (int i = 0; i < self->size; i++)
    {
      self->members[i].step = 0;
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
      if (self->report && g_get_monotonic_time () > self->reported + REPORT_EVERY_US)
        {
          self->report (roster, self->user_data);
          self->reported = g_get_monotonic_time ();
        }
    }
  for (int i = 1; i < self->size && self->members->pool; i++)
    fl_pool_take (self->members->pool, self->members[i].pool);
  return self->members->step * self->size;
}
