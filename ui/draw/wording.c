#include "ui/draw/wording.h"

#include "data/tables/schema.h"

#include <glib/gi18n.h>

static const char *
keyword_label (FlTableId table, int index)
{
  const FlColumn *column = fl_table_schema (table)->columns;

  while (column->type != FL_COLUMN_KEYWORD)
    column++;
  return _ (column->keywords[index].label);
}

const char *
fl_site_kind_label (FlSiteKind kind)
{
  return keyword_label (FL_TABLE_SITES, kind);
}

const char *
fl_role_label (FlRole role)
{
  return keyword_label (FL_TABLE_VESSELS, role);
}

const char *
fl_fleet_label (FlRole role)
{
  static const char *const labels[] = { N_ ("Supply vessels"), N_ ("Tankers"), N_ ("Tugs") };

  return _ (labels[role]);
}

const char *
fl_activity_label (FlActivityKind kind)
{
  static const char *const labels[] = {
    N_ ("Loading"), N_ ("Sailing"), N_ ("Waiting"), N_ ("Waiting for tugs"),
    N_ ("Set-up"),  N_ ("Work"),    N_ ("Task"),
  };

  return _ (labels[kind]);
}

char *
fl_format_share (double share)
{
  double percent = round (100 * share);

  if (isnan (share))
    return g_strdup ("–");
  return g_strdup_printf (_ ("%d%%"), (int)(share < 1 ? MIN (percent, 99) : percent));
}

char *
fl_voyage_title (const FlEvaluation *evaluation, int voyage)
{
  const FlVessel *vessel = &evaluation->scenario->vessels[evaluation->plan->voyages[voyage].vessel];

  if (vessel->role == FL_ROLE_TUG)
    return g_strdup (vessel->name);
  return g_strdup_printf (_ ("%s, voyage %d"), vessel->name, evaluation->voyages[voyage].number);
}

static void
append_angle (GString *text, double degrees, const char *side)
{
  int tenths = (int)round (fabs (degrees) * 600);

  g_string_append_printf (text, "%d°%04.1f′%s", tenths / 600, tenths % 600 / 10.0, side);
}

char *
fl_position_text (gboolean geographic, FlPoint position)
{
  GString *text;

  if (!geographic)
    return g_strdup_printf ("x %.1f  y %.1f", position.x, position.y);
  text = g_string_new (NULL);
  append_angle (text, position.y, position.y < 0 ? C_ ("south", "S") : C_ ("north", "N"));
  g_string_append (text, "  ");
  append_angle (text, position.x, position.x < 0 ? C_ ("west", "W") : C_ ("east", "E"));
  return g_string_free (text, FALSE);
}

static gboolean
is_about_closure (const FlFault *fault)
{
  return (fault->rule == FL_RULE_SITE_CLOSED || fault->rule == FL_RULE_VESSEL_OUT) && fault->job != FL_NONE;
}

gboolean
fl_fault_repeats (const FlFault *fault, const FlFault *earlier)
{
  return is_about_closure (fault) && is_about_closure (earlier) && fault->rule == earlier->rule
         && fault->voyage == earlier->voyage && fault->value == earlier->value
         && (fault->rule == FL_RULE_VESSEL_OUT || fault->site == earlier->site);
}

char *
fl_faults_describe_next (const FlEvaluation *evaluation, guint *index)
{
  const FlFault *faults = (const FlFault *)evaluation->faults->data;
  guint first = *index;
  g_autofree char *sentence = fl_fault_describe (&faults[first], evaluation->scenario);
  GString *text = g_string_new (sentence);

  for (; *index < evaluation->faults->len && fl_fault_repeats (&faults[*index], &faults[first]); ++*index)
    g_string_append_printf (text, "%s%s", *index == first ? "\n" : ", ",
                            evaluation->scenario->jobs[faults[*index].job].name);
  *index = MAX (*index, first + 1);
  return g_string_free (text, FALSE);
}
