#include "solver/exact/voyages/settle.h"

#include "solver/exact/voyages/times.h"
#include "solver/model/load.h"

#define MOST_CANDIDATES 100000
#define MOST_STEPS (2 * FL_LABEL_ORDERS + 1)

typedef struct
{
  double cost;
  guint first_step, n_steps;
} Candidate;

typedef struct
{
  const FlLabelRules *rules;
  const FlFleet *fleet;
  int vessel;
  guint64 orders;
  double fixed_cost, cutoff;
  FlDeckOracle *oracle; /* NULL when layouts are not looked at */
  FlBudget *budget;
  double entry_costs[FL_LABEL_ORDERS]; /* the least that serving each order adds */
  int steps[MOST_STEPS];
  GArray *candidates, *candidate_steps;
  gboolean is_cut_short;
} Settling;

void
fl_plan_add_sequence (FlPlan *plan, const FlFleet *fleet, int vessel, const int *steps, int n_steps)
{
  for (int i = 0; i < n_steps - 1;)
    {
      FlVoyage *voyage = fl_plan_add_voyage (plan, fleet->scenario, vessel, FL_NONE);

      voyage->from_site = fl_port_of_step (steps[i++]);
      while (steps[i] >= 0)
        fl_voyage_add_stop (voyage, FL_NONE, fleet->jobs[steps[i++]], NAN);
      voyage->end_site = fl_port_of_step (steps[i]);
    }
}

/* Sets the jobs of the voyage that leaves at this step, and returns their number. */
static int
voyage_jobs (const FlFleet *fleet, const int *port_step, int *jobs)
{
  int n_jobs = 0;

  for (; port_step[n_jobs + 1] >= 0; n_jobs++)
    jobs[n_jobs] = fleet->jobs[port_step[n_jobs + 1]];
  return n_jobs;
}

/* The cost with true times and loads. */
static double
true_cost (const Settling *settling, const int *steps, int n_steps)
{
  FlVoyage voyages[FL_LABEL_ORDERS];
  FlStop stops[MOST_STEPS];
  int jobs[FL_LABEL_ORDERS], n_voyages = 0;

  for (int at = 0; at < n_steps - 1;)
    {
      int n_jobs = voyage_jobs (settling->fleet, &steps[at], jobs);

      if (!fl_load_check (settling->fleet->scenario, settling->vessel, jobs, n_jobs, NULL))
        return INFINITY;
      for (int i = 0; i < n_jobs; i++)
        stops[at + i].job = jobs[i];
      voyages[n_voyages++] = (FlVoyage){ .vessel = settling->vessel,
                                         .from_site = fl_port_of_step (steps[at]),
                                         .end_site = fl_port_of_step (steps[at + n_jobs + 1]),
                                         .stops = &stops[at],
                                         .n_stops = n_jobs };
      at += n_jobs + 1;
    }
  return settling->fixed_cost
         + fl_find_best_times (settling->fleet, voyages, n_voyages, settling->budget).bound;
}

static gboolean
may_fit (const Settling *settling, const int *steps, int n_steps)
{
  int jobs[FL_LABEL_ORDERS];

  for (int at = 0; at < n_steps - 1 && settling->oracle;)
    {
      int n_jobs = voyage_jobs (settling->fleet, &steps[at], jobs);

      if (fl_deck_oracle_ask (settling->oracle, settling->vessel, jobs, n_jobs, NULL, settling->budget)
          == FL_FIT_NO)
        return FALSE;
      at += n_jobs + 1;
    }
  return TRUE;
}

/* Without layouts only the cheapest sequence matters, so each one found lowers the cutoff. */
static void
add_candidate (Settling *settling, int n_steps)
{
  Candidate candidate = { true_cost (settling, settling->steps, n_steps), settling->candidate_steps->len,
                          n_steps };

  if (candidate.cost >= settling->cutoff)
    return;
  g_array_append_val (settling->candidates, candidate);
  g_array_append_vals (settling->candidate_steps, settling->steps, n_steps);
  if (!settling->oracle)
    settling->cutoff = candidate.cost;
  settling->is_cut_short |= settling->candidates->len > MOST_CANDIDATES;
}

static gboolean
is_hopeless (Settling *settling, const FlLabel *label)
{
  double cost = label->cost;

  for (guint64 left = settling->orders & ~label->orders; left; left &= left - 1)
    cost += settling->entry_costs[__builtin_ctzll (left)];
  fl_budget_spend (settling->budget, 100);
  settling->is_cut_short |= fl_budget_is_over (settling->budget);
  return cost >= settling->cutoff || settling->is_cut_short;
}

static void leave_port (Settling *settling, const FlLabel *label, int n_steps);

/* A voyage is only ended if it could not have been loaded at an earlier departure, so none is met twice. */
static void
sail_on (Settling *settling, const FlLabel *label, int n_steps, double earlier_loading, gboolean had_to_wait)
{
  const GArray *ends = settling->rules->kind->ends;
  FlLabel next;

  if (is_hopeless (settling, label))
    return;
  for (guint64 left = settling->orders & ~label->orders; left; left &= left - 1)
    {
      int order = settling->steps[n_steps] = __builtin_ctzll (left);
      const FlJob *job = fl_fleet_order (settling->fleet, order);

      if (fl_label_serve (settling->rules, label, order, &next))
        sail_on (settling, &next, n_steps + 1, earlier_loading,
                 had_to_wait || (job->kind == FL_JOB_DELIVERY && job->ready > earlier_loading));
    }
  for (guint i = 0; i < ends->len && had_to_wait && settling->steps[n_steps - 1] >= 0; i++)
    if (fl_label_return (settling->rules, label, g_array_index (ends, int, i), &next))
      leave_port (settling, &next, n_steps);
}

