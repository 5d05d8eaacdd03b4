/* The strip under the map: kinds of site, kinds of track and, where there is room, the vessels. */
#include "ui/draw/legend.h"
#include "ui/draw/map-layers.h"
#include "ui/draw/symbols.h"
#include "ui/draw/wording.h"

#include <glib/gi18n.h>

#define PADDING 3.0
#define SIDE_MARGIN 8.0
#define LEAST_HEIGHT_FOR_VESSELS 440.0
#define MAX_VESSELS 24

static GArray *
list_vessels (const FlScene *scene)
{
  const FlPlan *plan = scene->evaluation->plan;
  GArray *legend = fl_legend_new ();

  for (int v = 0; v < plan->n_voyages; v++)
    {
      int vessel = plan->voyages[v].vessel;

      if (scene->evaluation->voyages[v].number == 1 && fl_scene_shows_vessel (scene, vessel))
        fl_legend_add (legend, scene->evaluation->scenario->vessels[vessel].name, fl_legend_sample_line,
                       vessel, 12);
    }
  return legend;
}

static void
draw_site_sample (FlCanvas *canvas, FlRect box, int kind)
{
  fl_draw_site (canvas, kind, fl_rect_centre (box), kind <= FL_SITE_TERMINAL ? 6.5 : 4.5,
                canvas->theme->text);
}

static void
add_site_kinds (GArray *legend, const FlScenario *scenario)
{
  guint kinds = 0;

  for (int s = 0; s < scenario->n_sites; s++)
    kinds |= 1u << scenario->sites[s].kind;
  for (FlSiteKind kind = FL_SITE_BASE; kind <= FL_SITE_LOCATION; kind++)
    if (kinds & (1u << kind))
      fl_legend_add (legend, fl_site_kind_label (kind), draw_site_sample, kind, 11);
}

static void
add_track_kinds (GArray *legend, const FlScene *scene)
{
  const FlScenario *scenario = scene->evaluation->scenario;
  const FlPlan *plan = scene->evaluation->plan;
  const char *labels[] = { _ ("Voyage"), _ ("Tug sailing"), _ ("Tow") };
  gboolean shown[G_N_ELEMENTS (labels)] = { FALSE };

  for (int v = 0; v < plan->n_voyages; v++)
    {
      const FlVoyage *voyage = &plan->voyages[v];

      if (!fl_scene_shows_vessel (scene, voyage->vessel))
        continue;
      shown[scenario->vessels[voyage->vessel].role == FL_ROLE_TUG ? FL_TRACK_TUG : FL_TRACK_VOYAGE] = TRUE;
      for (int s = 0; s < voyage->n_stops; s++)
        shown[FL_TRACK_TOW] |=
            scenario->jobs[voyage->stops[s].job].site != scenario->jobs[voyage->stops[s].job].to_site;
    }
  for (FlTrackKind kind = FL_TRACK_VOYAGE; kind <= FL_TRACK_TOW; kind++)
    if (shown[kind])
      fl_legend_add (legend, labels[kind], fl_map_draw_track_sample, kind, 14);
}

static GArray *
list_signs (const FlScene *scene)
{
  GArray *legend = fl_legend_new ();

  add_site_kinds (legend, scene->evaluation->scenario);
  add_track_kinds (legend, scene);
  return legend;
}

double
fl_map_legend_height (const FlScene *scene, FlRect area)
{
  g_autoptr (GArray) signs = list_signs (scene);
  g_autoptr (GArray) vessels = list_vessels (scene);
  double width = area.width - 2 * SIDE_MARGIN;
  int n_lines = fl_legend_guess_lines (signs, width);

  if (area.height >= LEAST_HEIGHT_FOR_VESSELS && vessels->len <= MAX_VESSELS)
    n_lines += fl_legend_guess_lines (vessels, width);
  return n_lines > 0 ? n_lines * FL_LEGEND_LINE_HEIGHT + 2 * PADDING : 0;
}

void
fl_map_draw_legend (FlCanvas *canvas, const FlScene *scene, FlRect area)
{
  g_autoptr (GArray) signs = list_signs (scene);
  g_autoptr (GArray) vessels = list_vessels (scene);
  FlRect inner = { area.x + SIDE_MARGIN, area.y + PADDING, area.width - 2 * SIDE_MARGIN };

  if (area.height <= 0)
    return;
  fl_canvas_fill_rect (canvas, area, canvas->theme->background);
  fl_canvas_fill_rect (canvas, (FlRect){ area.x, area.y, area.width, 1 }, canvas->theme->rule);
  inner.height = fl_legend_guess_lines (signs, inner.width) * FL_LEGEND_LINE_HEIGHT;
  fl_legend_draw (canvas, signs, inner);
  inner.y += inner.height;
  inner.height = fl_rect_bottom (area) - inner.y;
  fl_legend_draw (canvas, vessels, inner);
}
