#include "solver/explain/obstacle.h"

#include "solver/model/calendar.h"
#include "solver/model/evaluator.h"
#include "solver/model/format.h"
#include "solver/model/load.h"
#include "solver/model/timing.h"

#include <glib/gi18n.h>

/* The checks of a lone order, in the order in which they are made. */
typedef enum
{
  STAGE_TANK,
  STAGE_WEIGHT,
  STAGE_ITEM,
  STAGE_AREA,
  STAGE_LAYOUT,
  STAGE_PORT,
  STAGE_TIME,
  STAGE_PASSED,
} Stage;

/* How far a vessel gets with an order alone. Of two at one stage, the larger `nearness` comes closer. */
typedef struct
{
  Stage stage;
  double nearness;
  FlFault fault;
  double start;
} Attempt;

const char *
fl_obstacle_key (FlRule rule)
{
  switch (rule)
    {
    case FL_RULE_WEIGHT:
      return "weight";
    case FL_RULE_TANK:
      return "tank";
    case FL_RULE_AREA:
    case FL_RULE_NO_POSITION:
    case FL_RULE_OFF_DECK:
      return "deck";
    case FL_RULE_BEFORE_WINDOW:
    case FL_RULE_AFTER_WINDOW:
      return "window";
    case FL_RULE_OPENING_HOURS:
    case FL_RULE_PORT_CLOSED:
      return "opening_hours";
    case FL_RULE_SITE_CLOSED:
    case FL_RULE_VESSEL_OUT:
      return "closure";
    case FL_RULE_ORDER_PORT:
    case FL_RULE_START_PORT:
    case FL_RULE_END_PORT:
      return "port";
    case FL_RULE_BERTHS:
      return "berths";
    case FL_RULE_CREW:
      return "class";
    default:
      return "time";
    }
}

static gboolean
item_fits (const FlItem *item, const FlVessel *vessel)
{
  double length = vessel->deck_length_m + FL_TOLERANCE, width = vessel->deck_width_m + FL_TOLERANCE;
  return (item->length_m <= length && item->width_m <= width)
         || (item->rotatable && item->width_m <= length && item->length_m <= width);
}

static int
find_oversize_item (const FlScenario *scenario, const FlJob *order, const FlVessel *vessel)
{
  for (int i = 0; scenario->settings.deck_loading != FL_LOADING_AREA && i < order->n_items; i++)
    if (!item_fits (&scenario->items[order->items[i]], vessel))
      return order->items[i];
  return FL_NONE;
}

static Attempt
attempt_load (const FlScenario *scenario, FlStower *stower, int job, int vessel)
{
  const FlVessel *ship = &scenario->vessels[vessel];
  g_autoptr (GArray) faults = g_array_new (FALSE, FALSE, sizeof (FlFault));
  Attempt attempt = { STAGE_PASSED };
  int item = find_oversize_item (scenario, &scenario->jobs[job], ship);
  double deck_area = ship->deck_length_m * ship->deck_width_m;

  if (item != FL_NONE)
    {
      attempt = (Attempt){ STAGE_ITEM, deck_area, fl_fault_make (FL_RULE_OFF_DECK, vessel, job, 0, 0) };
      attempt.fault.item = item;
    }
  fl_load_check (scenario, vessel, &job, 1, faults);
  for (guint i = 0; i < faults->len; i++)
    {
      FlFault fault = g_array_index (faults, FlFault, i);
      Stage stage = fault.rule == FL_RULE_TANK     ? STAGE_TANK
                    : fault.rule == FL_RULE_WEIGHT ? STAGE_WEIGHT
                                                   : STAGE_AREA;
      if (stage < attempt.stage)
        attempt = (Attempt){ stage, fault.limit, fault };
    }
  if (attempt.stage == STAGE_PASSED && !fl_stow (stower, vessel, &job, 1, FL_STOW_BOUNDS, NULL))
    attempt = (Attempt){ STAGE_LAYOUT, deck_area, fl_fault_make (FL_RULE_NO_POSITION, vessel, job, 0, 0) };
  return attempt;
}

static gboolean
always_leaves_from_start (const FlScenario *scenario, int vessel)
{
  const FlVessel *ship = &scenario->vessels[vessel];

  for (int p = 0; ship->max_voyages > 1 && p < scenario->n_ports; p++)
    if (scenario->ports[p] != ship->start && fl_vessel_may_end_at (scenario, vessel, scenario->ports[p]))
      return FALSE;
  return TRUE;
}

