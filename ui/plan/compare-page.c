#include "ui/plan/compare-page.h"

#include "ui/background.h"
#include "ui/pictures/chart-view.h"
#include "ui/plan/compare-table.h"
#include "ui/plan/note-list.h"
#include "ui/plan/plan-notes.h"
#include "ui/short-choice.h"

struct _FlComparePage
{
  AdwBin parent_instance;

  GtkStack *stack;
  AdwBin *table;
  FlChartView *chart;
  GtkDropDown *first, *second;
  FlNoteList *changes;

  FlDocument *document;
  GArray *plans; /* of FlComparedPlan */
  gboolean filling;
  FlBackground *weather; /* stress-tests the plans */
};

G_DEFINE_FINAL_TYPE (FlComparePage, fl_compare_page, ADW_TYPE_BIN)

static void
compared_plan_clear (gpointer data)
{
  FlComparedPlan *plan = data;

  g_free (plan->name);
  fl_evaluation_unref (plan->evaluation);
  g_clear_pointer (&plan->stress, fl_stress_free);
}

static const FlEvaluation *
chosen (FlComparePage *self, GtkDropDown *choice)
{
  return g_array_index (self->plans, FlComparedPlan, gtk_drop_down_get_selected (choice)).evaluation;
}

static GArray *
make_change_notes (gpointer owner)
{
  FlComparePage *self = owner;
  g_autoptr (FlDiff) diff = NULL;
  GArray *notes;

  if (self->plans->len < 2)
    return fl_notes_new ();
  diff = fl_diff_new (chosen (self, self->first), chosen (self, self->second));
  notes = fl_change_notes (diff);
  /* Neither need be the plan on show, so there is nothing to select or drag. */
  for (guint i = 0; i < notes->len; i++)
    g_array_index (notes, FlNote, i).selection = FL_SELECTION_NONE;
  return notes;
}

static void
show_table (FlComparePage *self)
{
  adw_bin_set_child (self->table,
                     fl_compare_table_new (self->plans, gtk_drop_down_get_selected (self->first)));
}

static void
on_choice_changed (FlComparePage *self)
{
  if (self->filling || self->plans->len < 2)
    return;
  show_table (self);
  fl_note_list_start_over (self->changes);
}

typedef struct
{
  guint index;
  FlStress *stress;
} Tested;

static void
tested_free (gpointer data)
{
  Tested *tested = data;

  g_clear_pointer (&tested->stress, fl_stress_free);
  g_free (tested);
}

static void
on_plan_tested (gpointer owner, gpointer data)
{
  FlComparePage *self = owner;
  Tested *tested = data;

  g_array_index (self->plans, FlComparedPlan, tested->index).stress = g_steal_pointer (&tested->stress);
  show_table (self);
}

static void
test_plans (FlBackground *background, gpointer data)
{
  const GArray *plans = data;

  for (guint p = 0; p < plans->len; p++)
    {
      Tested tested = { p, fl_stress_test (g_array_index (plans, FlComparedPlan, p).evaluation,
                                           FL_STRESS_REPLAYS, FL_STRESS_SEED,
                                           fl_background_stop_flag (background)) };

      fl_background_report (background, on_plan_tested, g_memdup2 (&tested, sizeof tested), tested_free);
    }
}

static void
on_plans_tested (gpointer owner, gpointer data)
{
  g_clear_pointer (&FL_COMPARE_PAGE (owner)->weather, fl_background_free);
}

/* Returns the index of the plan on show. */
static guint
load_plans (FlComparePage *self)
{
  FlProject *project = fl_document_get_project (self->document);
  const GPtrArray *infos = fl_project_get_plans (project);
  guint shown = 0;

  g_clear_pointer (&self->weather, fl_background_free);
  g_array_set_size (self->plans, 0);
  for (guint i = 0; i < infos->len; i++)
    {
      const FlPlanInfo *info = g_ptr_array_index (infos, i);
      FlEvaluation *evaluation = fl_project_load_plan (project, info->id, NULL);

      if (!evaluation)
        continue;
      if (info == fl_document_get_plan_info (self->document))
        shown = self->plans->len;
      g_array_append_vals (self->plans,
                           &(FlComparedPlan){ g_strdup (info->name), info->out_of_date, evaluation }, 1);
    }
  return shown;
}

