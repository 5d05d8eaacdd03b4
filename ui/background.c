#include "ui/background.h"

typedef struct
{
  FlBackgroundCall call;
  gpointer data;
  GDestroyNotify free_data;
} Message;

/* It is a source so that the main loop keeps it alive while a call frees it. */
struct FlBackground
{
  GSource source;
  GThread *thread;
  GAsyncQueue *messages;
  int stop;
  FlBackgroundWork work;
  FlBackgroundCall done;
  gpointer owner, data;
  GDestroyNotify free_data;
};

static void
message_free (gpointer data)
{
  Message *message = data;

  if (message->free_data)
    message->free_data (message->data);
  g_free (message);
}

static gboolean
deliver_messages (GSource *source, GSourceFunc callback, gpointer user_data)
{
  FlBackground *self = (FlBackground *)source;
  Message *message;

  g_source_set_ready_time (source, -1);
  while (!g_source_is_destroyed (source) && (message = g_async_queue_try_pop (self->messages)))
    {
      message->call (self->owner, message->data);
      message_free (message);
    }
  return G_SOURCE_CONTINUE;
}

static void
finalize (GSource *source)
{
  FlBackground *self = (FlBackground *)source;

  g_async_queue_unref (self->messages);
  if (self->free_data)
    self->free_data (self->data);
}

static gpointer
run_thread (gpointer data)
{
  FlBackground *self = data;

  self->work (self, self->data);
  fl_background_report (self, self->done, self->data, NULL);
  return NULL;
}

FlBackground *
fl_background_start (FlBackgroundWork work, FlBackgroundCall done, gpointer owner, gpointer data,
                     GDestroyNotify free_data)
{
  static GSourceFuncs functions = { .dispatch = deliver_messages, .finalize = finalize };
  FlBackground *self = (FlBackground *)g_source_new (&functions, sizeof (FlBackground));

  self->messages = g_async_queue_new_full (message_free);
  self->work = work;
  self->done = done;
  self->owner = owner;
  self->data = data;
  self->free_data = free_data;
  g_source_attach (&self->source, NULL);
  self->thread = g_thread_new ("background", run_thread, self);
  return self;
}

void
fl_background_free (FlBackground *self)
{
  fl_background_stop (self);
  g_thread_join (self->thread);
  g_source_destroy (&self->source);
  g_source_unref (&self->source);
}

void
fl_background_stop (FlBackground *self)
{
  g_atomic_int_set (&self->stop, TRUE);
}

const int *
fl_background_stop_flag (FlBackground *self)
{
  return &self->stop;
}

void
fl_background_report (FlBackground *self, FlBackgroundCall call, gpointer report, GDestroyNotify free_report)
{
  Message message = { call, report, free_report };

  g_async_queue_push (self->messages, g_memdup2 (&message, sizeof message));
  g_source_set_ready_time (&self->source, 0);
}