static gboolean
can_use_port (const FlScenario *scenario, const FlJob *order, int vessel)
{
  if (order->port == FL_NONE)
    return TRUE;
  gboolean ends_there = fl_vessel_may_end_at (scenario, vessel, order->port);
  if (order->kind != FL_JOB_DELIVERY)
    return ends_there;
  return order->port == scenario->vessels[vessel].start
         || (ends_there && scenario->vessels[vessel].max_voyages > 1);
}

static Attempt
attempt_voyage (const FlScenario *scenario, int job, int vessel)
{
  const FlJob *order = &scenario->jobs[job];
  const FlVessel *ship = &scenario->vessels[vessel];
  FlTimingContext context = { scenario, NULL, -INFINITY, .quick = TRUE };
  g_autoptr (FlPlan) plan = g_new0 (FlPlan, 1);

  if (!can_use_port (scenario, order, vessel))
    return (Attempt){ STAGE_PORT, 0, fl_fault_make (FL_RULE_ORDER_PORT, vessel, job, 0, 0) };

  FlStop *stop = fl_voyage_add_stop (fl_plan_add_voyage (plan, scenario, vessel, FL_NONE), FL_NONE, job, NAN);
  FlFault fault = fl_time_voyages (&context, plan->voyages, 1).fault;

  /* After another voyage the vessel may lie at a port that suits the order better, but it is no sooner there.
   */
  gboolean first_voyage_is_best = always_leaves_from_start (scenario, vessel);
  gboolean only_travel_counts = order->ready <= ship->available_from && fault.rule == FL_RULE_AFTER_WINDOW;
  if (!first_voyage_is_best && !only_travel_counts)
    return (Attempt){ STAGE_PASSED, .start = -INFINITY };
  if (fault.rule != FL_RULE_NONE)
    return (Attempt){ STAGE_TIME, -fabs (fault.value - fault.limit), fault };
  return (Attempt){ STAGE_PASSED, .start = stop->start };
}

static Attempt
attempt_alone (const FlScenario *scenario, FlStower *stower, int job, int vessel)
{
  Attempt attempt = attempt_load (scenario, stower, job, vessel);
  return attempt.stage == STAGE_PASSED ? attempt_voyage (scenario, job, vessel) : attempt;
}

static char *
describe_item (const FlScenario *scenario, const FlFault *fault)
{
  const FlItem *item = &scenario->items[fault->item];
  const FlVessel *vessel = &scenario->vessels[fault->vessel];
  g_autofree char *length = fl_format_amount (item->length_m), *width = fl_format_amount (item->width_m);
  g_autofree char *deck_length = fl_format_amount (vessel->deck_length_m);
  g_autofree char *deck_width = fl_format_amount (vessel->deck_width_m);

  if (vessel->deck_length_m <= 0 || vessel->deck_width_m <= 0)
    return g_strdup_printf (_ ("%s measures %s × %s m, and %s has no deck length and width."), item->name,
                            length, width, vessel->name);
  return g_strdup_printf (
      item->rotatable
          ? _ ("%s measures %s × %s m, and the deck of %s %s × %s m.")
          : _ ("%s measures %s × %s m and may not be rotated, and the deck of %s measures %s × %s m."),
      item->name, length, width, vessel->name, deck_length, deck_width);
}

static char *
describe_attempt (const FlScenario *scenario, int job, const Attempt *attempt)
{
  const FlFault *fault = &attempt->fault;
  const char *vessel = scenario->vessels[fault->vessel].name;
  g_autofree char *value = fl_format_amount (fault->value), *limit = fl_format_amount (fault->limit);
  g_autofree char *rule = NULL;

  switch (attempt->stage)
    {
    case STAGE_TANK:
      if (fault->limit == 0)
        return g_strdup_printf (_ ("%s has no tank for %s."), vessel, scenario->products[fault->product]);
      return g_strdup_printf (_ ("It is %s m³ of %s, and the tank of %s holds %s m³."), value,
                              scenario->products[fault->product], vessel, limit);
    case STAGE_WEIGHT:
      return g_strdup_printf (_ ("Its weight is %s t, and %s may carry %s t."), value, vessel, limit);
    case STAGE_ITEM:
      return describe_item (scenario, fault);
    case STAGE_AREA:
      return g_strdup_printf (_ ("It needs %s m² of deck, and %s has %s m²."), value, vessel, limit);
    case STAGE_LAYOUT:
      return g_strdup_printf (_ ("Its items do not fit together on the deck of %s."), vessel);
    case STAGE_PORT:
      return g_strdup_printf (scenario->jobs[job].kind == FL_JOB_DELIVERY
                                  ? _ ("It must be loaded at %s, where %s does not load.")
                                  : _ ("It must be landed at %s, where %s does not return."),
                              scenario->sites[scenario->jobs[job].port].name, vessel);
    default:
      rule = fl_fault_describe (fault, scenario);
      return g_strdup_printf (_ ("Even with %s doing nothing else: %s"), vessel, rule);
    }
}

