/* What is to be planned: plain structs that refer to each other by index.
 *
 * A scenario is filled with the fl_scenario_add_* functions and sealed with fl_scenario_finish. From then on
 * it is immutable and may be shared between threads. Times are hours after the start, and "no limit" is an
 * infinity, so that limits need no special case. */
#pragma once

#include <glib.h>
#include <math.h>

#define FL_NONE (-1)
/* As a vessel's end: any port of the same kind as its start. */
#define FL_ANY_PORT (-2)

typedef enum
{
  FL_SITE_BASE,
  FL_SITE_TERMINAL,
  FL_SITE_PLATFORM,
  FL_SITE_RIG,
  FL_SITE_FPSO,
  FL_SITE_LOCATION
} FlSiteKind;
typedef enum
{
  FL_ROLE_SUPPLY,
  FL_ROLE_TANKER,
  FL_ROLE_TUG
} FlRole;
#define FL_N_ROLES 3
typedef enum
{
  FL_JOB_DELIVERY,
  FL_JOB_BACKLOAD,
  FL_JOB_OFFTAKE,
  FL_JOB_TASK
} FlJobKind;
typedef enum
{
  FL_UNIT_NM,
  FL_UNIT_KM
} FlDistanceUnit;
typedef enum
{
  FL_ROUNDING_NONE,
  FL_ROUNDING_INTEGER,
  FL_ROUNDING_TENTH_DOWN
} FlRounding;
typedef enum
{
  FL_LOADING_AREA,
  FL_LOADING_FREE,
  FL_LOADING_SEQUENTIAL
} FlDeckLoading;

typedef struct
{
  double from, until;
} FlPeriod;

/* Sorted periods that do not touch. */
typedef struct
{
  FlPeriod *periods;
  int n_periods;
} FlPeriods;

/* Longitude and latitude in degrees, or a point of the plane. */
typedef struct
{
  double x, y;
} FlPoint;

/* How the sea slows work and sailing, and how the stress test samples it. */
typedef struct
{
  double limit_m; /* above it an offshore site does no work */
  double moderate_m, moderate_work_factor;
  double rough_m, rough_work_factor, rough_knots_lost;
  double storm_knots_lost;
  double mean_m, deviation_m, persistence_h;
} FlWeather;

typedef struct
{
  const char *name, *currency; /* never NULL */
  GTimeZone *timezone;         /* owned; never NULL */
  gboolean has_start;
  gint64 start;        /* Unix time of hour 0 */
  gboolean geographic; /* positions are degrees */
  FlDistanceUnit distance_unit;
  FlRounding rounding;
  FlDeckLoading deck_loading;
  double clearance_m, hazard_gap_m;
  int class_step_up;
  double safety_margin_pct; /* plans leave this much extra time for sailing and work */
  double co2_per_fuel_t;
  FlWeather weather;
} FlSettings;

typedef struct
{
  const char *name;
  FlSiteKind kind;
  FlPoint position;
  int opens, closes; /* minutes after local midnight; FL_NONE when always open */
  double call_h;
  int berths;          /* 0 is no limit */
  double wave_limit_m; /* NAN: the scenario's limit offshore, none in port */
  double storage_m3, stock_m3, production_m3_per_day, parcel_m3; /* an FPSO's tanks; 0 when not given */

  /* Set by fl_scenario_finish. */
  FlPeriods closed;      /* closures and forecast storms */
  const FlPeriods *open; /* daily hours, day by day; NULL when always open. See calendar.h. */
} FlSite;

typedef struct
{
  const char *name;
  FlRole role;
  int start;
  int end; /* a site or FL_ANY_PORT; FL_NONE becomes start */
  double speed;
  double available_from, available_until;
  int max_voyages; /* G_MAXINT is no limit */
  double max_voyage_h;
  double max_weight_t;
  double deck_length_m, deck_width_m;
  double deck_area_m2; /* NAN becomes length × width */
  double *tank_m3;     /* by product; see fl_scenario_set_tank */
  int tug_class;
  double fixed_cost, cost_per_distance, sailing_cost_per_h, idle_cost_per_h;
  double sailing_fuel_t_per_day, idle_fuel_t_per_day;

  /* Set by fl_scenario_finish. */
  FlPeriods out;        /* closures */
  double distance_rate; /* distance and sailing cost of one unit of distance */
} FlVessel;

/* An order or a task: they share names, windows and prices, so most code need not tell them apart. */
typedef struct
{
  const char *name;
  FlJobKind kind;
  int site;
  int to_site;              /* where a tow ends; FL_NONE becomes site */
  int port;                 /* FL_NONE is any */
  double weight_t, area_m2; /* NAN becomes the sum of its items */
  int product;              /* FL_NONE without bulk */
  double volume_m3;
  double ready, earliest, due, latest;
  double duration_h;
  double late_cost_per_h;
  double unserved_cost; /* NAN when it must be served */
  int *crew;            /* the class of each place of a task, ascending; see fl_scenario_add_crew */
  int crew_size;

  /* Set by fl_scenario_finish. */
  const int *items;
  int n_items;
} FlJob;

