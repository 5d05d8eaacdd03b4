#include "ui/draw/export.h"

#include "data/formats/safe-write.h"
#include "data/plan/files.h"
#include "ui/draw/deck-plan.h"
#include "ui/draw/gantt.h"
#include "ui/draw/map.h"
#include "ui/draw/picture.h"
#include "ui/draw/wording.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

#define PICTURE_WIDTH 1400
#define MAP_HEIGHT 900
#define DECK_HEIGHT 520
#define CAPTION_HEIGHT 40
#define MOST_GANTT_WIDTH 6000.0
#define PIXELS_PER_HOUR 8.0
/* Cairo makes no image that is much taller. */
#define MOST_GANTT_ROWS 500

static const char *const keys[FL_N_EXPORT_KINDS] = { "pdf", "plan",  "scenario", "template",
                                                     "map", "gantt", "deck" };

int
fl_export_kind_find (const char *key)
{
  for (int kind = 0; kind < FL_N_EXPORT_KINDS; kind++)
    if (g_str_equal (key, keys[kind]))
      return kind;
  return -1;
}

static gboolean
write_pdf (const FlExport *self, const char *path, GError **error)
{
  g_autoptr (FlReport) report = fl_report_new (self->evaluation, &self->report);
  g_autoptr (GBytes) pdf = NULL;

  if (self->report.stop && g_atomic_int_get (self->report.stop))
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _ ("The export was stopped."));
      return FALSE;
    }
  pdf = fl_report_to_pdf (report, error);
  return pdf && fl_write_file (path, pdf, error);
}

static gboolean
write_plan (const FlExport *self, const char *path, GError **error)
{
  g_autoptr (GPtrArray) grids = fl_plan_to_grids (self->evaluation);

  return fl_export_grids (grids, path, self->format, error);
}

typedef struct
{
  const FlExport *export;
  FlScene scene;
  FlGantt *gantt;
} Picture;

static void
draw_map (FlCanvas *canvas, FlRect area, gpointer data)
{
  const Picture *picture = data;
  FlMapFrame frame = fl_map_frame_fit (&picture->scene, area);

  fl_map_draw (canvas, &picture->scene, &frame);
}

static void
draw_gantt (FlCanvas *canvas, FlRect area, gpointer data)
{
  const Picture *picture = data;
  FlGanttFrame frame = { area, fl_gantt_span (picture->gantt) };

  frame.area.height -= FL_GANTT_LEGEND_HEIGHT;
  fl_gantt_draw (canvas, picture->gantt, &picture->scene, &frame);
  fl_gantt_draw_legend (canvas, picture->gantt,
                        (FlRect){ 0, frame.area.height, area.width, FL_GANTT_LEGEND_HEIGHT });
}

static void
draw_deck (FlCanvas *canvas, FlRect area, gpointer data)
{
  const FlExport *export = ((const Picture *)data)->export;
  g_autoptr (FlDeckPlan) deck = fl_deck_plan_new (export->evaluation, export->voyage, export->call);
  g_autofree char *voyage = fl_voyage_title (export->evaluation, export->voyage);
  g_autofree char *caption = fl_deck_plan_caption (deck);
  g_autofree char *title = g_strconcat (voyage, " · ", caption, NULL);

  fl_canvas_text (canvas, 12, CAPTION_HEIGHT / 2.0, title,
                  &(FlTextStyle){ 16, TRUE, .max_width = area.width - 24 });
  fl_deck_plan_draw (canvas, deck, FL_SELECTION_NONE,
                     (FlRect){ 0, CAPTION_HEIGHT, area.width, area.height - CAPTION_HEIGHT });
}

static gboolean
write_gantt (Picture *picture, const char *path, GError **error)
{
  g_autoptr (FlGantt) gantt = fl_gantt_new (&picture->scene, FL_GANTT_BY_VESSEL);
  FlPeriod span = fl_gantt_span (gantt);
  double hours = picture->scene.evaluation->scenario->settings.has_start ? span.until - span.from : 0;
  int n_rows = fl_gantt_n_rows (gantt);

  if (n_rows > MOST_GANTT_ROWS)
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_INVALID_ARGUMENT,
                           _ ("The chart has too many rows for one picture. Export one vessel, or a PDF."));
      return FALSE;
    }
  picture->gantt = gantt;
  return fl_picture_save (path, (int)CLAMP (hours * PIXELS_PER_HOUR, PICTURE_WIDTH, MOST_GANTT_WIDTH),
                          (int)(FL_GANTT_AXIS_HEIGHT + n_rows * FL_GANTT_ROW_HEIGHT + FL_GANTT_LEGEND_HEIGHT),
                          fl_theme_get (FL_THEME_PRINT), draw_gantt, picture, error);
}

static gboolean
write_picture (const FlExport *self, const char *path, GError **error)
{
  Picture picture = { self, fl_scene_make (self->evaluation) };
  gboolean is_map = self->kind == FL_EXPORT_MAP;

  picture.scene.only_vessel = self->report.vessel;
  if (self->kind == FL_EXPORT_GANTT)
    return write_gantt (&picture, path, error);
  return fl_picture_save (path, PICTURE_WIDTH, is_map ? MAP_HEIGHT : DECK_HEIGHT,
                          fl_theme_get (FL_THEME_PRINT), is_map ? draw_map : draw_deck, &picture, error);
}

gboolean
fl_export_write (const FlExport *self, const char *path, GError **error)
{
  switch (self->kind)
    {
    case FL_EXPORT_PDF:
      return write_pdf (self, path, error);
    case FL_EXPORT_PLAN:
      return write_plan (self, path, error);
    case FL_EXPORT_SCENARIO:
      return fl_export_scenario (self->tables, path, self->format, error);
    case FL_EXPORT_TEMPLATE:
      return fl_export_template (path, error);
    default:
      return write_picture (self, path, error);
    }
}
