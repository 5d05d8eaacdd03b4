#include "app/application.h"

#include "app/preferences.h"
#include "app/window.h"
#include "config.h"

#include <glib/gi18n.h>

struct _FlApplication
{
  AdwApplication parent_instance;
};

G_DEFINE_FINAL_TYPE (FlApplication, fl_application, ADW_TYPE_APPLICATION)

static const struct
{
  const char *name;
  AdwColorScheme scheme;
} styles[] = {
  { "system", ADW_COLOR_SCHEME_DEFAULT },
  { "light", ADW_COLOR_SCHEME_FORCE_LIGHT },
  { "dark", ADW_COLOR_SCHEME_FORCE_DARK },
};

static void
change_style (GSimpleAction *action, GVariant *name, gpointer data)
{
  for (guint i = 0; i < G_N_ELEMENTS (styles); i++)
    if (g_str_equal (styles[i].name, g_variant_get_string (name, NULL)))
      {
        adw_style_manager_set_color_scheme (adw_style_manager_get_default (), styles[i].scheme);
        g_simple_action_set_state (action, name);
        fl_preferences_set ("style", (int)i);
      }
}

static void
show_about (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  adw_show_about_window (
      gtk_application_get_active_window (self), "application-name", "Fairlead", "application-icon", FL_APP_ID,
      "version", FL_VERSION, "license-type", GTK_LICENSE_GPL_3_0, "comments",
      _ ("Plans supply vessels, shuttle tankers and anchor-handling tugs.\n\n"
         "The coastline is Natural Earth’s. Maps are not for navigation, and deck plans check "
         "neither stability nor dangerous-goods law."),
      NULL);
}

static void
quit (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (self));

  for (GList *window = windows; window; window = window->next)
    gtk_window_close (window->data);
}

static void
fl_application_startup (GApplication *application)
{
  static const GActionEntry actions[] = {
    { "style", NULL, "s", "'system'", change_style },
    { "about", show_about },
    { "quit", quit },
  };
  static const char *const keys[][2] = {
    { "win.new", "<Control>n" },           { "win.open", "<Control>o" }, { "win.import", "<Control>i" },
    { "win.close-project", "<Control>w" }, { "app.quit", "<Control>q" },
  };
  guint style = (guint)fl_preferences_get ("style", 0);

  G_APPLICATION_CLASS (fl_application_parent_class)->startup (application);
  gtk_window_set_default_icon_name (FL_APP_ID);
  g_action_map_add_action_entries (G_ACTION_MAP (application), actions, G_N_ELEMENTS (actions), application);
  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    gtk_application_set_accels_for_action (GTK_APPLICATION (application), keys[i][0],
                                           (const char *[]){ keys[i][1], NULL });
  if (style > 0 && style < G_N_ELEMENTS (styles))
    g_action_group_change_action_state (G_ACTION_GROUP (application), "style",
                                        g_variant_new_string (styles[style].name));
}

static void
fl_application_activate (GApplication *application)
{
  gtk_window_present (GTK_WINDOW (fl_window_new (GTK_APPLICATION (application))));
}

/* The window that shows the start page, or else a new one. */
static FlWindow *
find_free_window (GtkApplication *application)
{
  for (GList *window = gtk_application_get_windows (application); window; window = window->next)
    if (FL_IS_WINDOW (window->data) && !fl_window_get_document (window->data))
      return window->data;
  return fl_window_new (application);
}

static void
open_in_window (GtkApplication *application, GSList *files)
{
  FlWindow *window = fl_window_find (application, files->data);

  if (!window)
    window = find_free_window (application);
  gtk_window_present (GTK_WINDOW (window));
  fl_window_open (window, files);
}

/* Each project gets a window, and all other files are imported together. */
static void
fl_application_open (GApplication *application, GFile **files, int n_files, const char *hint)
{
  g_autoptr (GSList) tables = NULL;

  for (int i = 0; i < n_files; i++)
    if (g_file_peek_path (files[i]) && fl_path_is_project (g_file_peek_path (files[i])))
      open_in_window (GTK_APPLICATION (application), &(GSList){ files[i] });
    else
      tables = g_slist_append (tables, files[i]);
  if (tables)
    open_in_window (GTK_APPLICATION (application), tables);
}

static int
fl_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  if (!g_variant_dict_contains (options, "version"))
    return -1;
  g_print ("fairlead %s\n", FL_VERSION);
  return EXIT_SUCCESS;
}

static void
fl_application_class_init (FlApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  application_class->startup = fl_application_startup;
  application_class->activate = fl_application_activate;
  application_class->open = fl_application_open;
  application_class->handle_local_options = fl_application_handle_local_options;
}

static void
fl_application_init (FlApplication *self)
{
  GApplication *application = G_APPLICATION (self);

  g_application_set_option_context_parameter_string (application, _ ("[FILE…]"));
  g_application_set_option_context_summary (
      application, _ ("Opens a project, or imports a workbook, a folder of tables or a benchmark file."));
  g_application_add_main_option (application, "version", 0, G_OPTION_FLAG_NONE, G_OPTION_ARG_NONE,
                                 _ ("Print the version"), NULL);
}

FlApplication *
fl_application_new (void)
{
  g_set_application_name ("Fairlead");
  return g_object_new (FL_TYPE_APPLICATION, "application-id", FL_APP_ID, "flags", G_APPLICATION_HANDLES_OPEN,
                       NULL);
}
