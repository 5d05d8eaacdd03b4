#include "solver/exact/voyages/label.h"

#include "solver/exact/voyages/times.h"
#include "solver/model/calendar.h"
#include "solver/model/evaluator.h"

/* Loads are floats, to keep labels small. */
#define FLOAT_SLACK (1 + 1e-5)

static void
add_opening (FlLabelRules *self, double hour)
{
  guint place = 0;

  while (place < self->openings->len && g_array_index (self->openings, double, place) < hour)
    place++;
  if (hour > self->kind->ship->available_from && isfinite (hour)
      && (place == self->openings->len || g_array_index (self->openings, double, place) != hour))
    g_array_insert_val (self->openings, place, hour);
}

void
fl_label_rules_init (FlLabelRules *self, const FlFleet *fleet, int kind, gboolean chained)
{
  const FlVessel *ship = fleet->kinds[kind].ship;

  *self = (FlLabelRules){ fleet, &fleet->kinds[kind], kind, chained };
  self->openings = g_array_new (FALSE, FALSE, sizeof (double));
  self->is_timed = isfinite (ship->available_until) || fleet->scenario->n_closures > 0;
  for (int order = 0; order < fleet->n_orders; order++)
    {
      const FlJob *job = fl_fleet_order (fleet, order);

      self->is_timed |= isfinite (job->latest) || (isfinite (job->due) && job->late_cost_per_h > 0);
      if (job->kind == FL_JOB_DELIVERY)
        add_opening (self, job->ready);
    }
  for (int i = 0; i < ship->out.n_periods; i++)
    add_opening (self, ship->out.periods[i].until);
}

void
fl_label_rules_clear (FlLabelRules *self)
{
  g_clear_pointer (&self->openings, g_array_unref);
}

void
fl_label_begin (const FlLabelRules *rules, GArray *labels)
{
  const FlVesselKind *kind = rules->kind;

  for (guint i = 0; i < (rules->chained ? 1 : kind->starts->len); i++)
    {
      FlLabel label = {
        .cost = rules->chained ? kind->ship->fixed_cost : kind->voyage_fixed,
        .free = kind->ship->available_from,
        .site = g_array_index (kind->starts, int, i),
        .from_port = FL_NONE,
        .end_port = FL_NONE,
      };

      g_array_append_val (labels, label);
    }
}

void
fl_label_depart (const FlLabelRules *rules, const FlLabel *label, GArray *labels)
{
  const FlSite *port = &rules->fleet->scenario->sites[label->site];
  double last_loading = -INFINITY;

  if (label->n_voyages >= (rules->chained ? rules->kind->most_voyages : 1))
    return;
  for (int i = -1; i < (int)rules->openings->len; i++)
    {
      double hour = i < 0 ? label->free : g_array_index (rules->openings, double, i);
      FlLabel next = *label;

      if (hour <= last_loading)
        continue;
      next.free = fl_next_departure (port, hour + port->call_h);
      next.loading = last_loading = MAX (hour, next.free - port->call_h);
      next.from_port = label->site;
      next.n_voyages++;
      if (isinf (next.free))
        return;
      g_array_append_val (labels, next);
    }
}

/* A later departure that avoids a period out has a label of its own. */
static gboolean
is_in_service (const FlVessel *ship, const FlLabel *label)
{
  return label->free <= ship->available_until + FL_TOLERANCE
         && label->busy_h <= ship->max_voyage_h + FL_TOLERANCE
         && (ship->out.n_periods == 0
             || !fl_periods_overlap (&ship->out, label->loading + FL_TOLERANCE, label->free - FL_TOLERANCE));
}

/* A delivery is aboard through all that went before it. */
static gboolean
take_load (const FlLabelRules *rules, FlLabel *label, int order, gboolean is_delivery)
{
  for (int i = 0; i < MIN (rules->fleet->n_limits, FL_LABEL_LIMITS); i++)
    {
      const FlLimit *limit = &rules->fleet->limits[i];

      if (is_delivery)
        label->peaks[i] += (float)limit->amounts[order];
      else
        label->picked_up[i] += (float)limit->amounts[order];
      label->peaks[i] = MAX (label->peaks[i], label->picked_up[i]);
      if (label->peaks[i] > limit->capacities[rules->kind_index] * FLOAT_SLACK)
        return FALSE;
    }
  return TRUE;
}

