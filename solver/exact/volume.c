#include "solver/exact/volume.h"

#define LEAST_PACE 1e-6

static double
squared_length (const FlVolume *self, const double *duals, const double *direction)
{
  double sum = 0;

  for (int row = 0; row < self->n_duals; row++)
    if (row < self->n_free || duals[row] < 0 || direction[row] < 0)
      sum += direction[row] * direction[row];
  return sum;
}

/* Mixes in the new subgradient with the weight that makes the direction shortest, within limits. */
static void
turn (const FlVolume *self, double *direction, const double *slack, double most_weight)
{
  int n_rows = self->n_free > 0 ? self->n_free : self->n_duals;
  double along = 0, apart = 1e-12;

  for (int row = 0; row < n_rows; row++)
    {
      along += direction[row] * (direction[row] - slack[row]);
      apart += (direction[row] - slack[row]) * (direction[row] - slack[row]);
    }

  double weight = CLAMP (along / apart, most_weight / 10, most_weight);

  for (int row = 0; row < self->n_duals; row++)
    direction[row] += weight * (slack[row] - direction[row]);
}

double
fl_volume_climb (const FlVolume *self, double *duals, FlBudget *budget)
{
  g_autofree double *direction = g_new (double, self->n_duals);
  g_autofree double *slack = g_new (double, self->n_duals);
  g_autofree double *trial = g_new (double, self->n_duals);
  double best = self->evaluate (duals, direction, self->user_data);
  double pace = 0.1, slowing = CLAMP (1 - 14.0 / self->most_rounds, 0.7, 0.98);

  for (int round = 0; round < self->most_rounds && pace > LEAST_PACE && !fl_budget_is_over (budget); round++)
    {
      double gap = isinf (self->target) ? fabs (best) / 2 + 1 : self->target - best;
      double length = squared_length (self, duals, direction);

      if (length < 1e-9 || !(gap > 1e-9 * fabs (best)))
        break;
      for (int row = 0; row < self->n_duals; row++)
        {
          trial[row] = duals[row] + pace * gap / length * direction[row];
          if (row >= self->n_free)
            trial[row] = MIN (trial[row], 0);
        }

      double bound = self->evaluate (trial, slack, self->user_data);

      pace = bound > best ? MIN (1.2 * pace, 2) : slowing * pace;
      if (bound > best)
        {
          best = bound;
          memcpy (duals, trial, self->n_duals * sizeof (double));
        }
      turn (self, direction, slack, 0.2 / (1 + round / 100.0));
    }
  return best;
}
