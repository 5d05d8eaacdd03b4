#include "ui/plan/side-panel.h"

#include "ui/plan/hand-actions.h"
#include "ui/plan/note-list.h"
#include "ui/plan/plan-notes.h"

struct _FlSidePanel
{
  GtkBox parent_instance;

  GtkStack *tabs;
  GtkWidget *title_bar;
  GtkLabel *title;
  GtkMenuButton *menu_button;
  FlNoteList *selection, *attention, *changes;

  FlDocument *document;
  FlDiff *diff;
  FlSelection followed; /* the selection as the last change of plan left it */
};

G_DEFINE_FINAL_TYPE (FlSidePanel, fl_side_panel, GTK_TYPE_BOX)

static const FlScene *
scene_of (FlSidePanel *self)
{
  return fl_view_state_get_scene (fl_document_get_view_state (self->document));
}

static GArray *
make_selection_notes (gpointer owner)
{
  FlSidePanel *self = owner;

  return fl_selection_notes (scene_of (self), !fl_document_is_busy (self->document));
}

static GArray *
make_attention_notes (gpointer owner)
{
  FlSidePanel *self = owner;

  return fl_attention_notes (scene_of (self)->evaluation, !fl_document_is_busy (self->document)
                                                              && fl_document_get_plan_info (self->document));
}

static GArray *
make_change_notes (gpointer owner)
{
  FlSidePanel *self = owner;

  return self->diff ? fl_change_notes (self->diff) : fl_notes_new ();
}

static void
show_selection (FlSidePanel *self)
{
  gtk_stack_set_visible_child_name (self->tabs, "selection");
}

static void
update_title (FlSidePanel *self)
{
  g_autofree char *title = fl_selection_title (scene_of (self));

  gtk_widget_set_visible (self->title_bar, title != NULL);
  gtk_label_set_text (self->title, title ? title : "");
}

static void
set_diff (FlSidePanel *self, FlDiff *diff)
{
  g_clear_pointer (&self->diff, fl_diff_free);
  self->diff = diff;
  gtk_stack_page_set_visible (gtk_stack_get_page (self->tabs, GTK_WIDGET (self->changes)), diff != NULL);
  fl_note_list_start_over (self->changes);
}

static void
on_plan_changed (FlSidePanel *self)
{
  if (self->diff && self->diff->after != scene_of (self)->evaluation)
    set_diff (self, NULL);
  self->followed = scene_of (self)->selection;
  update_title (self);
  fl_note_list_refresh (self->selection);
  fl_note_list_refresh (self->attention);
}

static void
on_selection_changed (FlSidePanel *self)
{
  GtkWidget *tab = gtk_stack_get_visible_child (self->tabs);
  gboolean picked = !fl_selection_equal (self->followed, scene_of (self)->selection);

  self->followed = scene_of (self)->selection;
  update_title (self);
  fl_note_list_start_over (self->selection);
  /* The changes stay while the planner steps through them. */
  if (picked && !(tab == GTK_WIDGET (self->changes) && gtk_widget_get_focus_child (tab)))
    show_selection (self);
}

static void
on_back_clicked (FlSidePanel *self)
{
  fl_view_state_select (fl_document_get_view_state (self->document), FL_SELECTION_NONE);
}

static void
fl_side_panel_finalize (GObject *object)
{
  FlSidePanel *self = FL_SIDE_PANEL (object);

  g_clear_pointer (&self->diff, fl_diff_free);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (fl_side_panel_parent_class)->finalize (object);
}

static void
fl_side_panel_class_init (FlSidePanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = fl_side_panel_finalize;
  g_type_ensure (FL_TYPE_NOTE_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/fairlead/Fairlead/ui/plan/side-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, FlSidePanel, tabs);
  gtk_widget_class_bind_template_child (widget_class, FlSidePanel, title_bar);
  gtk_widget_class_bind_template_child (widget_class, FlSidePanel, title);
  gtk_widget_class_bind_template_child (widget_class, FlSidePanel, menu_button);
  gtk_widget_class_bind_template_child (widget_class, FlSidePanel, selection);
  gtk_widget_class_bind_template_child (widget_class, FlSidePanel, attention);
  gtk_widget_class_bind_template_child (widget_class, FlSidePanel, changes);
  gtk_widget_class_bind_template_callback (widget_class, on_back_clicked);
  gtk_widget_class_bind_template_callback (widget_class, show_selection);
}

static void
fl_side_panel_init (FlSidePanel *self)
{
  g_autoptr (GMenuModel) menu = fl_hand_menu_new ();

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_menu_button_set_menu_model (self->menu_button, menu);
}

void
fl_side_panel_set_document (FlSidePanel *self, FlDocument *document)
{
  FlViewState *state = fl_document_get_view_state (document);

  self->document = g_object_ref (document);
  fl_note_list_set_source (self->selection, document, make_selection_notes, self);
  fl_note_list_set_source (self->attention, document, make_attention_notes, self);
  fl_note_list_set_source (self->changes, document, make_change_notes, self);
  g_signal_connect_object (document, "busy-changed", G_CALLBACK (on_plan_changed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (state, "evaluation-changed", G_CALLBACK (on_plan_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (state, "filter-changed", G_CALLBACK (on_plan_changed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (state, "selection-changed", G_CALLBACK (on_selection_changed), self,
                           G_CONNECT_SWAPPED);
  on_plan_changed (self);
}

void
fl_side_panel_show_attention (FlSidePanel *self)
{
  gtk_stack_set_visible_child (self->tabs, GTK_WIDGET (self->attention));
}

void
fl_side_panel_show_changes (FlSidePanel *self, const FlEvaluation *before)
{
  set_diff (self, fl_diff_new (before, scene_of (self)->evaluation));
  gtk_stack_set_visible_child (self->tabs, GTK_WIDGET (self->changes));
}
