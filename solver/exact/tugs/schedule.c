#include "solver/exact/tugs/schedule.h"

#include "solver/tugs/tugs.h"

/* The programme for the times of given sequences, where waiting costs or voyages are limited. */
typedef struct
{
  FlMip *mip;
  int *starts;             /* columns by job */
  int *departures, *backs; /* columns by vessel */
  double other_costs;
} Timing;

static gboolean
is_used (const FlTugFlow *flow, int arc)
{
  return fl_mip_value (flow->mip, arc) > 0.5;
}

static int
next_task (const FlTugFlow *flow, int tug, int from)
{
  for (int a = 0; a < flow->n_arcs; a++)
    if (flow->arcs[a].tug == tug && flow->arcs[a].from == from && is_used (flow, a))
      return flow->arcs[a].to;
  return flow->network->n_tasks;
}

static FlPlan *
read_sequences (const FlTugFlow *flow)
{
  const FlTugNetwork *network = flow->network;
  FlPlan *plan = fl_plan_new (network->scenario);

  for (int tug = 0; tug < network->n_tugs; tug++)
    {
      int task = next_task (flow, tug, network->n_tasks);
      FlVoyage *voyage = task < network->n_tasks
                             ? fl_plan_add_voyage (plan, network->scenario, network->vessels[tug], FL_NONE)
                             : NULL;

      for (; task < network->n_tasks && voyage->n_stops < network->n_tasks;
           task = next_task (flow, tug, task))
        fl_voyage_add_stop (voyage, FL_NONE, network->jobs[task], NAN);
    }
  return plan;
}

static int
add_difference (FlMip *mip, int earlier, int later, double least, double most)
{
  int row = fl_mip_add_row (mip, least, most);

  fl_mip_add_term (mip, row, later, 1);
  fl_mip_add_term (mip, row, earlier, -1);
  return row;
}

/* What begins at the column's hour, within the range, ends before each period or begins after it. */
static void
keep_clear (FlMip *mip, int column, FlPeriod range, double hours, const FlPeriods *periods)
{
  for (const FlPeriod *period = periods->periods; period && period < periods->periods + periods->n_periods;
       period++)
    {
      if (period->until <= range.from || period->from >= range.until + hours)
        continue;

      double before = period->from - hours, after = MIN (period->until, range.until + 1);
      int is_after = fl_mip_add_binary (mip, 0);

      fl_mip_add_term (mip, add_difference (mip, FL_NONE, column, -INFINITY, before), is_after,
                       before - range.until);
      fl_mip_add_term (mip, add_difference (mip, FL_NONE, column, range.from, INFINITY), is_after,
                       range.from - after);
    }
}

static void
add_task (Timing *timing, const FlTugFlow *flow, int task, FlPeriod window)
{
  const FlJob *job = fl_network_task (flow->network, task);

  if (is_used (flow, flow->n_arcs + task))
    {
      timing->other_costs += fl_job_must_be_served (job) ? 0 : job->unserved_cost;
      return;
    }

  int start = fl_mip_add_column (timing->mip, window.from, MAX (window.from, window.until), 0);

  timing->starts[flow->network->jobs[task]] = start;
  keep_clear (timing->mip, start, window, job->duration_h, &flow->network->scenario->sites[job->site].closed);
  if (job->to_site != job->site)
    keep_clear (timing->mip, start, window, job->duration_h,
                &flow->network->scenario->sites[job->to_site].closed);
  if (isfinite (job->due))
    add_difference (timing->mip, fl_mip_add_column (timing->mip, 0, INFINITY, job->late_cost_per_h), start,
                    -INFINITY, job->due);
}

