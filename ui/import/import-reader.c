#include "ui/import/import-reader.h"

#include "ui/background.h"

/* All that a trial's thread may change is its own. */
typedef struct
{
  const FlSource *source;
  FlTables *base;
  FlMapping *mapping;
  FlMergeMode mode;
  gboolean skip_mistakes;
  FlImportTrial *trial;
} Request;

struct FlImportReader
{
  FlImportLoadedFunc loaded;
  FlImportTriedFunc tried;
  gpointer owner;

  GSList *files;
  FlSource *source;
  GError *error;

  FlBackground *background;
  Request *running, *waiting, *answered;
};

static void
request_free (Request *request)
{
  g_clear_pointer (&request->trial, fl_import_trial_free);
  fl_tables_free (request->base);
  fl_mapping_free (request->mapping);
  g_free (request);
}

static void
load (FlBackground *background, gpointer data)
{
  FlImportReader *self = data;

  for (GSList *file = self->files; file && !self->error; file = file->next)
    fl_source_add (self->source, file->data, &self->error);
}

static void
on_loaded (gpointer owner, gpointer data)
{
  FlImportReader *self = owner;

  g_clear_pointer (&self->background, fl_background_free);
  self->loaded (self->owner, self->source, self->error);
}

static void
try_request (FlBackground *background, gpointer data)
{
  Request *request = data;

  request->trial =
      fl_import_try (request->source, request->mapping, request->base, request->mode, request->skip_mistakes);
}

static void on_tried (gpointer owner, gpointer data);

static void
start_waiting_request (FlImportReader *self)
{
  g_clear_pointer (&self->running, request_free);
  self->running = g_steal_pointer (&self->waiting);
  self->background = fl_background_start (try_request, on_tried, self, self->running, NULL);
}

static void
on_tried (gpointer owner, gpointer data)
{
  FlImportReader *self = owner;

  g_clear_pointer (&self->background, fl_background_free);
  if (self->waiting)
    {
      start_waiting_request (self);
      return;
    }
  g_clear_pointer (&self->answered, request_free);
  self->answered = g_steal_pointer (&self->running);
  self->tried (self->owner, self->answered->trial);
}

FlImportReader *
fl_import_reader_new (GSList *files, FlImportLoadedFunc loaded, FlImportTriedFunc tried, gpointer owner)
{
  FlImportReader *self = g_new (FlImportReader, 1);

  *self = (FlImportReader){ loaded, tried, owner, .source = fl_source_new () };
  for (GSList *file = files; file; file = file->next)
    self->files = g_slist_append (self->files, g_object_ref (file->data));
  self->background = fl_background_start (load, on_loaded, self, self, NULL);
  return self;
}

void
fl_import_reader_free (FlImportReader *self)
{
  g_clear_pointer (&self->background, fl_background_free);
  g_clear_pointer (&self->running, request_free);
  g_clear_pointer (&self->waiting, request_free);
  g_clear_pointer (&self->answered, request_free);
  fl_source_free (self->source);
  g_slist_free_full (self->files, g_object_unref);
  g_clear_error (&self->error);
  g_free (self);
}

void
fl_import_reader_try (FlImportReader *self, FlProject *project, const FlMapping *mapping, FlMergeMode mode,
                      gboolean skip_mistakes)
{
  Request request = { self->source, fl_project_draft (project), fl_mapping_copy (mapping), mode,
                      skip_mistakes };

  fl_tables_unshare (request.base);
  g_clear_pointer (&self->waiting, request_free);
  self->waiting = g_memdup2 (&request, sizeof request);
  if (!self->background)
    start_waiting_request (self);
}
