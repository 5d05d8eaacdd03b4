/* The thesis's variables, with rows that are tighter than its big-M ones: an insertion delays nothing before
 * it, so when each tug can be there, and the least lateness that follows, are known beforehand. */
#include "solver/methods/mip-insertion-model.h"

#include "solver/exact/incumbent.h"
#include "solver/exact/mip.h"

/* A crew, as a range of the candidates' members. */
typedef struct
{
  double work_h;
  guint first_member;
} Crew;

/* Where the task may go in a tug's route. */
typedef struct
{
  int tug, after;
  double start;    /* the first at which this tug and some crew can be there */
  double lateness; /* of all tasks, at least */
  double cost;     /* of the detour */
  int column;      /* FL_NONE when it is too dear */
} Position;

/* A tug's positions. */
typedef struct
{
  guint first_position, n_positions;
  double least_lateness, least_cost;
  int crew_row; /* ties them to the crews; FL_NONE when the tug is in none */
} Route;

/* Two planned tasks that follow each other on some tug. */
typedef struct
{
  int from, to;
  double hours;
} Link;

typedef struct
{
  const FlTugNetwork *network;
  const FlTugRoutes *routes;
  int task, size;
  FlBudget *budget;

  int *tugs, n_tugs; /* the suitable ones, least work first */
  double *work_h;    /* by tug */
  int *trial, *trial_vessels;
  guint most_crews;
  GArray *crews, *members;

  FlMip *mip;
  double *starts;               /* by task, before the insertion */
  FlPeriod window;              /* of the new task */
  int *start_columns, *follows; /* by task; the latter is 1 for those that must wait for the new one */
  Route *routes_of;             /* by tug */
  GArray *positions, *links;
  int lateness_column; /* the cost of all lateness, divided by the scale */
  double scale;
  double cutoff, least_sailing;
} Insertion;

static int
next_node (const Insertion *self, int tug, int node)
{
  return *fl_tug_routes_link (self->network, self->routes, tug, node);
}

static int
compare_hours (gconstpointer a, gconstpointer b, gpointer hours)
{
  double first = ((double *)hours)[*(const int *)a], second = ((double *)hours)[*(const int *)b];

  return (first > second) - (first < second);
}

static void
rank_tugs (Insertion *self, FlRandom *random)
{
  const FlTugNetwork *network = self->network;

  for (int tug = 0; tug < network->n_tugs; tug++)
    {
      for (int task = network->n_tasks; (task = next_node (self, tug, task)) < network->n_tasks;)
        self->work_h[tug] += fl_network_task (network, task)->duration_h;
      if (fl_network_suits (network, tug, self->task))
        self->tugs[self->n_tugs++] = tug;
    }
  fl_random_shuffle (random, self->tugs, self->n_tugs);
  g_qsort_with_data (self->tugs, self->n_tugs, sizeof (int), compare_hours, self->work_h);
}

static void
keep_crew (Insertion *self, double work_h)
{
  Crew crew = { work_h, self->members->len };
  guint place = self->crews->len;

  while (place > 0 && g_array_index (self->crews, Crew, place - 1).work_h > work_h)
    place--;
  g_array_append_vals (self->members, self->trial, self->size);
  g_array_insert_val (self->crews, place, crew);
  g_array_set_size (self->crews, MIN (self->crews->len, self->most_crews));
}

static void
list_crews (Insertion *self, int n_chosen, int first, double work_h)
{
  const FlTugNetwork *network = self->network;

  if (n_chosen == self->size)
    {
      keep_crew (self, work_h);
      return;
    }
  fl_budget_spend (self->budget, 20.0 * self->n_tugs);
  for (int i = first; i + self->size - n_chosen <= self->n_tugs && !fl_budget_is_over (self->budget); i++)
    {
      int tug = self->tugs[i];
      double least = work_h + (self->size - n_chosen) * self->work_h[tug];

      if (self->crews->len == self->most_crews
          && least >= g_array_index (self->crews, Crew, self->most_crews - 1).work_h)
        return;
      if (!fl_crew_has_room (network->scenario, network->limits->pdata[self->task], self->trial_vessels,
                             n_chosen, network->vessels[tug]))
        continue;
      self->trial[n_chosen] = tug;
      self->trial_vessels[n_chosen] = network->vessels[tug];
      list_crews (self, n_chosen + 1, i + 1, work_h + self->work_h[tug]);
    }
}

static double
arrival_after (const Insertion *self, int tug, int node)
{
  double hour = node == self->network->n_tasks ? fl_network_tug (self->network, tug)->available_from
                                               : self->starts[node];

  return hour + fl_network_hours (self->network, tug, node, self->task);
}

