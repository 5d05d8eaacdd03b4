#include "ui/editors/value-entry.h"

#include "data/tables/names.h"
#include "ui/editors/choices.h"
#include "ui/editors/sheet-edits.h"

/* More are reached by typing. */
#define MOST_LISTED 60

struct _FlValueEntry
{
  AdwBin parent_instance;

  GtkEntry *entry;
  GtkWidget *popover, *scroller;
  GtkLabel *complaint;
  GtkListBox *list;

  GPtrArray *choices;
  GPtrArray *listed; /* borrowed from the choices */
  gboolean completes;
  gboolean setting_text, focused;
};

G_DEFINE_FINAL_TYPE (FlValueEntry, fl_value_entry, ADW_TYPE_BIN)

enum
{
  KEY_PRESSED,
  CHOSEN,
  LEFT,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static void
empty_list (FlValueEntry *self)
{
  GtkListBoxRow *row;

  while ((row = gtk_list_box_get_row_at_index (self->list, 0)))
    gtk_list_box_remove (self->list, GTK_WIDGET (row));
  g_ptr_array_set_size (self->listed, 0);
}

static void
close_popover (FlValueEntry *self)
{
  if (self->popover)
    gtk_widget_set_visible (self->popover, FALSE);
}

static void
update_popover (FlValueEntry *self)
{
  gboolean wanted = self->listed->len > 0 || gtk_widget_get_visible (GTK_WIDGET (self->complaint));

  gtk_widget_set_visible (self->scroller, self->listed->len > 0);
  gtk_widget_set_visible (self->popover, wanted && gtk_widget_get_mapped (GTK_WIDGET (self)));
}

static void
withdraw_complaint (FlValueEntry *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self->complaint), FALSE);
  gtk_widget_remove_css_class (GTK_WIDGET (self->entry), "error");
  gtk_accessible_reset_state (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_STATE_INVALID);
  gtk_accessible_reset_property (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION);
}

