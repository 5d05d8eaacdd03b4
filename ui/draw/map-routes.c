/* The tracks of the voyages. */
#include "ui/draw/activity.h"
#include "ui/draw/hairlines.h"
#include "ui/draw/map-layers.h"
#include "ui/draw/symbols.h"

#define LEAST_ARROW_LEG 34.0
#define PICK_DISTANCE 5.0
/* Above this many pieces the lines are thin and without arrows, except for what is selected. */
#define MANY_PIECES 280
/* Above this length of track on screen, it is drawn as hairlines. */
#define MUCH_TRACK 150000.0

/* A straight piece of track on the canvas. */
typedef struct
{
  FlPoint from, to;
  FlTrackKind kind;
  int voyage, vessel;
  int task; /* of a tow */
} Piece;

typedef struct
{
  const FlScenario *scenario;
  const FlMapFrame *frame;
  GArray *pieces;
  GArray *path;
} Tracer;

typedef enum
{
  FADED,
  USUAL,
  STRESSED,
} Emphasis;

/* Cuts the piece down to what lies in the area; FALSE when nothing does. */
static gboolean
clip_piece (Piece *piece, FlRect area)
{
  FlPoint from = piece->from, step = { piece->to.x - from.x, piece->to.y - from.y };
  const double towards[] = { -step.x, step.x, -step.y, step.y };
  const double room[] = { from.x - area.x, fl_rect_right (area) - from.x, from.y - area.y,
                          fl_rect_bottom (area) - from.y };
  double enter = 0, leave = 1;

  for (int side = 0; side < 4; side++)
    {
      if (towards[side] < 0)
        enter = MAX (enter, room[side] / towards[side]);
      else if (towards[side] > 0)
        leave = MIN (leave, room[side] / towards[side]);
      else if (room[side] < 0)
        return FALSE;
    }
  piece->from = (FlPoint){ from.x + step.x * enter, from.y + step.y * enter };
  piece->to = (FlPoint){ from.x + step.x * leave, from.y + step.y * leave };
  return enter < leave;
}

static void
trace_leg (Tracer *tracer, Piece piece, int from, int to)
{
  if (from == to)
    return;
  fl_leg_path (tracer->scenario, from, to, tracer->path);
  for (guint i = 1; i < tracer->path->len; i++)
    {
      piece.from = fl_map_frame_to_canvas (tracer->frame, g_array_index (tracer->path, FlPoint, i - 1));
      piece.to = fl_map_frame_to_canvas (tracer->frame, g_array_index (tracer->path, FlPoint, i));
      if (clip_piece (&piece, fl_rect_grow (tracer->frame->area, 8)))
        g_array_append_val (tracer->pieces, piece);
    }
}

static void
trace_voyage (Tracer *tracer, const FlVoyage *voyage, int index)
{
  gboolean tug = tracer->scenario->vessels[voyage->vessel].role == FL_ROLE_TUG;
  Piece sailing = {
    .kind = tug ? FL_TRACK_TUG : FL_TRACK_VOYAGE, .voyage = index, .vessel = voyage->vessel, .task = FL_NONE
  };
  int site = voyage->from_site;

  for (int s = 0; s < voyage->n_stops; s++)
    {
      const FlJob *job = &tracer->scenario->jobs[voyage->stops[s].job];
      Piece tow = sailing;

      tow.kind = FL_TRACK_TOW;
      tow.task = voyage->stops[s].job;
      trace_leg (tracer, sailing, site, job->site);
      trace_leg (tracer, tow, job->site, job->to_site);
      site = job->to_site;
    }
  trace_leg (tracer, sailing, site, voyage->end_site);
}

