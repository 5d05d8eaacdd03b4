#include "ui/import/choice-list.h"

#include "ui/short-choice.h"

struct _FlChoiceList
{
  AdwBin parent;
  GtkDropDown *drop_down;
  FlChoices *choices; /* NULL while they are being renewed */
};

G_DEFINE_FINAL_TYPE (FlChoiceList, fl_choice_list, ADW_TYPE_BIN)

static guint chosen_signal;

static void
on_selected (FlChoiceList *self)
{
  guint selected = gtk_drop_down_get_selected (self->drop_down);

  if (self->choices && selected < self->choices->values->len)
    g_signal_emit (self, chosen_signal, 0, self->choices->values->pdata[selected]);
}

static gboolean
shows_labels (GtkStringList *list, const GPtrArray *labels)
{
  /* Both end with NULL. */
  for (guint i = 0; i <= labels->len; i++)
    if (g_strcmp0 (gtk_string_list_get_string (list, i), labels->pdata[i]) != 0)
      return FALSE;
  return TRUE;
}

void
fl_choice_list_offer (FlChoiceList *self, const char *name, FlChoices *choices)
{
  GListModel *model = gtk_drop_down_get_model (self->drop_down);

  g_clear_pointer (&self->choices, fl_choices_free);
  if (!shows_labels (GTK_STRING_LIST (model), choices->labels))
    gtk_string_list_splice (GTK_STRING_LIST (model), 0, g_list_model_get_n_items (model),
                            (const char *const *)choices->labels->pdata);
  gtk_drop_down_set_selected (self->drop_down, choices->current);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->drop_down), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->drop_down), name);
  gtk_widget_set_visible (GTK_WIDGET (self), choices->values->len > 0);
  self->choices = choices;
}

static void
fl_choice_list_dispose (GObject *object)
{
  g_clear_pointer (&FL_CHOICE_LIST (object)->choices, fl_choices_free);
  G_OBJECT_CLASS (fl_choice_list_parent_class)->dispose (object);
}

static void
fl_choice_list_class_init (FlChoiceListClass *class)
{
  G_OBJECT_CLASS (class)->dispose = fl_choice_list_dispose;
  chosen_signal = g_signal_new ("chosen", FL_TYPE_CHOICE_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
fl_choice_list_init (FlChoiceList *self)
{
  self->drop_down = GTK_DROP_DOWN (gtk_drop_down_new (G_LIST_MODEL (gtk_string_list_new (NULL)), NULL));
  fl_drop_down_shorten (self->drop_down);
  g_signal_connect_object (self->drop_down, "notify::selected", G_CALLBACK (on_selected), self,
                           G_CONNECT_SWAPPED);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->drop_down));
}
