#include "solver/sea/fleet-study.h"

#include <glib/gi18n.h>

typedef struct
{
  const FlScenario *scenario;
  const FlFleetStudyOptions *options;
  GArray *cases;
} Study;

static void
case_clear (gpointer data)
{
  g_clear_pointer (&((FlFleetCase *)data)->evaluation, fl_evaluation_unref);
}

static FlFleetCase *
case_at (const Study *study, guint index)
{
  return &g_array_index (study->cases, FlFleetCase, index);
}

static gboolean
is_used (const FlPlan *plan, int vessel)
{
  return fl_plan_vessel_voyages (plan, vessel, NULL) > 0;
}

/* Cuts the voyage down to what it has begun, and returns when that can be over; -INFINITY when nothing is
 * left. */
static double
keep_only_past (const FlScenario *scenario, FlVoyage *voyage, double frozen_until)
{
  const FlVessel *vessel = &scenario->vessels[voyage->vessel];

  if (vessel->role != FL_ROLE_TUG)
    return voyage->depart - scenario->sites[voyage->from_site].call_h < frozen_until ? voyage->back
                                                                                     : -INFINITY;
  while (voyage->n_stops > 0 && voyage->stops[voyage->n_stops - 1].start >= frozen_until)
    fl_voyage_remove_stop (voyage, voyage->n_stops - 1);
  if (voyage->n_stops == 0)
    return -INFINITY;

  const FlStop *last = &voyage->stops[voyage->n_stops - 1];
  const FlJob *task = &scenario->jobs[last->job];
  voyage->pinned = FALSE;
  voyage->back = fmax (last->start + task->duration_h, frozen_until)
                 + fl_scenario_distance (scenario, task->to_site, voyage->end_site) / vessel->speed;
  return voyage->back;
}

/* The scenario in which the vessel only finishes what it has begun. The rest of its work leaves the plan. */
static FlScenario *
withdraw (const FlScenario *scenario, int vessel, FlPlan *plan)
{
  FlScenario *copy = fl_scenario_copy (scenario);
  double free_at = -INFINITY;
  int first, n_voyages = fl_plan_vessel_voyages (plan, vessel, &first);

  for (int v = first + n_voyages - 1; v >= first; v--)
    {
      double back = keep_only_past (scenario, &plan->voyages[v], plan->frozen_until);
      if (isinf (back))
        fl_plan_remove_voyage (plan, v);
      free_at = fmax (free_at, back);
    }
  FlVessel *ship = &copy->vessels[vessel];
  ship->available_until = fmin (ship->available_until, isinf (free_at) ? ship->available_from - 1 : free_at);
  fl_scenario_finish (copy);
  return copy;
}

static FlScenario *
hire_spot (const FlScenario *scenario, int like, double hire)
{
  FlScenario *copy = fl_scenario_copy (scenario);
  const FlVessel *sister = &scenario->vessels[like];
  g_autofree char *name = g_strdup (_ ("Spot vessel"));

  for (int number = 2; fl_scenario_find_vessel (copy, name) != FL_NONE; number++)
    {
      g_free (name);
      name = g_strdup_printf (_ ("Spot vessel %d"), number);
    }
  FlVessel *spot = fl_scenario_add_vessel (copy, name);
  FlVessel blank = *spot;
  *spot = *sister;
  spot->name = blank.name;
  spot->tank_m3 = blank.tank_m3;
  spot->out = blank.out;
  spot->fixed_cost = hire;
  for (int p = 0; p < scenario->n_products; p++)
    fl_scenario_set_tank (copy, scenario->n_vessels, p, sister->tank_m3[p]);
  fl_scenario_finish (copy);
  return copy;
}

static FlRole
role_of (const FlFleetCase *self)
{
  return self->evaluation->scenario->vessels[self->vessel].role;
}

static gboolean
solve_case (const Study *study, FlFleetCase *self, GError **error)
{
  FlSolveOptions solve = study->options->solve;
  const FlEvaluation *base = case_at (study, 0)->evaluation;

  if (self->change == FL_FLEET_AS_IT_IS)
    return (self->evaluation = fl_solve (study->scenario, &solve, error)) != NULL;
  if (self->change == FL_FLEET_WITHOUT && !is_used (base->plan, self->vessel))
    return (self->evaluation = fl_evaluation_ref (base)) != NULL;

  g_autoptr (FlPlan) start = fl_plan_copy (base->plan);
  g_autoptr (FlScenario) changed =
      self->change == FL_FLEET_WITHOUT
          ? withdraw (study->scenario, self->vessel, start)
          : hire_spot (study->scenario, study->options->spot_like, study->options->spot_hire);
  solve.start = start;
  solve.fleets_kept = ~(1U << changed->vessels[self->vessel].role);
  g_autoptr (FlEvaluation) found = fl_solve (changed, &solve, error);
  if (!found)
    return FALSE;

  /* A bound or a proof for the smaller fleet says nothing about the whole one. */
  g_autoptr (FlPlan) plan = fl_plan_copy (found->plan);
  plan->lower_bound = NAN;
  plan->proven_optimal = FALSE;
  self->evaluation = fl_evaluate (self->change == FL_FLEET_WITHOUT ? study->scenario : changed, plan);
  return TRUE;
}