static void
list_choice (FlValueEntry *self, FlChoice *choice)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 18);
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", box, "focusable", FALSE, NULL);
  GtkWidget *detail = gtk_label_new (choice->detail);

  gtk_box_append (GTK_BOX (box),
                  g_object_new (GTK_TYPE_LABEL, "label", choice->text, "xalign", 0.0, "hexpand", TRUE,
                                "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 40, NULL));
  gtk_widget_add_css_class (detail, "dim-label");
  gtk_box_append (GTK_BOX (box), detail);
  gtk_list_box_append (self->list, row);
  g_ptr_array_add (self->listed, choice);
}

typedef enum
{
  MATCH_EXACT,
  MATCH_FOLDED,
  MATCH_START,
  MATCH_INSIDE,
  MATCH_NONE
} Match;

static Match
match_choice (const FlChoice *choice, const char *typed, const char *folded)
{
  const char *found = strstr (choice->folded, folded);

  if (!found)
    return MATCH_NONE;
  if (found > choice->folded)
    return MATCH_INSIDE;
  if (!g_str_equal (choice->folded, folded))
    return MATCH_START;
  return g_str_equal (choice->text, typed) ? MATCH_EXACT : MATCH_FOLDED;
}

static void
list_matches (FlValueEntry *self, const char *text)
{
  g_autofree char *typed = g_strstrip (g_strdup (text));
  g_autofree char *folded = fl_name_fold (typed);

  empty_list (self);
  for (Match match = MATCH_EXACT; self->choices && match < MATCH_NONE; match++)
    for (guint i = 0; i < self->choices->len && self->listed->len < MOST_LISTED; i++)
      if (match_choice (self->choices->pdata[i], typed, folded) == match)
        list_choice (self, self->choices->pdata[i]);
  if (self->completes && *typed)
    gtk_list_box_select_row (self->list, gtk_list_box_get_row_at_index (self->list, 0));
  gtk_adjustment_set_value (gtk_list_box_get_adjustment (self->list), 0);
  update_popover (self);
}

static void
on_typed (FlValueEntry *self)
{
  if (self->setting_text)
    return;
  withdraw_complaint (self);
  list_matches (self, gtk_editable_get_text (GTK_EDITABLE (self->entry)));
}

static void
on_choice_clicked (FlValueEntry *self, GtkListBoxRow *row)
{
  gtk_list_box_select_row (self->list, row);
  g_signal_emit (self, signals[CHOSEN], 0);
}

static void
step_mark (FlValueEntry *self, int step)
{
  GtkListBoxRow *row = gtk_list_box_get_selected_row (self->list);
  int index = row ? gtk_list_box_row_get_index (row) + step : 0;
  graphene_rect_t bounds;

  row = gtk_list_box_get_row_at_index (self->list, CLAMP (index, 0, (int)self->listed->len - 1));
  gtk_list_box_select_row (self->list, row);
  if (gtk_widget_compute_bounds (GTK_WIDGET (row), GTK_WIDGET (self->list), &bounds))
    gtk_adjustment_clamp_page (gtk_list_box_get_adjustment (self->list), bounds.origin.y,
                               bounds.origin.y + bounds.size.height + 12);
}

static gboolean
on_key_pressed (FlValueEntry *self, guint keyval, guint keycode, GdkModifierType state)
{
  gboolean down = keyval == GDK_KEY_Down || keyval == GDK_KEY_KP_Down;
  gboolean up = keyval == GDK_KEY_Up || keyval == GDK_KEY_KP_Up;
  gboolean handled = TRUE;

  if (down && (state & GDK_ALT_MASK))
    fl_value_entry_offer (self);
  else if ((down || up) && self->listed->len > 0)
    step_mark (self, down ? 1 : -1);
  else
    g_signal_emit (self, signals[KEY_PRESSED], 0, keyval, state, &handled);
  return handled;
}

static void
on_focus_moved (FlValueEntry *self, GParamSpec *pspec, GtkRoot *window)
{
  GtkWidget *focus = gtk_root_get_focus (window);
  gboolean was_focused = self->focused;

  self->focused = focus && gtk_widget_is_ancestor (focus, GTK_WIDGET (self));
  if (was_focused && !self->focused)
    g_signal_emit (self, signals[LEFT], 0);
}

static void
fl_value_entry_root (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (fl_value_entry_parent_class)->root (widget);
  g_signal_connect_swapped (gtk_widget_get_root (widget), "notify::focus-widget", G_CALLBACK (on_focus_moved),
                            widget);
}

static void
fl_value_entry_unroot (GtkWidget *widget)
{
  g_signal_handlers_disconnect_by_func (gtk_widget_get_root (widget), on_focus_moved, widget);
  GTK_WIDGET_CLASS (fl_value_entry_parent_class)->unroot (widget);
}

static gboolean
fl_value_entry_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (FL_VALUE_ENTRY (widget)->entry));
}

static void
fl_value_entry_unmap (GtkWidget *widget)
{
  close_popover (FL_VALUE_ENTRY (widget));
  GTK_WIDGET_CLASS (fl_value_entry_parent_class)->unmap (widget);
}

static void
fl_value_entry_dispose (GObject *object)
{
  FlValueEntry *self = FL_VALUE_ENTRY (object);

  g_clear_pointer (&self->popover, gtk_widget_unparent);
  g_clear_pointer (&self->choices, g_ptr_array_unref);
  g_clear_pointer (&self->listed, g_ptr_array_unref);
  G_OBJECT_CLASS (fl_value_entry_parent_class)->dispose (object);
}