static const int *
members_of (const Insertion *self, guint crew)
{
  return &g_array_index (self->members, int, g_array_index (self->crews, Crew, crew).first_member);
}

static double
first_start_of (const Insertion *self, guint crew)
{
  double start = fl_network_task (self->network, self->task)->earliest;

  for (int i = 0; i < self->size; i++)
    start = fmax (start, arrival_after (self, members_of (self, crew)[i], self->network->n_tasks));
  return start;
}

static int
compare_links (gconstpointer a, gconstpointer b, gpointer starts)
{
  return compare_hours (&((const Link *)a)->from, &((const Link *)b)->from, starts);
}

static void
list_links (Insertion *self)
{
  const FlTugNetwork *network = self->network;
  int n = network->n_tasks;

  for (int from = 0; from < n; from++)
    {
      guint first = self->links->len;

      for (int tug = 0; tug < network->n_tugs; tug++)
        {
          Link link = { from, next_node (self, tug, from) };
          guint known = first;

          if (link.to == FL_NONE || link.to == n)
            continue;
          while (known < self->links->len && g_array_index (self->links, Link, known).to != link.to)
            known++;
          if (known == self->links->len)
            g_array_append_val (self->links, link);

          double *hours = &g_array_index (self->links, Link, known).hours;

          *hours = fmax (*hours, fl_network_hours (network, tug, from, link.to));
        }
    }
  g_array_sort_with_data (self->links, compare_links, self->starts);
}

/* The lateness of all tasks if the new one starts at the hour and the next node follows it on this tug. */
static double
lateness_with (const Insertion *self, int tug, int next, double hour)
{
  const FlTugNetwork *network = self->network;
  g_autofree double *starts = g_memdup2 (self->starts, network->n_tasks * sizeof (double));
  double cost = 0;

  starts[self->task] = hour;
  if (next < network->n_tasks)
    starts[next] = fmax (starts[next], hour + fl_network_hours (network, tug, self->task, next));
  for (guint i = 0; i < self->links->len; i++)
    {
      const Link *link = &g_array_index (self->links, Link, i);

      starts[link->to] = MAX (starts[link->to], starts[link->from] + link->hours);
    }
  for (int task = 0; task < network->n_tasks; task++)
    cost += fl_job_lateness_cost (fl_network_task (network, task), starts[task]);
  return cost;
}

/* Lists the tug's positions that are not too late by themselves. */
static void
list_positions (Insertion *self, int tug)
{
  const FlTugNetwork *network = self->network;
  Route *route = &self->routes_of[tug];
  int after = network->n_tasks;

  *route = (Route){ self->positions->len, 0, INFINITY, INFINITY, FL_NONE };
  do
    {
      int next = next_node (self, tug, after);
      Position position = { tug, after, fmax (arrival_after (self, tug, after), self->window.from),
                            .column = FL_NONE };

      position.lateness = lateness_with (self, tug, next, position.start);
      position.cost = fl_network_cost (network, tug, after, self->task)
                      + fl_network_cost (network, tug, self->task, next)
                      - fl_network_cost (network, tug, after, next);
      if (position.start <= fl_network_task (network, self->task)->latest + 1e-9 && isfinite (position.cost))
        {
          g_array_append_val (self->positions, position);
          route->n_positions++;
          route->least_lateness = MIN (route->least_lateness, position.lateness);
          route->least_cost = MIN (route->least_cost, position.cost);
        }
      after = next;
    }
  while (after < network->n_tasks);
}

/* One crew is chosen, and brings at least the delay of its worst tug. Whole positions make the choice whole.
 */
static void
add_crews (Insertion *self)
{
  int one = fl_mip_add_row (self->mip, 1, 1), late = fl_mip_add_row (self->mip, 0, INFINITY);

  fl_mip_add_term (self->mip, late, self->lateness_column, 1);
  self->least_sailing = INFINITY;
  for (guint crew = 0; crew < self->crews->len; crew++)
    {
      const int *members = members_of (self, crew);
      double lateness = 0, sailing = 0;

      for (int i = 0; i < self->size; i++)
        {
          lateness = fmax (lateness, self->routes_of[members[i]].least_lateness);
          sailing += self->routes_of[members[i]].least_cost;
        }
      if (!(lateness + sailing < self->cutoff))
        continue;

      int column = fl_mip_add_column (self->mip, 0, 1, 0);

      self->least_sailing = MIN (self->least_sailing, sailing);
      fl_mip_add_term (self->mip, one, column, 1);
      fl_mip_add_term (self->mip, late, column, -lateness / self->scale);
      for (int i = 0; i < self->size; i++)
        {
          Route *route = &self->routes_of[members[i]];

          if (route->crew_row == FL_NONE)
            route->crew_row = fl_mip_add_row (self->mip, 0, 0);
          fl_mip_add_term (self->mip, route->crew_row, column, -1);
        }
    }
}

