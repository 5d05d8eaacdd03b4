#include "app/cli/replan.h"

#include "app/cli/command.h"
#include "data/tables/cell.h"
#include "data/values/typed.h"
#include "solver/edit/diff.h"
#include "solver/edit/drag.h"
#include "solver/edit/pins.h"

#include <glib/gi18n.h>

void
fl_replan_clear (FlReplan *self)
{
  g_free (self->from);
  g_free (self->freeze_until);
  g_strfreev (self->pins);
  g_strfreev (self->pinned_voyages);
  g_strfreev (self->pinned_starts);
  g_clear_pointer (&self->before, fl_evaluation_unref);
  g_clear_pointer (&self->start, fl_evaluation_unref);
}

GOptionEntry *
fl_replan_add_entries (FlReplan *self, const GOptionEntry *own)
{
  /* Names are taken as file names are, byte for byte, so that they also pass in the C locale. */
  const GOptionEntry more[] = {
    { "from", 0, 0, G_OPTION_ARG_FILENAME, &self->from,
      N_ ("Re-plan from this folder or plan of the project, with few changes"), "PLAN" },
    { "freeze-until", 0, 0, G_OPTION_ARG_FILENAME, &self->freeze_until,
      N_ ("Keep everything that begins before this time"), "TIME" },
    { "pin", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &self->pins,
      N_ ("Keep an order on its vessel or on the one given, or a task with its crew"), "NAME[=VESSEL]" },
    { "pin-voyage", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &self->pinned_voyages, N_ ("Keep a whole voyage"),
      "VESSEL:N" },
    { "pin-start", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &self->pinned_starts, N_ ("Keep the start of a task"),
      "TASK" },
    { "unpin", 0, 0, G_OPTION_ARG_NONE, &self->unpin,
      N_ ("Drop the pins and the frozen time that the plan has") },
    { NULL },
  };
  return fl_command_join_entries (own, more);
}

static void
adopt (FlReplan *self, const FlPlan *plan)
{
  g_autoptr (FlEvaluation) earlier = self->start;
  self->start = fl_evaluate (earlier->scenario, plan);
}

static gboolean
freeze (FlReplan *self, GError **error)
{
  const FlSettings *settings = &self->start->scenario->settings;
  const FlColumn column = { .key = "freeze-until", .type = FL_COLUMN_TIME };
  g_autofree char *text = g_utf8_make_valid (self->freeze_until, -1);
  FlValue time;
  if (!fl_value_parse_typed (text, &column, settings, &time, error))
    {
      g_prefix_error (error, "--freeze-until: ");
      return FALSE;
    }
  g_autoptr (FlPlan) plan = fl_plan_copy (self->start->plan);
  plan->frozen_until = fl_value_to_hour (time, settings);
  if (isnan (plan->frozen_until))
    return fl_command_fail (error, _ ("--freeze-until: give hours, or a date if the scenario has a start."));
  adopt (self, plan);
  return TRUE;
}

static void
pin (FlReplan *self, int job, FlPins pins)
{
  g_autoptr (FlPlan) plan = fl_plan_copy (self->start->plan);
  fl_pins_set (plan, self->start, (FlPiece){ FL_PIECE_JOB, job, FL_NONE }, pins, TRUE);
  adopt (self, plan);
}

static gboolean
pin_job (FlReplan *self, const char *name, FlPins pins, GError **error)
{
  const FlScenario *scenario = self->start->scenario;
  int job = fl_scenario_find_job (scenario, name);
  if (job == FL_NONE || (pins == FL_PIN_START && scenario->jobs[job].kind != FL_JOB_TASK))
    return fl_command_fail (error,
                            pins == FL_PIN_START ? _ ("There is no task “%s” to pin.")
                                                 : _ ("There is no order or task “%s” to pin."),
                            name);
  if (self->start->jobs[job].voyage == FL_NONE)
    return fl_command_fail (error, _ ("“%s” cannot be pinned: the plan does not serve it."), name);
  pin (self, job, pins);
  return TRUE;
}

