#include "ui/plan/plan-page.h"

#include "ui/pictures/deck-view.h"
#include "ui/pictures/gantt-view.h"
#include "ui/pictures/map-view.h"
#include "ui/plan/costs-page.h"
#include "ui/plan/hand-actions.h"
#include "ui/plan/hand-moves.h"
#include "ui/plan/headline.h"

#include <glib/gi18n.h>

struct _FlPlanPage
{
  GtkBox parent_instance;

  GtkStack *summary;
  GtkWidget *headline, *invitation;
  AdwViewStack *views;
  FlSidePanel *side_panel;
  AdwBin *chart_below, *chart_alone; /* the Gantt chart is in one of them */
  GtkWidget *chart;
  GtkPopover *menu;

  FlDocument *document;
};

G_DEFINE_FINAL_TYPE (FlPlanPage, fl_plan_page, GTK_TYPE_BOX)

static void
update_summary (FlPlanPage *self)
{
  const FlEvaluation *evaluation = fl_document_get_evaluation (self->document);
  gboolean has_plan = evaluation->plan->n_voyages > 0 || fl_document_get_plan_info (self->document);
  gboolean can_plan = evaluation->scenario->n_vessels > 0 && evaluation->scenario->n_jobs > 0;

  fl_headline_show (FL_HEADLINE (self->headline), evaluation);
  gtk_label_set_text (GTK_LABEL (self->invitation),
                      fl_document_is_busy (self->document)
                          ? _ ("Looking for a first plan…")
                          : _ ("There is no plan yet. Press Plan to share out the work among the fleet."));
  gtk_stack_set_visible_child (self->summary, has_plan ? self->headline : self->invitation);
  /* Until there is something to plan, the notice above says what to enter. */
  gtk_widget_set_visible (GTK_WIDGET (self->summary), has_plan || can_plan);
}

static void
place_chart (FlPlanPage *self)
{
  const char *view = adw_view_stack_get_visible_child_name (self->views);
  gboolean alone = g_strcmp0 (view, "schedule") == 0;
  g_autoptr (GtkWidget) chart = g_object_ref (self->chart);

  adw_bin_set_child (alone ? self->chart_below : self->chart_alone, NULL);
  adw_bin_set_child (alone ? self->chart_alone : self->chart_below, chart);
  gtk_widget_set_visible (GTK_WIDGET (self->chart_below), !alone && g_strcmp0 (view, "costs") != 0);
}

static void
on_context_menu (FlPlanPage *self, double x, double y, GtkWidget *view)
{
  gtk_widget_translate_coordinates (view, GTK_WIDGET (self), x, y, &x, &y);
  gtk_popover_set_pointing_to (self->menu, &(GdkRectangle){ (int)x, (int)y, 1, 1 });
  gtk_popover_popup (self->menu);
}

static void
on_plan_edited (FlPlanPage *self, const FlPlan *plan, const char *label)
{
  fl_hand_commit (self->document, plan, label);
}

static GtkWidget *
watch_view (FlPlanPage *self, GtkWidget *view)
{
  g_signal_connect_object (view, "context-menu", G_CALLBACK (on_context_menu), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (view, "plan-edited", G_CALLBACK (on_plan_edited), self, G_CONNECT_SWAPPED);
  /* The view's tooltip would cover the menu. */
  g_object_bind_property (self->menu, "visible", view, "can-target", G_BINDING_INVERT_BOOLEAN);
  return view;
}

static void
add_views (FlPlanPage *self)
{
  FlViewState *state = fl_document_get_view_state (self->document);

  self->chart = watch_view (self, fl_gantt_view_new (state));
  self->chart_alone = ADW_BIN (adw_bin_new ());
  adw_bin_set_child (self->chart_below, self->chart);
  adw_view_stack_add_titled_with_icon (self->views, watch_view (self, fl_map_view_new (state)), "map",
                                       _ ("Map"), "fl-map-symbolic");
  adw_view_stack_add_titled_with_icon (self->views, GTK_WIDGET (self->chart_alone), "schedule",
                                       _ ("Schedule"), "fl-gantt-symbolic");
  adw_view_stack_add_titled_with_icon (self->views, watch_view (self, fl_deck_view_new (state)), "deck",
                                       _ ("Deck"), "fl-deck-symbolic");
  adw_view_stack_add_titled_with_icon (self->views, fl_costs_page_new (state), "costs", _ ("Costs"),
                                       "fl-costs-symbolic");
  g_signal_connect_object (self->views, "notify::visible-child", G_CALLBACK (place_chart), self,
                           G_CONNECT_SWAPPED);
}

static void
fl_plan_page_dispose (GObject *object)
{
  FlPlanPage *self = FL_PLAN_PAGE (object);

  if (self->document)
    g_signal_handlers_disconnect_by_data (self->views, self);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (fl_plan_page_parent_class)->dispose (object);
}

static void
fl_plan_page_class_init (FlPlanPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fl_plan_page_dispose;
  g_type_ensure (FL_TYPE_HEADLINE);
  g_type_ensure (FL_TYPE_SIDE_PANEL);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/fairlead/Fairlead/ui/plan/plan-page.ui");
  gtk_widget_class_bind_template_child (widget_class, FlPlanPage, summary);
  gtk_widget_class_bind_template_child (widget_class, FlPlanPage, headline);
  gtk_widget_class_bind_template_child (widget_class, FlPlanPage, invitation);
  gtk_widget_class_bind_template_child (widget_class, FlPlanPage, views);
  gtk_widget_class_bind_template_child (widget_class, FlPlanPage, side_panel);
  gtk_widget_class_bind_template_child (widget_class, FlPlanPage, chart_below);
  gtk_widget_class_bind_template_callback (widget_class, fl_side_panel_show_attention);
}

static void
fl_plan_page_init (FlPlanPage *self)
{
  g_autoptr (GMenuModel) menu = fl_hand_menu_new ();

  gtk_widget_init_template (GTK_WIDGET (self));
  self->menu = g_object_new (GTK_TYPE_POPOVER_MENU, "menu-model", menu, "has-arrow", FALSE, "halign",
                             GTK_ALIGN_START, NULL);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->menu));
}

FlPlanPage *
fl_plan_page_new (FlDocument *document)
{
  FlPlanPage *self = g_object_new (FL_TYPE_PLAN_PAGE, NULL);

  self->document = g_object_ref (document);
  add_views (self);
  fl_side_panel_set_document (self->side_panel, document);
  g_signal_connect_object (fl_document_get_view_state (document), "evaluation-changed",
                           G_CALLBACK (update_summary), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "busy-changed", G_CALLBACK (update_summary), self, G_CONNECT_SWAPPED);
  update_summary (self);
  return self;
}

AdwViewStack *
fl_plan_page_get_views (FlPlanPage *self)
{
  return self->views;
}

FlSidePanel *
fl_plan_page_get_side_panel (FlPlanPage *self)
{
  return self->side_panel;
}
