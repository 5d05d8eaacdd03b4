#include "solver/methods/tug-routes.h"

#include "solver/tugs/tugs.h"

static gsize
count_links (const FlTugNetwork *network)
{
  return (gsize)network->n_tugs * (network->n_tasks + 1) + 1;
}

FlTugRoutes *
fl_tug_routes_new (const FlTugNetwork *network)
{
  FlTugRoutes *routes = g_new (int, count_links (network));

  for (gsize i = 0; i < count_links (network); i++)
    routes[i] = FL_NONE;
  for (int tug = 0; tug < network->n_tugs; tug++)
    *fl_tug_routes_link (network, routes, tug, network->n_tasks) = network->n_tasks;
  return routes;
}

FlTugRoutes *
fl_tug_routes_copy (const FlTugNetwork *network, const FlTugRoutes *routes)
{
  return g_memdup2 (routes, count_links (network) * sizeof (int));
}

static int
node_before (const FlTugNetwork *network, const FlTugRoutes *routes, int tug, int node)
{
  int before = network->n_tasks;

  while (*fl_tug_routes_link (network, routes, tug, before) != node)
    before = *fl_tug_routes_link (network, routes, tug, before);
  return before;
}

void
fl_tug_routes_add (const FlTugNetwork *network, FlTugRoutes *routes, int tug, int after, int task)
{
  *fl_tug_routes_link (network, routes, tug, task) = *fl_tug_routes_link (network, routes, tug, after);
  *fl_tug_routes_link (network, routes, tug, after) = task;
}

void
fl_tug_routes_remove (const FlTugNetwork *network, FlTugRoutes *routes, int task)
{
  for (int tug = 0; tug < network->n_tugs; tug++)
    {
      int *link = fl_tug_routes_link (network, routes, tug, task);

      if (*link == FL_NONE)
        continue;
      *fl_tug_routes_link (network, routes, tug, node_before (network, routes, tug, task)) = *link;
      *link = FL_NONE;
    }
}

FlPlan *
fl_tug_routes_plan (const FlTugNetwork *network, const FlTugRoutes *routes)
{
  FlPlan *plan = fl_plan_new (network->scenario);

  for (int tug = 0; tug < network->n_tugs; tug++)
    {
      FlVoyage *voyage = NULL;

      for (int task = network->n_tasks;
           (task = *fl_tug_routes_link (network, routes, tug, task)) < network->n_tasks;)
        {
          voyage =
              voyage ? voyage : fl_plan_add_voyage (plan, network->scenario, network->vessels[tug], FL_NONE);
          fl_voyage_add_stop (voyage, FL_NONE, network->jobs[task], NAN);
        }
    }
  fl_plan_time_tugs (plan, network->scenario);
  return plan;
}

double *
fl_tug_routes_starts (const FlTugNetwork *network, const FlTugRoutes *routes)
{
  int n = network->n_tasks;
  double *starts = g_new (double, n);
  gboolean has_moved = TRUE;

  for (int task = 0; task < n; task++)
    starts[task] = NAN;
  for (int pass = 0; pass <= n && has_moved; pass++)
    {
      has_moved = FALSE;
      for (int tug = 0; tug < network->n_tugs; tug++)
        for (int from = n, task; (task = *fl_tug_routes_link (network, routes, tug, from)) < n; from = task)
          {
            double left = from == n ? fl_network_tug (network, tug)->available_from : starts[from];
            double start = fmax (left + fl_network_hours (network, tug, from, task),
                                 fl_network_task (network, task)->earliest);

            has_moved |= !(starts[task] >= start);
            starts[task] = fmax (starts[task], start);
          }
    }
  return starts;
}

gboolean
fl_tug_routes_append (const FlTugNetwork *network, FlTugRoutes *routes, int task, FlRandom *random)
{
  const FlJob *job = fl_network_task (network, task);
  g_autofree double *starts = fl_tug_routes_starts (network, routes);
  g_autofree double *weights = g_new0 (double, network->scenario->n_vessels);
  g_autofree int *crew = g_new (int, job->crew_size);
  int n = network->n_tasks;

  for (int tug = 0; tug < network->n_tugs; tug++)
    {
      const FlVessel *ship = fl_network_tug (network, tug);
      int last = node_before (network, routes, tug, n);

      weights[network->vessels[tug]] = random ? ship->tug_class + fl_random_unit (random)
                                              : (last == n ? ship->available_from : starts[last])
                                                    + fl_network_hours (network, tug, last, task);
    }
  if (!fl_crew_pick (network->scenario, job, network->limits->pdata[task], weights, crew))
    return FALSE;
  for (int tug = 0; tug < network->n_tugs; tug++)
    for (int member = 0; member < job->crew_size; member++)
      if (crew[member] == network->vessels[tug])
        fl_tug_routes_add (network, routes, tug, node_before (network, routes, tug, n), task);
  return TRUE;
}
