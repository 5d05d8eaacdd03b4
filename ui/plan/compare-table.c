#include "ui/plan/compare-table.h"

#include "solver/edit/drag.h"
#include "solver/model/format.h"
#include "ui/draw/wording.h"
#include "ui/plan/figures.h"

#include <glib/gi18n.h>

#define NAME_CHARS 16

typedef struct
{
  GtkGrid *grid;
  int row;
  const FlComparedPlan *plans, *baseline;
  int n_plans;
} Table;

/* Takes over the text. The first column, -1, holds the labels. */
static GtkLabel *
add_cell (Table *self, int plan, char *text, const char *css_class)
{
  g_autofree char *owned = text;
  GtkLabel *label = g_object_new (GTK_TYPE_LABEL, "label", owned, "xalign", plan < 0 ? 0.0 : 1.0,
                                  "css-classes", (const char *[]){ "numeric", css_class, NULL }, NULL);

  gtk_grid_attach (self->grid, GTK_WIDGET (label), plan + 1, self->row, 1, 1);
  return label;
}

static void
start_row (Table *self, const char *label, const char *css_class)
{
  self->row++;
  add_cell (self, -1, g_strdup (label), css_class);
}

static void
add_rule (Table *self)
{
  gtk_grid_attach (self->grid, gtk_separator_new (GTK_ORIENTATION_HORIZONTAL), 0, ++self->row,
                   self->n_plans + 1, 1);
}

static void
add_names (Table *self)
{
  for (int p = 0; p < self->n_plans; p++)
    g_object_set (add_cell (self, p, g_strdup (self->plans[p].name), "heading"), "wrap", TRUE, "wrap-mode",
                  PANGO_WRAP_WORD_CHAR, "max-width-chars", NAME_CHARS, "justify", GTK_JUSTIFY_RIGHT, "valign",
                  GTK_ALIGN_END, NULL);
  self->row++;
  for (int p = 0; p < self->n_plans; p++)
    if (self->plans[p].out_of_date)
      add_cell (self, p, g_strdup (_ ("Out of date")), "caption");
}

static void
add_figure (Table *self, FlFigure figure, const char *css_class)
{
  gboolean applies = FALSE;

  for (int p = 0; p < self->n_plans; p++)
    applies |= fl_figure_applies (figure, self->plans[p].evaluation);
  if (!applies)
    return;
  start_row (self, fl_figure_label (figure), css_class);
  for (int p = 0; p < self->n_plans; p++)
    add_cell (self, p, fl_figure_format (figure, self->plans[p].evaluation), css_class);
}

static void
add_differences (Table *self)
{
  const FlEvaluation *baseline = self->baseline->evaluation;

  start_row (self, _ ("Difference"), NULL);
  for (const FlComparedPlan *plan = self->plans; plan < self->plans + self->n_plans; plan++)
    add_cell (self, (int)(plan - self->plans),
              plan == self->baseline
                  ? g_strdup ("–")
                  : fl_format_cost_change (&baseline->scenario->settings,
                                           plan->evaluation->cost.total - baseline->cost.total),
              NULL);
}

/* With the difference in cost, these show what a safety margin buys. */
static void
add_weather (Table *self)
{
  const FlSettings *settings = &self->baseline->evaluation->scenario->settings;

  start_row (self, _ ("On time, with weather"), NULL);
  for (int p = 0; p < self->n_plans; p++)
    add_cell (self, p,
              self->plans[p].stress ? fl_format_share (self->plans[p].stress->on_time_share) : g_strdup ("…"),
              NULL);
  start_row (self, _ ("Mean cost, with weather"), NULL);
  for (int p = 0; p < self->n_plans; p++)
    add_cell (self, p,
              self->plans[p].stress ? fl_format_money (settings, self->plans[p].stress->cost_mean)
                                    : g_strdup ("…"),
              NULL);
}

GtkWidget *
fl_compare_table_new (const GArray *plans, guint baseline)
{
  Table self = { g_object_new (GTK_TYPE_GRID, "row-spacing", 4, "column-spacing", 28, "halign",
                               GTK_ALIGN_START, NULL),
                 0, &g_array_index (plans, FlComparedPlan, 0),
                 &g_array_index (plans, FlComparedPlan, baseline), (int)plans->len };

  gtk_widget_add_css_class (GTK_WIDGET (self.grid), "comparison");
  add_names (&self);
  add_rule (&self);
  add_figure (&self, FL_FIGURE_COST, "heading");
  add_differences (&self);
  for (FlFigure part = FL_FIGURE_FIXED_COST; part <= FL_FIGURE_UNSERVED_COST; part++)
    add_figure (&self, part, "dim-label");
  add_rule (&self);
  for (FlFigure figure = FL_FIGURE_ON_TIME; figure < FL_N_FIGURES; figure++)
    add_figure (&self, figure, NULL);
  add_rule (&self);
  add_weather (&self);
  return GTK_WIDGET (self.grid);
}
