#include "ui/plan/note-list.h"

#include "ui/plan/note-row.h"

/* GTK makes up to 200 rows however few are in view, so the rest are added only once the list is scrolled. */
#define FIRST_ROWS 60

/* The model only counts the rows. New notes are shown in the rows that are there, because making rows is slow
 * and a run brings new notes several times a second. */
struct _FlNoteList
{
  AdwBin parent_instance;

  FlDocument *document;
  FlNotesFunc make_notes;
  gpointer owner;
  gboolean stale, must_scroll, scrolled;
  int frames_to_scroll;
  GArray *notes;
  GtkStringList *model;
  GPtrArray *bound_items;
  GtkWidget *view;
};

G_DEFINE_FINAL_TYPE (FlNoteList, fl_note_list, ADW_TYPE_BIN)

static guint picked_signal;

static gboolean
is_about_something (const FlNote *note)
{
  return !fl_selection_equal (note->selection, FL_SELECTION_NONE);
}

static void
show_note (FlNoteList *self, GtkListItem *item)
{
  guint position = gtk_list_item_get_position (item);
  const FlNote *note;

  if (position >= self->notes->len)
    return;
  note = &g_array_index (self->notes, FlNote, position);
  fl_note_row_show (FL_NOTE_ROW (gtk_list_item_get_child (item)), note);
  gtk_list_item_set_activatable (item, is_about_something (note) && !note->has_move);
}

static void
on_setup (FlNoteList *self, GtkListItem *item)
{
  gtk_list_item_set_child (item, fl_note_row_new (self->document));
}

static void
on_bind (FlNoteList *self, GtkListItem *item)
{
  g_ptr_array_add (self->bound_items, item);
  show_note (self, item);
}

static void
on_unbind (FlNoteList *self, GtkListItem *item)
{
  g_ptr_array_remove_fast (self->bound_items, item);
}

static void
on_activate (FlNoteList *self, guint position)
{
  const FlNote *note = &g_array_index (self->notes, FlNote, position);

  fl_view_state_select (fl_document_get_view_state (self->document), note->selection);
  g_signal_emit (self, picked_signal, 0);
}

static void
resize_model (FlNoteList *self)
{
  guint old_length = g_list_model_get_n_items (G_LIST_MODEL (self->model));
  guint length = self->scrolled ? self->notes->len : MIN (self->notes->len, FIRST_ROWS);
  guint kept = MIN (old_length, length);
  g_autofree const char **blanks = g_new0 (const char *, length - kept + 1);

  for (guint i = 0; i < length - kept; i++)
    blanks[i] = "";
  gtk_string_list_splice (self->model, kept, old_length - kept, blanks);
}

static gboolean
add_other_rows (GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
  resize_model (FL_NOTE_LIST (widget));
  return G_SOURCE_REMOVE;
}

/* This may come in the middle of a layout, when the model must not change. */
static void
on_scrolled (FlNoteList *self, GtkAdjustment *adjustment)
{
  if (self->scrolled || gtk_adjustment_get_value (adjustment) <= 0)
    return;
  self->scrolled = TRUE;
  gtk_widget_add_tick_callback (GTK_WIDGET (self), add_other_rows, NULL, NULL);
}

static void
scroll_to_current (FlNoteList *self)
{
  guint position = 0;

  for (guint i = 0; i < self->notes->len; i++)
    if (g_array_index (self->notes, FlNote, i).current)
      position = i;
  self->scrolled |= position >= FIRST_ROWS;
  resize_model (self);
  if (self->notes->len > 0)
    gtk_widget_activate_action (self->view, "list.scroll-to-item", "u", position);
}

/* A row's height is known only once a frame has been laid out. */
static gboolean
scroll_after_layout (GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
  FlNoteList *self = FL_NOTE_LIST (widget);

  scroll_to_current (self);
  return --self->frames_to_scroll > 0;
}

static void
catch_up (FlNoteList *self)
{
  g_autoptr (GArray) old = NULL;

  if (!self->stale || !gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  old = self->notes;
  self->notes = self->make_notes (self->owner);
  for (guint i = 0; i < self->bound_items->len; i++)
    show_note (self, g_ptr_array_index (self->bound_items, i));
  resize_model (self);
  if (self->must_scroll && self->frames_to_scroll == 0)
    gtk_widget_add_tick_callback (GTK_WIDGET (self), scroll_after_layout, NULL, NULL);
  if (self->must_scroll)
    self->frames_to_scroll = 2;
  self->stale = self->must_scroll = FALSE;
}

static void
fl_note_list_finalize (GObject *object)
{
  FlNoteList *self = FL_NOTE_LIST (object);

  g_array_unref (self->notes);
  g_ptr_array_unref (self->bound_items);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (fl_note_list_parent_class)->finalize (object);
}

static void
fl_note_list_class_init (FlNoteListClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = fl_note_list_finalize;
  picked_signal =
      g_signal_new ("picked", FL_TYPE_NOTE_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
fl_note_list_init (FlNoteList *self)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();

  self->notes = fl_notes_new ();
  self->bound_items = g_ptr_array_new ();
  self->model = gtk_string_list_new (NULL);
  g_signal_connect_after (self, "map", G_CALLBACK (catch_up), NULL);
  g_signal_connect_object (factory, "setup", G_CALLBACK (on_setup), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (factory, "bind", G_CALLBACK (on_bind), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (factory, "unbind", G_CALLBACK (on_unbind), self, G_CONNECT_SWAPPED);

  self->view =
      gtk_list_view_new (GTK_SELECTION_MODEL (gtk_no_selection_new (G_LIST_MODEL (self->model))), factory);
  gtk_list_view_set_single_click_activate (GTK_LIST_VIEW (self->view), TRUE);
  gtk_widget_add_css_class (self->view, "notes");
  g_signal_connect_object (self->view, "activate", G_CALLBACK (on_activate), self, G_CONNECT_SWAPPED);
  adw_bin_set_child (ADW_BIN (self), g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->view, "vexpand",
                                                   TRUE, "hscrollbar-policy", GTK_POLICY_NEVER, NULL));
  g_signal_connect_object (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->view)), "value-changed",
                           G_CALLBACK (on_scrolled), self, G_CONNECT_SWAPPED);
}

void
fl_note_list_set_source (FlNoteList *self, FlDocument *document, FlNotesFunc make_notes, gpointer owner)
{
  g_set_object (&self->document, document);
  self->make_notes = make_notes;
  self->owner = owner;
  fl_note_list_start_over (self);
}

void
fl_note_list_refresh (FlNoteList *self)
{
  self->stale = TRUE;
  catch_up (self);
}

void
fl_note_list_start_over (FlNoteList *self)
{
  self->must_scroll = TRUE;
  fl_note_list_refresh (self);
}
