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
