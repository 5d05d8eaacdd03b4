#include "ui/plan/time-questions.h"

#include "solver/model/calendar.h"
#include "ui/dialogs.h"
#include "ui/plan/hand-moves.h"
#include "ui/plan/time-field.h"

#include <glib/gi18n.h>

typedef struct
{
  FlDocument *document;
  AdwMessageDialog *dialog;
  GtkBox *form;
  FlTimeField *from, *until; /* until may be NULL */
  GtkDropDown *vessel;
  GtkCheckButton *freeze;
  FlPiece task;
} Question;

static void
question_free (gpointer data)
{
  Question *self = data;

  g_object_unref (self->document);
  g_free (self);
}

static Question *
question_new (GtkWidget *near, FlDocument *document, const char *heading, const char *body, const char *verb)
{
  Question *self = g_new0 (Question, 1);

  self->document = g_object_ref (document);
  self->dialog = fl_question_new (near, heading, body, verb);
  self->form = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 12));
  adw_message_dialog_set_extra_child (self->dialog, GTK_WIDGET (self->form));
  g_object_set_data_full (G_OBJECT (self->dialog), "question", self, question_free);
  return self;
}

static FlPeriod
typed_period (const Question *self)
{
  return (FlPeriod){ fl_time_field_get_hour (self->from),
                     self->until ? fl_time_field_get_hour (self->until) : INFINITY };
}

static gboolean
is_answered (const Question *self)
{
  FlPeriod period = typed_period (self);

  return period.from < period.until;
}

static void
on_time_changed (Question *self)
{
  adw_message_dialog_set_response_enabled (self->dialog, "agree", is_answered (self));
}

static FlTimeField *
add_time_field (Question *self, const char *label, double hour)
{
  FlTimeField *field = fl_time_field_new (fl_document_get_scenario (self->document), label, hour);

  gtk_box_append (self->form, GTK_WIDGET (field));
  g_signal_connect_swapped (field, "changed", G_CALLBACK (on_time_changed), self);
  return field;
}

static void
present (Question *self, void (*agreed) (Question *self))
{
  g_signal_connect_swapped (self->dialog, "response::agree", G_CALLBACK (agreed), self);
  gtk_window_present (GTK_WINDOW (self->dialog));
  gtk_widget_grab_focus (GTK_WIDGET (self->from));
}

/* The time cursor, else the present if the plan covers it, else the frozen time or the start. */
static double
suggest_now (FlDocument *document)
{
  const FlScene *scene = fl_view_state_get_scene (fl_document_get_view_state (document));
  const FlSettings *settings = &scene->evaluation->scenario->settings;
  g_autoptr (GDateTime) now = g_date_time_new_now_utc ();
  double hour = settings->has_start ? fl_calendar_hour (settings, now) : NAN;

  if (!isnan (scene->cursor))
    return round (scene->cursor);
  if (hour > scene->evaluation->span.from && hour < scene->evaluation->span.until)
    return floor (hour);
  return MAX (scene->evaluation->plan->frozen_until, 0);
}

/* A week after the plan ends. */
static double
suggest_long_after (FlDocument *document)
{
  double end = fmax (fl_document_get_evaluation (document)->span.until, suggest_now (document));

  return 24 * (ceil (end / 24) + 7);
}

static void
freeze (Question *self)
{
  fl_hand_freeze (self->document, typed_period (self).from);
}

void
fl_ask_to_freeze (GtkWidget *near, FlDocument *document)
{
  Question *self = question_new (
      near, document, _ ("Freeze the Past"),
      _ ("Everything that began before this time has happened. Re-planning leaves it as it is."),
      _ ("_Freeze"));

  self->from = add_time_field (self, _ ("_Time"), suggest_now (document));
  present (self, freeze);
}

static void
set_start (Question *self)
{
  FlMove move = { FL_MOVE_START, self->task, self->task.tug, FL_NONE, FL_NONE, typed_period (self).from };

  fl_hand_move (self->document, &move);
}

void
fl_ask_for_task_start (GtkWidget *near, FlDocument *document, FlPiece task)
{
  const FlEvaluation *evaluation = fl_document_get_evaluation (document);
  Question *self = question_new (near, document, evaluation->scenario->jobs[task.job].name,
                                 _ ("The task is pinned to start at this time."), _ ("_Set Start"));

  self->task = task;
  self->from = add_time_field (self, _ ("_Time"), evaluation->jobs[task.job].start);
  present (self, set_start);
}

static GtkDropDown *
new_vessel_choice (const FlScenario *scenario)
{
  GtkStringList *names = gtk_string_list_new (NULL);
  GtkWidget *choice;

  for (int v = 0; v < scenario->n_vessels; v++)
    gtk_string_list_append (names, scenario->vessels[v].name);
  choice = gtk_drop_down_new (G_LIST_MODEL (names), NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (choice), GTK_ACCESSIBLE_PROPERTY_LABEL, _ ("Vessel"), -1);
  return GTK_DROP_DOWN (choice);
}

static void
take_vessel_out (Question *self)
{
  fl_hand_take_vessel_out (self->document, (int)gtk_drop_down_get_selected (self->vessel),
                           typed_period (self), gtk_check_button_get_active (self->freeze));
}

void
fl_ask_to_take_vessel_out (GtkWidget *near, FlDocument *document)
{
  Question *self = question_new (
      near, document, _ ("Take a Vessel Out"),
      _ ("The period is added to the closures. Re-plan afterwards to share out the vessel’s work."),
      _ ("Take _Out"));
  int selected = fl_view_state_get_selection (fl_document_get_view_state (document)).vessel;
  gboolean has_plan = fl_document_get_plan_info (document) != NULL;

  self->vessel = new_vessel_choice (fl_document_get_scenario (document));
  gtk_drop_down_set_selected (self->vessel, MAX (selected, 0));
  gtk_box_append (self->form, GTK_WIDGET (self->vessel));
  self->from = add_time_field (self, _ ("_From"), suggest_now (document));
  self->until = add_time_field (self, _ ("_Until"), suggest_long_after (document));
  self->freeze = g_object_new (GTK_TYPE_CHECK_BUTTON, "label", _ ("Everything before it has _happened"),
                               "use-underline", TRUE, "active", has_plan, "visible", has_plan, NULL);
  gtk_box_append (self->form, GTK_WIDGET (self->freeze));
  present (self, take_vessel_out);
}
