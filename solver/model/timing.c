/* Each voyage first gets its earliest return, which leaves the most room for the next, and the latest
 * departure that still makes it. Then, where idling costs money, later departures are tried. */
#include "solver/model/calendar.h"
#include "solver/model/evaluator.h"
#include "solver/model/timing-private.h"

/* Far enough past a closing time to be put off to the next opening. */
#define NUDGE_H 1e-5
#define MOST_DEPARTURES_TRIED 16

static double
loading_of (const FlScenario *scenario, const FlVoyage *voyage)
{
  return voyage->depart - scenario->sites[voyage->from_site].call_h;
}

static const FlPeriod *
time_out_during (const Timer *timer, const FlVoyage *voyage)
{
  if (timer->ship->out.n_periods == 0)
    return NULL;
  return fl_periods_overlap (&timer->ship->out, loading_of (timer->scenario, voyage), voyage->back);
}

static double
hours_too_long (const Timer *timer, const FlVoyage *voyage)
{
  double excess = voyage->back - voyage->depart - timer->ship->max_voyage_h;
  return excess > SLACK_H ? excess : 0;
}

/* Steps through the departures at which the cost bends, and keeps the cheapest that is short enough.
 * With only_to_shorten it keeps the first that is. */
static Pass
leave_later (const Timer *timer, FlVoyage *voyage, double back_by, gboolean only_to_shorten)
{
  const FlSite *port = &timer->scenario->sites[voyage->from_site];
  const double last_worth_trying = voyage->back + 24;
  Pass pass = fl_timer_sail_noting_bends (timer, voyage);
  double best_depart = voyage->depart, best_cost = hours_too_long (timer, voyage) > 0 ? INFINITY : pass.cost;

  for (int tried = 0; tried < MOST_DEPARTURES_TRIED && pass.waiting_h > SLACK_H; tried++)
    {
      if (pass.cost - pass.waiting_h * timer->ship->idle_cost_per_h >= best_cost
          || (only_to_shorten && isfinite (best_cost)))
        break;
      note_bend (&pass, pass.waiting_h);
      note_bend (&pass, hours_too_long (timer, voyage));
      note_bend (&pass, fl_site_opening (port, voyage->depart).until - voyage->depart);
      double depart =
          fl_timer_next_departure (timer, voyage->from_site, voyage->depart + MAX (pass.steady_h, NUDGE_H));
      if (depart > last_worth_trying)
        break;
      fl_timer_cut_waiting (timer, voyage, fl_timer_sail_soon (timer, voyage, depart));
      pass = fl_timer_sail_noting_bends (timer, voyage);
      if (pass.broken || voyage->back > back_by + SLACK_H || time_out_during (timer, voyage))
        break;
      if (hours_too_long (timer, voyage) == 0 && pass.cost < best_cost - SLACK_H)
        {
          best_cost = pass.cost;
          best_depart = voyage->depart;
        }
    }
  return fl_timer_sail_soon (timer, voyage, best_depart);
}

static double
cargo_ready (const Timer *timer, const FlVoyage *voyage)
{
  double ready = -INFINITY;
  for (int i = 0; i < voyage->n_stops; i++)
    {
      const FlJob *job = &timer->scenario->jobs[voyage->stops[i].job];
      if (job->kind == FL_JOB_DELIVERY)
        ready = MAX (ready, job->ready);
    }
  return ready;
}

