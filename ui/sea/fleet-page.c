#include "ui/sea/fleet-page.h"

#include "data/sea/sea-grids.h"
#include "data/sea/sea-tables.h"
#include "solver/edit/drag.h"
#include "solver/model/format.h"
#include "ui/background.h"
#include "ui/dialogs.h"
#include "ui/result-table.h"

#include <glib/gi18n.h>

typedef struct
{
  FlEvaluation *plan;
  FlFleetStudyOptions options;
  GArray *cases;
  GError *error;
} Study;

struct _FlFleetPage
{
  FlStudyPage parent_instance;

  FlScenario *scenario; /* the one that the choices and the cases are for */
  FlBackground *background;
  GArray *cases;
  int studied_like;

  GtkWidget *options, *keep_button;
  GtkSpinButton *seconds, *spot_hire;
  GtkCheckButton *without_each;
  GtkDropDown *spot_like;
  GtkButton *run_button;
  FlResultTable *table;
  GtkProgressBar *progress;
  GtkLabel *note;
};

G_DEFINE_FINAL_TYPE (FlFleetPage, fl_fleet_page, FL_TYPE_STUDY_PAGE)

static void
study_free (gpointer data)
{
  Study *study = data;
  fl_evaluation_unref (study->plan);
  g_clear_pointer (&study->cases, g_array_unref);
  g_clear_error (&study->error);
  g_free (study);
}

/* The list starts with "none". */
static int
spot_like (FlFleetPage *self)
{
  guint selected = gtk_drop_down_get_selected (self->spot_like);
  return selected == GTK_INVALID_LIST_POSITION ? FL_NONE : (int)selected - 1;
}

static void
show_controls (FlFleetPage *self)
{
  gboolean running = self->background != NULL;

  gtk_button_set_label (self->run_button, running ? _ ("_Stop") : _ ("_Start"));
  gtk_widget_set_sensitive (self->options, !running);
  gtk_widget_set_sensitive (GTK_WIDGET (self->spot_hire), spot_like (self) != FL_NONE);
  gtk_widget_set_visible (GTK_WIDGET (self->progress), running);
  gtk_widget_set_visible (GTK_WIDGET (self->note), !running);
  gtk_label_set_text (
      self->note,
      self->cases
          ? _ ("Work that must be served has no price, so a case that leaves some out may look cheaper.")
          : _ ("Press Start to compare the cases."));
  gtk_widget_set_sensitive (self->keep_button, fl_result_table_get_picked (self->table) >= 0);
  fl_study_page_set_exportable (FL_STUDY_PAGE (self), self->cases != NULL);
}

static void
on_spot_chosen (FlFleetPage *self)
{
  if (spot_like (self) != FL_NONE)
    gtk_spin_button_set_value (self->spot_hire, self->scenario->vessels[spot_like (self)].fixed_cost);
  show_controls (self);
}

static void
show_progress (gpointer owner, gpointer report)
{
  FlFleetPage *self = owner;
  const int *counts = report;
  g_autofree char *text = g_strdup_printf (_ ("Planning case %d of %d"), counts[0] + 1, counts[1]);

  gtk_progress_bar_set_text (self->progress, text);
  gtk_progress_bar_set_fraction (self->progress, (double)counts[0] / counts[1]);
}

static void
report_progress (int done, int total, gpointer background)
{
  int counts[] = { done, total };
  fl_background_report (background, show_progress, g_memdup2 (counts, sizeof counts), g_free);
}

static void
run_study (FlBackground *background, gpointer data)
{
  Study *study = data;

  study->options.solve.stop = fl_background_stop_flag (background);
  study->options.progress = report_progress;
  study->options.user_data = background;
  study->cases = fl_fleet_study (study->plan->scenario, &study->options, &study->error);
}

