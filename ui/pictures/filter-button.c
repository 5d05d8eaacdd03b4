#include "ui/pictures/filter-button.h"

#include "ui/draw/wording.h"

#include <glib/gi18n.h>

struct _FlFilterButton
{
  AdwBin parent_instance;

  GtkWidget *button;
  GtkBox *fleet_box;
  GtkDropDown *vessels;
  GtkStringList *vessel_names;
  GtkCheckButton *fleets[FL_N_ROLES];

  FlViewState *state;
  FlScenario *listed; /* whose vessels are in the list */
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (FlFilterButton, fl_filter_button, ADW_TYPE_BIN)

static void
on_choice (FlFilterButton *self)
{
  guint hidden = 0;

  if (self->updating || !self->listed)
    return;
  for (FlRole role = 0; role < FL_N_ROLES; role++)
    hidden |= (guint)!gtk_check_button_get_active (self->fleets[role]) << role;
  fl_view_state_set_filter (self->state, hidden,
                            MAX (0, (int)gtk_drop_down_get_selected (self->vessels)) - 1);
}

static void
list_vessels (FlFilterButton *self, const FlScenario *scenario)
{
  g_autofree const char **names = g_new0 (const char *, scenario->n_vessels + 2);
  guint roles = 0;

  names[0] = _ ("All vessels");
  for (int v = 0; v < scenario->n_vessels; v++)
    {
      names[v + 1] = scenario->vessels[v].name;
      roles |= 1u << scenario->vessels[v].role;
    }
  gtk_string_list_splice (self->vessel_names, 0, g_list_model_get_n_items (G_LIST_MODEL (self->vessel_names)),
                          names);
  for (FlRole role = 0; role < FL_N_ROLES; role++)
    gtk_widget_set_visible (GTK_WIDGET (self->fleets[role]), (roles >> role & 1) != 0);
  g_clear_pointer (&self->listed, fl_scenario_unref);
  self->listed = fl_scenario_ref (scenario);
}

void
fl_filter_button_update (FlFilterButton *self, FlViewState *state)
{
  const FlScene *scene = state ? fl_view_state_get_scene (state) : NULL;
  gboolean usable = scene && scene->evaluation && scene->evaluation->scenario->n_vessels > 0;

  g_set_object (&self->state, state);
  gtk_widget_set_visible (GTK_WIDGET (self), usable);
  if (!usable)
    return;
  self->updating = TRUE;
  if (scene->evaluation->scenario != self->listed)
    list_vessels (self, scene->evaluation->scenario);
  gtk_drop_down_set_selected (self->vessels, scene->only_vessel + 1);
  for (FlRole role = 0; role < FL_N_ROLES; role++)
    gtk_check_button_set_active (self->fleets[role], !(scene->hidden_fleets >> role & 1));
  gtk_widget_set_sensitive (GTK_WIDGET (self->fleet_box), scene->only_vessel == FL_NONE);
  if (scene->only_vessel != FL_NONE || scene->hidden_fleets)
    gtk_menu_button_set_label (GTK_MENU_BUTTON (self->button), _ ("Filtered"));
  else
    gtk_menu_button_set_icon_name (GTK_MENU_BUTTON (self->button), "fl-filter-symbolic");
  self->updating = FALSE;
}

static void
fl_filter_button_dispose (GObject *object)
{
  g_clear_pointer (&FL_FILTER_BUTTON (object)->listed, fl_scenario_unref);
  g_clear_object (&FL_FILTER_BUTTON (object)->state);
  G_OBJECT_CLASS (fl_filter_button_parent_class)->dispose (object);
}

static void
fl_filter_button_class_init (FlFilterButtonClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fl_filter_button_dispose;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/fairlead/Fairlead/ui/pictures/filter-button.ui");
  gtk_widget_class_bind_template_child (widget_class, FlFilterButton, button);
  gtk_widget_class_bind_template_child (widget_class, FlFilterButton, fleet_box);
  gtk_widget_class_bind_template_child (widget_class, FlFilterButton, vessels);
  gtk_widget_class_bind_template_child (widget_class, FlFilterButton, vessel_names);
  gtk_widget_class_bind_template_callback (widget_class, on_choice);
}

static void
fl_filter_button_init (FlFilterButton *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (FlRole role = 0; role < FL_N_ROLES; role++)
    {
      self->fleets[role] = GTK_CHECK_BUTTON (gtk_check_button_new_with_label (fl_fleet_label (role)));
      g_signal_connect_swapped (self->fleets[role], "toggled", G_CALLBACK (on_choice), self);
      gtk_box_append (self->fleet_box, GTK_WIDGET (self->fleets[role]));
    }
}
