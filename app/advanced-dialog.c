#include "app/advanced-dialog.h"

#include "app/planner.h"
#include "ui/short-choice.h"

#include <glib/gi18n.h>

#define MOST_DECIMALS 6

struct _FlAdvancedDialog
{
  AdwWindow parent_instance;

  AdwPreferencesPage *page;
  AdwPreferencesGroup *run_group, *parameter_group;
  AdwComboRow *method;
  AdwActionRow *summary;
  GtkWidget *go_on_row;
  GtkSwitch *go_on;
  GtkSpinButton *seconds, *threads, *seed;
  GPtrArray *parameters; /* a GtkSpinButton for each of the method's */
};

G_DEFINE_FINAL_TYPE (FlAdvancedDialog, fl_advanced_dialog, ADW_TYPE_WINDOW)

static guint requested_signal;

static const FlMethod *
chosen_method (FlAdvancedDialog *self)
{
  int n_methods;

  return fl_methods (&n_methods)[adw_combo_row_get_selected (self->method)];
}

/* One more than the standard value has, so that it can be varied. */
static int
count_decimals (const FlParameter *parameter)
{
  int decimals = 1;

  if (parameter->whole)
    return 0;
  while (decimals < MOST_DECIMALS
         && fabs (remainder (parameter->standard * pow (10, decimals - 1), 1)) > 1e-9)
    decimals++;
  return MAX (decimals, 2);
}

static GtkSpinButton *
add_number (AdwPreferencesGroup *group, const FlParameter *parameter)
{
  int decimals = count_decimals (parameter);
  GtkWidget *spin = gtk_spin_button_new_with_range (MAX (parameter->least, G_MININT),
                                                    MIN (parameter->most, G_MAXINT), pow (10, -decimals));
  GtkWidget *row = g_object_new (ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "activatable-widget", spin, NULL);

  g_object_set (row, "title", _ (parameter->label), "subtitle", parameter->key, NULL);
  g_object_set (spin, "digits", decimals, "value", parameter->standard, "valign", GTK_ALIGN_CENTER,
                "width-chars", 8, NULL);
  adw_action_row_add_suffix (ADW_ACTION_ROW (row), spin);
  adw_preferences_group_add (group, row);
  return GTK_SPIN_BUTTON (spin);
}

static void
on_method_changed (FlAdvancedDialog *self)
{
  const FlMethod *method = chosen_method (self);

  adw_action_row_set_subtitle (self->summary, _ (method->summary));
  if (self->parameter_group)
    adw_preferences_page_remove (self->page, self->parameter_group);
  self->parameter_group = g_object_new (ADW_TYPE_PREFERENCES_GROUP, "title", _ ("Parameters"), "visible",
                                        method->n_parameters > 0, NULL);
  g_ptr_array_set_size (self->parameters, 0);
  for (int p = 0; p < method->n_parameters; p++)
    g_ptr_array_add (self->parameters, add_number (self->parameter_group, &method->parameters[p]));
  adw_preferences_page_add (self->page, self->parameter_group);
}

static double
read_number (GtkSpinButton *spin)
{
  gtk_spin_button_update (spin);
  return gtk_spin_button_get_value (spin);
}

static void
on_plan_clicked (FlAdvancedDialog *self)
{
  g_autoptr (GHashTable) parameters = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, g_free);
  gboolean go_on = gtk_widget_get_sensitive (self->go_on_row) && gtk_switch_get_active (self->go_on);
  FlRunRequest request = { .goal = go_on ? FL_GOAL_IMPROVE : FL_GOAL_NEW_PLAN,
                           .method = chosen_method (self),
                           .parameters = parameters,
                           .seconds = read_number (self->seconds),
                           .threads = (int)read_number (self->threads),
                           .seed = (guint64)read_number (self->seed) };

  for (int p = 0; p < request.method->n_parameters; p++)
    {
      double value = read_number (g_ptr_array_index (self->parameters, p));

      g_hash_table_insert (parameters, (char *)request.method->parameters[p].key,
                           g_memdup2 (&value, sizeof value));
    }
  gtk_window_close (GTK_WINDOW (self));
  g_signal_emit (self, requested_signal, 0, &request);
}

static void
fl_advanced_dialog_finalize (GObject *object)
{
  g_ptr_array_unref (FL_ADVANCED_DIALOG (object)->parameters);
  G_OBJECT_CLASS (fl_advanced_dialog_parent_class)->finalize (object);
}

static void
fl_advanced_dialog_class_init (FlAdvancedDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = fl_advanced_dialog_finalize;
  requested_signal = g_signal_new ("requested", FL_TYPE_ADVANCED_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/fairlead/Fairlead/advanced-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, FlAdvancedDialog, page);
  gtk_widget_class_bind_template_child (widget_class, FlAdvancedDialog, run_group);
  gtk_widget_class_bind_template_child (widget_class, FlAdvancedDialog, method);
  gtk_widget_class_bind_template_child (widget_class, FlAdvancedDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, FlAdvancedDialog, go_on_row);
  gtk_widget_class_bind_template_child (widget_class, FlAdvancedDialog, go_on);
  gtk_widget_class_bind_template_callback (widget_class, on_method_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_plan_clicked);
}

static void
fl_advanced_dialog_init (FlAdvancedDialog *self)
{
  g_autoptr (GtkStringList) labels = gtk_string_list_new (NULL);
  int n_cores = (int)g_get_num_processors (), n_methods;
  const FlMethod *const *methods = fl_methods (&n_methods);
  g_autoptr (GtkListItemFactory) factory = fl_short_choice_factory_new ();

  self->parameters = g_ptr_array_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  self->seconds = add_number (self->run_group, &(FlParameter){ NULL, N_ ("Seconds"), 10, 1, 86400, TRUE });
  self->threads =
      add_number (self->run_group, &(FlParameter){ NULL, N_ ("Threads"), n_cores, 1, n_cores, TRUE });
  self->seed = add_number (self->run_group, &(FlParameter){ NULL, N_ ("Seed"), 1, 0, G_MAXINT, TRUE });
  for (int m = 0; m < n_methods; m++)
    gtk_string_list_append (labels, _ (methods[m]->label));
  /* The row's own cuts names at twenty letters, where two methods read the same. */
  adw_combo_row_set_factory (self->method, factory);
  adw_combo_row_set_model (self->method, G_LIST_MODEL (labels));
}

FlAdvancedDialog *
fl_advanced_dialog_new (GtkWindow *parent)
{
  return g_object_new (FL_TYPE_ADVANCED_DIALOG, "transient-for", parent, NULL);
}

void
fl_advanced_dialog_present (FlAdvancedDialog *self, gboolean has_plan)
{
  gtk_widget_set_sensitive (self->go_on_row, has_plan);
  gtk_window_present (GTK_WINDOW (self));
}
