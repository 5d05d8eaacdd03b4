#include "solver/explain/precheck.h"

#include "solver/explain/obstacle.h"
#include "solver/model/evaluator.h"
#include "solver/model/format.h"

#include <glib/gi18n.h>

static void
finding_clear (gpointer data)
{
  g_free (((FlFinding *)data)->text);
}

static void
add_finding (GArray *findings, FlFindingKind kind, int job, int vessel, const char *name, const char *text)
{
  /* Translators: the name of an order, a task or a vessel, and a sentence about it. */
  FlFinding finding = { kind, job, vessel, g_strdup_printf (_ ("%s: %s"), name, text) };
  g_array_append_val (findings, finding);
}

static void
check_job (GArray *findings, const FlScenario *scenario, FlStower *stower, int index)
{
  const FlJob *job = &scenario->jobs[index];
  double start;
  g_auto (FlObstacle) obstacle = fl_obstacle_for_fleet (scenario, stower, index, &start);

  if (obstacle.key)
    add_finding (findings, FL_FINDING_IMPOSSIBLE, index, FL_NONE, job->name, obstacle.text);
  else if (start > job->due + FL_TOLERANCE)
    {
      g_autofree char *when = fl_format_time (&scenario->settings, start, FL_TIME_DATE);
      g_autofree char *late = fl_format_duration (start - job->due);
      g_autofree char *text = g_strdup_printf (
          _ ("Even sailing straight there, work starts at %s, %s after it is due."), when, late);
      add_finding (findings, FL_FINDING_LATE, index, FL_NONE, job->name, text);
    }
}

static void
check_vessel (GArray *findings, const FlScenario *scenario, FlStower *stower, int vessel)
{
  gboolean has_work = FALSE;

  for (int j = 0; j < scenario->n_jobs; j++)
    if (fl_job_role (&scenario->jobs[j]) == scenario->vessels[vessel].role)
      {
        g_auto (FlObstacle) obstacle = fl_obstacle_for_vessel (scenario, stower, j, vessel);
        if (!obstacle.key)
          return;
        has_work = TRUE;
      }
  if (has_work)
    add_finding (findings, FL_FINDING_USELESS, FL_NONE, vessel, scenario->vessels[vessel].name,
                 _ ("It can do none of the work of its fleet."));
}

static int
compare_kinds (gconstpointer first, gconstpointer second)
{
  return (int)((const FlFinding *)first)->kind - (int)((const FlFinding *)second)->kind;
}

GArray *
fl_precheck (const FlScenario *scenario)
{
  GArray *findings = g_array_new (FALSE, FALSE, sizeof (FlFinding));
  g_autoptr (FlStower) stower = fl_stower_new (scenario, 0);

  g_array_set_clear_func (findings, finding_clear);
  for (int j = 0; j < scenario->n_jobs; j++)
    check_job (findings, scenario, stower, j);
  for (int v = 0; v < scenario->n_vessels; v++)
    check_vessel (findings, scenario, stower, v);
  g_array_sort (findings, compare_kinds);
  return findings;
}

const char *
fl_finding_key (FlFindingKind kind)
{
  static const char *const keys[] = { "impossible", "late", "useless" };
  return keys[kind];
}
