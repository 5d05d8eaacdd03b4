#include "ui/sea/stress-page.h"

#include "data/sea/sea-grids.h"
#include "solver/edit/piece.h"
#include "solver/model/format.h"
#include "ui/background.h"
#include "ui/draw/wording.h"
#include "ui/editors/setting-field.h"
#include "ui/pictures/chart-view.h"
#include "ui/result-table.h"

#include <glib/gi18n.h>

struct _FlStressPage
{
  FlStudyPage parent_instance;

  FlBackground *background;
  FlStress *stress; /* of the plan on show; NULL while that is being tested */

  GtkLabel *on_time, *on_time_note, *cost, *cost_note;
  GtkSpinner *spinner;
  FlResultTable *jobs, *voyages;
  FlChartView *chart;
  GtkBox *settings;
};

G_DEFINE_FINAL_TYPE (FlStressPage, fl_stress_page, FL_TYPE_STUDY_PAGE)

typedef struct
{
  FlEvaluation *plan;
  FlStress *stress;
} Test;

static void
test_free (gpointer data)
{
  Test *test = data;
  fl_evaluation_unref (test->plan);
  g_clear_pointer (&test->stress, fl_stress_free);
  g_free (test);
}

static void
run_test (FlBackground *background, gpointer data)
{
  Test *test = data;
  test->stress =
      fl_stress_test (test->plan, FL_STRESS_REPLAYS, FL_STRESS_SEED, fl_background_stop_flag (background));
}

static void G_GNUC_PRINTF (2, 3) set_label (GtkLabel *label, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  gtk_label_set_text (label, text);
}

static void
show_figures (FlStressPage *self, const FlStress *stress)
{
  const FlSettings *settings = &stress->evaluation->scenario->settings;
  g_autofree char *on_time = fl_format_chance (stress->on_time_share);
  g_autofree char *planned_on_time = fl_format_chance (stress->evaluation->on_time_share);
  g_autofree char *replays = fl_format_number (stress->replays, 0);
  g_autofree char *low = fl_format_money (settings, stress->cost_low);
  g_autofree char *high = fl_format_money (settings, stress->cost_high);
  g_autofree char *planned = fl_format_money (settings, stress->evaluation->cost.total);
  /* A few long storms would squeeze all the rest into one bar. */
  FlChart *chart = fl_chart_new_histogram (stress->costs, stress->replays * 95 / 100,
                                           _ ("Cost, without the dearest replay in twenty"), _ ("Replays"));

  set_label (self->on_time, _ ("%s on time"), on_time);
  set_label (self->on_time_note, _ ("Over %s replays; %s as planned"), replays, planned_on_time);
  set_label (self->cost, _ ("%s to %s"), low, high);
  set_label (self->cost_note, _ ("In eight replays of ten; %s as planned"), planned);
  fl_chart_add_marker (chart, stress->evaluation->cost.total, _ ("As planned"));
  fl_chart_view_set_chart (self->chart, chart);
}

static void
show_jobs (FlStressPage *self, const FlStress *stress)
{
  const FlScenario *scenario = stress->evaluation->scenario;
  g_autoptr (GArray) jobs = fl_stress_rank_jobs (stress);

  for (guint i = 0; i < jobs->len; i++)
    {
      int job = g_array_index (jobs, int, i);
      const FlJobRisk *risk = &stress->jobs[job];

      fl_result_table_add_row (self->jobs, job, g_strdup (scenario->jobs[job].name),
                               g_strdup (scenario->sites[scenario->jobs[job].site].name),
                               fl_job_name_vessels (stress->evaluation, job),
                               stress->evaluation->jobs[job].late_h > 0 ? g_strdup (_ ("late as planned"))
                                                                        : fl_format_chance (risk->on_time),
                               fl_format_duration (risk->mean_delay_h),
                               fl_format_duration (risk->bad_delay_h));
    }
}

static void
show_voyages (FlStressPage *self, const FlStress *stress)
{
  for (int i = 0; i < stress->evaluation->plan->n_voyages; i++)
    {
      const FlVoyageRisk *risk = &stress->voyages[i];

      fl_result_table_add_row (self->voyages, risk->voyage,
                               fl_voyage_title (stress->evaluation, risk->voyage),
                               fl_format_chance (risk->on_time), fl_format_number (risk->late_jobs, 2),
                               fl_format_duration (risk->mean_delay_h));
    }
}

static void
on_test_done (gpointer owner, gpointer data)
{
  FlStressPage *self = owner;

  self->stress = g_steal_pointer (&((Test *)data)->stress);
  g_clear_pointer (&self->background, fl_background_free);
  gtk_spinner_stop (self->spinner);
  fl_study_page_set_exportable (FL_STUDY_PAGE (self), TRUE);
  show_figures (self, self->stress);
  show_jobs (self, self->stress);
  show_voyages (self, self->stress);
}

static void
forget_test (FlStressPage *self)
{
  g_clear_pointer (&self->background, fl_background_free);
  g_clear_pointer (&self->stress, fl_stress_free);
}

