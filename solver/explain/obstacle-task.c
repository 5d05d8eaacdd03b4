#include "solver/edit/tug-move.h"
#include "solver/explain/obstacle.h"
#include "solver/model/calendar.h"
#include "solver/model/format.h"

#include <glib/gi18n.h>

static gboolean
fills_a_place (const FlScenario *scenario, const FlJob *task, int tug)
{
  for (int place = 0; place < task->crew_size; place++)
    if (fl_tug_fills (scenario, tug, task->crew[place]))
      return TRUE;
  return FALSE;
}

/* "1 × class 1, 2 × class 2", of classes that ascend. */
static char *
describe_classes (const int *classes, int n_classes)
{
  GString *text = g_string_new (NULL);

  for (int first = 0, end = 0; first < n_classes; first = end)
    {
      while (end < n_classes && classes[end] == classes[first])
        end++;
      if (first > 0)
        g_string_append (text, ", ");
      g_string_append_printf (text, _ ("%d × class %d"), end - first, classes[first]);
    }
  return g_string_free (text, FALSE);
}

static int
compare_ints (gconstpointer first, gconstpointer second)
{
  return *(const int *)first - *(const int *)second;
}

static FlObstacle
obstacle_of_classes (const FlScenario *scenario, const FlJob *task)
{
  g_autoptr (GArray) classes = g_array_new (FALSE, FALSE, sizeof (int));
  g_autofree char *asked = describe_classes (task->crew, task->crew_size);

  for (int v = 0; v < scenario->n_vessels; v++)
    if (scenario->vessels[v].role == FL_ROLE_TUG)
      g_array_append_val (classes, scenario->vessels[v].tug_class);
  if (classes->len == 0)
    return (FlObstacle){ "class", g_strdup_printf (_ ("It needs %s, and the fleet has no tug."), asked) };

  g_array_sort (classes, compare_ints);
  g_autofree char *at_hand = describe_classes ((const int *)classes->data, (int)classes->len);
  return (FlObstacle){ "class", g_strdup_printf (_ ("It needs %s, and the fleet has %s."), asked, at_hand) };
}

/* The first start that the tug could make by sailing straight there, inside the window and clear of closures.
 */
static double
first_start_of (const FlScenario *scenario, const FlJob *task, int tug)
{
  const FlVessel *vessel = &scenario->vessels[tug];
  double start =
      vessel->available_from + fl_scenario_distance (scenario, vessel->start, task->site) / vessel->speed;

  for (start = fmax (start, task->earliest);;)
    {
      double tried = start;
      start = fl_periods_next_gap (&scenario->sites[task->site].closed, start, task->duration_h);
      start = fl_periods_next_gap (&scenario->sites[task->to_site].closed, start, task->duration_h);
      start = fl_periods_next_gap (&vessel->out, start, task->duration_h);
      if (start == tried)
        return start;
    }
}

/* The last start after which the tug is home in time. */
static double
last_start_of (const FlScenario *scenario, const FlJob *task, int tug)
{
  const FlVessel *vessel = &scenario->vessels[tug];
  double home = vessel->end == FL_ANY_PORT ? 0 : fl_scenario_distance (scenario, task->to_site, vessel->end);
  return vessel->available_until - home / vessel->speed - task->duration_h;
}

FlObstacle
fl_obstacle_for_tug (const FlScenario *scenario, int job, int tug)
{
  const FlJob *task = &scenario->jobs[job];
  const FlVessel *vessel = &scenario->vessels[tug];
  double start = first_start_of (scenario, task, tug);

  if (!fills_a_place (scenario, task, tug))
    {
      g_autofree char *asked = describe_classes (task->crew, task->crew_size);
      return (FlObstacle){ "class", g_strdup_printf (_ ("It needs %s, and %s is of class %d."), asked,
                                                     vessel->name, vessel->tug_class) };
    }
  if (isinf (start))
    return (FlObstacle){ "closure", g_strdup_printf (_ ("Closures leave %s no time for it."), vessel->name) };

  g_autofree char *when = fl_format_time (&scenario->settings, start, FL_TIME_DATE);
  if (start > task->latest + FL_TOLERANCE)
    return (FlObstacle){
      "window", g_strdup_printf (_ ("Sailing straight there, %s could start at %s, after the window closes."),
                                 vessel->name, when)
    };
  if (start > last_start_of (scenario, task, tug) + FL_TOLERANCE)
    return (FlObstacle){ "time",
                         g_strdup_printf (_ ("Starting at %s, %s would not be back while it is available."),
                                          when, vessel->name) };
  return (FlObstacle){ NULL };
}

/* The first time at which enough tugs can be there that can also get home afterwards; else INFINITY. */
static double
first_muster (const FlScenario *scenario, const FlJob *task)
{
  g_autofree double *starts = g_new (double, scenario->n_vessels);
  g_autofree gboolean *at_hand = g_new (gboolean, scenario->n_vessels);
  double first = INFINITY;

  for (int v = 0; v < scenario->n_vessels; v++)
    starts[v] = fills_a_place (scenario, task, v) ? first_start_of (scenario, task, v) : INFINITY;
  for (int last = 0; last < scenario->n_vessels; last++)
    {
      if (starts[last] >= first)
        continue;
      for (int v = 0; v < scenario->n_vessels; v++)
        at_hand[v] =
            starts[v] <= starts[last] && starts[last] <= last_start_of (scenario, task, v) + FL_TOLERANCE;
      if (fl_task_can_be_crewed (scenario, task, at_hand, FL_NONE))
        first = starts[last];
    }
  return first;
}

FlObstacle
fl_obstacle_for_crew (const FlScenario *scenario, int job, double *first_start)
{
  const FlJob *task = &scenario->jobs[job];
  g_autofree gboolean *everyone = g_new (gboolean, scenario->n_vessels);

  for (int v = 0; v < scenario->n_vessels; v++)
    everyone[v] = TRUE;
  if (task->crew_size == 0)
    return (FlObstacle){ "class", g_strdup (_ ("It asks for no tug.")) };
  if (!fl_task_can_be_crewed (scenario, task, everyone, FL_NONE))
    return obstacle_of_classes (scenario, task);

  *first_start = first_muster (scenario, task);
  if (isinf (*first_start))
    return (FlObstacle){
      "time", g_strdup (_ ("The tugs that it needs are never available together for long enough."))
    };
  if (*first_start <= task->latest + FL_TOLERANCE)
    return (FlObstacle){ NULL };

  g_autofree char *start = fl_format_time (&scenario->settings, *first_start, FL_TIME_DATE);
  g_autofree char *latest = fl_format_time (&scenario->settings, task->latest, FL_TIME_DATE);
  return (FlObstacle){
    "window",
    g_strdup_printf (_ ("Sailing straight there, its tugs could start at %s, after its window closes at %s."),
                     start, latest)
  };
}