static GArray *
trace_scene (const FlScene *scene, const FlMapFrame *frame)
{
  const FlPlan *plan = scene->evaluation->plan;
  g_autoptr (GArray) path = g_array_new (FALSE, FALSE, sizeof (FlPoint));
  Tracer tracer = { scene->evaluation->scenario, frame, g_array_new (FALSE, FALSE, sizeof (Piece)), path };

  for (int v = 0; v < plan->n_voyages; v++)
    if (fl_scene_shows_vessel (scene, plan->voyages[v].vessel))
      trace_voyage (&tracer, &plan->voyages[v], v);
  return tracer.pieces;
}

static Emphasis
emphasis_of (const FlScene *scene, const Piece *piece)
{
  FlSelection selection = scene->selection;

  if (selection.vessel == FL_NONE || !fl_scene_shows_vessel (scene, selection.vessel))
    return USUAL;
  if (selection.voyage != FL_NONE)
    return piece->voyage == selection.voyage ? STRESSED : FADED;
  return piece->vessel == selection.vessel ? STRESSED : FADED;
}

static double
length_of (const Piece *piece)
{
  return hypot (piece->to.x - piece->from.x, piece->to.y - piece->from.y);
}

static void
draw_arrow (FlCanvas *canvas, const Piece *piece, double size, FlColor color)
{
  double dx = piece->to.x - piece->from.x, dy = piece->to.y - piece->from.y;
  /* Past the middle, so that the way out and the way home have an arrow each. */
  FlPoint at = { piece->from.x + dx * 0.58, piece->from.y + dy * 0.58 };

  fl_path_arrowhead (canvas, at, atan2 (dy, dx), size);
  fl_canvas_fill (canvas, color);
}

static void
stroke_piece (FlCanvas *canvas, const Piece *piece, FlColor color, double width, double dash)
{
  cairo_move_to (canvas->cr, piece->from.x, piece->from.y);
  cairo_line_to (canvas->cr, piece->to.x, piece->to.y);
  fl_canvas_stroke (canvas, color, width, dash);
}

static void
draw_piece (FlCanvas *canvas, const Piece *piece, FlColor color, double width, gboolean arrows)
{

  if (piece->kind == FL_TRACK_TOW)
    {
      stroke_piece (canvas, piece, color, width + 2.4, 0);
      stroke_piece (canvas, piece, canvas->theme->background, width + 0.4, 0);
    }
  else
    stroke_piece (canvas, piece, color, width, piece->kind == FL_TRACK_TUG ? 5 : 0);
  if (arrows && length_of (piece) >= LEAST_ARROW_LEG)
    draw_arrow (canvas, piece, width + (piece->kind == FL_TRACK_TOW ? 5.5 : 3), color);
}

static FlColor
color_of (const FlTheme *theme, const Piece *piece, Emphasis emphasis)
{
  static const double paleness[] = { [FADED] = 0.76, [USUAL] = 0.22, [STRESSED] = 0 };
  FlColor color = piece->kind == FL_TRACK_TOW ? fl_color_mix (theme->text, theme->dim_text, 0.6)
                                              : fl_theme_color (theme, piece->vessel);

  return fl_color_mix (color, theme->sea, paleness[emphasis]);
}

/* Takes what it draws out of the pieces. */
static void
draw_as_hairlines (FlCanvas *canvas, const FlScene *scene, GArray *pieces, FlRect area)
{
  g_autoptr (FlHairlines) lines = fl_hairlines_new (area);
  guint n_left = 0;

  for (guint i = 0; i < pieces->len; i++)
    {
      Piece piece = g_array_index (pieces, Piece, i);
      Emphasis emphasis = emphasis_of (scene, &piece);

      if (piece.kind == FL_TRACK_TOW || emphasis == STRESSED)
        g_array_index (pieces, Piece, n_left++) = piece;
      else
        fl_hairlines_add (lines, piece.from, piece.to,
                          fl_color_mix (color_of (canvas->theme, &piece, emphasis), canvas->theme->sea, 0.3));
    }
  g_array_set_size (pieces, n_left);
  fl_hairlines_paint (canvas, lines);
}