static void
fl_value_entry_class_init (FlValueEntryClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fl_value_entry_dispose;
  widget_class->grab_focus = fl_value_entry_grab_focus;
  widget_class->unmap = fl_value_entry_unmap;
  widget_class->root = fl_value_entry_root;
  widget_class->unroot = fl_value_entry_unroot;
  signals[LEFT] =
      g_signal_new ("left", FL_TYPE_VALUE_ENTRY, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[KEY_PRESSED] = g_signal_new ("key-pressed", FL_TYPE_VALUE_ENTRY, G_SIGNAL_RUN_LAST, 0,
                                       g_signal_accumulator_true_handled, NULL, NULL, G_TYPE_BOOLEAN, 2,
                                       G_TYPE_UINT, GDK_TYPE_MODIFIER_TYPE);
  signals[CHOSEN] =
      g_signal_new ("chosen", FL_TYPE_VALUE_ENTRY, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/fairlead/Fairlead/ui/editors/value-entry.ui");
  gtk_widget_class_bind_template_child (widget_class, FlValueEntry, entry);
  gtk_widget_class_bind_template_child (widget_class, FlValueEntry, popover);
  gtk_widget_class_bind_template_child (widget_class, FlValueEntry, scroller);
  gtk_widget_class_bind_template_child (widget_class, FlValueEntry, complaint);
  gtk_widget_class_bind_template_child (widget_class, FlValueEntry, list);
  gtk_widget_class_bind_template_callback (widget_class, on_typed);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_choice_clicked);
  gtk_widget_class_bind_template_callback (widget_class, close_popover);
}

static void
fl_value_entry_init (FlValueEntry *self)
{
  self->listed = g_ptr_array_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_widget_set_parent (self->popover, GTK_WIDGET (self));
}

GtkWidget *
fl_value_entry_new (void)
{
  return g_object_new (FL_TYPE_VALUE_ENTRY, NULL);
}

GtkEntry *
fl_value_entry_get_entry (FlValueEntry *self)
{
  return self->entry;
}

void
fl_value_entry_describe (FlValueEntry *self, const char *name, const char *placeholder)
{
  /* GTK 4.8 warns of a placeholder that is narrower than an ellipsis. */
  g_autofree char *padded = g_strconcat (placeholder, "     ", NULL);

  gtk_accessible_update_property (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  gtk_entry_set_placeholder_text (self->entry, padded);
}

void
fl_value_entry_set_choices (FlValueEntry *self, GPtrArray *choices, gboolean completes)
{
  empty_list (self);
  g_clear_pointer (&self->choices, g_ptr_array_unref);
  self->choices = choices;
  self->completes = completes;
}

void
fl_value_entry_offer (FlValueEntry *self)
{
  list_matches (self, "");
}

void
fl_value_entry_set_text (FlValueEntry *self, const char *text)
{
  self->setting_text = TRUE;
  gtk_editable_set_text (GTK_EDITABLE (self->entry), text);
  self->setting_text = FALSE;
  withdraw_complaint (self);
  empty_list (self);
  update_popover (self);
}

char *
fl_value_entry_dup_text (FlValueEntry *self)
{
  GtkListBoxRow *row = gtk_list_box_get_selected_row (self->list);

  if (row)
    return g_strdup (((FlChoice *)self->listed->pdata[gtk_list_box_row_get_index (row)])->text);
  return g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->entry)));
}

void
fl_value_entry_complain (FlValueEntry *self, const char *cause)
{
  g_autofree char *sentence = fl_cause_to_sentence (cause);

  gtk_label_set_text (self->complaint, sentence);
  gtk_label_set_width_chars (self->complaint, (int)MIN (g_utf8_strlen (sentence, -1),
                                                        gtk_label_get_max_width_chars (self->complaint)));
  gtk_widget_set_visible (GTK_WIDGET (self->complaint), TRUE);
  gtk_widget_add_css_class (GTK_WIDGET (self->entry), "error");
  gtk_accessible_update_state (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_STATE_INVALID,
                               GTK_ACCESSIBLE_INVALID_TRUE, -1);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, sentence,
                                  -1);
  empty_list (self);
  /* A popover that is open keeps its old width. */
  close_popover (self);
  update_popover (self);
}
