#include "data/plan/files.h"
#include "data/plan/sheet.h"
#include "data/tables/problems.h"
#include "solver/model/format.h"

#include <glib/gi18n.h>

typedef struct
{
  FlPlanSheet sheet;
  FlPlan *plan;
  gboolean *at_sea; /* by vessel: it has departed and not yet returned */
  char **carriers;  /* by job: its vessel and voyage as the schedule calls them; NULL when unserved */
  char **labels;    /* by vessel: the same for its last voyage */
} Reader;

/* Programs that keep whole numbers as fractions write voyage 1 as "1.0". */
static char *
voyage_label (const FlPlanSheet *sheet)
{
  const char *voyage = fl_plan_sheet_text (sheet, "voyage");
  int length = (int)strlen (voyage) - (g_str_has_suffix (voyage, ".0") ? 2 : 0);
  return g_strdup_printf ("%d %.*s", fl_plan_sheet_look_up (sheet, "vessel", fl_scenario_find_vessel), length,
                          voyage);
}

static void
check_returned (Reader *reader, int vessel)
{
  if (reader->at_sea[vessel])
    fl_plan_sheet_mismatch (&reader->sheet, NULL, _ ("a voyage of %s has no “return” row."),
                            reader->sheet.scenario->vessels[vessel].name);
}

static FlVoyage *
begin_voyage (Reader *reader, int vessel, double start)
{
  check_returned (reader, vessel);
  FlVoyage *voyage = fl_plan_add_voyage (reader->plan, reader->sheet.scenario, vessel, FL_NONE);
  voyage->depart = voyage->back = start;
  reader->at_sea[vessel] = TRUE;
  g_free (reader->labels[vessel]);
  reader->labels[vessel] = voyage_label (&reader->sheet);
  return voyage;
}

static FlVoyage *
current_voyage (Reader *reader, int vessel, double start)
{
  if (!reader->at_sea[vessel])
    {
      fl_plan_sheet_mismatch (&reader->sheet, "activity", _ ("this voyage has no “depart” row."));
      return begin_voyage (reader, vessel, start);
    }
  int first, count = fl_plan_vessel_voyages (reader->plan, vessel, &first);
  return &reader->plan->voyages[first + count - 1];
}

static void
read_work (Reader *reader, FlVoyage *voyage, int site, double start)
{
  FlPlanSheet *sheet = &reader->sheet;
  int index = fl_plan_sheet_find (sheet, "ref", fl_scenario_find_job);
  if (index == FL_NONE)
    return;
  const FlJob *job = &sheet->scenario->jobs[index];
  const char *activity = fl_plan_sheet_text (sheet, "activity"),
             *pinned = fl_plan_sheet_text (sheet, "pinned");
  if (!fl_plan_sheet_says (sheet, "activity", fl_job_activity (job)))
    fl_plan_sheet_mismatch (sheet, "activity", _ ("%s is “%s”, not “%s”."), job->name, fl_job_activity (job),
                            activity);
  if (site != FL_NONE && site != job->site)
    fl_plan_sheet_mismatch (sheet, "site", _ ("%s is at %s, not at %s."), job->name,
                            sheet->scenario->sites[job->site].name, sheet->scenario->sites[site].name);
  if (fabs (fl_plan_sheet_number (sheet, "end_h") - start - job->duration_h) > FL_TOLERANCE)
    {
      g_autofree char *duration = fl_format_duration (job->duration_h);
      fl_plan_sheet_mismatch (sheet, "end_h", _ ("%s takes %s, so it does not end at %s."), job->name,
                              duration, fl_plan_sheet_text (sheet, "end_h"));
    }

  fl_voyage_add_stop (voyage, FL_NONE, index, start)->pins =
      (strstr (pinned, "vessel") ? FL_PIN_VESSEL : 0) | (strstr (pinned, "start") ? FL_PIN_START : 0);
  voyage->back = start + job->duration_h;
  if (!reader->carriers[index])
    reader->carriers[index] = g_strdup (reader->labels[voyage->vessel]);
}

static void
read_event (Reader *reader, int vessel)
{
  FlPlanSheet *sheet = &reader->sheet;
  int site = fl_plan_sheet_find (sheet, "site", fl_scenario_find_site);
  double start = fl_plan_sheet_number (sheet, "start_h");
  if (fl_plan_sheet_says (sheet, "activity", "depart"))
    {
      FlVoyage *voyage = begin_voyage (reader, vessel, start);
      voyage->from_site = site == FL_NONE ? voyage->from_site : site;
      voyage->pinned = fl_plan_sheet_says (sheet, "pinned", "voyage");
    }
  else if (fl_plan_sheet_says (sheet, "activity", "return"))
    {
      FlVoyage *voyage = current_voyage (reader, vessel, start);
      voyage->end_site = site == FL_NONE ? voyage->end_site : site;
      voyage->back = start;
      reader->at_sea[vessel] = FALSE;
    }
  else
    read_work (reader, current_voyage (reader, vessel, start), site, start);
}

static void
read_schedule (Reader *reader)
{
  FlPlanSheet *sheet = &reader->sheet;
  fl_plan_sheet_open (
      sheet, "schedule.csv",
      (const char *[]){ "vessel", "voyage", "activity", "site", "ref", "start_h", "end_h", NULL });
  while (fl_plan_sheet_next (sheet))
    {
      int vessel = fl_plan_sheet_find (sheet, "vessel", fl_scenario_find_vessel);
      if (vessel != FL_NONE)
        read_event (reader, vessel);
    }
  for (int v = 0; v < sheet->scenario->n_vessels; v++)
    check_returned (reader, v);
}

