#include "solver/run.h"

/* A first plan is worth running a little late for. */
#define GRACE_US 3000000

G_DEFINE_QUARK (fl_solver_error, fl_solver_error)

static gboolean
was_stopped (const FlRun *run)
{
  return run->stop && g_atomic_int_get (run->stop);
}

gboolean
fl_run_is_over (const FlRun *run)
{
  return was_stopped (run) || (run->deadline != G_MAXINT64 && g_get_monotonic_time () >= run->deadline);
}

gboolean
fl_run_is_long_over (const FlRun *run)
{
  return g_get_monotonic_time () - GRACE_US > run->deadline;
}

double
fl_run_progress (const FlRun *run, gint64 iteration)
{
  if (was_stopped (run))
    return 1;
  double counted = run->iterations > 0 ? (double)iteration / (double)run->iterations : 0;
  if (run->deadline == G_MAXINT64)
    return counted;
  gint64 now = g_get_monotonic_time ();
  if (now >= run->deadline)
    return 1;
  /* With both limits the clock only cuts the run short, so one that ends in time is still repeatable. */
  return run->iterations > 0 ? counted : (double)(now - run->began) / (double)(run->deadline - run->began);
}

void
fl_run_report (const FlRun *run, const FlPlan *plan)
{
  if (run->improved)
    run->improved (run, plan);
}

gboolean
fl_run_may_report (gint64 *reported)
{
  gint64 now = g_get_monotonic_time ();
  if (now < *reported + FL_REPORT_EVERY_US)
    return FALSE;
  *reported = now;
  return TRUE;
}

FlRun
fl_run_part (const FlRun *run, double share)
{
  FlRun part = *run;
  part.began = g_get_monotonic_time ();
  if (run->deadline != G_MAXINT64 && run->deadline > part.began)
    part.deadline = part.began + (gint64)(share * (double)(run->deadline - part.began));
  if (run->iterations > 0)
    part.iterations = MAX (1, (gint64)(share * (double)run->iterations));
  return part;
}

void
fl_run_in_parallel (GThreadFunc function, gpointer *items, int n_items)
{
  g_autofree GThread **threads = g_new0 (GThread *, n_items);
  for (int i = 1; i < n_items; i++)
    threads[i] = g_thread_try_new ("solver", function, items[i], NULL);
  for (int i = 0; i < n_items; i++)
    if (threads[i])
      g_thread_join (threads[i]);
    else
      function (items[i]);
}
