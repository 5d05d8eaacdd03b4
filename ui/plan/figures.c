#include "ui/plan/figures.h"

#include "solver/model/format.h"
#include "solver/sea/fleet-study.h"
#include "ui/draw/wording.h"

#include <glib/gi18n.h>

typedef enum
{
  MONEY,
  COST_PART,
  SHARE,
  COUNT,
  DAYS,
  DISTANCE,
  TONNES
} Unit;

static const struct
{
  const char *label;
  Unit unit;
} figures[FL_N_FIGURES] = {
  [FL_FIGURE_COST] = { N_ ("Total cost"), MONEY },
  [FL_FIGURE_FIXED_COST] = { N_ ("Fixed"), COST_PART },
  [FL_FIGURE_DISTANCE_COST] = { N_ ("Distance"), COST_PART },
  [FL_FIGURE_SAILING_COST] = { N_ ("Sailing"), COST_PART },
  [FL_FIGURE_IDLE_COST] = { N_ ("Idle"), COST_PART },
  [FL_FIGURE_LATENESS_COST] = { N_ ("Lateness"), COST_PART },
  [FL_FIGURE_UNSERVED_COST] = { N_ ("Unserved work"), COST_PART },
  [FL_FIGURE_ON_TIME] = { N_ ("On time"), SHARE },
  [FL_FIGURE_LATE] = { N_ ("Late"), COUNT },
  [FL_FIGURE_UNSERVED] = { N_ ("Unserved"), COUNT },
  [FL_FIGURE_BROKEN_RULES] = { N_ ("Broken rules"), COUNT },
  [FL_FIGURE_VOYAGES] = { N_ ("Voyages"), COUNT },
  [FL_FIGURE_VESSELS] = { N_ ("Vessels used"), COUNT },
  [FL_FIGURE_VESSEL_DAYS] = { N_ ("Vessel days"), DAYS },
  [FL_FIGURE_DISTANCE] = { N_ ("Distance"), DISTANCE },
  [FL_FIGURE_DECK_USE] = { N_ ("Deck use"), SHARE },
  [FL_FIGURE_FUEL] = { N_ ("Fuel"), TONNES },
  [FL_FIGURE_CO2] = { N_ ("CO₂"), TONNES },
};

static double
figure_value (FlFigure figure, const FlEvaluation *evaluation)
{
  const double values[FL_N_FIGURES] = {
    [FL_FIGURE_COST] = evaluation->cost.total,
    [FL_FIGURE_FIXED_COST] = evaluation->cost.fixed,
    [FL_FIGURE_DISTANCE_COST] = evaluation->cost.distance,
    [FL_FIGURE_SAILING_COST] = evaluation->cost.sailing,
    [FL_FIGURE_IDLE_COST] = evaluation->cost.idle,
    [FL_FIGURE_LATENESS_COST] = evaluation->cost.lateness,
    [FL_FIGURE_UNSERVED_COST] = evaluation->cost.unserved,
    [FL_FIGURE_ON_TIME] = evaluation->on_time_share,
    [FL_FIGURE_LATE] = evaluation->n_late,
    [FL_FIGURE_UNSERVED] = evaluation->n_unserved,
    [FL_FIGURE_BROKEN_RULES] = evaluation->faults->len,
    [FL_FIGURE_VOYAGES] = evaluation->plan->n_voyages,
    [FL_FIGURE_VESSELS] = fl_plan_count_vessels (evaluation->plan),
    [FL_FIGURE_VESSEL_DAYS] = evaluation->vessel_days,
    [FL_FIGURE_DISTANCE] = evaluation->distance,
    [FL_FIGURE_DECK_USE] = evaluation->deck_use,
    [FL_FIGURE_FUEL] = evaluation->fuel_t,
    [FL_FIGURE_CO2] = evaluation->co2_t,
  };

  return values[figure];
}

const char *
fl_figure_label (FlFigure figure)
{
  return _ (figures[figure].label);
}

const char *
fl_figure_caption (FlFigure figure, const FlEvaluation *evaluation)
{
  if (figure == FL_FIGURE_VOYAGES && evaluation->plan->n_voyages == 1)
    return _ ("Voyage");
  return fl_figure_label (figure);
}

gboolean
fl_figure_applies (FlFigure figure, const FlEvaluation *evaluation)
{
  double value = figure_value (figure, evaluation);
  Unit unit = figures[figure].unit;

  if (unit == COST_PART || unit == TONNES || figure == FL_FIGURE_BROKEN_RULES)
    return value > 0;
  return !isnan (value);
}

char *
fl_figure_format (FlFigure figure, const FlEvaluation *evaluation)
{
  const FlSettings *settings = &evaluation->scenario->settings;
  double value = figure_value (figure, evaluation);

  switch (figures[figure].unit)
    {
    case MONEY:
    case COST_PART:
      return fl_format_money (settings, value);
    case SHARE:
      return fl_format_share (value);
    case DISTANCE:
      return fl_format_distance (settings, value);
    case TONNES:
      return fl_format_tonnes (value);
    default:
      return fl_format_number (value, figures[figure].unit == DAYS);
    }
}

char *
fl_describe_bound (const FlEvaluation *evaluation)
{
  double bound = evaluation->plan->lower_bound;
  g_autofree char *gap = NULL;

  if (evaluation->plan->proven_optimal)
    return g_strdup (_ ("Proven the best possible"));
  if (!(bound > 0))
    return NULL;
  /* Rounded up, so that "at most" stays true. */
  gap = fl_format_number (MAX (1, ceil (1000 * (evaluation->cost.total / bound - 1))) / 10, 1);
  return g_strdup_printf (_ ("At most %s%% above the best possible"), gap);
}

char *
fl_format_tonnes (double tonnes)
{
  g_autofree char *number = fl_format_number (tonnes, tonnes < 100);

  return g_strdup_printf (_ ("%s t"), number);
}