/* A position on another voyage than the item's own is no position; the evaluator then misses one. */
static void
read_deck (Reader *reader)
{
  FlPlanSheet *sheet = &reader->sheet;
  fl_plan_sheet_open (sheet, "deck.csv",
                      (const char *[]){ "vessel", "voyage", "item", "x_m", "y_m", "rotated", NULL });
  while (fl_plan_sheet_next (sheet))
    {
      int item = fl_plan_sheet_find (sheet, "item", fl_scenario_find_item);
      const char *rotated = fl_plan_sheet_text (sheet, "rotated");
      g_autofree char *label = voyage_label (sheet);
      if (!fl_plan_sheet_says (sheet, "rotated", "yes") && !fl_plan_sheet_says (sheet, "rotated", "no"))
        fl_plan_sheet_fail (sheet, "rotated", _ ("“%s” is not one of: %s."), rotated, "no, yes");
      if (item != FL_NONE && g_strcmp0 (label, reader->carriers[sheet->scenario->items[item].job]) == 0)
        reader->plan->placements[item] =
            (FlPlacement){ .x_m = fl_plan_sheet_number (sheet, "x_m"),
                           .y_m = fl_plan_sheet_number (sheet, "y_m"),
                           .rotated = fl_plan_sheet_says (sheet, "rotated", "yes"),
                           .placed = TRUE };
    }
}

static void
read_unserved (Reader *reader)
{
  FlPlanSheet *sheet = &reader->sheet;
  const FlScenario *scenario = sheet->scenario;
  g_autofree gboolean *listed = g_new0 (gboolean, scenario->n_jobs + 1);
  fl_plan_sheet_open (sheet, "unserved.csv", (const char *[]){ "ref", NULL });
  while (fl_plan_sheet_next (sheet))
    {
      int job = fl_plan_sheet_find (sheet, "ref", fl_scenario_find_job);
      if (job == FL_NONE)
        continue;
      listed[job] = TRUE;
      if (reader->carriers[job])
        fl_plan_sheet_mismatch (sheet, "ref", _ ("%s is listed as unserved, but is in the schedule."),
                                scenario->jobs[job].name);
    }
  for (int j = 0; j < scenario->n_jobs; j++)
    if (!listed[j] && !reader->carriers[j])
      fl_plan_sheet_mismatch (sheet, NULL, _ ("%s is neither in the schedule nor listed as unserved."),
                              scenario->jobs[j].name);
}

/* Returns the stated cost, or NAN. A bound or a proof is not taken on trust. */
static double
read_summary (Reader *reader)
{
  FlPlanSheet *sheet = &reader->sheet;
  double total = NAN;
  fl_plan_sheet_open (sheet, "summary.csv", (const char *[]){ "key", "value", NULL });
  while (fl_plan_sheet_next (sheet))
    if (fl_plan_sheet_says (sheet, "key", "total_cost"))
      total = fl_plan_sheet_number (sheet, "value");
    else if (fl_plan_sheet_says (sheet, "key", "frozen_until_h"))
      reader->plan->frozen_until = fl_plan_sheet_number (sheet, "value");
  return total;
}

static void
check_cost (FlPlanSheet *summary, double stated, double cost)
{
  g_autofree char *stated_text = fl_format_number (stated, 2);
  g_autofree char *cost_text = fl_format_number (cost, 2);
  if (isnan (stated))
    fl_plan_sheet_mismatch (summary, NULL, _ ("total_cost is missing."));
  else if (fabs (stated - cost) > 0.011 + 1e-6 * cost)
    fl_plan_sheet_mismatch (summary, NULL, _ ("total_cost says %s, but the plan costs %s."), stated_text,
                            cost_text);
}

static void
free_texts (char **texts, int n_texts)
{
  for (int i = 0; i < n_texts; i++)
    g_free (texts[i]);
  g_free (texts);
}

FlEvaluation *
fl_plan_read_folder (const FlScenario *scenario, const char *folder, GPtrArray *mismatches, GError **error)
{
  g_autofree char *schedule = g_build_filename (folder, "schedule.csv", NULL);
  if (!g_file_test (schedule, G_FILE_TEST_EXISTS))
    {
      g_autofree char *name = g_filename_display_name (folder);
      g_set_error (error, FL_DATA_ERROR, FL_DATA_ERROR_INVALID,
                   _ ("“%s” is not a plan: there is no schedule.csv in it."), name);
      return NULL;
    }

  g_autoptr (FlPlan) plan = fl_plan_new (scenario);
  Reader reader = { .sheet = { scenario, folder, mismatches },
                    .plan = plan,
                    .at_sea = g_new0 (gboolean, scenario->n_vessels + 1),
                    .carriers = g_new0 (char *, scenario->n_jobs + 1),
                    .labels = g_new0 (char *, scenario->n_vessels + 1) };
  read_schedule (&reader);
  read_deck (&reader);
  read_unserved (&reader);
  double stated = read_summary (&reader);

  FlEvaluation *evaluation = reader.sheet.error ? NULL : fl_evaluate (scenario, plan);
  if (evaluation)
    check_cost (&reader.sheet, stated, evaluation->cost.total);
  else
    g_propagate_error (error, reader.sheet.error);
  fl_grid_free (reader.sheet.grid);
  g_free (reader.at_sea);
  free_texts (reader.carriers, scenario->n_jobs);
  free_texts (reader.labels, scenario->n_vessels);
  return evaluation;
}