static void
draw_pieces (FlCanvas *canvas, const FlScene *scene, const GArray *pieces, Emphasis emphasis, gboolean tows)
{
  gboolean thin = pieces->len > MANY_PIECES && emphasis != STRESSED;
  double width = emphasis == STRESSED ? 2.4 : thin ? 1 : 1.3;

  for (guint i = 0; i < pieces->len; i++)
    {
      const Piece *piece = &g_array_index (pieces, Piece, i);

      if ((piece->kind == FL_TRACK_TOW) == tows && emphasis_of (scene, piece) == emphasis)
        draw_piece (canvas, piece, color_of (canvas->theme, piece, emphasis), width,
                    emphasis != FADED && (tows || !thin));
    }
}

void
fl_map_draw_routes (FlCanvas *canvas, const FlScene *scene, const FlMapFrame *frame)
{
  g_autoptr (GArray) pieces = trace_scene (scene, frame);
  double length = 0;

  for (guint i = 0; i < pieces->len; i++)
    length += length_of (&g_array_index (pieces, Piece, i));
  if (length > MUCH_TRACK && !fl_canvas_is_document (canvas))
    draw_as_hairlines (canvas, scene, pieces, frame->area);
  for (Emphasis emphasis = FADED; emphasis <= STRESSED; emphasis++)
    {
      draw_pieces (canvas, scene, pieces, emphasis, FALSE);
      draw_pieces (canvas, scene, pieces, emphasis, TRUE);
    }
}

void
fl_map_draw_track_sample (FlCanvas *canvas, FlRect box, int value)
{
  double y = fl_rect_centre (box).y + 0.5;
  Piece piece = { { box.x, y }, { fl_rect_right (box), y }, value };

  draw_piece (canvas, &piece, canvas->theme->dim_text, 1.3, FALSE);
}

static double
distance_to_piece (const Piece *piece, FlPoint point)
{
  double dx = piece->to.x - piece->from.x, dy = piece->to.y - piece->from.y;
  double share =
      ((point.x - piece->from.x) * dx + (point.y - piece->from.y) * dy) / (dx * dx + dy * dy + 1e-9);

  share = CLAMP (share, 0, 1);
  return hypot (piece->from.x + dx * share - point.x, piece->from.y + dy * share - point.y);
}

FlSelection
fl_map_pick_route (const FlScene *scene, const FlMapFrame *frame, FlPoint point)
{
  g_autoptr (GArray) pieces = trace_scene (scene, frame);
  FlSelection selection = FL_SELECTION_NONE;
  double nearest = PICK_DISTANCE;

  for (guint i = 0; i < pieces->len; i++)
    {
      const Piece *piece = &g_array_index (pieces, Piece, i);
      /* What is drawn on top wins over a line that runs beneath it. */
      double bonus = (piece->kind == FL_TRACK_TOW) + (emphasis_of (scene, piece) == STRESSED);
      double distance = distance_to_piece (piece, point) - bonus;

      if (distance < nearest)
        {
          nearest = distance;
          selection.voyage = piece->voyage;
          selection.job = piece->task;
        }
    }
  return selection;
}

gboolean *
fl_map_visited_sites (const FlEvaluation *evaluation, int vessel, int voyage)
{
  const FlScenario *scenario = evaluation->scenario;
  int first = voyage, count = 1;
  gboolean *visited;

  if (voyage == FL_NONE)
    count = vessel == FL_NONE ? 0 : fl_plan_vessel_voyages (evaluation->plan, vessel, &first);
  if (count == 0)
    return NULL;
  visited = g_new0 (gboolean, scenario->n_sites);
  for (int v = first; v < first + count; v++)
    {
      const FlVoyage *sailed = &evaluation->plan->voyages[v];

      visited[sailed->from_site] = visited[sailed->end_site] = TRUE;
      for (int s = 0; s < sailed->n_stops; s++)
        {
          const FlJob *job = &scenario->jobs[sailed->stops[s].job];

          visited[job->site] = visited[job->to_site] = TRUE;
        }
    }
  return visited;
}