static void
add_position_columns (Insertion *self)
{
  self->window.until = self->window.from;
  for (guint p = 0; p < self->positions->len; p++)
    {
      Position *position = &g_array_index (self->positions, Position, p);
      const Route *route = &self->routes_of[position->tug];

      if (route->crew_row == FL_NONE
          || position->lateness + position->cost - route->least_cost + self->least_sailing >= self->cutoff)
        continue;
      position->column = fl_mip_add_binary (self->mip, position->cost);
      fl_mip_add_term (self->mip, route->crew_row, position->column, 1);
      self->window.until = MAX (self->window.until, position->start);
    }
}

static int
add_at_least (FlMip *mip, int later, int earlier, double length)
{
  int row = fl_mip_add_row (mip, length, INFINITY);

  fl_mip_add_term (mip, row, later, 1);
  fl_mip_add_term (mip, row, earlier, -1);
  return row;
}

static FlPeriod
window_of (const Insertion *self, int task)
{
  const FlTugNetwork *network = self->network;
  FlPeriod window = { self->starts[task], fl_network_task (network, task)->latest };

  for (int tug = 0; tug < network->n_tugs; tug++)
    if (next_node (self, tug, task) == network->n_tasks)
      window.until = fmin (window.until, fl_network_tug (network, tug)->available_until
                                             - fl_network_hours (network, tug, task, network->n_tasks));
  return task == self->task ? self->window : window;
}

static void
add_tasks (Insertion *self)
{
  int total = add_at_least (self->mip, self->lateness_column, FL_NONE, 0);

  for (int task = 0; task < self->network->n_tasks; task++)
    {
      const FlJob *job = fl_network_task (self->network, task);
      FlPeriod window = window_of (self, task);

      if (isnan (window.from))
        continue;
      self->start_columns[task] =
          fl_mip_add_column (self->mip, window.from, MAX (window.from, window.until), 0);
      self->follows[task] = fl_mip_add_column (self->mip, 0, 1, 0);
      if (isinf (job->due) || job->late_cost_per_h == 0)
        continue;

      int late = fl_mip_add_column (self->mip, 0, INFINITY, 0);

      add_at_least (self->mip, late, self->start_columns[task], -job->due);
      fl_mip_add_term (self->mip, total, late, -job->late_cost_per_h / self->scale);
    }
  for (guint i = 0; i < self->links->len; i++)
    {
      const Link *link = &g_array_index (self->links, Link, i);

      add_at_least (self->mip, self->start_columns[link->to], self->start_columns[link->from], link->hours);
      add_at_least (self->mip, self->follows[link->to], self->follows[link->from], 0);
    }
}

/* The next task of the route, or the return, comes after the new one. A planned task is either before the new
 * one or after it, on every tug, which rules out deadlock. */
static void
add_neighbours (Insertion *self, const Position *position)
{
  const FlTugNetwork *network = self->network;
  int next = next_node (self, position->tug, position->after), start = self->start_columns[self->task];
  gboolean is_last = next == network->n_tasks;
  double hours = fl_network_hours (network, position->tug, self->task, next);
  double limit = is_last ? fl_network_tug (network, position->tug)->available_until : self->starts[next];
  double big_m = self->window.until + hours - limit;

  if (position->after < network->n_tasks)
    fl_mip_add_term (self->mip, add_at_least (self->mip, FL_NONE, self->follows[position->after], -1),
                     position->column, -1);
  if (!is_last)
    add_at_least (self->mip, self->follows[next], position->column, 0);
  if (big_m > 0)
    fl_mip_add_term (self->mip,
                     is_last ? add_at_least (self->mip, FL_NONE, start, hours - big_m - limit)
                             : add_at_least (self->mip, self->start_columns[next], start, hours - big_m),
                     position->column, -big_m);
}

static void
add_route (Insertion *self, const Route *route, double lateness_now)
{
  int wait = add_at_least (self->mip, self->start_columns[self->task], FL_NONE, self->window.from);
  int late = add_at_least (self->mip, self->lateness_column, FL_NONE, lateness_now / self->scale);

  for (guint p = route->first_position; p < route->first_position + route->n_positions; p++)
    {
      const Position *position = &g_array_index (self->positions, Position, p);

      if (position->column == FL_NONE)
        continue;
      fl_mip_add_term (self->mip, wait, position->column, self->window.from - position->start);
      fl_mip_add_term (self->mip, late, position->column, (lateness_now - position->lateness) / self->scale);
      add_neighbours (self, position);
    }
}

