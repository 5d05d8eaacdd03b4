/* The time axis that the Gantt chart and the charts over time share. */
#pragma once

#include "ui/draw/canvas.h"
#include "ui/draw/ticks.h"

/* Days, or months, go in the upper half of the area, and hours, or days, in the lower half. Labels that
 * would be partly under what covers the lower half are left out. */
void fl_time_axis_draw (FlCanvas *canvas, const FlTimeTicks *ticks, FlPeriod hours, FlRect area,
                        FlRect covered);
void fl_time_axis_draw_grid (FlCanvas *canvas, const FlTimeTicks *ticks, FlPeriod hours, FlRect area);

/* Far-off hours, also infinite ones, land a little outside the area. */
static inline double
fl_time_axis_x (FlPeriod hours, FlRect area, double hour)
{
  double x = (hour - hours.from) / (hours.until - hours.from) * area.width;

  return area.x + CLAMP (x, -200, area.width + 200);
}
