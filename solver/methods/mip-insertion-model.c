/* The thesis's variables, with rows that are tighter than its big-M ones: an insertion delays nothing before
 * it, so when each tug can be there is known beforehand. */
#include "solver/methods/mip-insertion-model.h"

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
  double start; /* the first at which this tug and some crew can be there */
  int column;
} Position;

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
  int *tug_rows;                /* that tie a tug's positions to its crews */
  GArray *positions;
} Insertion;

static int
next_node (const Insertion *self, int tug, int node)
{
  return *fl_tug_routes_link (self->network, self->routes, tug, node);
}

static int
compare_work (gconstpointer a, gconstpointer b, gpointer work_h)
{
  double first = ((double *)work_h)[*(const int *)a], second = ((double *)work_h)[*(const int *)b];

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
  g_qsort_with_data (self->tugs, self->n_tugs, sizeof (int), compare_work, self->work_h);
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

static void
add_start (Insertion *self, int task, FlPeriod window)
{
  const FlJob *job = fl_network_task (self->network, task);

  self->start_columns[task] = fl_mip_add_column (self->mip, window.from, MAX (window.from, window.until), 0);
  self->follows[task] = fl_mip_add_column (self->mip, 0, 1, 0);
  if (isinf (job->due) || job->late_cost_per_h == 0)
    return;

  int row = fl_mip_add_row (self->mip, -INFINITY, job->due);

  fl_mip_add_term (self->mip, row, self->start_columns[task], 1);
  fl_mip_add_term (self->mip, row, fl_mip_add_column (self->mip, 0, INFINITY, job->late_cost_per_h), -1);
}

/* One crew is chosen, and the task waits for the last of its tugs. Whole positions make the choice whole. */
static void
add_crews (Insertion *self)
{
  const FlTugNetwork *network = self->network;
  const FlJob *job = fl_network_task (network, self->task);
  int one = fl_mip_add_row (self->mip, 1, 1), wait = fl_mip_add_row (self->mip, 0, INFINITY);

  self->window = (FlPeriod){ INFINITY, job->earliest };
  for (guint c = 0; c < self->crews->len; c++)
    {
      const int *members =
          &g_array_index (self->members, int, g_array_index (self->crews, Crew, c).first_member);
      int column = fl_mip_add_column (self->mip, 0, 1, 0);
      double start = job->earliest;

      fl_mip_add_term (self->mip, one, column, 1);
      for (const int *tug = members; tug < members + self->size; tug++)
        {
          if (self->tug_rows[*tug] == FL_NONE)
            self->tug_rows[*tug] = fl_mip_add_row (self->mip, 0, 0);
          fl_mip_add_term (self->mip, self->tug_rows[*tug], column, -1);
          start = fmax (start, arrival_after (self, *tug, network->n_tasks));
        }
      fl_mip_add_term (self->mip, wait, column, -start);
      self->window.from = MIN (self->window.from, start);
    }
  for (int tug = 0; tug < network->n_tugs; tug++)
    for (int node = 0; node <= network->n_tasks && self->tug_rows[tug] != FL_NONE; node++)
      if (next_node (self, tug, node) != FL_NONE)
        self->window.until = fmax (self->window.until, arrival_after (self, tug, node));
  self->window.until = MIN (self->window.until, job->latest);
  add_start (self, self->task, self->window);
  fl_mip_add_term (self->mip, wait, self->start_columns[self->task], 1);
}

static int
add_at_least (FlMip *mip, int later, int earlier, double length)
{
  int row = fl_mip_add_row (mip, length, INFINITY);

  fl_mip_add_term (mip, row, later, 1);
  fl_mip_add_term (mip, row, earlier, -1);
  return row;
}

static double
last_start_before_return (const Insertion *self, int tug, int task)
{
  return fl_network_tug (self->network, tug)->available_until
         - fl_network_hours (self->network, tug, task, self->network->n_tasks);
}

static void
add_planned_tasks (Insertion *self)
{
  const FlTugNetwork *network = self->network;
  int n = network->n_tasks;

  for (int task = 0; task < n; task++)
    {
      FlPeriod window = { self->starts[task], fl_network_task (network, task)->latest };

      for (int tug = 0; tug < network->n_tugs; tug++)
        if (next_node (self, tug, task) == n)
          window.until = fmin (window.until, last_start_before_return (self, tug, task));
      if (!isnan (window.from))
        add_start (self, task, window);
    }
  for (int from = 0; from < n; from++)
    for (int to = 0; to < n && !isnan (self->starts[from]); to++)
      {
        double hours = -1;

        for (int tug = 0; tug < network->n_tugs; tug++)
          if (next_node (self, tug, from) == to)
            hours = fmax (hours, fl_network_hours (network, tug, from, to));
        if (hours < 0)
          continue;
        add_at_least (self->mip, self->start_columns[to], self->start_columns[from], hours);
        add_at_least (self->mip, self->follows[to], self->follows[from], 0);
      }
}

/* The next task of the route, or the return, comes after the new one. */
static void
add_position (Insertion *self, int tug, int after, int wait_row)
{
  const FlTugNetwork *network = self->network;
  int next = next_node (self, tug, after), start = self->start_columns[self->task];
  Position position = { tug, after, fmax (arrival_after (self, tug, after), self->window.from) };
  double hours = fl_network_hours (network, tug, self->task, next);
  double limit =
      next == network->n_tasks ? fl_network_tug (network, tug)->available_until : self->starts[next];
  double big_m = self->window.until + hours - limit;

  if (position.start > self->window.until + 1e-9 || isinf (hours))
    return;
  position.column = fl_mip_add_binary (self->mip, fl_network_cost (network, tug, after, self->task)
                                                      + fl_network_cost (network, tug, self->task, next)
                                                      - fl_network_cost (network, tug, after, next));
  g_array_append_val (self->positions, position);
  fl_mip_add_term (self->mip, self->tug_rows[tug], position.column, 1);
  fl_mip_add_term (self->mip, wait_row, position.column, self->window.from - position.start);
  if (big_m <= 0)
    return;

  int row = next == network->n_tasks
                ? add_at_least (self->mip, FL_NONE, start, hours - big_m - limit)
                : add_at_least (self->mip, self->start_columns[next], start, hours - big_m);

  fl_mip_add_term (self->mip, row, position.column, -big_m);
}

/* A planned task is either before the new one or after it, on every tug: that rules out deadlock. After it,
 * it is pushed at least as far as this tug alone would push it. */
static void
add_route (Insertion *self, int tug)
{
  const FlTugNetwork *network = self->network;
  int n = network->n_tasks, node = n;
  int wait_row = add_at_least (self->mip, self->start_columns[self->task], FL_NONE, self->window.from);
  guint first = self->positions->len;
  g_autofree double *pushed = g_new (double, n + 1);

  do
    add_position (self, tug, node, wait_row);
  while ((node = next_node (self, tug, node)) < n);

  const Position *positions = &g_array_index (self->positions, Position, first);
  guint n_positions = self->positions->len - first, n_before = 0;

  for (int from = n, task; (task = next_node (self, tug, from)) < n; from = task)
    {
      int push = add_at_least (self->mip, self->start_columns[task], FL_NONE, self->starts[task]);
      int behind = add_at_least (self->mip, self->follows[task], FL_NONE, 0);
      int ahead = add_at_least (self->mip, FL_NONE, self->follows[task], -1);

      for (guint p = 0; p < n_before; p++)
        pushed[p] += fl_network_hours (network, tug, from, task);
      if (n_before < n_positions && positions[n_before].after == from)
        {
          pushed[n_before] = positions[n_before].start + fl_network_hours (network, tug, self->task, task);
          n_before++;
        }
      for (guint p = 0; p < n_positions; p++)
        {
          fl_mip_add_term (self->mip, p < n_before ? behind : ahead, positions[p].column, -1);
          if (p < n_before)
            fl_mip_add_term (self->mip, push, positions[p].column, -MAX (0, pushed[p] - self->starts[task]));
        }
    }
}

static gboolean
solve (Insertion *self, FlTugRoutes *routes)
{
  const FlTugNetwork *network = self->network;

  for (int tug = 0; tug < network->n_tugs; tug++)
    self->tug_rows[tug] = FL_NONE;
  add_crews (self);
  add_planned_tasks (self);
  for (int tug = 0; tug < network->n_tugs; tug++)
    if (self->tug_rows[tug] != FL_NONE)
      add_route (self, tug);
  fl_mip_solve (self->mip, self->budget);
  if (isinf (fl_mip_objective (self->mip)))
    return FALSE;

  for (guint p = 0; p < self->positions->len; p++)
    {
      const Position *position = &g_array_index (self->positions, Position, p);

      if (fl_mip_value (self->mip, position->column) > 0.5)
        fl_tug_routes_add (network, routes, position->tug, position->after, self->task);
    }
  return TRUE;
}

gboolean
fl_insert_by_mip (const FlTugNetwork *network, FlTugRoutes *routes, int task, int most_crews,
                  FlRandom *random, FlBudget *budget)
{
  int n_tugs = network->n_tugs;
  g_autofree int *by_tug = g_new0 (int, 4 * n_tugs + 1);
  g_autofree int *by_task = g_new0 (int, 2 * network->n_tasks);
  g_autofree double *work_h = g_new0 (double, n_tugs);
  g_autofree double *starts = fl_tug_routes_starts (network, routes);
  g_autoptr (GArray) crews = g_array_new (FALSE, FALSE, sizeof (Crew));
  g_autoptr (GArray) members = g_array_new (FALSE, FALSE, sizeof (int));
  g_autoptr (GArray) positions = g_array_new (FALSE, FALSE, sizeof (Position));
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
    .most_crews = most_crews,
    .crews = crews,
    .members = members,
    .mip = mip,
    .starts = starts,
    .start_columns = by_task,
    .follows = by_task + network->n_tasks,
    .tug_rows = by_tug + (gsize)3 * n_tugs,
    .positions = positions,
  };

  rank_tugs (&self, random);
  list_crews (&self, 0, 0, 0);
  return self.size > 0 && crews->len > 0 && solve (&self, routes);
}
