/* The figures that sum up a plan, for the headline, the costs and the comparison. */
#pragma once

#include "solver/model/evaluator.h"

typedef enum
{
  FL_FIGURE_COST,
  FL_FIGURE_FIXED_COST,
  FL_FIGURE_DISTANCE_COST,
  FL_FIGURE_SAILING_COST,
  FL_FIGURE_IDLE_COST,
  FL_FIGURE_LATENESS_COST,
  FL_FIGURE_UNSERVED_COST,
  FL_FIGURE_ON_TIME,
  FL_FIGURE_LATE,
  FL_FIGURE_UNSERVED,
  FL_FIGURE_BROKEN_RULES,
  FL_FIGURE_VOYAGES,
  FL_FIGURE_VESSELS,
  FL_FIGURE_VESSEL_DAYS,
  FL_FIGURE_DISTANCE,
  FL_FIGURE_DECK_USE,
  FL_FIGURE_FUEL,
  FL_FIGURE_CO2,
  FL_N_FIGURES
} FlFigure;

const char *fl_figure_label (FlFigure figure);
/* The label under this plan's figure, with which it agrees in number. */
const char *fl_figure_caption (FlFigure figure, const FlEvaluation *evaluation);

/* Whether it says anything about this plan: there is no deck use without deck cargo, for one. */
gboolean fl_figure_applies (FlFigure figure, const FlEvaluation *evaluation);
char *fl_figure_format (FlFigure figure, const FlEvaluation *evaluation);

/* "At most 1.2% above the best possible"; NULL when no bound is known. */
char *fl_describe_bound (const FlEvaluation *evaluation);

/* "12.5 t". */
char *fl_format_tonnes (double tonnes);
