#include "ui/plan/move-dialog.h"

#include "solver/edit/drag.h"
#include "solver/model/format.h"
#include "ui/plan/note-list.h"

#include <glib/gi18n.h>

struct _FlMoveDialog
{
  AdwWindow parent_instance;

  GtkDropDown *scope;
  FlNoteList *places;

  FlEvaluation *evaluation;
  FlDrag *drag;
  GArray *vessels; /* of int: those that have a place, in the order of the scope's later entries */
};

G_DEFINE_FINAL_TYPE (FlMoveDialog, fl_move_dialog, ADW_TYPE_WINDOW)

static void
add_place (FlMoveDialog *self, GArray *notes, const FlTarget *target)
{
  const FlScenario *scenario = self->evaluation->scenario;
  FlNote *note =
      fl_notes_add (notes, FL_NOTE_PLAIN, fl_move_describe_place (self->evaluation, &target->move));
  gboolean valid = target->fault.rule == FL_RULE_NONE;
  g_autofree char *start = fl_format_time (&scenario->settings, target->start, FL_TIME_DATE);

  note->mark = valid ? FL_MARK_POSSIBLE : FL_MARK_BROKEN;
  note->aside = target->stays ? g_strdup (_ ("Where it is"))
                              : fl_format_cost_change (&scenario->settings, target->cost_change);
  note->text =
      valid ? g_strdup_printf (_ ("Starts %s"), start) : fl_fault_describe (&target->fault, scenario);
  note->has_move = !target->stays;
  note->current = target->stays;
  note->move = target->move;
}

static int
compare_targets (gconstpointer a, gconstpointer b)
{
  const FlTarget *first = *(const FlTarget *const *)a, *second = *(const FlTarget *const *)b;
  int broken = (first->fault.rule != FL_RULE_NONE) - (second->fault.rule != FL_RULE_NONE);

  return broken ? broken
                : (first->cost_change > second->cost_change) - (first->cost_change < second->cost_change);
}

static GPtrArray *
list_targets (FlMoveDialog *self)
{
  GPtrArray *targets = g_ptr_array_new ();
  guint scope = gtk_drop_down_get_selected (self->scope);

  if (scope > 0)
    {
      int vessel = g_array_index (self->vessels, int, scope - 1);

      for (int i = 0; i < fl_drag_count (self->drag, vessel); i++)
        g_ptr_array_add (targets, (gpointer)fl_drag_target (self->drag, vessel, i));
      return targets;
    }
  for (guint i = 0; i < self->vessels->len; i++)
    {
      const FlTarget *best = fl_drag_best (self->drag, g_array_index (self->vessels, int, i));

      if (best)
        g_ptr_array_add (targets, (gpointer)best);
    }
  g_ptr_array_sort (targets, compare_targets);
  return targets;
}

static GArray *
make_notes (gpointer owner)
{
  FlMoveDialog *self = owner;
  g_autoptr (GPtrArray) targets = list_targets (self);
  GArray *notes = fl_notes_new ();

  for (guint i = 0; i < targets->len; i++)
    add_place (self, notes, g_ptr_array_index (targets, i));
  if (notes->len == 0)
    fl_notes_add (notes, FL_NOTE_PLAIN, g_strdup (_ ("No vessel has a place for this work")));
  return notes;
}

static void
fill_scope (FlMoveDialog *self)
{
  const FlScenario *scenario = self->evaluation->scenario;
  g_autoptr (GtkStringList) names = gtk_string_list_new (NULL);

  gtk_string_list_append (names, _ ("The best place on each vessel"));
  for (int v = 0; v < scenario->n_vessels; v++)
    if (fl_drag_count (self->drag, v) > 0)
      {
        g_array_append_val (self->vessels, v);
        gtk_string_list_take (names, g_strdup_printf (_ ("Every place on %s"), scenario->vessels[v].name));
      }
  gtk_drop_down_set_model (self->scope, G_LIST_MODEL (names));
}

static void
fl_move_dialog_finalize (GObject *object)
{
  FlMoveDialog *self = FL_MOVE_DIALOG (object);

  fl_drag_free (self->drag);
  fl_evaluation_unref (self->evaluation);
  g_array_unref (self->vessels);
  G_OBJECT_CLASS (fl_move_dialog_parent_class)->finalize (object);
}

static void
fl_move_dialog_class_init (FlMoveDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = fl_move_dialog_finalize;
  g_type_ensure (FL_TYPE_NOTE_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/fairlead/Fairlead/ui/plan/move-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, FlMoveDialog, scope);
  gtk_widget_class_bind_template_child (widget_class, FlMoveDialog, places);
}

static void
fl_move_dialog_init (FlMoveDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->vessels = g_array_new (FALSE, FALSE, sizeof (int));
}

void
fl_move_dialog_open (GtkWindow *parent, FlDocument *document, FlPiece piece)
{
  const FlEvaluation *evaluation = fl_document_get_evaluation (document);
  g_autofree char *what = fl_piece_describe (evaluation, piece);
  g_autofree char *title = g_strdup_printf (_ ("Move %s"), what);
  FlMoveDialog *self = g_object_new (FL_TYPE_MOVE_DIALOG, "transient-for", parent, "title", title, NULL);

  self->evaluation = fl_evaluation_ref (evaluation);
  self->drag = fl_drag_new (evaluation, piece);
  fill_scope (self);
  fl_note_list_set_source (self->places, document, make_notes, self);
  g_signal_connect_object (self->scope, "notify::selected", G_CALLBACK (fl_note_list_start_over),
                           self->places, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "changed", G_CALLBACK (gtk_window_close), self, G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (self));
}
