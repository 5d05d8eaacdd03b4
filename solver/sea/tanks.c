#include "solver/sea/tanks.h"

#include "solver/model/format.h"
#include "solver/sea/steps.h"

#include <glib/gi18n.h>

#define WEEK_H 168.0
/* A tiny parcel must not flood the orders table. */
#define MOST_OFFTAKES 1000
/* An offtake without a duration is drawn as a very steep one. */
#define SHORTEST_LIFT_H 0.01

gboolean
fl_site_has_tanks (const FlSite *site)
{
  return site->storage_m3 > 0 && site->production_m3_per_day > 0;
}

static gboolean
is_offtake_at (const FlJob *job, int site)
{
  return job->kind == FL_JOB_OFFTAKE && job->site == site;
}

GArray *
fl_tanks_offtakes (const FlScenario *scenario, int site, double horizon_h)
{
  const FlSite *fpso = &scenario->sites[site];
  GArray *offtakes = g_array_new (FALSE, FALSE, sizeof (FlOfftake));
  double stock = fpso->stock_m3;

  if (!fl_site_has_tanks (fpso) || fpso->parcel_m3 <= 0 || fpso->parcel_m3 > fpso->storage_m3)
    return offtakes;
  for (int j = 0; j < scenario->n_jobs; j++)
    if (is_offtake_at (&scenario->jobs[j], site))
      stock -= scenario->jobs[j].volume_m3;

  while (offtakes->len < MOST_OFFTAKES)
    {
      FlOfftake offtake = {
        .earliest = fmax (0, (fpso->parcel_m3 - stock) * 24 / fpso->production_m3_per_day),
        .due = fmax (0, (fpso->storage_m3 - stock) * 24 / fpso->production_m3_per_day),
        .volume_m3 = fpso->parcel_m3,
      };
      if (offtake.earliest >= horizon_h)
        break;
      g_array_append_val (offtakes, offtake);
      stock -= fpso->parcel_m3;
    }
  return offtakes;
}

/* The rate at which tankers lift from the site, in m³ an hour. */
static GArray *
lifting_rates (const FlEvaluation *evaluation, int site)
{
  GArray *steps = g_array_new (FALSE, FALSE, sizeof (FlPoint));

  for (int j = 0; j < evaluation->scenario->n_jobs; j++)
    {
      const FlJob *job = &evaluation->scenario->jobs[j];
      double start = evaluation->jobs[j].start, hours = fmax (job->duration_h, SHORTEST_LIFT_H);
      if (is_offtake_at (job, site) && evaluation->jobs[j].voyage != FL_NONE)
        fl_steps_add (steps, start, start + hours, job->volume_m3 / hours);
    }
  fl_steps_accumulate (steps);
  return steps;
}

static void
add_point (FlTankLevel *self, double hour, double level)
{
  FlPoint point = { hour, level };
  g_array_append_val (self->points, point);
}

static void
add_stop (FlTankLevel *self, double from, double until)
{
  FlPeriod stop = { from, until };
  FlPeriod *last = self->stops->len > 0 ? &g_array_index (self->stops, FlPeriod, self->stops->len - 1) : NULL;

  self->stopped_h += until - from;
  if (last && last->until >= from)
    last->until = until;
  else if (until > from + FL_TOLERANCE)
    g_array_append_val (self->stops, stop);
}

/* Extends the level to the hour at a net rate, as far as the top and the bottom of the tanks allow. */
static void
flow (FlTankLevel *self, double storage_m3, double rate, double until)
{
  FlPoint last = g_array_index (self->points, FlPoint, self->points->len - 1);
  if (until <= last.x)
    return;

  double unbounded = last.y + rate * (until - last.x);
  double level = CLAMP (unbounded, 0, storage_m3);
  if (level != unbounded)
    {
      double reached = last.x + (level - last.y) / rate;
      add_point (self, reached, level);
      if (unbounded > level)
        add_stop (self, reached, until);
      self->lost_m3 += fmax (0, unbounded - level);
      self->short_m3 += fmax (0, level - unbounded);
    }
  add_point (self, until, level);
}

FlTankLevel *
fl_tank_level_new (const FlEvaluation *evaluation, int site, double horizon_h)
{
  const FlSite *fpso = &evaluation->scenario->sites[site];
  g_autoptr (GArray) rates = lifting_rates (evaluation, site);
  double production = fpso->production_m3_per_day / 24, lifting = 0;
  FlTankLevel *self = g_new0 (FlTankLevel, 1);

  self->points = g_array_new (FALSE, FALSE, sizeof (FlPoint));
  self->stops = g_array_new (FALSE, FALSE, sizeof (FlPeriod));
  add_point (self, 0, fmin (fpso->stock_m3, fpso->storage_m3));
  for (guint i = 0; i < rates->len; i++)
    {
      FlPoint step = g_array_index (rates, FlPoint, i);
      flow (self, fpso->storage_m3, production - lifting, fmin (step.x, horizon_h));
      lifting = step.y;
    }
  flow (self, fpso->storage_m3, production, horizon_h);
  return self;
}

void
fl_tank_level_free (FlTankLevel *self)
{
  g_array_unref (self->points);
  g_array_unref (self->stops);
  g_free (self);
}

static char *
describe_stops (const FlTankLevel *self, const FlSettings *settings)
{
  if (self->stops->len == 0)
    return g_strdup (_ ("Production never stops."));

  g_autofree char *first =
      fl_format_time (settings, g_array_index (self->stops, FlPeriod, 0).from, FL_TIME_DATE);
  g_autofree char *stopped = fl_format_duration (self->stopped_h);
  g_autofree char *lost = fl_format_number (self->lost_m3, 0);
  return g_strdup_printf (_ ("The tanks are full at %s. Production stops for %s in all, and %s m³ are lost."),
                          first, stopped, lost);
}

char *
fl_tank_level_describe (const FlTankLevel *self, const FlSettings *settings)
{
  g_autofree char *stops = describe_stops (self, settings);
  if (self->short_m3 < 1)
    return g_steal_pointer (&stops);

  g_autofree char *missing = fl_format_number (self->short_m3, 0);
  g_autofree char *shortage =
      g_strdup_printf (_ ("The plan lifts %s m³ more than the tanks hold at the time."), missing);
  return g_strjoin (" ", stops, shortage, NULL);
}

double
fl_tanks_horizon (const FlEvaluation *evaluation)
{
  return evaluation->plan->n_voyages > 0 ? fmax (WEEK_H, evaluation->span.until) : WEEK_H;
}
