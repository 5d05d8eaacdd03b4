/* When sites can work and vessels are there: opening hours, closures, storms and local time. */
#pragma once

#include "solver/model/scenario.h"

/* The local date-time of an hour, to the nearest second; NULL without a start or beyond the calendar. */
GDateTime *fl_calendar_date_time (const FlSettings *settings, double hour);
double fl_calendar_hour (const FlSettings *settings, GDateTime *instant);

/* The first period that shares more than an instant with [start, end], or holds it inside; else NULL. */
const FlPeriod *fl_periods_overlap (const FlPeriods *periods, double start, double end);
/* The first start at or after the given one of a span that overlaps none of the periods. */
double fl_periods_next_gap (const FlPeriods *periods, double start, double duration);

/* The site's opening period that ends at or after the hour. Unbounded when the site is always open. */
FlPeriod fl_site_opening (const FlSite *site, double hour);

/* The first start at or after the hour of work that fits one opening period and meets no closure;
 * INFINITY when the work is longer than the opening hours. */
double fl_site_next_start (const FlSite *site, double hour, double duration);
/* The last such start at or before the hour; -INFINITY when there is none. */
double fl_site_previous_start (const FlSite *site, double hour, double duration);

/* The forecast wave height at a site (FL_NONE: the general series); NAN where the forecast is silent. */
double fl_scenario_wave_height (const FlScenario *scenario, int site, double hour);
/* When the forecast row with this index stops holding. */
double fl_scenario_wave_until (const FlScenario *scenario, int wave);
/* The wave height above which the site does no work. */
double fl_scenario_wave_limit (const FlScenario *scenario, int site);
