#include "solver/sea/steps.h"

#include "solver/model/evaluator.h"

void
fl_steps_add (GArray *steps, double from, double until, double amount)
{
  FlPoint changes[] = { { from, amount }, { until, -amount } };
  g_array_append_vals (steps, changes, G_N_ELEMENTS (changes));
}

static int
compare_hours (gconstpointer first, gconstpointer second)
{
  const FlPoint *a = first, *b = second;
  return (a->x > b->x) - (a->x < b->x);
}

void
fl_steps_accumulate (GArray *steps)
{
  FlPoint *points = (FlPoint *)steps->data;
  double value = 0, last_value = 0;
  guint n_kept = 0;

  g_array_sort (steps, compare_hours);
  for (guint i = 0; i < steps->len; i++)
    {
      value += points[i].y;
      gboolean more_at_once = i + 1 < steps->len && points[i + 1].x <= points[i].x + FL_TOLERANCE;
      if (more_at_once || value == last_value)
        continue;
      points[n_kept++] = (FlPoint){ points[i].x, value };
      last_value = value;
    }
  g_array_set_size (steps, n_kept);
}
