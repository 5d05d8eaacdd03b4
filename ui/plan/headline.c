#include "ui/plan/headline.h"

#include "ui/plan/figures.h"

#include <adwaita.h>
#include <glib/gi18n.h>

static const FlFigure shown[] = { FL_FIGURE_COST,     FL_FIGURE_ON_TIME,  FL_FIGURE_VOYAGES,
                                  FL_FIGURE_DISTANCE, FL_FIGURE_DECK_USE, FL_FIGURE_CO2 };

typedef struct
{
  GtkWidget *box;
  GtkLabel *value, *caption;
} Tile;

struct _FlHeadline
{
  GtkBox parent_instance;

  Tile tiles[G_N_ELEMENTS (shown)];
  GtkWidget *button;
  AdwButtonContent *warning;
};

G_DEFINE_FINAL_TYPE (FlHeadline, fl_headline, GTK_TYPE_BOX)

static guint attention_signal;

static void
on_button_clicked (FlHeadline *self)
{
  g_signal_emit (self, attention_signal, 0);
}

static GtkLabel *
add_label (GtkWidget *box, const char *css_class, const char *other_class)
{
  GtkLabel *label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "css-classes",
                                  (const char *[]){ css_class, other_class, NULL }, NULL);

  gtk_box_append (GTK_BOX (box), GTK_WIDGET (label));
  return label;
}

static void
fl_headline_class_init (FlHeadlineClass *klass)
{
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "headline");
  attention_signal = g_signal_new ("attention-wanted", FL_TYPE_HEADLINE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 0);
}

static void
fl_headline_init (FlHeadline *self)
{
  gtk_box_set_spacing (GTK_BOX (self), 28);
  for (guint i = 0; i < G_N_ELEMENTS (shown); i++)
    {
      Tile *tile = &self->tiles[i];

      tile->box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
      tile->value = add_label (tile->box, "figure", "numeric");
      tile->caption = add_label (tile->box, "caption", "dim-label");
      gtk_label_set_ellipsize (tile->caption, PANGO_ELLIPSIZE_END);
      gtk_box_append (GTK_BOX (self), tile->box);
    }
  self->warning = ADW_BUTTON_CONTENT (adw_button_content_new ());
  self->button =
      g_object_new (GTK_TYPE_BUTTON, "child", self->warning, "hexpand", TRUE, "halign", GTK_ALIGN_END,
                    "valign", GTK_ALIGN_CENTER, "tooltip-text", _ ("Show What Needs Attention"), NULL);
  g_signal_connect_swapped (self->button, "clicked", G_CALLBACK (on_button_clicked), self);
  gtk_box_append (GTK_BOX (self), self->button);
}

static void
add_count (GString *text, int count, const char *format)
{
  if (count == 0)
    return;
  if (text->len > 0)
    g_string_append (text, ", ");
  g_string_append_printf (text, format, count);
}

static void
show_warning (FlHeadline *self, const FlEvaluation *evaluation)
{
  g_autoptr (GString) text = g_string_new (NULL);
  int n_faults = (int)evaluation->faults->len;
  const char *tone = n_faults + evaluation->n_missing > 0 ? "error" : "warning";

  add_count (text, n_faults, ngettext ("%d broken rule", "%d broken rules", n_faults));
  add_count (text, evaluation->n_unserved, ngettext ("%d unserved", "%d unserved", evaluation->n_unserved));
  add_count (text, evaluation->n_late, ngettext ("%d late", "%d late", evaluation->n_late));
  adw_button_content_set_label (self->warning, text->len ? text->str : _ ("All on time"));
  adw_button_content_set_icon_name (self->warning,
                                    text->len ? "dialog-warning-symbolic" : "object-select-symbolic");
  gtk_widget_set_css_classes (self->button, (const char *[]){ "flat", text->len ? tone : "success", NULL });
}

void
fl_headline_show (FlHeadline *self, const FlEvaluation *evaluation)
{
  for (guint i = 0; i < G_N_ELEMENTS (shown); i++)
    {
      g_autofree char *value = fl_figure_format (shown[i], evaluation);
      g_autofree char *bound = shown[i] == FL_FIGURE_COST ? fl_describe_bound (evaluation) : NULL;
      g_autofree char *caption = g_strjoin (" · ", fl_figure_caption (shown[i], evaluation), bound, NULL);

      gtk_widget_set_visible (self->tiles[i].box, fl_figure_applies (shown[i], evaluation));
      gtk_label_set_text (self->tiles[i].value, value);
      gtk_label_set_text (self->tiles[i].caption, caption);
    }
  show_warning (self, evaluation);
}
