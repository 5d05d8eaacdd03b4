#include "app/cli/report.h"

#include "solver/model/format.h"

#include <glib/gi18n.h>

#define MOST_NOTES 20U

static void
print_line (const char *label, char *value)
{
  g_print ("%s:%*s%s\n", label, (int)MAX (1, 18 - g_utf8_strlen (label, -1)), "", value);
  g_free (value);
}

static char *
percent (double share)
{
  g_autofree char *number = fl_format_number (100 * share, 1);
  return g_strconcat (number, "%", NULL);
}

static void
print_cost (const FlEvaluation *plan)
{
  const char *currency = plan->scenario->settings.currency;
  g_autofree char *total = fl_format_number (plan->cost.total, 2);
  print_line (_ ("Cost"), g_strconcat (currency, *currency ? " " : "", total, NULL));
  if (plan->plan->proven_optimal)
    print_line (_ ("Quality"), g_strdup (_ ("proven to be the best possible")));
  else if (plan->plan->lower_bound > 0)
    {
      g_autofree char *gap =
          percent (ceil (1000 * MAX (0, plan->cost.total / plan->plan->lower_bound - 1)) / 1000);
      print_line (_ ("Quality"), g_strdup_printf (_ ("at most %s above the best possible"), gap));
    }
}

void
fl_report_summary (const FlEvaluation *plan)
{
  const FlScenario *scenario = plan->scenario;
  print_cost (plan);
  print_line (_ ("Served"),
              g_strdup_printf (_ ("%d of %d"), scenario->n_jobs - plan->n_unserved, scenario->n_jobs));
  if (plan->n_missing > 0)
    print_line (_ ("Left out"), g_strdup_printf (ngettext ("%d that must be served", "%d that must be served",
                                                           plan->n_missing),
                                                 plan->n_missing));
  if (!isnan (plan->on_time_share))
    print_line (_ ("On time"), percent (plan->on_time_share));
  print_line (_ ("Voyages"), fl_format_number (plan->plan->n_voyages, 0));
  print_line (_ ("Distance"), fl_format_distance (&scenario->settings, plan->distance));
  if (!isnan (plan->deck_use))
    print_line (_ ("Deck use"), percent (plan->deck_use));
  if (plan->fuel_t > 0)
    {
      g_autofree char *fuel = fl_format_number (plan->fuel_t, 1);
      g_autofree char *co2 = fl_format_number (plan->co2_t, 1);
      print_line (_ ("Fuel"), g_strdup_printf (_ ("%s t, giving %s t of CO₂"), fuel, co2));
    }
}

void
fl_report_faults (const FlEvaluation *plan)
{
  for (guint i = 0; i < plan->faults->len; i++)
    {
      const FlFault *fault = &g_array_index (plan->faults, FlFault, i);
      g_autofree char *text = fl_fault_describe (fault, plan->scenario);
      g_print ("%s: %s\n", fl_rule_key (fault->rule), text);
    }
}

void
fl_report_notes (const GPtrArray *notes)
{
  for (guint i = 0; i < MIN (notes->len, MOST_NOTES); i++)
    g_printerr ("%s\n", (const char *)g_ptr_array_index (notes, i));
  if (notes->len > MOST_NOTES)
    g_printerr (ngettext ("There is %u more note.\n", "There are %u more notes.\n", notes->len - MOST_NOTES),
                notes->len - MOST_NOTES);
}
