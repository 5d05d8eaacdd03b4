#include "app/window.h"

#include "app/preferences.h"
#include "app/project-files.h"
#include "app/project-view.h"
#include "app/sample-project.h"
#include "app/start-page.h"
#include "app/window-actions.h"
#include "ui/dialogs.h"
#include "ui/import/import-dialog.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

#define USUAL_WIDTH 1280
#define USUAL_HEIGHT 800
#define LARGEST_SIZE 8000

struct _FlWindow
{
  AdwApplicationWindow parent_instance;

  FlProjectView *view; /* NULL on the start page */
  char *locked_path;   /* what the planner was last asked about opening read-only */
};

G_DEFINE_FINAL_TYPE (FlWindow, fl_window, ADW_TYPE_APPLICATION_WINDOW)

FlDocument *
fl_window_get_document (FlWindow *self)
{
  return self->view ? fl_project_view_get_document (self->view) : NULL;
}

FlWindow *
fl_window_find (GtkApplication *application, GFile *file)
{
  for (GList *window = gtk_application_get_windows (application); window; window = window->next)
    {
      FlDocument *document = FL_IS_WINDOW (window->data) ? fl_window_get_document (window->data) : NULL;

      if (document
          && g_strcmp0 (g_file_peek_path (file), fl_project_get_path (fl_document_get_project (document)))
                 == 0)
        return window->data;
    }
  return NULL;
}

static void
update_title (FlWindow *self)
{
  g_autofree char *name = self->view ? fl_document_dup_title (fl_window_get_document (self)) : NULL;
  g_autofree char *title = name ? g_strdup_printf ("%s – Fairlead", name) : g_strdup ("Fairlead");

  gtk_window_set_title (GTK_WINDOW (self), title);
}

static void
close_project (FlWindow *self)
{
  if (self->view)
    fl_project_view_close (self->view);
  self->view = NULL;
}

void
fl_window_set_project (FlWindow *self, FlProject *project)
{
  g_autoptr (FlDocument) document = project ? fl_document_new (project) : NULL;
  GAction *restore = g_action_map_lookup_action (G_ACTION_MAP (self), "restore-sample");
  gboolean is_sample = project && fl_path_is_sample (fl_project_get_path (project));

  close_project (self);
  if (document)
    {
      self->view = fl_project_view_new (document);
      g_signal_connect_object (document, "changed", G_CALLBACK (update_title), self, G_CONNECT_SWAPPED);
    }
  adw_application_window_set_content (ADW_APPLICATION_WINDOW (self),
                                      self->view ? GTK_WIDGET (self->view) : fl_start_page_new ());
  if (self->view)
    gtk_widget_grab_focus (GTK_WIDGET (self->view));
  if (project && !is_sample)
    fl_preferences_add_recent (fl_project_get_path (project));
  g_simple_action_set_enabled (G_SIMPLE_ACTION (restore), is_sample);
  update_title (self);
}

static void
show_opened (FlWindow *self, FlProject *project, const GError *error)
{
  if (project)
    fl_window_set_project (self, project);
  else
    fl_show_error (GTK_WIDGET (self), _ ("Could Not Open the Project"), error->message);
}

static void
open_read_only (gpointer owner)
{
  FlWindow *self = owner;
  g_autoptr (GError) error = NULL;
  g_autoptr (FlProject) project = fl_project_open_read_only (self->locked_path, &error);

  show_opened (self, project, error);
}

void
fl_window_restore_sample (FlWindow *self)
{
  fl_window_set_project (self, NULL);
  fl_window_create_project (self, NULL);
}

static gboolean
is_beyond_repair (const GError *error)
{
  return g_error_matches (error, FL_PROJECT_ERROR, FL_PROJECT_ERROR_DAMAGED)
         || g_error_matches (error, FL_PROJECT_ERROR, FL_PROJECT_ERROR_FOREIGN);
}

static void
open_project (FlWindow *self, const char *path)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FlProject) project = fl_project_open (path, &error);

  if (g_error_matches (error, FL_PROJECT_ERROR, FL_PROJECT_ERROR_IN_USE)
      || g_error_matches (error, FL_PROJECT_ERROR, FL_PROJECT_ERROR_READ_ONLY))
    {
      g_free (self->locked_path);
      self->locked_path = g_strdup (path);
      fl_ask_to_confirm (GTK_WIDGET (self), _ ("The Project Cannot Be Changed"), error->message,
                         _ ("Open _Read-Only"), open_read_only, G_OBJECT (self));
    }
  else if (is_beyond_repair (error) && fl_path_is_sample (path))
    fl_ask_to_confirm (GTK_WIDGET (self), _ ("Restore the Sample?"),
                       _ ("Your copy of the sample is damaged. A fresh one will take its place."),
                       _ ("_Restore"), (FlAgreedFunc)fl_window_restore_sample, G_OBJECT (self));
  else
    show_opened (self, project, error);
}

