/* The two studies, which are worked out for the report: the stress test and the fleet study. */
#include "solver/sea/fleet-study.h"
#include "solver/sea/stress.h"
#include "ui/draw/pdf/printing.h"
#include "ui/draw/wording.h"

#include <glib/gi18n.h>

/* Work with a better chance than this is not listed. */
#define SAFE_CHANCE 0.95
#define SEED 1
#define SECONDS_PER_CASE 1.0
#define MOST_STUDY_SECONDS 60.0

static char *
delay (double hours)
{
  return hours >= 1 / 60.0 ? fl_format_duration (hours) : NULL;
}

static void
print_voyage_risks (FlPrinting *self, const FlStress *stress)
{
  static const FlPaperColumn columns[] = {
    { N_ ("Voyage") },
    { N_ ("Departs") },
    { N_ ("Made late, on average"), FL_PAPER_NUMBER },
    { N_ ("Nothing made late"), FL_PAPER_NUMBER },
    { N_ ("Mean delay of return"), FL_PAPER_NUMBER },
  };
  FlPaperTable *table = fl_paper_table_new (self->pages, columns, G_N_ELEMENTS (columns));

  fl_pages_heading (self->pages, _ ("Voyages, the weakest first"));
  for (int i = 0; i < self->plan->n_voyages; i++)
    {
      const FlVoyageRisk *risk = &stress->voyages[i];

      if (!fl_printing_shows_voyage (self, risk->voyage))
        continue;
      fl_paper_table_line (table, FL_LINE_PLAIN);
      fl_paper_table_take (table, fl_voyage_title (self->evaluation, risk->voyage));
      fl_paper_table_take (table, fl_printing_time (self, self->plan->voyages[risk->voyage].depart));
      fl_paper_table_take (table, fl_format_number (risk->late_jobs, 1));
      fl_paper_table_take (table, fl_format_share (risk->on_time));
      fl_paper_table_take (table, delay (risk->mean_delay_h));
    }
  fl_paper_table_finish (table);
}

static void
print_job_risks (FlPrinting *self, const FlStress *stress)
{
  static const FlPaperColumn columns[] = {
    { N_ ("Order or task") },
    { N_ ("Site") },
    { N_ ("Due") },
    { N_ ("Chance on time"), FL_PAPER_NUMBER },
    { N_ ("Mean delay"), FL_PAPER_NUMBER },
  };
  FlPaperTable *table = fl_paper_table_new (self->pages, columns, G_N_ELEMENTS (columns));
  g_autoptr (GArray) jobs = fl_stress_rank_jobs (stress);

  for (guint i = jobs->len; i-- > 0;)
    if (stress->jobs[g_array_index (jobs, int, i)].on_time >= SAFE_CHANCE
        || !fl_printing_shows_job (self, g_array_index (jobs, int, i)))
      g_array_remove_index (jobs, i);
  if (jobs->len > 0)
    fl_pages_heading (self->pages, _ ("Work that is late in more than one replay of twenty"));
  for (guint i = 0; i < jobs->len; i++)
    {
      int index = g_array_index (jobs, int, i);
      const FlJob *job = &self->scenario->jobs[index];

      fl_paper_table_line (table, FL_LINE_PLAIN);
      fl_paper_table_cell (table, job->name);
      fl_paper_table_cell (table, self->scenario->sites[job->site].name);
      fl_paper_table_take (table, fl_printing_time (self, job->due));
      fl_paper_table_take (table, fl_format_share (stress->jobs[index].on_time));
      fl_paper_table_take (table, delay (stress->jobs[index].mean_delay_h));
    }
  fl_paper_table_finish (table);
}