static gboolean
move_order (FlReplan *self, const char *name, const char *vessel_name, GError **error)
{
  const FlScenario *scenario = self->start->scenario;
  int job = fl_scenario_find_job (scenario, name), vessel = fl_scenario_find_vessel (scenario, vessel_name);
  if (job == FL_NONE || scenario->jobs[job].kind == FL_JOB_TASK)
    return fl_command_fail (error, _ ("There is no order “%s” to pin."), name);
  if (vessel == FL_NONE)
    return fl_command_fail (error, _ ("There is no vessel “%s”."), vessel_name);
  int voyage = self->start->jobs[job].voyage;
  if (voyage != FL_NONE && self->start->plan->voyages[voyage].vessel == vessel)
    return TRUE;

  g_autoptr (FlDrag) drag = fl_drag_new (self->start, (FlPiece){ FL_PIECE_JOB, job, FL_NONE });
  const FlTarget *target = fl_drag_best (drag, vessel);
  if (!target)
    return fl_command_fail (error, _ ("“%s” cannot be moved to %s."), name, vessel_name);
  g_autoptr (FlPlan) plan = fl_move_apply (self->start, &target->move);
  adopt (self, plan);
  return TRUE;
}

static gboolean
pin_to_vessel (FlReplan *self, const char *text, GError **error)
{
  const char *mark = strrchr (text, '=');
  if (!mark || fl_scenario_find_job (self->start->scenario, text) != FL_NONE)
    return pin_job (self, text, FL_PIN_VESSEL, error);
  g_autofree char *name = g_strndup (text, mark - text);
  return move_order (self, name, mark + 1, error) && pin_job (self, name, FL_PIN_VESSEL, error);
}

static gboolean
pin_voyage (FlReplan *self, const char *text, GError **error)
{
  const FlPlan *plan = self->start->plan;
  for (int v = 0; v < plan->n_voyages; v++)
    {
      g_autofree char *name =
          g_strdup_printf ("%s:%d", self->start->scenario->vessels[plan->voyages[v].vessel].name,
                           self->start->voyages[v].number);
      if (!g_str_equal (name, text))
        continue;
      g_autoptr (FlPlan) pinned = fl_plan_copy (plan);
      pinned->voyages[v].pinned = TRUE;
      adopt (self, pinned);
      return TRUE;
    }
  return fl_command_fail (error, _ ("The plan has no voyage “%s”. Give it as VESSEL:NUMBER."), text);
}

static void
unpin (FlReplan *self)
{
  g_autoptr (FlPlan) plan = fl_plan_copy (self->start->plan);
  fl_pins_clear (plan);
  plan->frozen_until = -INFINITY;
  adopt (self, plan);
}

gboolean
fl_replan_read (FlReplan *self, const FlInput *input, GError **error)
{
  if (!self->from)
    return !(self->freeze_until || self->pins || self->pinned_voyages || self->pinned_starts || self->unpin)
           || fl_command_fail (error, _ ("Pins and --freeze-until need a plan to go on from: --from PLAN."));

  /* The files may well be older than the data, so only the plan itself is of interest. */
  g_autoptr (GPtrArray) mismatches = g_ptr_array_new_with_free_func (g_free);
  self->before = fl_input_read_plan (input, self->from, mismatches, error);
  if (!self->before)
    return FALSE;
  self->start = fl_evaluation_ref (self->before);
  if (self->unpin)
    unpin (self);

  gboolean fine = !self->freeze_until || freeze (self, error);
  for (char **text = self->pinned_voyages; fine && text && *text; text++)
    fine = pin_voyage (self, *text, error);
  for (char **text = self->pins; fine && text && *text; text++)
    fine = pin_to_vessel (self, *text, error);
  for (char **text = self->pinned_starts; fine && text && *text; text++)
    fine = pin_job (self, *text, FL_PIN_START, error);
  return fine;
}

void
fl_replan_report (const FlReplan *self, const FlEvaluation *after)
{
  if (!self->before)
    return;
  g_autoptr (FlDiff) diff = fl_diff_new (self->before, after);
  for (guint i = 0; i < diff->changes->len; i++)
    {
      const FlChange *change = &g_array_index (diff->changes, FlChange, i);
      g_autofree char *text = fl_change_describe (change, &after->scenario->settings);
      g_print ("%s: %s\n", fl_change_key (change->kind), text);
    }
  g_autofree char *summary = fl_diff_summarise (diff);
  g_print ("%s\n", summary);
}
