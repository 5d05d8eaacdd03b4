#include "solver/model/load.h"

#include "solver/model/evaluator.h"

static double
amount_of (const FlJob *job, FlRule rule, int product)
{
  if (rule == FL_RULE_TANK)
    return job->product == product ? job->volume_m3 : 0;
  return rule == FL_RULE_WEIGHT ? job->weight_t : job->area_m2;
}

static double
peak_load (const FlScenario *scenario, const int *jobs, int n_jobs, FlRule rule, int product)
{
  double delivered = 0, change = 0, highest_change = 0;
  for (int i = 0; i < n_jobs; i++)
    {
      const FlJob *job = &scenario->jobs[jobs[i]];
      double amount = amount_of (job, rule, product);
      if (job->kind == FL_JOB_DELIVERY)
        {
          delivered += amount;
          change -= amount;
        }
      else
        {
          change += amount;
          highest_change = MAX (highest_change, change);
        }
    }
  return delivered + highest_change;
}

gboolean
fl_load_check (const FlScenario *scenario, int vessel, const int *jobs, int n_jobs, GArray *faults)
{
  const FlVessel *ship = &scenario->vessels[vessel];
  gboolean holds = TRUE;
  for (int limit = 0; limit < 2 + scenario->n_products && (holds || faults); limit++)
    {
      int product = limit < 2 ? FL_NONE : limit - 2;
      FlRule rule = limit == 0 ? FL_RULE_WEIGHT : limit == 1 ? FL_RULE_AREA : FL_RULE_TANK;
      double capacity = limit == 0   ? ship->max_weight_t
                        : limit == 1 ? ship->deck_area_m2
                                     : ship->tank_m3[product];
      double peak = peak_load (scenario, jobs, n_jobs, rule, product);
      if (peak <= capacity + FL_TOLERANCE)
        continue;
      holds = FALSE;
      FlFault fault = fl_fault_make (rule, vessel, FL_NONE, peak, capacity);
      fault.product = product;
      if (faults)
        g_array_append_val (faults, fault);
    }
  return holds;
}
