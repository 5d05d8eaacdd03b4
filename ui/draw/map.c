/* Sites, vessels and their names, over the other layers. */
#include "solver/model/format.h"
#include "ui/draw/activity.h"
#include "ui/draw/map-layers.h"
#include "ui/draw/symbols.h"

#define PORT_RADIUS 8.0
#define VESSEL_LENGTH 17.0
#define PICK_DISTANCE 9.0
#define LABEL_HEIGHT 12.0
#define MAX_LABELS 100
#define MAX_VESSEL_LABELS 30
#define MANY_SITES 150

typedef struct
{
  int vessel, voyage;
  FlPoint at;
  double heading;
} Marker;

typedef struct
{
  FlCanvas *canvas;
  const FlScene *scene;
  const FlScenario *scenario;
  FlRect area; /* above the legend */
  FlLabelSpace *space;
  FlPoint *points;   /* by site */
  gboolean *visited; /* by site, for the selected vessel or voyage; NULL without one */
  double site_radius;
  double field_x; /* the mean of the sites */
  int n_labels;
} Painter;

/* Vessels that lie at one site stand in rings round it, bows inwards. */
static void
moor (Marker *marker, int rank)
{
  double radius = 19;
  int places = 9;

  for (; rank >= places; rank -= places, places += 9)
    radius += VESSEL_LENGTH;
  marker->heading = G_PI + 0.8 + 2 * G_PI * rank / places;
  marker->at.x -= radius * cos (marker->heading);
  marker->at.y -= radius * sin (marker->heading);
}

static GArray *
locate_vessels (const FlScene *scene, const FlMapFrame *frame)
{
  const FlScenario *scenario = scene->evaluation->scenario;
  GArray *markers = g_array_new (FALSE, FALSE, sizeof (Marker));
  g_autofree int *moored = g_new0 (int, scenario->n_sites);

  for (int v = 0; v < scenario->n_vessels && !isnan (scene->cursor); v++)
    {
      FlWhereabouts where;
      Marker marker;
      FlPoint ahead;

      if (!fl_scene_shows_vessel (scene, v))
        continue;
      where = fl_vessel_whereabouts (scene->evaluation, v, scene->cursor);
      marker = (Marker){ v, where.voyage, fl_map_frame_to_canvas (frame, where.position), 0 };
      ahead = fl_map_frame_to_canvas (frame, where.towards);
      if (where.site != FL_NONE)
        moor (&marker, moored[where.site]++);
      else
        marker.heading = atan2 (ahead.y - marker.at.y, ahead.x - marker.at.x);
      if (fl_rect_contains (frame->area, marker.at.x, marker.at.y))
        g_array_append_val (markers, marker);
    }
  return markers;
}

static double
radius_of (const Painter *painter, int site)
{
  return fl_site_is_port (&painter->scenario->sites[site]) ? PORT_RADIUS : painter->site_radius;
}

static gboolean
is_in_view (const Painter *painter, int site)
{
  return fl_rect_contains (fl_rect_grow (painter->area, PORT_RADIUS), painter->points[site].x,
                           painter->points[site].y);
}

static gboolean
is_stressed (const Painter *painter, int site)
{
  return !painter->visited || painter->visited[site] || site == painter->scene->selection.site;
}

static void
draw_selection_ring (FlCanvas *canvas, FlPoint centre, double radius)
{
  cairo_arc (canvas->cr, centre.x, centre.y, radius, 0, 2 * G_PI);
  fl_canvas_fill_and_stroke (canvas, fl_color_fade (canvas->theme->accent, 0.2), canvas->theme->accent, 1.8);
}

static void
draw_sites (Painter *painter, gboolean stressed)
{
  const FlTheme *theme = painter->canvas->theme;
  FlColor color = stressed ? theme->text : fl_color_mix (theme->text, theme->sea, 0.58);

  for (int s = 0; s < painter->scenario->n_sites; s++)
    {
      if (!is_in_view (painter, s) || is_stressed (painter, s) != stressed)
        continue;
      if (s == painter->scene->selection.site)
        draw_selection_ring (painter->canvas, painter->points[s], radius_of (painter, s) + 4.5);
      fl_draw_site (painter->canvas, painter->scenario->sites[s].kind, painter->points[s],
                    radius_of (painter, s), color);
    }
}

static void
reserve_sites (Painter *painter, gboolean stressed)
{
  for (int s = 0; s < painter->scenario->n_sites; s++)
    if (is_stressed (painter, s) == stressed)
      fl_label_space_reserve (painter->space, fl_rect_around (painter->points[s], radius_of (painter, s)));
}

