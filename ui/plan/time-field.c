#include "ui/plan/time-field.h"

#include "data/tables/convert.h"
#include "data/values/typed.h"
#include "solver/model/format.h"

#include <glib/gi18n.h>

struct _FlTimeField
{
  GtkBox parent_instance;

  GtkWidget *entry, *reading;
  FlScenario *scenario;
  double hour;
};

G_DEFINE_FINAL_TYPE (FlTimeField, fl_time_field, GTK_TYPE_BOX)

static const FlColumn time_column = { .key = "time", .type = FL_COLUMN_TIME };

static guint changed_signal;

/* Sets the hour, and returns what to say about it. */
static char *
read_text (FlTimeField *self)
{
  const FlSettings *settings = &self->scenario->settings;
  g_autofree char *text = g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->entry)));
  g_autoptr (GError) error = NULL;
  FlValue value;

  self->hour = NAN;
  if (!fl_value_parse_typed (text, &time_column, settings, &value, &error))
    return g_strdup (error->message);
  self->hour = fl_value_to_hour (value, settings);
  if (isfinite (self->hour))
    return fl_format_time (settings, self->hour, FL_TIME_DATE);
  return g_strdup (settings->has_start ? _ ("A date and time, or a weekday: Wed 14:00")
                                       : _ ("Hours after the start"));
}

static void
on_text_changed (FlTimeField *self)
{
  g_autofree char *reading = read_text (self);

  gtk_label_set_text (GTK_LABEL (self->reading), reading);
  gtk_widget_set_css_classes (
      self->reading, (const char *[]){ "caption", isnan (self->hour) ? "error" : "dim-label", NULL });
  g_signal_emit (self, changed_signal, 0);
}

static gboolean
fl_time_field_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (FL_TIME_FIELD (widget)->entry);
}

static void
fl_time_field_finalize (GObject *object)
{
  fl_scenario_unref (FL_TIME_FIELD (object)->scenario);
  G_OBJECT_CLASS (fl_time_field_parent_class)->finalize (object);
}

static void
fl_time_field_class_init (FlTimeFieldClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = fl_time_field_finalize;
  GTK_WIDGET_CLASS (klass)->grab_focus = fl_time_field_grab_focus;
  changed_signal =
      g_signal_new ("changed", FL_TYPE_TIME_FIELD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
fl_time_field_init (FlTimeField *self)
{
  self->entry = g_object_new (GTK_TYPE_ENTRY, "activates-default", TRUE, NULL);
  self->reading = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "max-width-chars", 30, NULL);
  gtk_box_append (GTK_BOX (self), self->entry);
  gtk_box_append (GTK_BOX (self), self->reading);
}

FlTimeField *
fl_time_field_new (const FlScenario *scenario, const char *label, double hour)
{
  FlTimeField *self =
      g_object_new (FL_TYPE_TIME_FIELD, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 4, NULL);
  g_autofree char *text = fl_value_show (fl_value_from_hour (&scenario->settings, hour), &time_column);

  self->scenario = fl_scenario_ref (scenario);
  gtk_box_prepend (GTK_BOX (self), g_object_new (GTK_TYPE_LABEL, "label", label, "use-underline", TRUE,
                                                 "mnemonic-widget", self->entry, "xalign", 0.0, NULL));
  gtk_editable_set_text (GTK_EDITABLE (self->entry), text);
  g_signal_connect_object (self->entry, "changed", G_CALLBACK (on_text_changed), self, G_CONNECT_SWAPPED);
  on_text_changed (self);
  return self;
}

double
fl_time_field_get_hour (FlTimeField *self)
{
  return self->hour;
}