static void
leave_port (Settling *settling, const FlLabel *label, int n_steps)
{
  settling->steps[n_steps++] = fl_step_of_port (label->site);
  if (is_hopeless (settling, label))
    return;
  if (label->orders == settling->orders)
    {
      add_candidate (settling, n_steps);
      return;
    }

  g_autoptr (GArray) departures = g_array_new (FALSE, FALSE, sizeof (FlLabel));

  fl_label_depart (settling->rules, label, departures);
  for (guint i = 0; i < departures->len; i++)
    {
      const FlLabel *departure = &g_array_index (departures, FlLabel, i);

      sail_on (settling, departure, n_steps, i > 0 ? departure[-1].loading : -INFINITY,
               i == 0 || settling->rules->kind->ship->out.n_periods > 0);
    }
}

static double
entry_cost (const Settling *settling, int order)
{
  const FlFleet *fleet = settling->fleet;
  const FlVesselKind *kind = settling->rules->kind;
  double leg = kind->out[order];

  for (guint64 others = settling->orders; others; others &= others - 1)
    if (__builtin_ctzll (others) != order)
      leg = fmin (leg, fl_scenario_distance (fleet->scenario,
                                             fl_fleet_order (fleet, __builtin_ctzll (others))->site,
                                             fl_fleet_order (fleet, order)->site));
  return fl_fleet_least_cost (fleet, kind, order) + kind->ship->distance_rate * leg;
}

static int
compare_candidates (gconstpointer a, gconstpointer b)
{
  const Candidate *first = a, *second = b;

  return (first->cost > second->cost) - (first->cost < second->cost);
}

static void
list_candidates (Settling *settling)
{
  g_autoptr (GArray) roots = g_array_new (FALSE, FALSE, sizeof (FlLabel));

  for (guint64 left = settling->orders; left; left &= left - 1)
    settling->entry_costs[__builtin_ctzll (left)] = entry_cost (settling, __builtin_ctzll (left));
  fl_label_begin (settling->rules, roots);
  for (guint i = 0; i < roots->len; i++)
    leave_port (settling, &g_array_index (roots, FlLabel, i), 0);
  g_array_sort (settling->candidates, compare_candidates);
}

static void
take_cheapest_that_fits (Settling *settling, FlVoyageColumns *columns, FlVoyageColumn *column)
{
  for (guint i = 0; i < settling->candidates->len; i++)
    {
      const Candidate *candidate = &g_array_index (settling->candidates, Candidate, i);
      const int *steps = &g_array_index (settling->candidate_steps, int, candidate->first_step);

      if (!may_fit (settling, steps, candidate->n_steps))
        continue;
      column->cost = MAX (column->cost, candidate->cost);
      column->first_step = columns->steps->len;
      column->n_steps = candidate->n_steps;
      g_array_append_vals (columns->steps, steps, candidate->n_steps);
      return;
    }
  column->cost = INFINITY;
}

/* Whether the column is one voyage whose cargo fits in no sequence. */
static gboolean
is_overloaded (const Settling *settling, const int *steps)
{
  int jobs[FL_LABEL_ORDERS];

  if (!settling->oracle || (settling->rules->chained && settling->rules->kind->most_voyages > 1))
    return FALSE;
  return fl_deck_oracle_rules_out (settling->oracle, settling->vessel, jobs,
                                   voyage_jobs (settling->fleet, steps, jobs), settling->budget);
}

void
fl_settle_column (FlVoyageColumns *columns, FlVoyageColumn *column, FlColumnStage stage, double cutoff,
                  FlDeckOracle *oracle, FlBudget *budget)
{
  const FlLabelRules *rules = &columns->rules[column->kind];
  const int *steps = fl_voyage_column_steps (columns, column);
  g_autoptr (GArray) candidates = g_array_new (FALSE, FALSE, sizeof (Candidate));
  g_autoptr (GArray) candidate_steps = g_array_new (FALSE, FALSE, sizeof (int));
  Settling settling = {
    .rules = rules,
    .fleet = columns->fleet,
    .vessel = g_array_index (rules->kind->vessels, int, 0),
    .orders = column->orders,
    .fixed_cost = rules->chained ? rules->kind->ship->fixed_cost : rules->kind->voyage_fixed,
    .cutoff = cutoff,
    .oracle = stage == FL_COLUMN_STOWED ? oracle : NULL,
    .budget = budget,
    .candidates = candidates,
    .candidate_steps = candidate_steps,
  };
  double own_cost = true_cost (&settling, steps, column->n_steps);

  column->stage = stage;
  if (isfinite (own_cost) && may_fit (&settling, steps, column->n_steps))
    {
      if (own_cost <= column->cost + 1e-6 + 1e-9 * column->cost)
        return;
      settling.cutoff = MIN (cutoff, own_cost + 1e-6 + 1e-9 * own_cost);
    }
  else if (is_overloaded (&settling, steps))
    {
      column->cost = INFINITY;
      return;
    }
  list_candidates (&settling);
  if (!settling.is_cut_short)
    take_cheapest_that_fits (&settling, columns, column);
}
