/* Shared by the files that time one vessel's voyages. */
#pragma once

#include "solver/model/timing.h"

#define SLACK_H 1e-6

typedef struct
{
  const FlTimingContext *context;
  const FlScenario *scenario;
  const FlVessel *ship;
  int vessel;
} Timer;

/* One voyage, sailed from a given departure. */
typedef struct
{
  double cost, waiting_h;
  double steady_h; /* a delay of the departure up to this changes the cost at an even rate */
  FlRule broken;
  int job, site;
  double value, limit;
} Pass;

static inline void
break_rule (Pass *pass, FlRule rule, int job, int site, double value, double limit)
{
  if (pass->broken != FL_RULE_NONE)
    return;
  pass->broken = rule;
  pass->job = job;
  pass->site = site;
  pass->value = value;
  pass->limit = limit;
}

static inline void
note_bend (Pass *pass, double delay)
{
  if (delay > SLACK_H && delay < pass->steady_h)
    pass->steady_h = delay;
}

static inline gboolean
is_kept (const Timer *timer, const FlVoyage *voyage)
{
  return fl_voyage_is_kept (timer->scenario, voyage, timer->context->frozen_until);
}

/* Sets where each voyage begins and ends, unless it keeps its times. */
void fl_timer_choose_ports (const Timer *timer, FlVoyage *voyages, int n_voyages, Pass *total);

/* The first departure from this hour on that the port allows; INFINITY when it stays closed. */
double fl_timer_next_departure (const Timer *timer, int site, double hour);

/* Sets the voyage's times from this departure on, each as early as it can be. */
Pass fl_timer_sail_soon (const Timer *timer, FlVoyage *voyage, double depart);
/* The same from its own departure, and finds steady_h. */
Pass fl_timer_sail_noting_bends (const Timer *timer, FlVoyage *voyage);
/* Keeps the times that are pinned or past, where the vessel can make them. */
Pass fl_timer_sail_as_kept (const Timer *timer, FlVoyage *voyage);

/* Leaves as late as neither delays the return nor makes any work later than it may be. */
Pass fl_timer_cut_waiting (const Timer *timer, FlVoyage *voyage, Pass pass);
