/* What the parts of a report share while they are laid out, and the parts themselves. */
#pragma once

#include "solver/model/format.h"
#include "ui/draw/chart.h"
#include "ui/draw/pdf/report.h"
#include "ui/draw/pdf/table.h"
#include "ui/draw/scene.h"

typedef struct
{
  const FlEvaluation *evaluation;
  const FlScenario *scenario;
  const FlSettings *settings;
  const FlPlan *plan;
  const FlReportOptions *options;
  FlScene scene; /* with the filter for one vessel */
  FlPages *pages;
  FlCanvas *canvas;
  gboolean shares_page; /* the last part was a short one, which another may follow on its page */
} FlPrinting;

/* Without pages or canvas: enough to ask whether a part applies. */
FlPrinting fl_printing_make (const FlEvaluation *evaluation, int vessel);

gboolean fl_printing_shows_voyage (const FlPrinting *self, int voyage);
/* Whether the work is done by a vessel that is shown. */
gboolean fl_printing_shows_job (const FlPrinting *self, int job);
/* From the first loading to the last return of the vessels shown; `from` is after `until` without any. */
FlPeriod fl_printing_span (const FlPrinting *self);

/* The canvas draws in the returned area until fl_printing_end_picture. The height is in points. */
FlRect fl_printing_begin_picture (FlPrinting *self, double height);
void fl_printing_end_picture (FlPrinting *self);
void fl_printing_map (FlPrinting *self, const FlScene *scene, double height);
void fl_printing_chart (FlPrinting *self, const FlChart *chart);

/* Warns of a change to or from summer time within the period, if there is one. */
void fl_printing_note_clock_change (FlPrinting *self, FlPeriod period);

/* The texts below are new strings, and NULL where there is nothing to say. */
char *fl_printing_time (const FlPrinting *self, double hour);
char *fl_printing_short_time (const FlPrinting *self, double hour);
char *fl_printing_period (const FlPrinting *self, FlPeriod period);
char *fl_printing_distance (const FlPrinting *self, double distance);
/* "12.5 t"; without a unit, the number alone. */
char *fl_printing_quantity (double value, int decimals, const char *unit);
/* "late by 3 h". */
char *fl_printing_lateness (double late_h);
/* "22°25.8′S 40°01.8′W". */
char *fl_printing_position (const FlPrinting *self, int site);
/* "Delivery: 9 lifts, 61.2 t". */
char *fl_printing_work (const FlPrinting *self, int job);

/* Adds a text to a list, and frees it. NULL adds nothing. */
void fl_printing_list (GString *list, const char *separator, char *text);

/* The last stop of the call that begins at this one. */
int fl_printing_call_end (const FlPrinting *self, int voyage, int first_stop);

void fl_print_summary (FlPrinting *self);
void fl_print_gantt (FlPrinting *self);
gboolean fl_has_problems (const FlPrinting *self);
void fl_print_problems (FlPrinting *self);
void fl_print_sailing_order (FlPrinting *self, int voyage);
void fl_print_manifest (FlPrinting *self, int voyage);
gboolean fl_has_deck_plan (const FlPrinting *self, int voyage);
void fl_print_deck_plan (FlPrinting *self, int voyage);
void fl_print_calls (FlPrinting *self);
void fl_print_tugs (FlPrinting *self);
void fl_print_closures (FlPrinting *self);
void fl_print_berths (FlPrinting *self);
gboolean fl_has_tanks (const FlPrinting *self);
void fl_print_tanks (FlPrinting *self);
void fl_print_fuel (FlPrinting *self);
void fl_print_stress_test (FlPrinting *self);
void fl_print_fleet_study (FlPrinting *self);