static void
show_cases (FlFleetPage *self)
{
  const FlEvaluation *base = g_array_index (self->cases, FlFleetCase, 0).evaluation;
  const FlSettings *settings = &base->scenario->settings;

  for (guint i = 0; i < self->cases->len; i++)
    {
      const FlFleetCase *fleet = &g_array_index (self->cases, FlFleetCase, i);
      const FlEvaluation *plan = fleet->evaluation;
      double change = plan->cost.total - base->cost.total;

      fl_result_table_add_row (
          self->table, (int)i, fl_fleet_case_describe (fleet), fl_format_money (settings, plan->cost.total),
          fabs (change) < 0.005 ? g_strdup ("–") : fl_format_cost_change (settings, change),
          fl_format_chance (plan->on_time_share), fl_format_number (plan->n_late, 0),
          fl_format_number (plan->n_unserved, 0), fl_format_number (fl_plan_count_vessels (plan->plan), 0));
    }
}

static void
on_study_done (gpointer owner, gpointer data)
{
  FlFleetPage *self = owner;
  Study *study = data;

  self->cases = g_steal_pointer (&study->cases);
  if (self->cases)
    show_cases (self);
  else
    fl_show_error (owner, _ ("Could Not Plan"), study->error->message);
  g_clear_pointer (&self->background, fl_background_free);
  show_controls (self);
}

static void
forget_study (FlFleetPage *self)
{
  g_clear_pointer (&self->background, fl_background_free);
  g_clear_pointer (&self->cases, g_array_unref);
}

static void
on_run_clicked (FlFleetPage *self)
{
  if (self->background)
    {
      fl_background_stop (self->background);
      return;
    }

  Study *study = g_new0 (Study, 1);
  study->plan = fl_evaluation_ref (fl_study_page_get_plan (FL_STUDY_PAGE (self)));
  study->options = (FlFleetStudyOptions){
    .solve = { .seconds = gtk_spin_button_get_value (self->seconds), .start = study->plan->plan },
    .without_each = gtk_check_button_get_active (self->without_each),
    .spot_like = self->studied_like = spot_like (self),
    .spot_hire = gtk_spin_button_get_value (self->spot_hire),
  };
  forget_study (self);
  fl_result_table_clear (self->table);
  self->background = fl_background_start (run_study, on_study_done, self, study, study_free);
  show_controls (self);
}

/* The spot vessel joins the fleet together with its plan, as one step of undo. */
static gboolean
keep_with_spot (FlFleetPage *self, FlDocument *document, const FlFleetCase *fleet, const char *name)
{
  FlProject *project = fl_document_get_project (document);
  g_autoptr (FlTables) draft = fl_project_draft (project);
  const FlScenario *studied = fleet->evaluation->scenario;

  fl_tables_add_spot_vessel (draft, studied->vessels[self->studied_like].name,
                             &studied->vessels[fleet->vessel]);
  fl_project_begin_group (project, _ ("Add a spot vessel and its plan"));
  gboolean kept = fl_document_commit_tables (document, draft, _ ("Add a spot vessel"));
  if (kept)
    {
      g_autoptr (FlEvaluation) plan =
          fl_evaluate (fl_document_get_scenario (document), fleet->evaluation->plan);
      kept = fl_document_add_plan (document, name, plan);
    }
  fl_project_end_group (project);
  return kept;
}

static void
on_keep_clicked (FlFleetPage *self)
{
  FlDocument *document = fl_study_page_get_document (FL_STUDY_PAGE (self));
  const FlFleetCase *fleet =
      &g_array_index (self->cases, FlFleetCase, fl_result_table_get_picked (self->table));
  g_autofree char *name = fl_fleet_case_describe (fleet);
  g_autofree char *message = g_strdup_printf (_ ("“%s” was added to the plans"), name);

  if (fleet->change == FL_FLEET_WITH_SPOT ? keep_with_spot (self, document, fleet, name)
                                          : fl_document_add_plan (document, name, fleet->evaluation))
    fl_document_tell (document, message, TRUE);
}

static void
list_vessels (FlFleetPage *self)
{
  g_autoptr (GtkStringList) names = gtk_string_list_new (NULL);

  gtk_string_list_append (names, _ ("No spot vessel"));
  for (int v = 0; v < self->scenario->n_vessels; v++)
    gtk_string_list_append (names, self->scenario->vessels[v].name);
  gtk_drop_down_set_model (self->spot_like, G_LIST_MODEL (names));
}