/* The case's plan with one fleet taken from another plan. */
static FlEvaluation *
graft (const FlEvaluation *stock, const FlPlan *source, FlRole role)
{
  g_autoptr (FlPlan) plan = fl_plan_copy (stock->plan);

  fl_plan_take_fleet (plan, source, stock->scenario, role);
  plan->lower_bound = NAN;
  plan->proven_optimal = FALSE;
  return fl_evaluate (stock->scenario, plan);
}

static void
replace (FlFleetCase *self, const FlEvaluation *evaluation)
{
  FlEvaluation *old = self->evaluation;
  self->evaluation = fl_evaluation_ref (evaluation);
  fl_evaluation_unref (old);
}

/* What any case found with the present vessels is open to the fleet as it is. */
static void
improve_base (const Study *study)
{
  FlFleetCase *base = case_at (study, 0);

  for (guint i = 1; i < study->cases->len; i++)
    for (FlRole role = 0; role < FL_N_ROLES; role++)
      {
        const FlFleetCase *other = case_at (study, i);
        if (other->change == FL_FLEET_WITH_SPOT && role == role_of (other)
            && is_used (other->evaluation->plan, other->vessel))
          continue;
        g_autoptr (FlEvaluation) mixed = graft (base->evaluation, other->evaluation->plan, role);
        if (fl_evaluation_is_better (mixed, base->evaluation))
          replace (base, mixed);
      }
}

/* Gives the case what the base plan does better, so that it differs by its vessel and not by luck in the
 * search. */
static void
align_with_base (FlFleetCase *self, const FlPlan *base)
{
  for (FlRole role = 0; role < FL_N_ROLES; role++)
    {
      if (self->change == FL_FLEET_WITHOUT && role == role_of (self) && is_used (base, self->vessel))
        continue;
      g_autoptr (FlEvaluation) mixed = graft (self->evaluation, base, role);
      if (!fl_evaluation_is_better (self->evaluation, mixed))
        replace (self, mixed);
    }
}

static GArray *
list_cases (const FlScenario *scenario, const FlFleetStudyOptions *options)
{
  GArray *cases = g_array_new (FALSE, FALSE, sizeof (FlFleetCase));

  g_array_set_clear_func (cases, case_clear);
  g_array_append_vals (cases, &(FlFleetCase){ FL_FLEET_AS_IT_IS, FL_NONE }, 1);
  for (int v = 0; options->without_each && v < scenario->n_vessels; v++)
    g_array_append_vals (cases, &(FlFleetCase){ FL_FLEET_WITHOUT, v }, 1);
  if (options->spot_like != FL_NONE)
    g_array_append_vals (cases, &(FlFleetCase){ FL_FLEET_WITH_SPOT, scenario->n_vessels }, 1);
  return cases;
}

GArray *
fl_fleet_study (const FlScenario *scenario, const FlFleetStudyOptions *options, GError **error)
{
  g_autoptr (GArray) cases = list_cases (scenario, options);
  Study study = { scenario, options, cases };

  for (guint i = 0; i < cases->len; i++)
    {
      if (options->progress)
        options->progress ((int)i, (int)cases->len, options->user_data);
      if (!solve_case (&study, case_at (&study, i), error))
        return NULL;
      if (options->solve.stop && g_atomic_int_get (options->solve.stop))
        g_array_set_size (cases, MAX (i, 1));
    }
  improve_base (&study);
  for (guint i = 1; i < cases->len; i++)
    align_with_base (case_at (&study, i), case_at (&study, 0)->evaluation->plan);
  return g_steal_pointer (&cases);
}

char *
fl_fleet_case_describe (const FlFleetCase *self)
{
  if (self->change == FL_FLEET_AS_IT_IS)
    return g_strdup (_ ("The fleet as it is"));
  if (self->change == FL_FLEET_WITHOUT)
    return g_strdup_printf (_ ("Without %s"), self->evaluation->scenario->vessels[self->vessel].name);
  return g_strdup (is_used (self->evaluation->plan, self->vessel)
                       ? _ ("With a spot vessel")
                       : _ ("With a spot vessel (not worth hiring)"));
}

int
fl_plan_count_vessels (const FlPlan *plan)
{
  int count = 0;

  for (int v = 0; v < plan->n_voyages; v++)
    count += v == 0 || plan->voyages[v].vessel != plan->voyages[v - 1].vessel;
  return count;
}