typedef struct
{
  const char *name;
  int job;
  double length_m, width_m, weight_t;
  gboolean rotatable;
  int hazard; /* index into hazards, or FL_NONE */
} FlItem;

/* A given distance. It also holds in the other direction unless that has its own leg. */
typedef struct
{
  int from, to;
  double distance;
  gboolean routed; /* found round the coastline, not given by the user */
  FlPoint *via;    /* turning points between the two sites; owned */
  int n_via;
} FlLeg;

/* A period in which a site cannot work or a vessel is out. */
typedef struct
{
  int site, vessel; /* one of them is FL_NONE */
  double from, until;
  const char *reason; /* never NULL */
} FlClosure;

/* A forecast wave height. It holds until the next one of its series; the last holds as long as the one
 * before it did. A site with a series of its own ignores the general one. */
typedef struct
{
  int site; /* FL_NONE: the general series */
  double time, height_m;
} FlWave;

typedef struct FlScenarioIndex FlScenarioIndex;

typedef struct
{
  FlSettings settings;
  FlSite *sites;
  FlVessel *vessels;
  FlJob *jobs;
  FlItem *items;
  FlLeg *legs;
  FlClosure *closures;
  FlWave *waves; /* sorted by site and time once finished */
  const char **products, **hazards;
  int n_sites, n_vessels, n_jobs, n_items, n_legs, n_closures, n_waves, n_products, n_hazards;

  /* Set by fl_scenario_finish. */
  int *ports;
  int n_ports;
  gboolean has_berths;
  double *distances; /* NULL with very many sites; use fl_scenario_distance */
  FlScenarioIndex *index;
} FlScenario;

FlScenario *fl_scenario_new (void);
FlScenario *fl_scenario_ref (const FlScenario *self);
void fl_scenario_unref (FlScenario *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlScenario, fl_scenario_unref)

/* An unfinished copy with the same indices, to be changed and finished again. */
FlScenario *fl_scenario_copy (const FlScenario *self);

/* Each returns the new row, filled with defaults. The pointer lasts until the next row of its kind. */
FlSite *fl_scenario_add_site (FlScenario *self, const char *name);
FlVessel *fl_scenario_add_vessel (FlScenario *self, const char *name);
FlJob *fl_scenario_add_job (FlScenario *self, const char *name);
FlItem *fl_scenario_add_item (FlScenario *self, const char *name);
FlLeg *fl_scenario_add_leg (FlScenario *self);
FlClosure *fl_scenario_add_closure (FlScenario *self);
FlWave *fl_scenario_add_wave (FlScenario *self);

/* A copy of the text that lives as long as the scenario. */
const char *fl_scenario_keep_text (FlScenario *self, const char *text);
/* The index of a product or hazard, which is added if it is new. */
int fl_scenario_add_product (FlScenario *self, const char *name);
int fl_scenario_add_hazard (FlScenario *self, const char *name);
void fl_scenario_set_tank (FlScenario *self, int vessel, int product, double volume_m3);
void fl_scenario_add_crew (FlScenario *self, int job, int tug_class, int count);

/* Fills in defaults and derived fields. The caller has checked that indices and values are in range. */
void fl_scenario_finish (FlScenario *self);

/* By exact name, also while the scenario is being filled; FL_NONE when there is none. */
int fl_scenario_find_site (const FlScenario *self, const char *name);
int fl_scenario_find_vessel (const FlScenario *self, const char *name);
int fl_scenario_find_job (const FlScenario *self, const char *name);
int fl_scenario_find_item (const FlScenario *self, const char *name);

/* The leg that sets the distance from one site to another, in either direction, or NULL. */
const FlLeg *fl_scenario_find_leg (const FlScenario *self, int from, int to);

/* Along the great circle or the straight line, in the scenario's unit and not rounded. */
double fl_straight_distance (const FlSettings *settings, FlPoint from, FlPoint to);
double fl_scenario_compute_distance (const FlScenario *self, int from, int to);
/* The distances among these different sites, a row for each origin; to g_free. Much quicker than one by one.
 */
double *fl_scenario_distance_table (const FlScenario *self, const int *sites, int n_sites);

static inline double
fl_scenario_distance (const FlScenario *self, int from, int to)
{
  if (self->distances)
    return self->distances[(gsize)from * self->n_sites + to];
  return fl_scenario_compute_distance (self, from, to);
}

static inline gboolean
fl_site_is_port (const FlSite *site)
{
  return site->kind == FL_SITE_BASE || site->kind == FL_SITE_TERMINAL;
}

static inline FlRole
fl_job_role (const FlJob *job)
{
  if (job->kind == FL_JOB_TASK)
    return FL_ROLE_TUG;
  return job->kind == FL_JOB_OFFTAKE ? FL_ROLE_TANKER : FL_ROLE_SUPPLY;
}

static inline gboolean
fl_job_must_be_served (const FlJob *job)
{
  return isnan (job->unserved_cost);
}

gboolean fl_vessel_may_end_at (const FlScenario *self, int vessel, int site);

/* Whether two vessels differ only in name, so that a search need try only one of them. */
gboolean fl_vessels_are_alike (const FlScenario *self, int first, int second);
