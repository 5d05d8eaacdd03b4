#include "solver/edit/diff.h"

#include "solver/edit/piece.h"
#include "solver/model/format.h"

#include <glib/gi18n.h>

#define LEAST_SHIFT_H (1 / 60.0)

static void
change_clear (gpointer data)
{
  FlChange *change = data;
  g_free (change->name);
  g_free (change->vessels_before);
  g_free (change->vessels_after);
}

static void
add_change (FlDiff *self, const char *name, int before, int after)
{
  FlChange change = {
    .job = after,
    .vessels_before = before != FL_NONE ? fl_job_name_vessels (self->before, before) : NULL,
    .vessels_after = after != FL_NONE ? fl_job_name_vessels (self->after, after) : NULL,
  };

  change.start_before = change.vessels_before ? self->before->jobs[before].start : NAN;
  change.start_after = change.vessels_after ? self->after->jobs[after].start : NAN;
  if (g_strcmp0 (change.vessels_before, change.vessels_after) != 0)
    change.kind = !change.vessels_after    ? FL_CHANGE_DROPPED
                  : !change.vessels_before ? FL_CHANGE_SERVED
                                           : FL_CHANGE_MOVED;
  else if (fabs (change.start_after - change.start_before) >= LEAST_SHIFT_H)
    change.kind = FL_CHANGE_RETIMED;
  else
    {
      change_clear (&change);
      return;
    }
  change.name = g_strdup (name);
  self->counts[change.kind]++;
  g_array_append_val (self->changes, change);
}

static int
compare_kinds (gconstpointer first, gconstpointer second)
{
  return (int)((const FlChange *)first)->kind - (int)((const FlChange *)second)->kind;
}

FlDiff *
fl_diff_new (const FlEvaluation *before, const FlEvaluation *after)
{
  FlDiff *self = g_new0 (FlDiff, 1);

  self->before = fl_evaluation_ref (before);
  self->after = fl_evaluation_ref (after);
  self->changes = g_array_new (FALSE, FALSE, sizeof (FlChange));
  g_array_set_clear_func (self->changes, change_clear);
  for (int j = 0; j < after->scenario->n_jobs; j++)
    {
      const char *name = after->scenario->jobs[j].name;
      add_change (self, name, fl_scenario_find_job (before->scenario, name), j);
    }
  for (int j = 0; j < before->scenario->n_jobs; j++)
    if (fl_scenario_find_job (after->scenario, before->scenario->jobs[j].name) == FL_NONE)
      add_change (self, before->scenario->jobs[j].name, j, FL_NONE);
  g_array_sort (self->changes, compare_kinds);
  return self;
}

void
fl_diff_free (FlDiff *self)
{
  fl_evaluation_unref (self->before);
  fl_evaluation_unref (self->after);
  g_array_unref (self->changes);
  g_free (self);
}

static char *
describe_count (FlChangeKind kind, int count)
{
  switch (kind)
    {
    case FL_CHANGE_DROPPED:
      return g_strdup_printf (ngettext ("%d no longer served", "%d no longer served", count), count);
    case FL_CHANGE_SERVED:
      return g_strdup_printf (ngettext ("%d newly served", "%d newly served", count), count);
    case FL_CHANGE_MOVED:
      return g_strdup_printf (ngettext ("%d on another vessel", "%d on other vessels", count), count);
    default:
      return g_strdup_printf (ngettext ("%d at another time", "%d at other times", count), count);
    }
}

char *
fl_diff_summarise (const FlDiff *self)
{
  if (self->changes->len == 0)
    return g_strdup (_ ("No work has moved"));

  GString *summary = g_string_new (NULL);
  for (FlChangeKind kind = 0; kind < FL_N_CHANGE_KINDS; kind++)
    if (self->counts[kind] > 0)
      {
        g_autofree char *part = describe_count (kind, self->counts[kind]);
        g_string_append_printf (summary, "%s%s", summary->len > 0 ? ", " : "", part);
      }
  return g_string_free (summary, FALSE);
}

static char *
describe_shift (const FlChange *change, const FlSettings *settings)
{
  double shift = change->start_after - change->start_before;
  g_autofree char *duration = fl_format_duration (fabs (shift));
  g_autofree char *start = fl_format_time (settings, change->start_after, FL_TIME_DATE);

  return g_strdup_printf (shift > 0 ? _ ("%s starts %s later, at %s.") : _ ("%s starts %s sooner, at %s."),
                          change->name, duration, start);
}

char *
fl_change_describe (const FlChange *change, const FlSettings *settings)
{
  switch (change->kind)
    {
    case FL_CHANGE_DROPPED:
      return g_strdup_printf (_ ("%s is no longer served by %s."), change->name, change->vessels_before);
    case FL_CHANGE_SERVED:
      return g_strdup_printf (_ ("%s is now served by %s."), change->name, change->vessels_after);
    case FL_CHANGE_MOVED:
      return g_strdup_printf (_ ("%s moves from %s to %s."), change->name, change->vessels_before,
                              change->vessels_after);
    default:
      return describe_shift (change, settings);
    }
}

const char *
fl_change_key (FlChangeKind kind)
{
  static const char *const keys[FL_N_CHANGE_KINDS] = { "dropped", "served", "moved", "retimed" };
  return keys[kind];
}