static Pass
sail_at_first_chance (const Timer *timer, FlVoyage *voyage, double free)
{
  const FlSite *port = &timer->scenario->sites[voyage->from_site];
  double ready = cargo_ready (timer, voyage);
  double loading = MAX (MAX (free, timer->context->frozen_until), ready);
  for (;;)
    {
      double depart = fl_timer_next_departure (timer, voyage->from_site, loading + port->call_h);
      Pass pass = fl_timer_sail_soon (timer, voyage, isinf (depart) ? loading + port->call_h : depart);
      if (isinf (depart))
        break_rule (&pass, FL_RULE_SITE_CLOSED, FL_NONE, voyage->from_site,
                    port->closed.periods[port->closed.n_periods - 1].from, INFINITY);
      const FlPeriod *out = time_out_during (timer, voyage);
      if (out && isinf (out->until))
        break_rule (&pass, FL_RULE_VESSEL_OUT, FL_NONE, FL_NONE, out->from, out->until);
      if (!out || isinf (out->until))
        return pass;
      loading = out->until;
    }
}

static Pass
time_free_voyage (const Timer *timer, FlVoyage *voyage, double free)
{
  Pass pass = sail_at_first_chance (timer, voyage, free);
  Pass shortened = fl_timer_cut_waiting (timer, voyage, pass);
  if (pass.broken)
    {
      pass.cost = shortened.cost;
      return pass;
    }
  pass = shortened;
  if (hours_too_long (timer, voyage) > 0 && hours_too_long (timer, voyage) <= pass.waiting_h + SLACK_H)
    pass = leave_later (timer, voyage, INFINITY, TRUE);
  if (hours_too_long (timer, voyage) > 0)
    break_rule (&pass, FL_RULE_VOYAGE_TOO_LONG, FL_NONE, FL_NONE, voyage->back - voyage->depart,
                timer->ship->max_voyage_h);
  return pass;
}

static void
check_kept_stops (const Timer *timer, const FlVoyage *voyage, Pass *pass)
{
  double loading = loading_of (timer->scenario, voyage);
  for (int i = 0; i < voyage->n_stops; i++)
    {
      const FlStop *stop = &voyage->stops[i];
      const FlJob *job = &timer->scenario->jobs[stop->job];
      const FlPeriod *out =
          fl_periods_overlap (&timer->ship->out, stop->start, stop->start + job->duration_h);
      if (job->kind == FL_JOB_DELIVERY && loading < job->ready - FL_TOLERANCE)
        break_rule (pass, FL_RULE_NOT_READY, stop->job, FL_NONE, loading, job->ready);
      if (out && stop->start >= timer->context->frozen_until)
        break_rule (pass, FL_RULE_VESSEL_OUT, stop->job, FL_NONE, out->from, out->until);
    }
}

static Pass
time_kept_voyage (const Timer *timer, FlVoyage *voyage, double free)
{
  Pass pass = fl_timer_sail_as_kept (timer, voyage);
  double loading = loading_of (timer->scenario, voyage);
  check_kept_stops (timer, voyage, &pass);
  if (hours_too_long (timer, voyage) > FL_TOLERANCE)
    break_rule (&pass, FL_RULE_VOYAGE_TOO_LONG, FL_NONE, FL_NONE, voyage->back - voyage->depart,
                timer->ship->max_voyage_h);
  if (timer->context->trust_kept)
    pass.broken = FL_RULE_NONE;
  if (loading < free - FL_TOLERANCE && !(timer->context->trust_kept && free == timer->ship->available_from))
    break_rule (&pass, FL_RULE_NOT_FREE, FL_NONE, FL_NONE, loading, free);
  return pass;
}

gboolean
fl_voyage_is_kept (const FlScenario *scenario, const FlVoyage *voyage, double frozen_until)
{
  return isfinite (voyage->depart) && (voyage->pinned || loading_of (scenario, voyage) < frozen_until);
}

/* Adds up the cost of the voyages and keeps the first fault among them. */
static Pass
time_in_turn (const Timer *timer, FlVoyage *voyages, int n_voyages, double free)
{
  Pass total = { 0 };
  for (FlVoyage *voyage = voyages; voyage < voyages + n_voyages; voyage++)
    {
      Pass pass = is_kept (timer, voyage) ? time_kept_voyage (timer, voyage, free)
                                          : time_free_voyage (timer, voyage, free);
      total.cost += pass.cost;
      total.waiting_h += pass.waiting_h;
      if (pass.broken)
        break_rule (&total, pass.broken, pass.job, pass.site, pass.value, pass.limit);
      free = voyage->back;
    }
  return total;
}