/* The site's hours and closures leave no start inside the window. */
static FlObstacle
obstacle_at_site (const FlScenario *scenario, const FlJob *order)
{
  const FlSite *site = &scenario->sites[order->site];
  FlSite never_closed = *site;

  never_closed.closed.n_periods = 0;
  if (isinf (fl_site_next_start (&never_closed, 0, order->duration_h)))
    {
      FlPeriod day = fl_site_opening (site, 0);
      g_autofree char *work = fl_format_duration (order->duration_h),
                      *open = fl_format_duration (day.until - day.from);
      return (FlObstacle){ "opening_hours",
                           g_strdup_printf (_ ("The work takes %s, and %s is open for %s a day."), work,
                                            site->name, open) };
    }
  if (fl_site_next_start (&never_closed, order->earliest, order->duration_h) > order->latest + FL_TOLERANCE)
    return (FlObstacle){ "opening_hours",
                         g_strdup_printf (_ ("No start in its window fits the opening hours of %s."),
                                          site->name) };
  if (fl_site_next_start (site, order->earliest, order->duration_h) > order->latest + FL_TOLERANCE)
    return (FlObstacle){ "closure", g_strdup_printf (
                                        _ ("Closures or forecast storms at %s leave no start in its window."),
                                        site->name) };
  return (FlObstacle){ NULL };
}

FlObstacle
fl_obstacle_for_vessel (const FlScenario *scenario, FlStower *stower, int job, int vessel)
{
  if (scenario->jobs[job].kind == FL_JOB_TASK)
    return fl_obstacle_for_tug (scenario, job, vessel);

  FlObstacle at_site = obstacle_at_site (scenario, &scenario->jobs[job]);
  if (at_site.key)
    return at_site;
  Attempt attempt = attempt_alone (scenario, stower, job, vessel);
  if (attempt.stage == STAGE_PASSED)
    return (FlObstacle){ NULL };
  return (FlObstacle){ fl_obstacle_key (attempt.fault.rule), describe_attempt (scenario, job, &attempt) };
}

static FlObstacle
obstacle_of_closest (const FlScenario *scenario, int job, const Attempt *closest)
{
  const FlFault *fault = &closest->fault;

  if (fault->rule == FL_RULE_NONE)
    return (FlObstacle){ "fleet", g_strdup (scenario->jobs[job].kind == FL_JOB_OFFTAKE
                                                ? _ ("The fleet has no tanker.")
                                                : _ ("The fleet has no supply vessel.")) };
  if (fault->rule == FL_RULE_TANK && fault->limit == 0)
    return (FlObstacle){ "tank", g_strdup_printf (_ ("No vessel that could serve it has a tank for %s."),
                                                  scenario->products[fault->product]) };

  g_autofree char *detail = describe_attempt (scenario, job, closest);
  return (FlObstacle){ fl_obstacle_key (fault->rule),
                       g_strdup_printf (_ ("No vessel can serve it; %s comes closest. %s"),
                                        scenario->vessels[fault->vessel].name, detail) };
}

FlObstacle
fl_obstacle_for_fleet (const FlScenario *scenario, FlStower *stower, int job, double *first_start)
{
  const FlJob *order = &scenario->jobs[job];
  Attempt closest = { STAGE_TANK, -INFINITY };

  *first_start = INFINITY;
  if (order->kind == FL_JOB_TASK)
    return fl_obstacle_for_crew (scenario, job, first_start);
  FlObstacle at_site = obstacle_at_site (scenario, order);
  if (at_site.key)
    return at_site;

  for (int v = 0; v < scenario->n_vessels && (*first_start == INFINITY || *first_start > order->due); v++)
    {
      if (scenario->vessels[v].role != fl_job_role (order)
          || (v > 0 && fl_vessels_are_alike (scenario, v - 1, v)))
        continue;
      Attempt attempt = attempt_alone (scenario, stower, job, v);
      if (attempt.stage == STAGE_PASSED)
        *first_start = fmin (*first_start, attempt.start);
      if (closest.fault.rule == FL_RULE_NONE || attempt.stage > closest.stage
          || (attempt.stage == closest.stage && attempt.nearness > closest.nearness))
        closest = attempt;
    }
  return *first_start < INFINITY ? (FlObstacle){ NULL } : obstacle_of_closest (scenario, job, &closest);
}