static void
refresh (FlStudyPage *page)
{
  FlStressPage *self = FL_STRESS_PAGE (page);
  const FlEvaluation *plan = fl_study_page_get_plan (page);
  gboolean has_plan = plan->plan->n_voyages > 0;

  forget_test (self);
  fl_result_table_clear (self->jobs);
  fl_result_table_clear (self->voyages);
  fl_study_page_show_empty (
      page, "fl-stress-symbolic", has_plan ? NULL : _ ("No Plan to Test"),
      _ ("Make a plan, and it is replayed here a thousand times under sampled weather."));
  fl_study_page_set_exportable (page, FALSE);
  if (!has_plan)
    return;

  Test *test = g_new0 (Test, 1);
  test->plan = fl_evaluation_ref (plan);
  gtk_spinner_start (self->spinner);
  self->background = fl_background_start (run_test, on_test_done, self, test, test_free);
}

static FlViewState *
view_state (FlStressPage *self)
{
  return fl_document_get_view_state (fl_study_page_get_document (FL_STUDY_PAGE (self)));
}

static void
on_job_picked (FlStressPage *self)
{
  fl_view_state_select_job (view_state (self), fl_result_table_get_picked (self->jobs));
}

static void
on_voyage_picked (FlStressPage *self)
{
  fl_view_state_select_voyage (view_state (self), fl_result_table_get_picked (self->voyages));
}

static GPtrArray *
tabulate (FlStudyPage *page)
{
  return fl_stress_grids (FL_STRESS_PAGE (page)->stress);
}

static void
add_setting (FlStressPage *self, const char *key)
{
  FlDocument *document = fl_study_page_get_document (FL_STUDY_PAGE (self));
  const FlTable *table =
      fl_tables_get (fl_project_get_tables (fl_document_get_project (document)), FL_TABLE_SETTINGS);
  int field = fl_table_find_column (table, key);
  const FlColumn *column = table->columns[field].spec;
  g_autofree char *title = g_strdup_printf ("%s (%s)", _ (column->label), column->unit);
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", title, "xalign", 0.0, NULL);
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 4));

  gtk_widget_add_css_class (label, "caption");
  gtk_box_append (box, label);
  gtk_box_append (box, fl_setting_field_new (document, field));
  gtk_box_append (self->settings, GTK_WIDGET (box));
}

static void
fl_stress_page_constructed (GObject *object)
{
  static const char *const keys[] = { "mean_wave_m", "wave_deviation_m", "wave_persistence_h",
                                      "safety_margin_pct" };

  G_OBJECT_CLASS (fl_stress_page_parent_class)->constructed (object);
  for (gsize i = 0; i < G_N_ELEMENTS (keys); i++)
    add_setting (FL_STRESS_PAGE (object), keys[i]);
}

static void
fl_stress_page_dispose (GObject *object)
{
  forget_test (FL_STRESS_PAGE (object));
  G_OBJECT_CLASS (fl_stress_page_parent_class)->dispose (object);
}

static void
fl_stress_page_class_init (FlStressPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->constructed = fl_stress_page_constructed;
  G_OBJECT_CLASS (klass)->dispose = fl_stress_page_dispose;
  FL_STUDY_PAGE_CLASS (klass)->refresh = refresh;
  FL_STUDY_PAGE_CLASS (klass)->tabulate = tabulate;
  FL_STUDY_PAGE_CLASS (klass)->file_name = N_ ("Stress Test");
  gtk_widget_class_set_template_from_resource (widget_class, "/org/fairlead/Fairlead/ui/sea/stress-page.ui");
  gtk_widget_class_bind_template_child (widget_class, FlStressPage, on_time);
  gtk_widget_class_bind_template_child (widget_class, FlStressPage, on_time_note);
  gtk_widget_class_bind_template_child (widget_class, FlStressPage, cost);
  gtk_widget_class_bind_template_child (widget_class, FlStressPage, cost_note);
  gtk_widget_class_bind_template_child (widget_class, FlStressPage, spinner);
  gtk_widget_class_bind_template_child (widget_class, FlStressPage, jobs);
  gtk_widget_class_bind_template_child (widget_class, FlStressPage, voyages);
  gtk_widget_class_bind_template_child (widget_class, FlStressPage, chart);
  gtk_widget_class_bind_template_child (widget_class, FlStressPage, settings);
  gtk_widget_class_bind_template_callback (widget_class, on_job_picked);
  gtk_widget_class_bind_template_callback (widget_class, on_voyage_picked);
}

static void
fl_stress_page_init (FlStressPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  fl_result_table_add_names (self->jobs, _ ("Work"));
  fl_result_table_add_names (self->jobs, _ ("Site"));
  fl_result_table_add_names (self->jobs, _ ("Vessel"));
  fl_result_table_add_figures (self->jobs, _ ("On Time"));
  fl_result_table_add_figures (self->jobs, _ ("Mean Delay"));
  fl_result_table_add_figures (self->jobs, _ ("Delay, 1 in 10"));
  fl_result_table_add_names (self->voyages, _ ("Voyage"));
  fl_result_table_add_figures (self->voyages, _ ("Nothing Made Late"));
  fl_result_table_add_figures (self->voyages, _ ("Work Made Late, on Average"));
  fl_result_table_add_figures (self->voyages, _ ("Mean Delay of Return"));
}

GtkWidget *
fl_stress_page_new (FlDocument *document)
{
  return g_object_new (FL_TYPE_STRESS_PAGE, "document", document, NULL);
}
