#include "app/cli/progress.h"

#include "app/cli/command.h"
#include "solver/model/format.h"

#include <glib/gi18n.h>
#include <unistd.h>

#define CLEAR_LINE "\r\033[K"
#define TICK_US 200000

struct FlProgress
{
  double seconds;
  GAsyncQueue *news; /* the text of each better plan; an empty one ends the thread */
  GThread *thread;
};

static void
on_improved (const FlEvaluation *best, gpointer data)
{
  FlProgress *self = data;
  g_autofree char *cost = fl_format_money (&best->scenario->settings, best->cost.total);
  g_async_queue_push (self->news,
                      g_strdup_printf (_ ("best so far %s, unserved %d"), cost, best->n_unserved));
}

static gpointer
show (gpointer data)
{
  FlProgress *self = data;
  char *text = g_strdup (_ ("looking for a first plan"));
  while (*text)
    {
      double spent = (double)(g_get_monotonic_time () - fl_command_began ()) / G_USEC_PER_SEC;
      if (self->seconds > 0)
        g_printerr (CLEAR_LINE "%.1f/%g s  %s  %s", spent, self->seconds, text, _ ("(Ctrl-C keeps it)"));
      else
        g_printerr (CLEAR_LINE "%.1f s  %s  %s", spent, text, _ ("(Ctrl-C keeps it)"));
      char *newer = g_async_queue_timeout_pop (self->news, TICK_US);
      if (newer)
        {
          g_free (text);
          text = newer;
        }
    }
  g_free (text);
  g_printerr (CLEAR_LINE);
  return NULL;
}

FlProgress *
fl_progress_new (FlSolveOptions *options, double seconds)
{
  if (!isatty (STDERR_FILENO))
    return NULL;
  FlProgress *self = g_new0 (FlProgress, 1);
  self->seconds = seconds;
  self->news = g_async_queue_new ();
  self->thread = g_thread_new ("progress", show, self);
  options->improved = on_improved;
  options->user_data = self;
  return self;
}

void
fl_progress_free (FlProgress *self)
{
  g_async_queue_push (self->news, g_strdup (""));
  g_thread_join (self->thread);
  g_async_queue_unref (self->news);
  g_free (self);
}
