/* A plan laid out on paper. The PDF file and the printer get the same pages. */
#pragma once

#include <cairo.h>

#include "solver/model/evaluator.h"

typedef enum
{
  FL_PAPER_A4,
  FL_PAPER_LETTER
} FlPaper;

/* In the order in which they are printed. */
typedef enum
{
  FL_REPORT_SUMMARY,
  FL_REPORT_GANTT,
  FL_REPORT_PROBLEMS,
  FL_REPORT_SAILING_ORDERS,
  FL_REPORT_MANIFESTS,
  FL_REPORT_DECK_PLANS,
  FL_REPORT_CALLS,
  FL_REPORT_TUGS,
  FL_REPORT_CLOSURES,
  FL_REPORT_BERTHS,
  FL_REPORT_TANKS,
  FL_REPORT_FUEL,
  FL_REPORT_STRESS_TEST,
  FL_REPORT_FLEET_STUDY,
  FL_N_REPORT_PARTS
} FlReportPart;

#define FL_REPORT_BIT(part) (1u << (part))
/* All but the two studies, which take time to make. */
#define FL_USUAL_REPORT_PARTS (FL_REPORT_BIT (FL_REPORT_STRESS_TEST) - 1)

typedef struct
{
  const char *project, *plan; /* names for the page heads; either may be NULL */
  gboolean out_of_date;       /* the data has changed since the plan was made */
  FlPaper paper;
  guint parts; /* of FL_REPORT_BIT */
  int vessel;  /* FL_NONE: the whole fleet */
  const int
      *stop; /* an atomic flag that cuts the work short, after which the report is of no use; may be NULL */
} FlReportOptions;

/* Letter where the locale's territory uses it. */
FlPaper fl_paper_of_locale (void);

/* A stable word for the command line, such as "sailing-orders". */
const char *fl_report_part_key (FlReportPart part);
const char *fl_report_part_title (FlReportPart part);
/* Whether the part has anything to say about this plan, for one vessel or (FL_NONE) the fleet. */
gboolean fl_report_part_applies (FlReportPart part, const FlEvaluation *evaluation, int vessel);

typedef struct FlReport FlReport;

/* It has at least one page. May be made on any thread. */
FlReport *fl_report_new (const FlEvaluation *evaluation, const FlReportOptions *options);
void fl_report_free (FlReport *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlReport, fl_report_free)

int fl_report_n_pages (const FlReport *self);
/* In points. Charts lie on their side, so pages differ. */
void fl_report_page_size (const FlReport *self, int page, double *width, double *height);
void fl_report_draw_page (const FlReport *self, int page, cairo_t *cr);

GBytes *fl_report_to_pdf (const FlReport *self, GError **error);
