#include "app/notice-bar.h"
#include "app/pages.h"
#include "app/project-view-private.h"
#include "app/sample-project.h"
#include "data/sample.h"
#include "ui/dialogs.h"
#include "ui/plan/hand-actions.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE (FlProjectView, fl_project_view, GTK_TYPE_BOX)

FlDocument *
fl_project_view_get_document (FlProjectView *self)
{
  return self->document;
}

GtkWidget *
fl_project_view_show_page (FlProjectView *self, const char *name)
{
  const FlPage *page = fl_page_find (name);

  if (page && !gtk_stack_get_child_by_name (self->pages, name))
    gtk_stack_add_named (self->pages, fl_page_make (page, self->document), name);
  if (!gtk_stack_get_child_by_name (self->pages, name))
    return NULL;
  gtk_stack_set_visible_child_name (self->pages, name);
  gtk_label_set_text (self->page_title, page ? fl_page_get_label (page) : "");
  gtk_stack_set_visible_child (self->title_stack,
                               page ? GTK_WIDGET (self->page_title) : GTK_WIDGET (self->switcher));
  fl_sidebar_mark_page (self->sidebar, name);
  return gtk_stack_get_visible_child (self->pages);
}

GActionMap *
fl_project_view_add_actions (FlProjectView *self, const char *prefix, const GActionEntry *entries,
                             int n_entries)
{
  g_autoptr (GSimpleActionGroup) group = g_simple_action_group_new ();

  g_action_map_add_action_entries (G_ACTION_MAP (group), entries, n_entries, self);
  gtk_widget_insert_action_group (GTK_WIDGET (self), prefix, G_ACTION_GROUP (group));
  return G_ACTION_MAP (group);
}

/* An old message would mislead, and its Undo would undo something else. */
static void
dismiss_toast (FlProjectView *self)
{
  if (self->toast)
    adw_toast_dismiss (self->toast);
  g_clear_weak_pointer (&self->toast);
}

static void
on_told (FlProjectView *self, const char *message, gboolean undoable)
{
  g_autofree char *markup = g_markup_escape_text (message, -1);
  AdwToast *toast = adw_toast_new (markup);

  dismiss_toast (self);
  if (undoable)
    g_object_set (toast, "button-label", _ ("_Undo"), "action-name", "project.undo", NULL);
  g_set_weak_pointer (&self->toast, toast);
  adw_toast_overlay_add_toast (self->toasts, toast);
}

static void
update (FlProjectView *self)
{
  g_autofree char *title = fl_document_dup_title (self->document);

  dismiss_toast (self);
  gtk_label_set_text (self->project_name, title);
  gtk_widget_set_visible (GTK_WIDGET (self->run_bar), fl_document_is_busy (self->document));
  fl_project_actions_update (self);
  fl_run_actions_update (self);
  fl_plan_actions_update (self);
}

void
fl_project_view_close (FlProjectView *self)
{
  /* Leaving a field stores what was typed in it. */
  gtk_window_set_focus (fl_project_view_get_window (self), NULL);
  fl_planner_finish (self->planner);
}

static gboolean
fl_project_view_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (FL_PROJECT_VIEW (widget)->sidebar));
}

static void
fl_project_view_dispose (GObject *object)
{
  static const char *const groups[] = { "project", "run", "plan", "hand" };
  FlProjectView *self = FL_PROJECT_VIEW (object);

  /* GTK may keep a widget's actions after the widget, and through them the project would stay locked. */
  for (guint i = 0; i < G_N_ELEMENTS (groups); i++)
    gtk_widget_insert_action_group (GTK_WIDGET (self), groups[i], NULL);
  g_clear_weak_pointer (&self->toast);
  if (self->advanced)
    gtk_window_destroy (GTK_WINDOW (g_steal_pointer (&self->advanced)));
  g_clear_object (&self->planner);
  g_clear_object (&self->document);
  g_clear_pointer (&self->checked, fl_scenario_unref);
  g_clear_pointer (&self->request.parameters, g_hash_table_unref);
  G_OBJECT_CLASS (fl_project_view_parent_class)->dispose (object);
}

static void
fl_project_view_class_init (FlProjectViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fl_project_view_dispose;
  widget_class->grab_focus = fl_project_view_grab_focus;
  g_type_ensure (FL_TYPE_RUN_BAR);
  g_type_ensure (FL_TYPE_SIDEBAR);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/fairlead/Fairlead/project-view.ui");
  gtk_widget_class_bind_template_child (widget_class, FlProjectView, project_name);
  gtk_widget_class_bind_template_child (widget_class, FlProjectView, page_title);
  gtk_widget_class_bind_template_child (widget_class, FlProjectView, sample_notice);
  gtk_widget_class_bind_template_child (widget_class, FlProjectView, title_stack);
  gtk_widget_class_bind_template_child (widget_class, FlProjectView, pages);
  gtk_widget_class_bind_template_child (widget_class, FlProjectView, switcher);
  gtk_widget_class_bind_template_child (widget_class, FlProjectView, side);
  gtk_widget_class_bind_template_child (widget_class, FlProjectView, undo_button);
  gtk_widget_class_bind_template_child (widget_class, FlProjectView, redo_button);
  gtk_widget_class_bind_template_child (widget_class, FlProjectView, toasts);
  gtk_widget_class_bind_template_child (widget_class, FlProjectView, sidebar);
  gtk_widget_class_bind_template_child (widget_class, FlProjectView, run_bar);
}

static void
fl_project_view_init (FlProjectView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static void
add_plan_page (FlProjectView *self)
{
  self->plan_page = fl_plan_page_new (self->document);
  gtk_box_prepend (GTK_BOX (self->plan_page), fl_notice_bar_new (self->document));
  gtk_stack_add_named (self->pages, GTK_WIDGET (self->plan_page), FL_PLAN_PAGE_NAME);
  adw_view_switcher_set_stack (self->switcher, fl_plan_page_get_views (self->plan_page));
  g_signal_connect_object (self->planner, "replanned", G_CALLBACK (fl_side_panel_show_changes),
                           fl_plan_page_get_side_panel (self->plan_page), G_CONNECT_SWAPPED);
}

FlProjectView *
fl_project_view_new (FlDocument *document)
{
  FlProjectView *self = g_object_new (FL_TYPE_PROJECT_VIEW, NULL);
  FlProject *project = fl_document_get_project (document);
  g_autofree char *path = g_filename_display_name (fl_project_get_path (project));

  self->document = g_object_ref (document);
  self->planner = fl_planner_new (document);
  fl_project_actions_install (self);
  fl_run_actions_install (self);
  fl_plan_actions_install (self);
  fl_hand_actions_install (GTK_WIDGET (self), document);
  fl_sidebar_set_document (self->sidebar, document);
  add_plan_page (self);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->project_name), path);
  gtk_label_set_text (self->sample_notice, fl_sample_notice ());
  gtk_widget_set_visible (GTK_WIDGET (self->sample_notice),
                          fl_path_is_sample (fl_project_get_path (project)));

  g_signal_connect_object (document, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "busy-changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "told", G_CALLBACK (on_told), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "failed", G_CALLBACK (fl_show_error), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->planner, "progress", G_CALLBACK (fl_run_bar_show_progress), self->run_bar,
                           G_CONNECT_SWAPPED);
  update (self);
  fl_project_view_show_page (self, FL_PLAN_PAGE_NAME);
  return self;
}
