#include "app/pages.h"
#include "app/project-view-private.h"
#include "ui/dialogs.h"
#include "ui/editors/table-page.h"
#include "ui/export/export-dialog.h"
#include "ui/sea/sea-distances.h"

#include <glib/gi18n.h>

static FlProject *
project_of (FlProjectView *self)
{
  return fl_document_get_project (self->document);
}

static void
undo (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  FlProjectView *self = data;
  g_autofree char *message =
      g_strdup_printf (_ ("Undone: %s"), fl_project_get_undo_label (project_of (self)));
  g_autoptr (GError) error = NULL;

  fl_project_undo (project_of (self), &error);
  if (fl_document_check (self->document, error))
    fl_document_tell (self->document, message, FALSE);
}

static void
redo (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  FlProjectView *self = data;
  g_autofree char *message =
      g_strdup_printf (_ ("Redone: %s"), fl_project_get_redo_label (project_of (self)));
  g_autoptr (GError) error = NULL;

  fl_project_redo (project_of (self), &error);
  if (fl_document_check (self->document, error))
    fl_document_tell (self->document, message, FALSE);
}

static void
show_page (GSimpleAction *action, GVariant *name, gpointer self)
{
  const FlPage *page = fl_page_find (g_variant_get_string (name, NULL));
  GtkWidget *widget = fl_project_view_show_page (self, g_variant_get_string (name, NULL));

  if (page && page->section == FL_SECTION_DATA)
    gtk_widget_grab_focus (widget);
}

static void
show_view (GSimpleAction *action, GVariant *name, gpointer data)
{
  FlProjectView *self = data;

  fl_project_view_show_page (self, FL_PLAN_PAGE_NAME);
  adw_view_stack_set_visible_child_name (fl_plan_page_get_views (self->plan_page),
                                         g_variant_get_string (name, NULL));
}

static void
show_problem (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  FlProjectView *self = data;
  FlProblem problem = fl_project_get_problems (project_of (self))->items[0];
  GtkWidget *page = fl_project_view_show_page (self, fl_page_for_table (problem.table)->name);

  if (FL_IS_TABLE_PAGE (page))
    fl_table_page_reveal (FL_TABLE_PAGE (page), problem.row_id, problem.column);
}

static void export(GSimpleAction *action, GVariant *what, gpointer data)
{
  FlProjectView *self = data;

  fl_export_dialog_open (fl_project_view_get_window (self), self->document,
                         g_variant_get_string (what, NULL));
}

static void
print (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  FlProjectView *self = data;

  fl_export_dialog_print (fl_project_view_get_window (self), self->document);
}

static void
write_copy (gpointer owner, GFile *file)
{
  FlProjectView *self = owner;
  g_autofree char *name = g_file_get_parse_name (file);
  g_autofree char *message = g_strdup_printf (_ ("A copy is saved as %s"), name);
  g_autoptr (GError) error = NULL;

  if (fl_project_save_copy (project_of (self), g_file_peek_path (file), &error))
    fl_document_tell (self->document, message, FALSE);
  else
    fl_document_fail (self->document, _ ("Could Not Save a Copy"), error->message);
}

static void
save_copy (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autofree char *name = g_filename_display_basename (fl_project_get_path (project_of (self)));
  FlFileQuestion question = { .action = GTK_FILE_CHOOSER_ACTION_SAVE,
                              .title = _ ("Save a Copy"),
                              .name = name,
                              .filter_name = _ ("Fairlead projects"),
                              .suffixes = (const char *[]){ "fairlead", NULL } };

  fl_ask_for_file (self, &question, write_copy, self);
}

static void
reassure (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  FlProjectView *self = data;

  fl_document_tell (self->document, _ ("Every change is saved at once"), FALSE);
}

static void
find_sea_distances (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  FlProjectView *self = data;

  fl_sea_distances_find (fl_project_view_get_window (self), self->document);
}

void
fl_project_actions_install (FlProjectView *self)
{
  static const GActionEntry entries[] = {
    { "undo", undo },
    { "redo", redo },
    { "show-page", show_page, "s" },
    { "show-view", show_view, "s" },
    { "show-problem", show_problem },
    { "export", export, "s" },
    { "print", print },
    { "save", reassure },
    { "save-copy", save_copy },
    { "sea-distances", find_sea_distances },
  };
  g_autoptr (GPropertyAction) show_sidebar = g_property_action_new ("show-sidebar", self->side, "visible");

  self->project_actions = fl_project_view_add_actions (self, "project", entries, G_N_ELEMENTS (entries));
  g_action_map_add_action (self->project_actions, G_ACTION (show_sidebar));
}

static void
set_tooltip (GtkWidget *button, const char *verb, const char *label)
{
  g_autofree char *text = label ? g_strdup_printf (_ ("%s: %s"), verb, label) : g_strdup (verb);

  gtk_widget_set_tooltip_text (button, text);
}

void
fl_project_actions_update (FlProjectView *self)
{
  FlProject *project = project_of (self);
  gboolean idle = !fl_document_is_busy (self->document);

  fl_action_enable (self->project_actions, "undo", idle && fl_project_get_undo_label (project));
  fl_action_enable (self->project_actions, "redo", idle && fl_project_get_redo_label (project));
  fl_action_enable (self->project_actions, "show-problem", fl_project_get_problems (project)->n_items > 0);
  fl_action_enable (self->project_actions, "export", idle);
  fl_action_enable (self->project_actions, "sea-distances", idle);
  fl_action_enable (self->project_actions, "print", idle && fl_document_get_plan_info (self->document));
  fl_action_enable (self->project_actions, "save", !fl_project_is_read_only (project));
  set_tooltip (self->undo_button, _ ("Undo"), fl_project_get_undo_label (project));
  set_tooltip (self->redo_button, _ ("Redo"), fl_project_get_redo_label (project));
}
