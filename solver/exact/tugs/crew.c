#include "solver/exact/tugs/crew.h"

static int
count_places (const FlScenario *scenario, const FlJob *task, int least_class, int most_class)
{
  int n_places = 0;

  for (int place = 0; place < task->crew_size; place++)
    n_places += task->crew[place] <= most_class
                && least_class - task->crew[place] <= scenario->settings.class_step_up;
  return n_places;
}

gboolean
fl_tug_suits (const FlScenario *scenario, const FlJob *task, const FlVessel *tug)
{
  return tug->role == FL_ROLE_TUG && tug->max_voyages > 0
         && count_places (scenario, task, tug->tug_class, tug->tug_class) > 0;
}

static GArray *
suitable_classes (const FlScenario *scenario, const FlJob *task)
{
  GArray *classes = g_array_new (FALSE, FALSE, sizeof (int));

  for (const FlVessel *tug = scenario->vessels; tug < scenario->vessels + scenario->n_vessels; tug++)
    {
      guint known = 0;

      while (known < classes->len && g_array_index (classes, int, known) != tug->tug_class)
        known++;
      if (known == classes->len && fl_tug_suits (scenario, task, tug))
        g_array_append_val (classes, tug->tug_class);
    }
  return classes;
}

GArray *
fl_crew_limits (const FlScenario *scenario, const FlJob *task)
{
  g_autoptr (GArray) classes = suitable_classes (scenario, task);
  GArray *limits = g_array_new (FALSE, FALSE, sizeof (FlCrewLimit));

  for (guint low = 0; low < classes->len; low++)
    for (guint high = 0; high < classes->len; high++)
      {
        FlCrewLimit limit = { g_array_index (classes, int, low), g_array_index (classes, int, high) };

        limit.most_tugs = count_places (scenario, task, limit.least_class, limit.most_class);
        if (limit.least_class <= limit.most_class && limit.most_tugs < task->crew_size)
          g_array_append_val (limits, limit);
      }
  return limits;
}

gboolean
fl_crew_has_room (const FlScenario *scenario, const GArray *limits, const int *crew, int size, int tug)
{
  for (guint i = 0; i < limits->len; i++)
    {
      const FlCrewLimit *limit = &g_array_index (limits, FlCrewLimit, i);
      int count = fl_crew_limit_counts (limit, &scenario->vessels[tug]);

      for (int member = 0; member < size; member++)
        count += fl_crew_limit_counts (limit, &scenario->vessels[crew[member]]);
      if (count > limit->most_tugs)
        return FALSE;
    }
  return TRUE;
}

static gboolean
is_member (const int *crew, int size, int tug)
{
  for (int member = 0; member < size; member++)
    if (crew[member] == tug)
      return TRUE;
  return FALSE;
}

/* Crews form a matroid, so being greedy is best. */
gboolean
fl_crew_pick (const FlScenario *scenario, const FlJob *task, const GArray *limits, const double *weights,
              int *crew)
{
  for (int size = 0; size < task->crew_size; size++)
    {
      double least = INFINITY;

      for (int tug = 0; tug < scenario->n_vessels; tug++)
        if (weights[tug] < least && !is_member (crew, size, tug)
            && fl_crew_has_room (scenario, limits, crew, size, tug)
            && fl_tug_suits (scenario, task, &scenario->vessels[tug]))
          {
            least = weights[tug];
            crew[size] = tug;
          }
      if (isinf (least))
        return FALSE;
    }
  return TRUE;
}