static void
tell_where_saved (FlWindow *self)
{
  FlDocument *document = fl_window_get_document (self);
  g_autofree char *path = g_filename_display_name (fl_project_get_path (fl_document_get_project (document)));
  g_autofree char *message = g_strdup_printf (_ ("Every change is saved to %s"), path);

  fl_document_tell (document, message, FALSE);
}

/* A project that was made only for an import goes again when that is cancelled. */
static void
on_first_import_finished (FlProjectView *view, gboolean imported)
{
  FlWindow *self = FL_WINDOW (gtk_widget_get_root (GTK_WIDGET (view)));
  g_autofree char *path =
      g_strdup (fl_project_get_path (fl_document_get_project (fl_project_view_get_document (view))));

  if (!self || self->view != view)
    return;
  if (imported)
    {
      tell_where_saved (self);
      return;
    }
  close_project (self);
  adw_application_window_set_content (ADW_APPLICATION_WINDOW (self), NULL);
  g_remove (path);
  fl_window_set_project (self, NULL);
}

static void
import (FlWindow *self, GSList *files)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FlProject) project = self->view ? NULL : fl_project_create_for_import (files->data, &error);
  FlImportDialog *dialog;

  if (error)
    {
      fl_show_error (GTK_WIDGET (self), _ ("Could Not Create the Project"), error->message);
      return;
    }
  if (project)
    fl_window_set_project (self, project);
  dialog = fl_import_dialog_open (GTK_WINDOW (self), fl_window_get_document (self), files);
  if (project)
    g_signal_connect_object (dialog, "finished", G_CALLBACK (on_first_import_finished), self->view,
                             G_CONNECT_SWAPPED);
}

void
fl_window_open (FlWindow *self, GSList *files)
{
  FlWindow *holder = fl_window_find (gtk_window_get_application (GTK_WINDOW (self)), files->data);
  const char *path = g_file_peek_path (files->data);

  if (holder)
    gtk_window_present (GTK_WINDOW (holder));
  else if (!path)
    fl_show_error (GTK_WIDGET (self), _ ("Could Not Open the File"),
                   _ ("Fairlead opens only files on this computer. Copy it here first."));
  else if (fl_path_is_project (path))
    open_project (self, path);
  else
    import (self, files);
}

void
fl_window_create_project (FlWindow *self, const char *name)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FlProject) project =
      name ? fl_project_create_named (name, &error) : fl_project_create_sample (&error);

  if (!project)
    {
      fl_show_error (GTK_WIDGET (self), _ ("Could Not Create the Project"), error->message);
      return;
    }
  fl_window_set_project (self, project);
  if (name)
    tell_where_saved (self);
}

static gboolean
on_drop (FlWindow *self, const GValue *value)
{
  GSList *files = g_value_get_boxed (value);

  if (files)
    fl_window_open (self, files);
  return files != NULL;
}

static gboolean
fl_window_close_request (GtkWindow *window)
{
  int width, height;

  gtk_window_get_default_size (window, &width, &height);
  fl_preferences_set ("width", width);
  fl_preferences_set ("height", height);
  fl_preferences_set ("maximized", gtk_window_is_maximized (window));
  close_project (FL_WINDOW (window));
  return GTK_WINDOW_CLASS (fl_window_parent_class)->close_request (window);
}

static void
fl_window_finalize (GObject *object)
{
  g_free (FL_WINDOW (object)->locked_path);
  G_OBJECT_CLASS (fl_window_parent_class)->finalize (object);
}

static void
fl_window_class_init (FlWindowClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = fl_window_finalize;
  GTK_WINDOW_CLASS (klass)->close_request = fl_window_close_request;
}

static void
restore_size (GtkWindow *window)
{
  int width = fl_preferences_get ("width", USUAL_WIDTH);
  int height = fl_preferences_get ("height", USUAL_HEIGHT);

  gtk_window_set_default_size (window, CLAMP (width, 1, LARGEST_SIZE), CLAMP (height, 1, LARGEST_SIZE));
  if (fl_preferences_get ("maximized", FALSE))
    gtk_window_maximize (window);
}

static void
fl_window_init (FlWindow *self)
{
  GtkDropTarget *drop = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  g_signal_connect_swapped (drop, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drop));
  fl_window_add_actions (self);
  restore_size (GTK_WINDOW (self));
}

FlWindow *
fl_window_new (GtkApplication *application)
{
  FlWindow *self = g_object_new (FL_TYPE_WINDOW, "application", application, NULL);

  fl_window_set_project (self, NULL);
  return self;
}
