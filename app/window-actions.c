#include "app/window-actions.h"

#include "app/project-files.h"
#include "app/sample-project.h"
#include "ui/dialogs.h"

#include <glib/gi18n.h>

static void
open_file (gpointer window, GFile *file)
{
  fl_window_open (window, &(GSList){ file });
}

static void
open_path (FlWindow *window, const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);

  open_file (window, file);
}

static void
create_project (gpointer window, const char *name)
{
  fl_window_create_project (window, name);
}

static void
new_project (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  fl_ask_for_name (window, _ ("New Project"), _ ("Untitled"), _ ("C_reate"), create_project, window);
}

static void
open_project (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  g_autofree char *folder = fl_projects_folder ();
  FlFileQuestion question = { .action = GTK_FILE_CHOOSER_ACTION_OPEN,
                              .title = _ ("Open a Project"),
                              .filter_name = _ ("Fairlead projects"),
                              .suffixes = (const char *[]){ "fairlead", NULL },
                              .folder = folder };

  fl_ask_for_file (window, &question, open_file, window);
}

static void
open_recent (GSimpleAction *action, GVariant *path, gpointer window)
{
  open_path (window, g_variant_get_bytestring (path));
}

static void
open_sample (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  g_autofree char *path = fl_sample_path ();

  if (g_file_test (path, G_FILE_TEST_EXISTS))
    open_path (window, path);
  else
    create_project (window, NULL);
}

static void
restore_sample (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  fl_ask_to_confirm (window, _ ("Restore the Sample?"),
                     _ ("Your changes to the sample and its plans will be lost. This cannot be undone."),
                     _ ("_Restore"), (FlAgreedFunc)fl_window_restore_sample, window);
}

static void
import_file (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  FlFileQuestion question = { .action = GTK_FILE_CHOOSER_ACTION_OPEN,
                              .title = _ ("Import a Workbook or Table") };

  fl_ask_for_file (window, &question, open_file, window);
}

static void
import_folder (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  FlFileQuestion question = { .action = GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER,
                              .title = _ ("Import a Folder of Tables") };

  fl_ask_for_file (window, &question, open_file, window);
}

static void
close_project (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  if (fl_window_get_document (window))
    fl_window_set_project (window, NULL);
  else
    gtk_window_close (window);
}

void
fl_window_add_actions (FlWindow *window)
{
  static const GActionEntry actions[] = {
    { "new", new_project },
    { "open", open_project },
    { "open-recent", open_recent, "ay" },
    { "open-sample", open_sample },
    { "restore-sample", restore_sample },
    { "import", import_file },
    { "import-folder", import_folder },
    { "close-project", close_project },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (window), actions, G_N_ELEMENTS (actions), window);
}
