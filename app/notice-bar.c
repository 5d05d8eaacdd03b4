#include "app/notice-bar.h"

#include <glib/gi18n.h>

struct _FlNoticeBar
{
  GtkBox parent_instance;

  GtkLabel *label;
  GtkButton *button;
  FlDocument *document;
  const char *action; /* the button's, with its target */
};

G_DEFINE_FINAL_TYPE (FlNoticeBar, fl_notice_bar, GTK_TYPE_BOX)

static void
show_notice (FlNoticeBar *self, const char *text, const char *verb, const char *action)
{
  gtk_label_set_text (self->label, text);
  gtk_button_set_label (self->button, verb);
  self->action = action;
  gtk_widget_show (GTK_WIDGET (self));
}

static void
update (FlNoticeBar *self)
{
  FlProject *project = fl_document_get_project (self->document);
  const FlScenario *scenario = fl_project_get_scenario (project);
  const FlPlanInfo *info = fl_document_get_plan_info (self->document);
  int n_problems = fl_project_get_problems (project)->count;
  g_autofree char *mistakes = g_strdup_printf (
      ngettext ("The tables have %d mistake. Its row is left out of the plan.",
                "The tables have %d mistakes. Their rows are left out of the plan.", n_problems),
      n_problems);

  if (fl_project_is_read_only (project))
    show_notice (self, _ ("This project is open read-only."), _ ("Save a Copy…"), "project.save-copy");
  else if (n_problems > 0)
    show_notice (self, mistakes, _ ("Show"), "project.show-problem");
  else if (scenario->n_sites == 0)
    show_notice (self, _ ("Begin with the sites: a base, and the platforms that it serves."),
                 _ ("Enter Sites"), "project.show-page::sites");
  else if (scenario->n_vessels == 0)
    show_notice (self, _ ("There are no vessels yet."), _ ("Enter the Fleet"), "project.show-page::vessels");
  else if (scenario->n_jobs == 0)
    show_notice (self, _ ("There are no orders or tasks yet."), _ ("Enter Orders"),
                 "project.show-page::orders");
  else if (info && info->out_of_date && !fl_document_is_busy (self->document))
    show_notice (self, _ ("This plan is out of date: the data has changed since it was made."), _ ("Re-plan"),
                 "run.replan");
  else
    gtk_widget_hide (GTK_WIDGET (self));
}

static void
on_clicked (FlNoticeBar *self)
{
  g_autofree char *name = NULL;
  g_autoptr (GVariant) target = NULL;

  g_action_parse_detailed_name (self->action, &name, &target, NULL);
  gtk_widget_activate_action_variant (GTK_WIDGET (self), name, target);
}

static void
fl_notice_bar_finalize (GObject *object)
{
  g_clear_object (&FL_NOTICE_BAR (object)->document);
  G_OBJECT_CLASS (fl_notice_bar_parent_class)->finalize (object);
}

static void
fl_notice_bar_class_init (FlNoticeBarClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = fl_notice_bar_finalize;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "notice");
}

static void
fl_notice_bar_init (FlNoticeBar *self)
{
  self->label = g_object_new (GTK_TYPE_LABEL, "hexpand", TRUE, "xalign", 0.0, "wrap", TRUE, NULL);
  self->button = g_object_new (GTK_TYPE_BUTTON, "valign", GTK_ALIGN_CENTER, NULL);
  g_signal_connect_swapped (self->button, "clicked", G_CALLBACK (on_clicked), self);
  gtk_box_append (GTK_BOX (self), gtk_image_new_from_icon_name ("dialog-information-symbolic"));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->label));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->button));
}

GtkWidget *
fl_notice_bar_new (FlDocument *document)
{
  FlNoticeBar *self = g_object_new (FL_TYPE_NOTICE_BAR, "spacing", 8, NULL);

  self->document = g_object_ref (document);
  g_signal_connect_object (document, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "busy-changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
  return GTK_WIDGET (self);
}