/* Lets the first of these voyages leave later where that lowers their cost, and returns the saving. */
static double
save_idling (const Timer *timer, FlVoyage *voyages, int n_voyages)
{
  double depart = voyages->depart, back = voyages->back;
  Pass before = fl_timer_sail_soon (timer, voyages, depart);
  if (before.waiting_h <= SLACK_H)
    return 0;
  double saving = before.cost - leave_later (timer, voyages, INFINITY, FALSE).cost;
  if (n_voyages == 1 || voyages->back <= loading_of (timer->scenario, &voyages[1]))
    return saving;

  Pass delayed = time_in_turn (timer, voyages + 1, n_voyages - 1, voyages->back);
  double delayed_back = voyages->back;
  Pass undelayed = time_in_turn (timer, voyages + 1, n_voyages - 1, back);
  if (!delayed.broken && delayed.cost - undelayed.cost < saving)
    {
      time_in_turn (timer, voyages + 1, n_voyages - 1, delayed_back);
      return saving - (delayed.cost - undelayed.cost);
    }
  fl_timer_sail_soon (timer, voyages, depart);
  return before.cost - leave_later (timer, voyages, loading_of (timer->scenario, &voyages[1]), FALSE).cost;
}

static FlFault
fault_of (const Timer *timer, const Pass *pass)
{
  FlFault fault = fl_fault_make (pass->broken, timer->vessel, FL_NONE, pass->value, pass->limit);
  if (pass->broken)
    {
      fault.job = pass->job;
      fault.site = pass->site;
    }
  return fault;
}

FlTiming
fl_time_voyages (const FlTimingContext *context, FlVoyage *voyages, int n_voyages)
{
  if (n_voyages == 0)
    return (FlTiming){ 0, fl_fault_make (FL_RULE_NONE, FL_NONE, FL_NONE, 0, 0) };

  const Timer timer = { context, context->scenario, &context->scenario->vessels[voyages->vessel],
                        voyages->vessel };
  Pass ports = { 0 };
  fl_timer_choose_ports (&timer, voyages, n_voyages, &ports);
  Pass total = time_in_turn (&timer, voyages, n_voyages, timer.ship->available_from);
  if (!context->quick && !total.broken && total.waiting_h > SLACK_H && timer.ship->idle_cost_per_h > 0)
    for (int i = 0; i < n_voyages; i++)
      if (!is_kept (&timer, &voyages[i]))
        total.cost -= save_idling (&timer, voyages + i, n_voyages - i);

  return (FlTiming){ timer.ship->fixed_cost + total.cost, fault_of (&timer, ports.broken ? &ports : &total) };
}

FlFault
fl_time_kept_voyage (const FlTimingContext *context, FlVoyage *voyage)
{
  const Timer timer = { context, context->scenario, &context->scenario->vessels[voyage->vessel],
                        voyage->vessel };
  Pass pass = time_kept_voyage (&timer, voyage, -INFINITY);
  return fault_of (&timer, &pass);
}

FlTiming
fl_plan_time_vessel (FlPlan *plan, const FlScenario *scenario, int vessel)
{
  g_autoptr (FlBerths) berths = scenario->has_berths ? fl_berths_new (scenario) : NULL;
  for (int i = 0; berths && i < plan->n_voyages; i++)
    if (plan->voyages[i].vessel != vessel)
      fl_berths_book (berths, &plan->voyages[i]);
  const FlTimingContext context = { scenario, berths, plan->frozen_until };
  int first, n_voyages = fl_plan_vessel_voyages (plan, vessel, &first);
  return fl_time_voyages (&context, n_voyages > 0 ? &plan->voyages[first] : NULL, n_voyages);
}