static void
draw_vessels (Painter *painter, const GArray *markers)
{
  const FlTheme *theme = painter->canvas->theme;

  for (guint i = 0; i < markers->len; i++)
    {
      const Marker *marker = &g_array_index (markers, Marker, i);
      FlColor color = fl_theme_color (theme, marker->vessel);
      gboolean idle = marker->voyage == FL_NONE;

      if (marker->vessel == painter->scene->selection.vessel)
        draw_selection_ring (painter->canvas, marker->at, VESSEL_LENGTH * 0.7);
      fl_draw_vessel (painter->canvas, marker->at, marker->heading, VESSEL_LENGTH * (idle ? 0.7 : 1), color);
      fl_label_space_reserve (painter->space,
                              fl_rect_around (marker->at, VESSEL_LENGTH * (idle ? 0.3 : 0.42)));
    }
}

static void
label_vessels (Painter *painter, const GArray *markers)
{
  for (guint i = 0; i < markers->len && painter->n_labels < MAX_VESSEL_LABELS; i++)
    {
      const Marker *marker = &g_array_index (markers, Marker, i);
      const char *name = painter->scenario->vessels[marker->vessel].name;
      FlRect chip = fl_chip_measure (painter->canvas, 0, 0, name);

      if (marker->voyage == FL_NONE
          || !fl_label_space_place (painter->space, fl_rect_around (marker->at, VESSEL_LENGTH / 2), &chip))
        continue;
      fl_draw_chip (painter->canvas, chip, name, fl_theme_color (painter->canvas->theme, marker->vessel));
      painter->n_labels++;
    }
}

/* The name, after the numbers of the selected voyage's calls there. */
static char *
site_label (const Painter *painter, int site)
{
  const FlEvaluation *evaluation = painter->scene->evaluation;
  int voyage = painter->visited && painter->visited[site] ? painter->scene->selection.voyage : FL_NONE;
  GString *label = g_string_new (NULL);

  for (int s = 0, last = 0; voyage != FL_NONE && s < evaluation->plan->voyages[voyage].n_stops; s++)
    {
      int call = evaluation->voyages[voyage].stops[s].call;

      if (call != last
          && painter->scenario->jobs[evaluation->plan->voyages[voyage].stops[s].job].site == site)
        g_string_append_printf (label, label->len > 0 ? ", %d" : "%d", call);
      last = call;
    }
  g_string_append (label, label->len > 0 ? " · " : "");
  return g_string_free (g_string_append (label, painter->scenario->sites[site].name), FALSE);
}

typedef enum
{
  RANK_SELECTED,
  RANK_PORT,
  RANK_STRESSED,
  RANK_OTHER,
} LabelRank;

static LabelRank
rank_of (const Painter *painter, int site)
{
  if (site == painter->scene->selection.site)
    return RANK_SELECTED;
  if (fl_site_is_port (&painter->scenario->sites[site]))
    return RANK_PORT;
  return is_stressed (painter, site) ? RANK_STRESSED : RANK_OTHER;
}

/* Tracks fan out from a port towards the field, so its name is clearest on the other side. */
static gboolean
place_inland (Painter *painter, FlRect symbol, FlRect *label)
{
  label->x = symbol.x - label->width - 3;
  label->y = fl_rect_centre (symbol).y - label->height / 2;
  return symbol.x < painter->field_x && fl_label_space_claim (painter->space, *label);
}

static void
label_site (Painter *painter, int site, LabelRank rank)
{
  const FlTheme *theme = painter->canvas->theme;
  g_autofree char *text = site_label (painter, site);
  FlTextStyle style = { .size = rank == RANK_PORT ? 12 : 10.5,
                        .bold = rank <= RANK_PORT || (rank == RANK_STRESSED && painter->visited),
                        .color = rank == RANK_OTHER ? theme->dim_text : theme->text,
                        .max_width = 180,
                        .halo = fl_color_fade (theme->sea, 0.85) };
  FlRect symbol =
      fl_rect_around (painter->points[site], radius_of (painter, site) + (rank == RANK_SELECTED) * 4);
  FlRect label = { 0, 0, fl_canvas_text_width (painter->canvas, text, &style) + 2, LABEL_HEIGHT };
  gboolean placed = (rank == RANK_PORT && place_inland (painter, symbol, &label))
                    || fl_label_space_place (painter->space, symbol, &label);

  /* A port keeps its name also when vessels lie all round it. */
  for (int ring = 1; !placed && rank <= RANK_PORT && ring <= 3; ring++)
    placed = fl_label_space_place (painter->space, fl_rect_grow (symbol, ring * VESSEL_LENGTH), &label);
  if (!placed)
    return;
  fl_canvas_text (painter->canvas, label.x + 1, fl_rect_centre (label).y, text, &style);
  painter->n_labels++;
}

/* In strides across the list, so that the names which fit are spread over the map. */
static void
label_sites (Painter *painter, LabelRank rank)
{
  int n_sites = painter->scenario->n_sites, stride = n_sites / MAX_LABELS * 4 + 1;

  for (int first = 0; first < stride; first++)
    for (int s = first; s < n_sites && painter->n_labels < MAX_LABELS; s += stride)
      if (is_in_view (painter, s) && rank_of (painter, s) == rank)
        label_site (painter, s, rank);
}

