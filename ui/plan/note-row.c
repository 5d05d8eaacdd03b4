#include "ui/plan/note-row.h"

#include "ui/current-theme.h"
#include "ui/pictures/gantt-view.h"
#include "ui/plan/hand-moves.h"

#include <glib/gi18n.h>

struct _FlNoteRow
{
  GtkBox parent_instance;

  GtkLabel *time, *title, *aside, *text;
  GtkWidget *swatch, *icon, *pin, *button;

  FlDocument *document;
  FlSelection selection;
  FlMove move;
};

G_DEFINE_FINAL_TYPE (FlNoteRow, fl_note_row, GTK_TYPE_BOX)

static const struct
{
  const char *icon, *css_class, *label;
} marks[FL_N_MARKS] = {
  [FL_MARK_POSSIBLE] = { "object-select-symbolic", "success", N_ ("Possible") },
  [FL_MARK_IMPOSSIBLE] = { "action-unavailable-symbolic", "dim-label", N_ ("Not possible") },
  [FL_MARK_LATE] = { "fl-late-symbolic", "warning", N_ ("Late") },
  [FL_MARK_UNSERVED] = { "fl-unserved-symbolic", "error", N_ ("Unserved work") },
  [FL_MARK_BROKEN] = { "dialog-warning-symbolic", "error", N_ ("Breaks a rule") },
};

static void
draw_swatch (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  FlNoteRow *self = data;
  FlColor color = fl_theme_color (fl_current_theme (), self->selection.vessel);

  cairo_set_source_rgb (cr, color.red, color.green, color.blue);
  cairo_arc (cr, width / 2.0, height / 2.0, width / 2.0, 0, 2 * G_PI);
  cairo_fill (cr);
}

static void
on_move_clicked (FlNoteRow *self)
{
  FlMove move = self->move;

  fl_hand_move (self->document, &move);
}

static GdkContentProvider *
on_drag_prepare (FlNoteRow *self)
{
  if (self->selection.job == FL_NONE
      || !fl_view_state_get_editable (fl_document_get_view_state (self->document)))
    return NULL;
  return fl_gantt_view_job_content (self->selection.job);
}

static void
on_drag_begin (FlNoteRow *self, GdkDrag *drag)
{
  const FlJob *job = &fl_document_get_evaluation (self->document)->scenario->jobs[self->selection.job];
  GtkWidget *label = gtk_label_new (job->name);

  gtk_widget_add_css_class (label, "dragged-work");
  gtk_drag_icon_set_child (GTK_DRAG_ICON (gtk_drag_icon_get_for_drag (drag)), label);
}

static void
fl_note_row_finalize (GObject *object)
{
  g_clear_object (&FL_NOTE_ROW (object)->document);
  G_OBJECT_CLASS (fl_note_row_parent_class)->finalize (object);
}

static void
fl_note_row_class_init (FlNoteRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = fl_note_row_finalize;
  gtk_widget_class_set_css_name (widget_class, "note");
  gtk_widget_class_set_template_from_resource (widget_class, "/org/fairlead/Fairlead/ui/plan/note-row.ui");
  gtk_widget_class_bind_template_child (widget_class, FlNoteRow, time);
  gtk_widget_class_bind_template_child (widget_class, FlNoteRow, title);
  gtk_widget_class_bind_template_child (widget_class, FlNoteRow, aside);
  gtk_widget_class_bind_template_child (widget_class, FlNoteRow, text);
  gtk_widget_class_bind_template_child (widget_class, FlNoteRow, swatch);
  gtk_widget_class_bind_template_child (widget_class, FlNoteRow, icon);
  gtk_widget_class_bind_template_child (widget_class, FlNoteRow, pin);
  gtk_widget_class_bind_template_child (widget_class, FlNoteRow, button);
  gtk_widget_class_bind_template_callback (widget_class, on_move_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_prepare);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_begin);
}

static void
fl_note_row_init (FlNoteRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->swatch), draw_swatch, self, NULL);
}

GtkWidget *
fl_note_row_new (FlDocument *document)
{
  FlNoteRow *self = g_object_new (FL_TYPE_NOTE_ROW, NULL);

  self->document = g_object_ref (document);
  return GTK_WIDGET (self);
}

static void
show_text (GtkLabel *label, const char *text)
{
  gtk_widget_set_visible (GTK_WIDGET (label), text != NULL);
  if (text && !g_str_equal (text, gtk_label_get_text (label)))
    gtk_label_set_text (label, text);
}

static void
show_mark (FlNoteRow *self, FlMark mark)
{
  gtk_widget_set_visible (self->swatch, mark == FL_MARK_VESSEL);
  gtk_widget_queue_draw (self->swatch);
  gtk_widget_set_visible (self->icon, marks[mark].icon != NULL);
  if (!marks[mark].icon)
    return;
  gtk_image_set_from_icon_name (GTK_IMAGE (self->icon), marks[mark].icon);
  gtk_widget_set_css_classes (self->icon, (const char *[]){ marks[mark].css_class, NULL });
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->icon), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (marks[mark].label), -1);
}

void
fl_note_row_show (FlNoteRow *self, const FlNote *note)
{
  static const char *const styles[] = { "plain", "section", "detail" };

  self->selection = note->selection;
  self->move = note->move;
  show_text (self->time, note->time);
  show_text (self->title, note->title);
  show_text (self->aside, note->aside);
  show_text (self->text, note->text);
  show_mark (self, note->mark);
  gtk_widget_set_visible (self->pin, note->pinned);
  gtk_widget_set_visible (self->button, note->has_move);
  gtk_widget_set_css_classes (
      GTK_WIDGET (self), (const char *[]){ styles[note->style], note->current ? "current" : NULL, NULL });
}
