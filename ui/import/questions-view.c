#include "ui/import/questions-view.h"

#include "ui/import/choice-list.h"

#include <glib/gi18n.h>

typedef struct
{
  FlQuestionsView *view;
  FlMappingRule rule;
  const char *table;
  char *from;
  GtkWidget *box, *text, *answers;
} Line;

struct _FlQuestionsView
{
  AdwBin parent;
  GtkWidget *box;
  GPtrArray *lines;
  FlMapping *mapping;
};

G_DEFINE_FINAL_TYPE (FlQuestionsView, fl_questions_view, ADW_TYPE_BIN)

static guint answered_signal;

static void
on_chosen (Line *line, const char *answer)
{
  fl_mapping_set (line->view->mapping, line->rule, line->table, line->from, answer);
  g_signal_emit (line->view, answered_signal, 0);
}

static void
line_free (Line *line)
{
  g_free (line->from);
  g_free (line);
}

static Line *
add_line (FlQuestionsView *self)
{
  Line *line = g_new0 (Line, 1);

  line->view = self;
  line->box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 4);
  line->text =
      g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);
  line->answers = g_object_new (FL_TYPE_CHOICE_LIST, NULL);
  g_signal_connect_swapped (line->answers, "chosen", G_CALLBACK (on_chosen), line);
  gtk_box_append (GTK_BOX (line->box), line->text);
  gtk_box_append (GTK_BOX (line->box), line->answers);
  gtk_box_append (GTK_BOX (self->box), line->box);
  g_ptr_array_add (self->lines, line);
  return line;
}

static void
show_line (Line *line, const FlQuestion *question)
{
  const char *answer = fl_mapping_get (line->view->mapping, question->rule, question->table, question->from);
  g_autofree char *name = g_strdup_printf (_ ("Answer to: %s"), question->text);
  FlChoices *choices = fl_choices_new ();

  line->rule = question->rule;
  line->table = question->table;
  g_free (line->from);
  line->from = g_strdup (question->from);
  fl_choices_add (choices, question->answered && !answer ? _ ("As for the rest") : _ ("Choose…"), NULL, TRUE);
  for (const FlKeyword *choice = question->choices; choice->key; choice++)
    fl_choices_add (choices, _ (choice->label), choice->key, g_strcmp0 (answer, choice->key) == 0);
  gtk_label_set_text (GTK_LABEL (line->text), question->text);
  fl_choice_list_offer (FL_CHOICE_LIST (line->answers), name, choices);
}

void
fl_questions_view_show (FlQuestionsView *self, const FlImport *import, FlMapping *mapping)
{
  self->mapping = mapping;
  for (guint i = 0; i < import->questions->len; i++)
    show_line (i < self->lines->len ? self->lines->pdata[i] : add_line (self), import->questions->pdata[i]);
  for (guint i = 0; i < self->lines->len; i++)
    gtk_widget_set_visible (((Line *)self->lines->pdata[i])->box, i < import->questions->len);
}

static void
fl_questions_view_finalize (GObject *object)
{
  g_ptr_array_unref (FL_QUESTIONS_VIEW (object)->lines);
  G_OBJECT_CLASS (fl_questions_view_parent_class)->finalize (object);
}

static void
fl_questions_view_class_init (FlQuestionsViewClass *class)
{
  G_OBJECT_CLASS (class)->finalize = fl_questions_view_finalize;
  answered_signal = g_signal_new ("answered", FL_TYPE_QUESTIONS_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 0);
}

static void
fl_questions_view_init (FlQuestionsView *self)
{
  self->lines = g_ptr_array_new_with_free_func ((GDestroyNotify)line_free);
  self->box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 12);
  adw_bin_set_child (ADW_BIN (self), self->box);
}
