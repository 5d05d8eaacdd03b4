/* Cost by part: a group of bars for each part, with a bar for each plan. */
#include "solver/model/format.h"
#include "ui/draw/chart-private.h"
#include "ui/draw/legend.h"
#include "ui/draw/symbols.h"

#include <glib/gi18n.h>

#define MARGIN 14.0
#define GROUP_GAP 10.0
#define MAX_BAR_HEIGHT 24.0
#define VALUE_WIDTH 150.0

static const struct
{
  const char *label;
  gsize offset;
} parts[] = {
  { N_ ("Total"), G_STRUCT_OFFSET (FlCost, total) },
  { N_ ("Fixed"), G_STRUCT_OFFSET (FlCost, fixed) },
  { N_ ("Distance"), G_STRUCT_OFFSET (FlCost, distance) },
  { N_ ("Sailing"), G_STRUCT_OFFSET (FlCost, sailing) },
  { N_ ("Idle"), G_STRUCT_OFFSET (FlCost, idle) },
  { N_ ("Lateness"), G_STRUCT_OFFSET (FlCost, lateness) },
  { N_ ("Unserved work"), G_STRUCT_OFFSET (FlCost, unserved) },
};

#define TOTAL 0
#define N_PARTS ((int)G_N_ELEMENTS (parts))

static const FlEvaluation *
evaluation_at (const FlChart *self, guint plan)
{
  return g_array_index (self->plans, FlChartPlan, plan).evaluation;
}

static double
cost_of (const FlChart *self, guint plan, int part)
{
  return G_STRUCT_MEMBER (double, &evaluation_at (self, plan)->cost, parts[part].offset);
}

static double
largest_cost (const FlChart *self, int part)
{
  double largest = 0;

  for (guint plan = 0; plan < self->plans->len; plan++)
    largest = MAX (largest, cost_of (self, plan, part));
  return largest;
}

/* The slot is as wide as the largest total. */
static void
draw_bar (FlCanvas *canvas, const FlChart *self, guint plan, int part, FlRect slot)
{
  double cost = cost_of (self, plan, part);
  FlRect bar = { slot.x, slot.y, MAX (1, slot.width * cost / largest_cost (self, TOTAL)), slot.height - 2 };
  FlColor color = fl_theme_color (canvas->theme, (int)plan);
  FlTextStyle style = { .size = MIN (12, slot.height), .bold = part == TOTAL };
  g_autofree char *money = fl_format_money (&evaluation_at (self, plan)->scenario->settings, cost);
  double x = fl_rect_right (bar) + 7;

  fl_canvas_rounded_rect (canvas, bar, 3);
  fl_canvas_fill (canvas, part == TOTAL ? color : fl_color_mix (color, canvas->theme->background, 0.25));
  if (slot.height < 8)
    return;
  x += fl_canvas_text (canvas, x, fl_rect_centre (bar).y, money, &style);
  if (part != TOTAL && cost > 0)
    {
      g_autofree char *share = g_strdup_printf (_ ("%.0f%%"), 100 * cost / cost_of (self, plan, TOTAL));

      style.color = canvas->theme->dim_text;
      fl_canvas_text (canvas, x + 8, fl_rect_centre (bar).y, share, &style);
    }
}

/* Returns the height that it takes. */
static double
draw_legend (FlCanvas *canvas, const FlChart *self, FlRect area)
{
  g_autoptr (GArray) legend = fl_legend_new ();

  if (self->plans->len == 1)
    return 0;
  for (guint plan = 0; plan < self->plans->len; plan++)
    fl_legend_add (legend, g_array_index (self->plans, FlChartPlan, plan).name, fl_legend_sample_line,
                   (int)plan, 14);
  fl_legend_draw (canvas, legend, area);
  return fl_legend_count_lines (canvas, legend, area.width) * FL_LEGEND_LINE_HEIGHT + GROUP_GAP;
}

void
fl_chart_draw_costs (FlCanvas *canvas, const FlChart *self, FlRect area)
{
  FlTextStyle style = { .bold = TRUE, .align = FL_ALIGN_RIGHT };
  FlRect slot = fl_rect_grow (area, -MARGIN);
  double label_width = 0, legend_height;
  int n_groups = 0;

  if (!(largest_cost (self, TOTAL) > 0))
    {
      fl_draw_notice (canvas, area, _ ("No costs yet"));
      return;
    }
  for (int part = 0; part < N_PARTS; part++)
    {
      n_groups += largest_cost (self, part) > 0;
      label_width = MAX (label_width, fl_canvas_text_width (canvas, _ (parts[part].label), &style));
    }
  legend_height = draw_legend (canvas, self, slot);
  slot = (FlRect){
    slot.x + label_width + 10, slot.y + legend_height, MAX (20, slot.width - label_width - VALUE_WIDTH),
    floor (((slot.height - legend_height + GROUP_GAP) / n_groups - GROUP_GAP) / self->plans->len)
  };
  slot.height = CLAMP (slot.height, 3, MAX_BAR_HEIGHT);
  for (int part = 0; part < N_PARTS; part++)
    {
      if (!(largest_cost (self, part) > 0))
        continue;
      style.bold = part == TOTAL;
      fl_canvas_text (canvas, slot.x - 10, slot.y + slot.height * self->plans->len / 2 - 1,
                      _ (parts[part].label), &style);
      for (guint plan = 0; plan < self->plans->len; plan++, slot.y += slot.height)
        draw_bar (canvas, self, plan, part, slot);
      slot.y += GROUP_GAP;
    }
}
