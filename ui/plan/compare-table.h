/* The figures of several plans, a column for each. */
#pragma once

#include "solver/sea/stress.h"

#include <gtk/gtk.h>

typedef struct
{
  char *name;
  gboolean out_of_date;
  FlEvaluation *evaluation;
  FlStress *stress; /* NULL until it is known */
} FlComparedPlan;

/* For an array of FlComparedPlan. Differences are against the plan with the index `baseline`. */
GtkWidget *fl_compare_table_new (const GArray *plans, guint baseline);
