#include "app/start-page.h"

#include "app/preferences.h"
#include "data/project/project.h"

#define MOST_RECENT_SHOWN 5

struct _FlStartPage
{
  GtkBox parent_instance;

  GtkWidget *recent_group;
};

G_DEFINE_FINAL_TYPE (FlStartPage, fl_start_page, GTK_TYPE_BOX)

static GtkWidget *
new_recent_row (const char *path)
{
  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *place = g_filename_display_name (folder);
  GtkWidget *row = g_object_new (ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "activatable", TRUE, "title-lines",
                                 1, "subtitle-lines", 1, NULL);

  if (g_str_has_suffix (name, FL_PROJECT_SUFFIX))
    name[strlen (name) - strlen (FL_PROJECT_SUFFIX)] = '\0';
  g_object_set (row, "title", name, "subtitle", place, NULL);
  gtk_actionable_set_action_target_value (GTK_ACTIONABLE (row), g_variant_new_bytestring (path));
  gtk_actionable_set_action_name (GTK_ACTIONABLE (row), "win.open-recent");
  return row;
}

static void
fl_start_page_class_init (FlStartPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, "/org/fairlead/Fairlead/start-page.ui");
  gtk_widget_class_bind_template_child (widget_class, FlStartPage, recent_group);
}

static void
fl_start_page_init (FlStartPage *self)
{
  g_auto (GStrv) recent = fl_preferences_get_recent ();

  gtk_widget_init_template (GTK_WIDGET (self));
  for (int i = 0; recent[i] && i < MOST_RECENT_SHOWN; i++)
    adw_preferences_group_add (ADW_PREFERENCES_GROUP (self->recent_group), new_recent_row (recent[i]));
  gtk_widget_set_visible (self->recent_group, recent[0] != NULL);
}

GtkWidget *
fl_start_page_new (void)
{
  return g_object_new (FL_TYPE_START_PAGE, NULL);
}