static void
show_plans (FlComparePage *self, guint shown)
{
  guint n_plans = self->plans->len;
  g_autofree const char **names = g_new0 (const char *, n_plans + 1);
  g_autofree const FlEvaluation **evaluations = g_new (const FlEvaluation *, n_plans);
  g_autoptr (GtkStringList) choices = NULL;

  for (guint p = 0; p < n_plans; p++)
    {
      names[p] = g_array_index (self->plans, FlComparedPlan, p).name;
      evaluations[p] = g_array_index (self->plans, FlComparedPlan, p).evaluation;
    }
  fl_chart_view_set_chart (self->chart, fl_chart_new_costs (evaluations, names, (int)n_plans));
  choices = gtk_string_list_new (names);
  self->filling = TRUE;
  g_object_set (self->first, "model", choices, "selected", 0, NULL);
  g_object_set (self->second, "model", choices, "selected", shown > 0 ? shown : n_plans - 1, NULL);
  self->filling = FALSE;
  on_choice_changed (self);
  self->weather = fl_background_start (test_plans, on_plans_tested, self, self->plans, NULL);
}

static void
refresh (FlComparePage *self)
{
  guint shown;

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  shown = load_plans (self);
  if (self->plans->len >= 2)
    show_plans (self, shown);
  gtk_stack_set_visible_child_name (self->stack, self->plans->len >= 2 ? "plans" : "empty");
}

static void
fl_compare_page_dispose (GObject *object)
{
  FlComparePage *self = FL_COMPARE_PAGE (object);

  g_clear_pointer (&self->weather, fl_background_free);
  g_array_set_size (self->plans, 0);
  G_OBJECT_CLASS (fl_compare_page_parent_class)->dispose (object);
}

static void
fl_compare_page_finalize (GObject *object)
{
  FlComparePage *self = FL_COMPARE_PAGE (object);

  g_array_unref (self->plans);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (fl_compare_page_parent_class)->finalize (object);
}

static void
fl_compare_page_class_init (FlComparePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fl_compare_page_dispose;
  G_OBJECT_CLASS (klass)->finalize = fl_compare_page_finalize;
  g_type_ensure (FL_TYPE_CHART_VIEW);
  g_type_ensure (FL_TYPE_NOTE_LIST);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/fairlead/Fairlead/ui/plan/compare-page.ui");
  gtk_widget_class_bind_template_child (widget_class, FlComparePage, stack);
  gtk_widget_class_bind_template_child (widget_class, FlComparePage, table);
  gtk_widget_class_bind_template_child (widget_class, FlComparePage, chart);
  gtk_widget_class_bind_template_child (widget_class, FlComparePage, first);
  gtk_widget_class_bind_template_child (widget_class, FlComparePage, second);
  gtk_widget_class_bind_template_child (widget_class, FlComparePage, changes);
  gtk_widget_class_bind_template_callback (widget_class, refresh);
  gtk_widget_class_bind_template_callback (widget_class, on_choice_changed);
}

static void
fl_compare_page_init (FlComparePage *self)
{
  self->plans = g_array_new (FALSE, FALSE, sizeof (FlComparedPlan));
  g_array_set_clear_func (self->plans, compared_plan_clear);
  gtk_widget_init_template (GTK_WIDGET (self));
  fl_drop_down_shorten (self->first);
  fl_drop_down_shorten (self->second);
}

GtkWidget *
fl_compare_page_new (FlDocument *document)
{
  FlComparePage *self = g_object_new (FL_TYPE_COMPARE_PAGE, NULL);

  self->document = g_object_ref (document);
  fl_note_list_set_source (self->changes, document, make_change_notes, self);
  g_signal_connect_object (document, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