/* Returns FALSE when no crew can keep below the cutoff. */
static gboolean
build (Insertion *self, double most_added)
{
  const FlTugNetwork *network = self->network;

  list_links (self);
  self->window.from = INFINITY;
  for (guint crew = 0; crew < self->crews->len; crew++)
    self->window.from = fmin (self->window.from, first_start_of (self, crew));
  self->cutoff = most_added + lateness_with (self, 0, network->n_tasks, -INFINITY);
  for (int task = 0; task < network->n_tasks; task++)
    self->scale = MAX (self->scale, fl_network_task (network, task)->late_cost_per_h);
  for (int i = 0; i < self->n_tugs; i++)
    list_positions (self, self->tugs[i]);

  self->lateness_column = fl_mip_add_column (self->mip, 0, INFINITY, self->scale);
  add_crews (self);
  if (isinf (self->least_sailing))
    return FALSE;
  add_position_columns (self);
  add_tasks (self);

  double lateness_now = lateness_with (self, 0, network->n_tasks, self->window.from);

  for (int i = 0; i < self->n_tugs; i++)
    if (self->routes_of[self->tugs[i]].crew_row != FL_NONE)
      add_route (self, &self->routes_of[self->tugs[i]], lateness_now);
  return TRUE;
}

/* Charges each tug a random toll, of up to this many mean detours. */
static void
add_noise (Insertion *self, double noise, FlRandom *random)
{
  double detour = 0, toll = 0;

  for (guint p = 0; p < self->positions->len; p++)
    detour += fabs (g_array_index (self->positions, Position, p).cost) / self->positions->len;
  for (guint p = 0; p < self->positions->len; p++)
    {
      const Position *position = &g_array_index (self->positions, Position, p);

      if (p == self->routes_of[position->tug].first_position)
        toll = noise * detour * fl_random_unit (random);
      fl_mip_add_cost (self->mip, position->column, toll);
    }
}

static gboolean
solve (Insertion *self, FlTugRoutes *routes, double noise, FlRandom *random)
{
  if (noise > 0)
    add_noise (self, noise, random);
  fl_mip_solve (self->mip, self->budget);
  if (isinf (fl_mip_objective (self->mip)))
    return FALSE;

  for (guint p = 0; p < self->positions->len; p++)
    {
      const Position *position = &g_array_index (self->positions, Position, p);

      if (fl_mip_value (self->mip, position->column) > 0.5)
        fl_tug_routes_add (self->network, routes, position->tug, position->after, self->task);
    }
  return TRUE;
}

gboolean
fl_insert_by_mip (const FlTugNetwork *network, FlTugRoutes *routes, int task, FlInsertionLimits limits,
                  FlRandom *random, FlBudget *budget)
{
  int n_tugs = network->n_tugs;
  g_autofree int *by_tug = g_new0 (int, 3 * n_tugs + 1);
  g_autofree int *by_task = g_new0 (int, 2 * network->n_tasks);
  g_autofree double *work_h = g_new0 (double, n_tugs);
  g_autofree double *starts = fl_tug_routes_starts (network, routes);
  g_autoptr (GArray) crews = g_array_new (FALSE, FALSE, sizeof (Crew));
  g_autoptr (GArray) members = g_array_new (FALSE, FALSE, sizeof (int));
  g_autoptr (GArray) positions = g_array_new (FALSE, FALSE, sizeof (Position));
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (Link));
  g_autofree Route *routes_of = g_new0 (Route, n_tugs);
  g_autoptr (FlMip) mip = fl_mip_new ();
  Insertion self = {
    .network = network,
    .routes = routes,
    .task = task,
    .size = fl_network_task (network, task)->crew_size,
    .budget = budget,
    .tugs = by_tug,
    .work_h = work_h,
    .trial = by_tug + n_tugs,
    .trial_vessels = by_tug + (gsize)2 * n_tugs,
    .most_crews = limits.most_crews,
    .crews = crews,
    .members = members,
    .mip = mip,
    .starts = starts,
    .start_columns = by_task,
    .follows = by_task + network->n_tasks,
    .routes_of = routes_of,
    .links = links,
    .scale = 1,
    .positions = positions,
  };

  rank_tugs (&self, random);
  list_crews (&self, 0, 0, 0);
  return self.size > 0 && crews->len > 0 && build (&self, limits.most_added)
         && solve (&self, routes, limits.noise, random);
}