static void
draw_cursor_time (Painter *painter)
{
  g_autofree char *time = fl_format_time (&painter->scenario->settings, painter->scene->cursor, FL_TIME_DATE);
  FlRect chip = fl_chip_measure (painter->canvas, 0, fl_rect_bottom (painter->area) - 17, time);

  chip.x = fl_rect_right (painter->area) - chip.width - 8;
  fl_draw_chip (painter->canvas, chip, time, painter->canvas->theme->accent);
  fl_label_space_reserve (painter->space, chip);
}

/* The calls of a selected voyage are named early, over the pale sites if need be. */
static void
label_all (Painter *painter, const FlMapFrame *frame, const GArray *markers)
{
  reserve_sites (painter, TRUE);
  label_sites (painter, RANK_SELECTED);
  label_sites (painter, RANK_PORT);
  if (painter->visited)
    label_sites (painter, RANK_STRESSED);
  reserve_sites (painter, FALSE);
  label_vessels (painter, markers);
  fl_map_draw_grid_labels (painter->canvas, frame, painter->space);
  label_sites (painter, painter->visited ? RANK_OTHER : RANK_STRESSED);
}

static void
draw_overlay (Painter *painter, const FlMapFrame *frame)
{
  g_autoptr (GArray) markers = locate_vessels (painter->scene, frame);
  int n_in_view = 0;

  for (int s = 0; s < painter->scenario->n_sites; s++)
    {
      painter->points[s] = fl_map_frame_to_canvas (frame, painter->scenario->sites[s].position);
      n_in_view += is_in_view (painter, s);
      painter->field_x += painter->points[s].x / painter->scenario->n_sites;
    }
  painter->site_radius = n_in_view > MANY_SITES ? 2.6 : 4.4;
  draw_sites (painter, FALSE);
  draw_sites (painter, TRUE);
  draw_vessels (painter, markers);
  fl_map_draw_scale_bar (painter->canvas, frame, &painter->scenario->settings,
                         (FlPoint){ painter->area.x + 12, fl_rect_bottom (painter->area) - 10 },
                         painter->space);
  if (!isnan (painter->scene->cursor))
    draw_cursor_time (painter);
  label_all (painter, frame, markers);
}

void
fl_map_draw (FlCanvas *canvas, const FlScene *scene, const FlMapFrame *frame)
{
  const FlScenario *scenario = scene->evaluation->scenario;
  double legend_height = fl_map_legend_height (scene, frame->area);
  FlRect area = { frame->area.x, frame->area.y, frame->area.width, frame->area.height - legend_height };
  g_autoptr (FlLabelSpace) space = fl_label_space_new (area);
  g_autofree FlPoint *points = g_new (FlPoint, scenario->n_sites);
  g_autofree gboolean *visited = NULL;

  if (scene->selection.vessel != FL_NONE && fl_scene_shows_vessel (scene, scene->selection.vessel))
    visited = fl_map_visited_sites (scene->evaluation, scene->selection.vessel, scene->selection.voyage);
  else
    visited = fl_map_visited_sites (scene->evaluation, scene->only_vessel, FL_NONE);
  fl_label_space_reserve (space, frame->covered);

  fl_canvas_clip (canvas, frame->area);
  fl_canvas_fill_rect (canvas, area, canvas->theme->sea);
  if (frame->geographic)
    fl_map_draw_land (canvas, frame);
  fl_map_draw_grid (canvas, frame);
  fl_map_draw_routes (canvas, scene, frame);
  draw_overlay (&(Painter){ canvas, scene, scenario, area, space, points, visited }, frame);
  fl_map_draw_legend (canvas, scene, (FlRect){ area.x, fl_rect_bottom (area), area.width, legend_height });
  fl_canvas_unclip (canvas);
}

FlSelection
fl_map_pick (const FlScene *scene, const FlMapFrame *frame, FlPoint point)
{
  const FlScenario *scenario = scene->evaluation->scenario;
  g_autoptr (GArray) markers = locate_vessels (scene, frame);
  FlSelection picked = FL_SELECTION_NONE;
  double nearest = PICK_DISTANCE;

  if (point.y > fl_rect_bottom (frame->area) - fl_map_legend_height (scene, frame->area))
    return picked;
  for (int s = 0; s < scenario->n_sites; s++)
    {
      FlPoint at = fl_map_frame_to_canvas (frame, scenario->sites[s].position);

      if (hypot (at.x - point.x, at.y - point.y) < nearest)
        {
          nearest = hypot (at.x - point.x, at.y - point.y);
          picked.site = s;
        }
    }
  for (guint i = 0; i < markers->len; i++)
    {
      const Marker *marker = &g_array_index (markers, Marker, i);

      if (hypot (marker->at.x - point.x, marker->at.y - point.y) < nearest)
        {
          nearest = hypot (marker->at.x - point.x, marker->at.y - point.y);
          picked = (FlSelection){ marker->vessel, marker->voyage, FL_NONE, FL_NONE, FL_NONE };
        }
    }
  return nearest < PICK_DISTANCE ? picked : fl_map_pick_route (scene, frame, point);
}