/* The cases last through changes of plan, such as keeping one of them, but not of the tables. */
static void
refresh (FlStudyPage *page)
{
  FlFleetPage *self = FL_FLEET_PAGE (page);
  FlDocument *document = fl_study_page_get_document (page);
  const FlScenario *scenario = fl_document_get_scenario (document);

  if (scenario == self->scenario)
    return;
  forget_study (self);
  fl_result_table_clear (self->table);
  g_clear_pointer (&self->scenario, fl_scenario_unref);
  self->scenario = fl_scenario_ref (scenario);
  list_vessels (self);

  if (fl_project_get_problems (fl_document_get_project (document))->count > 0)
    fl_study_page_show_empty (page, "fl-fleet-size-symbolic", _ ("The Tables Have Mistakes"),
                              _ ("Mend them, and the fleet can be studied."));
  else
    fl_study_page_show_empty (page, "fl-fleet-size-symbolic",
                              scenario->n_vessels > 0 && scenario->n_jobs > 0 ? NULL : _ ("Nothing to Plan"),
                              _ ("Add vessels, and orders or tasks for them."));
  show_controls (self);
}

static GPtrArray *
tabulate (FlStudyPage *page)
{
  return fl_fleet_study_grids (FL_FLEET_PAGE (page)->cases);
}

static void
fl_fleet_page_dispose (GObject *object)
{
  FlFleetPage *self = FL_FLEET_PAGE (object);

  forget_study (self);
  G_OBJECT_CLASS (fl_fleet_page_parent_class)->dispose (object);
  g_clear_pointer (&self->scenario, fl_scenario_unref);
}

static void
fl_fleet_page_class_init (FlFleetPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fl_fleet_page_dispose;
  FL_STUDY_PAGE_CLASS (klass)->refresh = refresh;
  FL_STUDY_PAGE_CLASS (klass)->tabulate = tabulate;
  FL_STUDY_PAGE_CLASS (klass)->file_name = N_ ("Fleet Size");
  gtk_widget_class_set_template_from_resource (widget_class, "/org/fairlead/Fairlead/ui/sea/fleet-page.ui");
  gtk_widget_class_bind_template_child (widget_class, FlFleetPage, options);
  gtk_widget_class_bind_template_child (widget_class, FlFleetPage, keep_button);
  gtk_widget_class_bind_template_child (widget_class, FlFleetPage, without_each);
  gtk_widget_class_bind_template_child (widget_class, FlFleetPage, seconds);
  gtk_widget_class_bind_template_child (widget_class, FlFleetPage, spot_hire);
  gtk_widget_class_bind_template_child (widget_class, FlFleetPage, spot_like);
  gtk_widget_class_bind_template_child (widget_class, FlFleetPage, run_button);
  gtk_widget_class_bind_template_child (widget_class, FlFleetPage, table);
  gtk_widget_class_bind_template_child (widget_class, FlFleetPage, progress);
  gtk_widget_class_bind_template_child (widget_class, FlFleetPage, note);
  gtk_widget_class_bind_template_callback (widget_class, show_controls);
  gtk_widget_class_bind_template_callback (widget_class, on_spot_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_run_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_keep_clicked);
}

static void
fl_fleet_page_init (FlFleetPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  fl_result_table_add_names (self->table, _ ("Case"));
  fl_result_table_add_figures (self->table, _ ("Cost"));
  fl_result_table_add_figures (self->table, _ ("Change"));
  fl_result_table_add_figures (self->table, _ ("On Time"));
  fl_result_table_add_figures (self->table, _ ("Late"));
  fl_result_table_add_figures (self->table, _ ("Unserved"));
  fl_result_table_add_figures (self->table, _ ("Vessels Used"));
}

GtkWidget *
fl_fleet_page_new (FlDocument *document)
{
  return g_object_new (FL_TYPE_FLEET_PAGE, "document", document, NULL);
}