static gboolean
suits_ports (FlLabel *label, const FlJob *job)
{
  if (job->port == FL_NONE)
    return TRUE;
  if (job->kind == FL_JOB_DELIVERY)
    return job->port == label->from_port;
  if (label->end_port == FL_NONE)
    label->end_port = job->port;
  return job->port == label->end_port;
}

gboolean
fl_label_serve (const FlLabelRules *rules, const FlLabel *label, int order, FlLabel *next)
{
  const FlScenario *scenario = rules->fleet->scenario;
  const FlVessel *ship = rules->kind->ship;
  const FlJob *job = fl_fleet_order (rules->fleet, order);
  gboolean is_delivery = job->kind == FL_JOB_DELIVERY;

  if (isinf (rules->kind->earliest[order]) || (is_delivery && job->ready > label->loading + FL_TOLERANCE))
    return FALSE;
  *next = *label;
  if (!take_load (rules, next, order, is_delivery) || !suits_ports (next, job))
    return FALSE;

  double distance = fl_scenario_distance (scenario, label->site, job->site);
  double setup = fl_order_setup (scenario, label->site, job), lead_h = distance / ship->speed + setup;
  double start = fl_site_next_start (&scenario->sites[job->site], MAX (label->free + lead_h, job->earliest),
                                     job->duration_h);

  if (isinf (start) || start > job->latest + FL_TOLERANCE)
    return FALSE;
  next->orders |= G_GUINT64_CONSTANT (1) << order;
  next->site = job->site;
  next->free = start + job->duration_h;
  next->busy_h += lead_h + job->duration_h;
  next->cost += ship->distance_rate * distance + ship->idle_cost_per_h * (setup + job->duration_h)
                + fl_job_lateness_cost (job, start);
  return is_in_service (ship, next);
}

gboolean
fl_label_return (const FlLabelRules *rules, const FlLabel *label, int port, FlLabel *next)
{
  const FlVessel *ship = rules->kind->ship;
  double distance = fl_scenario_distance (rules->fleet->scenario, label->site, port);
  FlLabel back = *label;

  back.free += distance / ship->speed;
  back.busy_h += distance / ship->speed;
  *next = (FlLabel){
    .orders = label->orders,
    .cost = label->cost + ship->distance_rate * distance,
    .free = back.free,
    .site = port,
    .from_port = FL_NONE,
    .end_port = FL_NONE,
    .n_voyages = label->n_voyages,
  };
  return (label->end_port == FL_NONE || label->end_port == port) && is_in_service (ship, &back);
}

static gboolean
has_opening_between (const FlLabelRules *rules, double earlier, double later)
{
  for (guint i = 0; i < rules->openings->len && earlier < later; i++)
    {
      double opening = g_array_index (rules->openings, double, i) - FL_TOLERANCE;

      if (opening > earlier)
        return opening <= later;
    }
  return FALSE;
}

gboolean
fl_label_dominates (const FlLabelRules *rules, const FlLabel *first, const FlLabel *second)
{
  const FlVessel *ship = rules->kind->ship;

  if (first->cost > second->cost || (rules->is_timed && first->free > second->free)
      || first->from_port != second->from_port
      || (first->end_port != FL_NONE && first->end_port != second->end_port)
      || (first->n_voyages > second->n_voyages && rules->kind->most_voyages < rules->fleet->n_orders)
      || (first->busy_h > second->busy_h && isfinite (ship->max_voyage_h)))
    return FALSE;
  for (int i = 0; i < FL_LABEL_LIMITS; i++)
    if (first->peaks[i] > second->peaks[i] * (1 + 1e-7)
        || first->picked_up[i] > second->picked_up[i] * (1 + 1e-7))
      return FALSE;
  return !has_opening_between (rules, first->loading, second->loading);
}