static void
print_stress_figures (FlPrinting *self, const FlStress *stress)
{
  FlFact figures[] = {
    { _ ("On time as planned"), fl_format_share (self->evaluation->on_time_share) },
    { _ ("On time in the replays"), fl_format_share (stress->on_time_share) },
    { _ ("Cost as planned"), fl_format_money (self->settings, self->evaluation->cost.total) },
    { _ ("Cost in the best tenth, up to"), fl_format_money (self->settings, stress->cost_low) },
    { _ ("Median cost"), fl_format_money (self->settings, stress->cost_median) },
    { _ ("Cost in the worst tenth, from"), fl_format_money (self->settings, stress->cost_high) },
  };

  fl_pages_facts (self->pages, FL_TYPE_FIGURE, 3, figures, G_N_ELEMENTS (figures));
}

void
fl_print_stress_test (FlPrinting *self)
{
  g_autoptr (FlStress) stress =
      fl_stress_test (self->evaluation, FL_STRESS_REPLAYS, FL_STRESS_SEED, self->options->stop);
  g_autofree char *replays = fl_format_number (FL_STRESS_REPLAYS, 0);
  g_autofree char *basis =
      g_strdup_printf (_ ("The whole plan, replayed %s times under sampled weather."), replays);

  if (!stress)
    return;
  fl_pages_begin (self->pages, FALSE, fl_report_part_title (FL_REPORT_STRESS_TEST), basis);
  print_stress_figures (self, stress);
  print_voyage_risks (self, stress);
  print_job_risks (self, stress);
}

static void
add_fleet_case (FlPaperTable *table, const FlFleetCase *fleet, const FlEvaluation *base)
{
  const FlEvaluation *plan = fleet->evaluation;
  double change = round (plan->cost.total - base->cost.total);
  g_autofree char *amount = fl_format_number (fabs (change), 0);

  fl_paper_table_line (table, plan == base ? FL_LINE_STRONG : FL_LINE_PLAIN);
  fl_paper_table_take (table, fl_fleet_case_describe (fleet));
  fl_paper_table_take (table, fl_format_number (fl_plan_count_vessels (plan->plan), 0));
  fl_paper_table_take (table, fl_format_money (&plan->scenario->settings, plan->cost.total));
  fl_paper_table_take (table, change == 0 ? NULL : g_strconcat (change > 0 ? "+" : "−", amount, NULL));
  fl_paper_table_take (table, fl_format_share (plan->on_time_share));
  fl_paper_table_take (table, fl_printing_quantity (plan->n_late, 0, NULL));
  fl_paper_table_take (table, fl_printing_quantity (plan->n_unserved, 0, NULL));
}

void
fl_print_fleet_study (FlPrinting *self)
{
  static const FlPaperColumn columns[] = {
    { N_ ("Fleet") },
    { N_ ("Vessels used"), FL_PAPER_NUMBER },
    { N_ ("Cost"), FL_PAPER_NUMBER },
    { N_ ("Change"), FL_PAPER_NUMBER },
    { N_ ("On time"), FL_PAPER_NUMBER },
    { N_ ("Late"), FL_PAPER_NUMBER },
    { N_ ("Unserved"), FL_PAPER_NUMBER },
  };
  FlFleetStudyOptions options = {
    .solve = { .seconds = fmin (SECONDS_PER_CASE, MOST_STUDY_SECONDS / (self->scenario->n_vessels + 1)),
               .seed = SEED,
               .start = self->plan,
               .stop = self->options->stop },
    .without_each = TRUE,
    .spot_like = FL_NONE,
  };
  g_autoptr (GError) error = NULL;
  g_autoptr (GArray) cases = fl_fleet_study (self->scenario, &options, &error);
  FlPaperTable *table = fl_paper_table_new (self->pages, columns, G_N_ELEMENTS (columns));

  fl_pages_begin (
      self->pages, FALSE, fl_report_part_title (FL_REPORT_FLEET_STUDY),
      cases ? _ ("A quick re-plan without each vessel in turn. A lower cost is no saving where work "
                 "is left unserved.")
            : error->message);
  for (guint i = 0; cases && i < cases->len; i++)
    add_fleet_case (table, &g_array_index (cases, FlFleetCase, i),
                    g_array_index (cases, FlFleetCase, 0).evaluation);
  fl_paper_table_finish (table);
}