static void
add_arc (Timing *timing, const FlTugNetwork *network, const FlTugArc *arc, const FlPeriod *windows)
{
  const FlVessel *ship = fl_network_tug (network, arc->tug);
  int vessel = network->vessels[arc->tug], n = network->n_tasks;
  int earlier = arc->from < n ? timing->starts[network->jobs[arc->from]] : timing->departures[vessel];
  int later = arc->to < n ? timing->starts[network->jobs[arc->to]] : timing->backs[vessel];
  double hours = fl_network_hours (network, arc->tug, arc->from, arc->to);

  double sailing_h = fl_network_distance (network, arc->tug, arc->from, arc->to) / ship->speed;

  add_difference (timing->mip, earlier, later, hours, INFINITY);
  if (arc->to < n)
    keep_clear (timing->mip, later, windows[arc->to], fl_network_task (network, arc->to)->duration_h,
                &ship->out);
  if (sailing_h > 0 && ship->out.n_periods > 0)
    {
      FlPeriod range = { ship->available_from, network->horizon + hours };
      int leaves = fl_mip_add_column (timing->mip, range.from, range.until, 0);

      add_difference (timing->mip, earlier, leaves, hours - sailing_h, INFINITY);
      add_difference (timing->mip, leaves, later, sailing_h, INFINITY);
      keep_clear (timing->mip, leaves, range, sailing_h, &ship->out);
    }
  timing->other_costs +=
      fl_network_cost (network, arc->tug, arc->from, arc->to) - ship->idle_cost_per_h * hours;
}

static void
build_timing (Timing *timing, const FlTugFlow *flow, const FlPeriod *windows)
{
  const FlTugNetwork *network = flow->network;

  for (int task = 0; task < network->n_tasks; task++)
    add_task (timing, flow, task, windows[task]);
  for (int tug = 0; tug < network->n_tugs; tug++)
    {
      const FlVessel *ship = fl_network_tug (network, tug);
      int vessel = network->vessels[tug];

      timing->departures[vessel] =
          fl_mip_add_column (timing->mip, ship->available_from, INFINITY, -ship->idle_cost_per_h);
      timing->backs[vessel] =
          fl_mip_add_column (timing->mip, ship->available_from,
                             MAX (ship->available_from, ship->available_until), ship->idle_cost_per_h);
      add_difference (timing->mip, timing->departures[vessel], timing->backs[vessel], 0, ship->max_voyage_h);
    }
  for (int a = 0; a < flow->n_arcs; a++)
    if (is_used (flow, a))
      add_arc (timing, network, &flow->arcs[a], windows);
}

static void
take_times (const Timing *timing, FlPlan *plan)
{
  for (FlVoyage *voyage = plan->voyages; voyage < plan->voyages + plan->n_voyages; voyage++)
    {
      voyage->depart = fl_mip_value (timing->mip, timing->departures[voyage->vessel]);
      voyage->back = fl_mip_value (timing->mip, timing->backs[voyage->vessel]);
      for (int i = 0; i < voyage->n_stops; i++)
        voyage->stops[i].start = fl_mip_value (timing->mip, timing->starts[voyage->stops[i].job]);
    }
}

static gboolean
is_earliest_best (const FlTugNetwork *network)
{
  for (int tug = 0; tug < network->n_tugs; tug++)
    if (fl_network_tug (network, tug)->idle_cost_per_h > 0
        || isfinite (fl_network_tug (network, tug)->max_voyage_h))
      return FALSE;
  return TRUE;
}

double
fl_offer_flow (const FlTugFlow *flow, const FlPeriod *windows, FlIncumbent *best, FlBudget *budget)
{
  const FlScenario *scenario = flow->network->scenario;
  g_autoptr (FlPlan) plan = read_sequences (flow);

  fl_plan_time_tugs (plan, scenario);
  fl_incumbent_offer (best, plan);
  if (is_earliest_best (flow->network))
    return 0;

  g_autoptr (FlMip) mip = fl_mip_new ();
  g_autofree int *columns = g_new0 (int, scenario->n_jobs + 2 * scenario->n_vessels);
  Timing timing = { mip, columns, columns + scenario->n_jobs,
                    columns + scenario->n_jobs + scenario->n_vessels, 0 };

  build_timing (&timing, flow, windows);

  FlMipStatus status = fl_mip_solve (mip, budget);

  if (status != FL_MIP_OPTIMAL)
    return status == FL_MIP_INFEASIBLE ? INFINITY : 0;
  take_times (&timing, plan);
  fl_incumbent_offer (best, plan);
  return fl_mip_objective (mip) + timing.other_costs;
}
