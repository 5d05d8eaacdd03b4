#include "solver/sea/weather.h"

#include "solver/model/calendar.h"
#include "solver/random.h"

#define KM_PER_NM 1.852
/* A plan longer than this many hours is sampled in longer steps. */
#define MOST_PLAN_STEPS 2400
#define STEPS_AFTER_PLAN 1440
/* A forecast this far ahead is as uncertain as the weather itself. */
#define FORECAST_SKILL_H 120.0
#define LEAST_SPEED_SHARE 0.25

typedef struct
{
  double height_m;        /* where the forecast is silent */
  double forecast_factor; /* where it is not */
} Step;

struct FlSeaState
{
  const FlScenario *scenario;
  double from, step_h;
  double sigma, correlation;
  int n_steps;

  /* Steps are drawn as a replay reaches them. */
  Step *steps;
  int n_drawn;
  double anomaly;
  FlRandom random;
};

FlSeaState *
fl_sea_state_new (const FlScenario *scenario, double from, double until)
{
  const FlWeather *weather = &scenario->settings.weather;
  double length = fmax (until - from, 0);
  double variation = weather->mean_m > 0 ? weather->deviation_m / weather->mean_m : 0;
  FlSeaState *self = g_new0 (FlSeaState, 1);

  self->scenario = scenario;
  self->from = from;
  self->step_h = fmax (1, ceil (length / MOST_PLAN_STEPS));
  self->sigma = sqrt (log1p (variation * variation));
  self->correlation = weather->persistence_h > 0 ? exp (-self->step_h / weather->persistence_h) : 0;
  self->n_steps = (int)fmin (length / self->step_h, MOST_PLAN_STEPS) + STEPS_AFTER_PLAN;
  self->steps = g_new (Step, self->n_steps);
  return self;
}

void
fl_sea_state_free (FlSeaState *self)
{
  g_free (self->steps);
  g_free (self);
}

static double
draw_normal (FlRandom *random)
{
  double radius = sqrt (-2 * log (fl_random_unit (random)));
  return radius * cos (2 * G_PI * fl_random_unit (random));
}

void
fl_sea_state_sample (FlSeaState *self, guint64 seed, int number)
{
  self->random = fl_random_seeded (seed, number);
  self->anomaly = draw_normal (&self->random);
  self->n_drawn = 0;
}

/* A log-normal factor whose mean is 1. */
static double
spread (double sigma, double anomaly)
{
  return exp (sigma * anomaly - sigma * sigma / 2);
}

static void
draw_step (FlSeaState *self)
{
  double uncertainty = fmin (1, self->n_drawn * self->step_h / FORECAST_SKILL_H);
  double renewal = sqrt (1 - self->correlation * self->correlation);

  self->steps[self->n_drawn++] = (Step){
    self->scenario->settings.weather.mean_m * spread (self->sigma, self->anomaly),
    spread (self->sigma * uncertainty, self->anomaly),
  };
  self->anomaly = self->correlation * self->anomaly + renewal * draw_normal (&self->random);
}

/* The height at the hour, and in *until how long it holds. */
static double
height_until (FlSeaState *self, int site, double hour, double *until)
{
  /* The nudge keeps an hour on the edge of a step out of the step before. */
  double index = floor ((hour - self->from) / self->step_h + 1e-9);
  if (index < 0 || !(index < self->n_steps))
    {
      *until = index < 0 ? self->from : INFINITY;
      return 0;
    }

  while (self->n_drawn <= index)
    draw_step (self);
  *until = self->from + (index + 1) * self->step_h;

  const Step *step = &self->steps[(int)index];
  double forecast = fl_scenario_wave_height (self->scenario, site, *until - self->step_h / 2);
  return isnan (forecast) ? step->height_m : forecast * step->forecast_factor;
}

double
fl_sea_state_height (FlSeaState *self, int site, double hour)
{
  double until;
  return height_until (self, site, hour, &until);
}

static double
speed_in (const FlSettings *settings, double calm_speed, double height_m)
{
  const FlWeather *weather = &settings->weather;
  double knots_lost = 0;

  if (height_m > weather->limit_m)
    knots_lost = weather->storm_knots_lost;
  else if (height_m >= weather->rough_m)
    knots_lost = weather->rough_knots_lost;
  double lost = settings->distance_unit == FL_UNIT_KM ? knots_lost * KM_PER_NM : knots_lost;
  return fmax (calm_speed - lost, calm_speed * LEAST_SPEED_SHARE);
}

double
fl_sea_state_sail (FlSeaState *self, int vessel, int from, int to, double hour)
{
  const FlScenario *scenario = self->scenario;
  int offshore_end = fl_site_is_port (&scenario->sites[to]) ? from : to;
  double left = fl_scenario_distance (scenario, from, to);

  while (left > 0)
    {
      double until;
      double height = height_until (self, offshore_end, hour, &until);
      double speed = speed_in (&scenario->settings, scenario->vessels[vessel].speed, height);
      if (hour + left / speed <= until)
        return hour + left / speed;
      left -= (until - hour) * speed;
      hour = until;
    }
  return hour;
}

double
fl_sea_state_next_workable (FlSeaState *self, int site, double hour)
{
  double limit = fl_scenario_wave_limit (self->scenario, site);
  double until;

  while (height_until (self, site, hour, &until) > limit && isfinite (until))
    hour = until;
  return hour;
}

/* How many times as long work takes. A port is sheltered up to its limit. */
static double
work_factor (const FlScenario *scenario, int site, double height_m)
{
  const FlWeather *weather = &scenario->settings.weather;

  if (height_m <= 0)
    return 1;
  if (height_m > fl_scenario_wave_limit (scenario, site))
    return INFINITY;
  if (fl_site_is_port (&scenario->sites[site]))
    return 1;
  if (height_m >= weather->rough_m)
    return weather->rough_work_factor;
  return height_m >= weather->moderate_m ? weather->moderate_work_factor : 1;
}

double
fl_sea_state_work (FlSeaState *self, int site, double hour, double until, double *work_h)
{
  while (*work_h > 0 && hour < until)
    {
      double steady_until;
      double factor = work_factor (self->scenario, site, height_until (self, site, hour, &steady_until));
      double stop = fmin (steady_until, until);
      /* Work that is done but for a rounding error does not wait out the next storm. */
      if (hour + *work_h * factor <= stop + 1e-6)
        {
          hour += *work_h * factor;
          *work_h = 0;
          break;
        }
      *work_h -= (stop - hour) / factor;
      hour = stop;
    }
  return hour;
}
