/* The cargo on the deck, the gauges over it and the legend under it. */
#include "solver/model/format.h"
#include "ui/draw/deck-cargo.h"
#include "ui/draw/legend.h"
#include "ui/draw/symbols.h"

#include <glib/gi18n.h>

#define LINE_HEIGHT 11.0
#define SMALLEST_TEXT 7.0
/* Too narrow for a hazard sign beside a number at its top. */
#define NARROW_BOX 34.0
#define MAX_GAUGE_WIDTH 230.0
#define GAUGE_GAP 16.0
#define CENTRE_RADIUS 4.5

/* Cargo is pale in every theme. */
static const FlColor ink = { 0.08, 0.1, 0.12, 1 };

static void
draw_box (FlCanvas *canvas, FlRect box, FlColor color, FlCargoState state, gboolean backload)
{
  fl_canvas_rounded_rect (canvas, box, 1.5);
  if (state == FL_CARGO_LIFTED_OFF)
    {
      fl_canvas_set_color (canvas, fl_color_fade (color, 0.22));
      cairo_fill_preserve (canvas->cr);
      fl_canvas_stroke (canvas, canvas->theme->dim_text, 1, 3);
      return;
    }
  fl_canvas_fill_and_stroke (canvas, color, fl_color_mix (color, ink, 0.55), 0.9);
  if (backload)
    fl_canvas_hatch (canvas, box, fl_color_fade (ink, 0.2), 5);
  if (state == FL_CARGO_LIFTED_ON)
    {
      fl_canvas_rounded_rect (canvas, fl_rect_grow (box, -0.7), 1.5);
      fl_canvas_stroke (canvas, ink, 2, 0);
    }
}

static gboolean
fits (FlCanvas *canvas, const char *text, const FlTextStyle *style, double width)
{
  return text && fl_canvas_text_width (canvas, text, style) <= width - style->size / 4;
}

/* The first text, then as many of the others as fit: under it or, in a flat box, after it. */
static void
draw_lines (FlCanvas *canvas, FlRect box, const char *const texts[3], FlColor color)
{
  FlTextStyle style = { .size = MIN (9.5, box.height + 1), .color = color, .align = FL_ALIGN_CENTRE };
  g_autofree char *joined = g_strjoin ("  ", texts[0], texts[1], NULL);
  FlPoint centre = fl_rect_centre (box);
  int n_lines = 0;

  if (!fits (canvas, texts[0], &style, box.width))
    style.size = MIN (style.size, SMALLEST_TEXT);
  if (style.size < SMALLEST_TEXT)
    return;
  while (n_lines < 3 && (n_lines == 0 || (n_lines + 1) * LINE_HEIGHT <= box.height)
         && fits (canvas, texts[n_lines], &style, box.width))
    n_lines++;
  if (n_lines == 1 && fits (canvas, joined, &style, box.width))
    {
      fl_canvas_text (canvas, centre.x, centre.y, joined, &style);
      return;
    }
  for (int line = 0; line < n_lines; line++)
    {
      style.bold = line == 0 && n_lines > 1 && fits (canvas, texts[0], &style, box.width * 0.85);
      fl_canvas_text (canvas, centre.x, centre.y + (line - (n_lines - 1) / 2.0) * LINE_HEIGHT, texts[line],
                      &style);
    }
}

/* Text runs up a box that is too narrow for it. */
static void
label_box (FlCanvas *canvas, FlRect box, const char *const texts[3], FlColor color)
{
  gboolean upright =
      box.height > 1.5 * box.width && !fits (canvas, texts[1], &(FlTextStyle){ .size = 9.5 }, box.width);

  cairo_save (canvas->cr);
  cairo_translate (canvas->cr, round (fl_rect_centre (box).x), round (fl_rect_centre (box).y));
  if (upright)
    {
      cairo_rotate (canvas->cr, -G_PI_2);
      box = (FlRect){ 0, 0, box.height, box.width };
    }
  draw_lines (canvas, (FlRect){ -box.width / 2, -box.height / 2, box.width, box.height }, texts, color);
  cairo_restore (canvas->cr);
}

static gboolean
is_hazardous (const FlDeckPlan *self, const FlCargo *cargo)
{
  return cargo->item != FL_NONE && self->scenario->items[cargo->item].hazard != FL_NONE;
}

static void
label_cargo (FlCanvas *canvas, const FlDeckPlan *self, const FlCargo *cargo, FlRect box)
{
  const FlJob *job = &self->scenario->jobs[cargo->job];
  const char *site = self->scenario->sites[job->site].name;
  g_autofree char *number = cargo->number > 0 ? g_strdup_printf ("%d", cargo->number) : g_strdup ("?");
  FlColor color = cargo->state == FL_CARGO_LIFTED_OFF ? canvas->theme->dim_text : ink;

  if (is_hazardous (self, cargo) && box.width < NARROW_BOX)
    site = NULL;
  if (cargo->item == FL_NONE)
    label_box (canvas, box, (const char *[]){ site, job->name, NULL }, color);
  else
    label_box (canvas, box, (const char *[]){ number, site, self->scenario->items[cargo->item].name }, color);
}

/* In the corner, and small enough to leave the number clear. */
static void
draw_hazard (FlCanvas *canvas, FlRect box)
{
  double size = CLAMP (MIN (box.width, box.height) * 0.4, 5.5, FL_BADGE_SIZE);

  cairo_save (canvas->cr);
  cairo_translate (canvas->cr, box.x + size * 0.42, box.y + size * 0.42);
  cairo_scale (canvas->cr, size / FL_BADGE_SIZE, size / FL_BADGE_SIZE);
  fl_draw_badge (canvas, FL_BADGE_HAZARD, (FlPoint){ 0, 0 });
  cairo_restore (canvas->cr);
}

static FlPoint
centre_point (const FlDeckPlan *self, const FlDeckFrame *frame)
{
  return fl_rect_centre (fl_deck_frame_place (frame, (FlRect){ self->centre.x, self->centre.y, 0, 0 }));
}

/* Backload may stand where a delivery stood until this call. */
static gboolean
is_covered (const FlDeckPlan *self, const FlCargo *cargo)
{
  for (guint i = 0; i < self->cargo->len; i++)
    {
      const FlCargo *other = &g_array_index (self->cargo, FlCargo, i);

      if (other->state == FL_CARGO_LIFTED_ON && fl_rects_overlap (other->place, cargo->place))
        return TRUE;
    }
  return FALSE;
}

/* The largest part of the box that lies to one side of the sign for the load's centre. */
static FlRect
clear_of_centre (const FlDeckPlan *self, const FlDeckFrame *frame, FlRect box)
{
  FlRect sign = fl_rect_around (centre_point (self, frame), CENTRE_RADIUS);
  const FlRect parts[] = {
    { box.x, box.y, sign.x - box.x, box.height },
    { fl_rect_right (sign), box.y, fl_rect_right (box) - fl_rect_right (sign), box.height },
    { box.x, box.y, box.width, sign.y - box.y },
    { box.x, fl_rect_bottom (sign), box.width, fl_rect_bottom (box) - fl_rect_bottom (sign) },
  };
  FlRect best = parts[0];

  if (!self->has_centre || !fl_rects_overlap (sign, box))
    return box;
  for (gsize i = 1; i < G_N_ELEMENTS (parts); i++)
    if (parts[i].width * parts[i].height > best.width * best.height)
      best = parts[i];
  return best;
}

static void
draw_cargo (FlCanvas *canvas, const FlDeckPlan *self, const FlDeckFrame *frame, const FlCargo *cargo)
{
  FlRect box = fl_deck_frame_place (frame, cargo->place);
  const FlJob *job = &self->scenario->jobs[cargo->job];

  draw_box (canvas, box, fl_theme_cargo_color (canvas->theme, fl_deck_site_rank (self, job->site)),
            cargo->state, job->kind == FL_JOB_BACKLOAD);
  if (is_hazardous (self, cargo) && cargo->state != FL_CARGO_LIFTED_OFF)
    draw_hazard (canvas, box);
  if (cargo->state != FL_CARGO_LIFTED_OFF || !is_covered (self, cargo))
    label_cargo (canvas, self, cargo, clear_of_centre (self, frame, box));
}

static void
mark_cargo (FlCanvas *canvas, const FlDeckPlan *self, const FlCargo *cargo, FlRect box, FlSelection selection)
{
  gboolean selected = selection.item != FL_NONE ? cargo->item == selection.item : cargo->job == selection.job;

  if (cargo->faulty || selected)
    {
      fl_canvas_rounded_rect (canvas, fl_rect_grow (box, selected ? 1 : 0), 2);
      fl_canvas_stroke (canvas, selected ? canvas->theme->accent : canvas->theme->error, selected ? 2.6 : 1.8,
                        0);
    }
  if (cargo->faulty)
    fl_draw_badge (canvas, FL_BADGE_FAULT, (FlPoint){ fl_rect_right (box) - 1, box.y + 1 });
}

static void
draw_centre_sign (FlCanvas *canvas, FlPoint centre)
{
  cairo_arc (canvas->cr, centre.x, centre.y, CENTRE_RADIUS, 0, 2 * G_PI);
  fl_canvas_fill_and_stroke (canvas, (FlColor){ 1, 1, 1, 1 }, ink, 1.2);
  for (int half = 0; half < 2; half++)
    {
      cairo_move_to (canvas->cr, centre.x, centre.y);
      cairo_arc (canvas->cr, centre.x, centre.y, CENTRE_RADIUS, half * G_PI, half * G_PI + G_PI_2);
    }
  fl_canvas_fill (canvas, ink);
}

static void
draw_centre (FlCanvas *canvas, const FlDeckPlan *self, const FlDeckFrame *frame)
{

  double offset = self->centre.y - self->width_m / 2;
  g_autofree char *along = fl_format_number (self->centre.x, 1);
  g_autofree char *across = fl_format_number (fabs (offset), 1);
  g_autofree char *text = g_strdup_printf (
      fabs (offset) < 0.05 ? _ ("Centre of the deck load: %s m from the forward end, on the centreline")
      : offset < 0         ? _ ("Centre of the deck load: %s m from the forward end, %s m to port")
                           : _ ("Centre of the deck load: %s m from the forward end, %s m to starboard"),
      along, across);
  double y = fl_rect_bottom (frame->deck) + frame->deck.height * FL_DECK_BULWARK + 10;
  FlTextStyle style = { .size = 10, .color = canvas->theme->dim_text, .max_width = frame->deck.width - 8 };

  draw_centre_sign (canvas, centre_point (self, frame));
  if (self->tray_m > 0)
    return;
  draw_centre_sign (canvas, (FlPoint){ frame->deck.x + 6, y });
  fl_canvas_text (canvas, frame->deck.x + 16, y, text, &style);
}

static void
draw_gauge (FlCanvas *canvas, const FlGauge *gauge, FlRect area)
{
  const FlTheme *theme = canvas->theme;
  gboolean over = gauge->share > 1 + FL_TOLERANCE;
  FlRect bar = { area.x, area.y + 17, area.width, 5 };
  FlTextStyle style = { .size = 11, .color = over ? theme->error : theme->dim_text, .align = FL_ALIGN_RIGHT };
  double text_width = fl_canvas_text (canvas, fl_rect_right (area), area.y + 8, gauge->text, &style);

  if (over)
    fl_draw_badge (canvas, FL_BADGE_FAULT, (FlPoint){ fl_rect_right (area) - text_width - 8, area.y + 8 });
  style = (FlTextStyle){ .size = 11,
                         .bold = TRUE,
                         .max_width = MAX (12, area.width - text_width - (over ? 17 : 4)) };
  fl_canvas_text (canvas, area.x, area.y + 8, gauge->name, &style);
  fl_canvas_rounded_rect (canvas, bar, 2.5);
  fl_canvas_fill (canvas, fl_color_fade (theme->dim_text, 0.2));
  if (!(gauge->share > 0))
    return;
  bar.width *= MIN (1, gauge->share);
  fl_canvas_rounded_rect (canvas, bar, 2.5);
  fl_canvas_fill (canvas, over ? theme->error : theme->accent);
}

static void
draw_gauges (FlCanvas *canvas, const FlDeckPlan *self, FlRect area)
{
  int n_gauges = (int)self->gauges->len;
  int n_lines = (int)round (area.height / FL_DECK_GAUGE_HEIGHT);

  for (int i = 0; i < n_gauges; i++)
    {
      int per_line = (n_gauges + n_lines - 1) / n_lines, line = i / per_line;
      double pitch = MIN (MAX_GAUGE_WIDTH, (area.width + GAUGE_GAP) / per_line);

      draw_gauge (
          canvas, &g_array_index (self->gauges, FlGauge, i),
          (FlRect){ area.x + i % per_line * pitch, area.y + line * FL_DECK_GAUGE_HEIGHT, pitch - GAUGE_GAP });
    }
}

static void
draw_site_sample (FlCanvas *canvas, FlRect box, int rank)
{
  draw_box (canvas, box, fl_theme_cargo_color (canvas->theme, rank), FL_CARGO_ABOARD, FALSE);
}

/* Cargo that is simply aboard stands for backload here. */
static void
draw_state_sample (FlCanvas *canvas, FlRect box, int state)
{
  draw_box (canvas, box, (FlColor){ 0.86, 0.87, 0.88, 1 }, state, state == FL_CARGO_ABOARD);
}

static void
draw_legend (FlCanvas *canvas, const FlDeckPlan *self, FlRect area)
{
  const char *labels[] = { _ ("Backload"),
                           self->vessel->role == FL_ROLE_TANKER ? _ ("Taken on") : _ ("Lifted on"),
                           _ ("Lifted off"), _ ("No place on deck") };
  gboolean shown[G_N_ELEMENTS (labels)] = { FALSE }, hazards = FALSE;
  g_autoptr (GArray) legend = fl_legend_new ();

  for (guint i = 0; i < self->cargo->len; i++)
    {
      const FlCargo *cargo = &g_array_index (self->cargo, FlCargo, i);

      shown[cargo->state] |= cargo->state != FL_CARGO_ABOARD;
      shown[FL_CARGO_ABOARD] |= self->scenario->jobs[cargo->job].kind == FL_JOB_BACKLOAD;
      hazards |= is_hazardous (self, cargo);
    }
  for (guint rank = 0; rank < self->sites->len; rank++)
    fl_legend_add (legend, self->scenario->sites[g_array_index (self->sites, int, rank)].name,
                   draw_site_sample, (int)rank, 14);
  for (int state = FL_CARGO_ABOARD; state < FL_CARGO_NO_PLACE; state++)
    if (shown[state])
      fl_legend_add (legend, labels[state], draw_state_sample, state, 14);
  if (shown[FL_CARGO_NO_PLACE])
    fl_legend_add (legend, labels[FL_CARGO_NO_PLACE], fl_draw_badge_sample, FL_BADGE_FAULT, FL_BADGE_SIZE);
  if (hazards)
    fl_legend_add (legend, _ ("Hazardous"), fl_draw_badge_sample, FL_BADGE_HAZARD, FL_BADGE_SIZE);
  fl_legend_draw (canvas, legend, area);
}

void
fl_deck_plan_draw (FlCanvas *canvas, const FlDeckPlan *self, FlSelection selection, FlRect area)
{
  FlDeckFrame frame = fl_deck_frame (self, area);
  const FlCargo *cargo = (const FlCargo *)self->cargo->data;

  if (self->vessel->role == FL_ROLE_TUG)
    {
      fl_draw_notice (canvas, area, _ ("Tugs carry no cargo"));
      return;
    }
  fl_canvas_clip (canvas, area);
  draw_gauges (canvas, self, frame.gauges);
  fl_deck_draw_hull (canvas, self, &frame);
  for (int gone = TRUE; gone >= FALSE; gone--)
    for (guint i = 0; i < self->cargo->len; i++)
      if ((cargo[i].state == FL_CARGO_LIFTED_OFF) == gone)
        draw_cargo (canvas, self, &frame, &cargo[i]);
  for (guint i = 0; i < self->cargo->len; i++)
    mark_cargo (canvas, self, &cargo[i], fl_deck_frame_place (&frame, cargo[i].place), selection);
  if (self->cargo->len == 0)
    fl_draw_notice (canvas, frame.deck, _ ("Empty"));
  if (self->has_centre)
    draw_centre (canvas, self, &frame);
  draw_legend (canvas, self, frame.legend);
  fl_canvas_unclip (canvas);
}

FlSelection
fl_deck_plan_pick (const FlDeckPlan *self, FlRect area, FlPoint point)
{
  FlDeckFrame frame = fl_deck_frame (self, area);
  FlSelection picked = FL_SELECTION_NONE;

  for (guint i = 0; i < self->cargo->len; i++)
    {
      const FlCargo *cargo = &g_array_index (self->cargo, FlCargo, i);

      if (fl_rect_contains (fl_rect_grow (fl_deck_frame_place (&frame, cargo->place), 0.5), point.x, point.y)
          && (picked.job == FL_NONE || cargo->state != FL_CARGO_LIFTED_OFF))
        picked = (FlSelection){ FL_NONE, FL_NONE, cargo->job, FL_NONE, cargo->item };
    }
  return picked;
}

static FlCargo
find_cargo (const FlDeckPlan *self, int item)
{
  for (guint i = 0; i < self->cargo->len; i++)
    if (g_array_index (self->cargo, FlCargo, i).item == item)
      return g_array_index (self->cargo, FlCargo, i);
  return (FlCargo){ self->scenario->items[item].job, item };
}

FlPlacement
fl_deck_plan_drag (const FlDeckPlan *self, FlRect area, int item, FlPoint from, FlPoint to)
{
  FlCargo cargo = find_cargo (self, item);
  double scale = fl_deck_frame (self, area).scale;
  double x = round ((cargo.place.x - (to.x - from.x) / scale) * 100) / 100;
  double y = round ((cargo.place.y + (to.y - from.y) / scale) * 100) / 100;

  return (FlPlacement){ MAX (0, MIN (x, self->length_m - cargo.place.width)),
                        MAX (0, MIN (y, self->width_m - cargo.place.height)),
                        cargo.state != FL_CARGO_NO_PLACE && self->evaluation->plan->placements[item].rotated,
                        TRUE };
}

void
fl_deck_plan_draw_dragged (FlCanvas *canvas, const FlDeckPlan *self, FlRect area, int item, FlPlacement place,
                           const char *broken_rule)
{
  FlDeckFrame frame = fl_deck_frame (self, area);
  FlCargo cargo = find_cargo (self, item);
  FlRect area_m = fl_deck_item_place (&self->scenario->items[item], place);
  FlRect box = fl_deck_frame_place (&frame, area_m);

  fl_canvas_fill_rect (canvas, fl_rect_grow (fl_deck_frame_place (&frame, cargo.place), 2.5),
                       fl_color_fade (canvas->theme->deck, 0.7));
  cargo.state = FL_CARGO_ABOARD;
  cargo.place = area_m;
  draw_cargo (canvas, self, &frame, &cargo);
  fl_canvas_rounded_rect (canvas, fl_rect_grow (box, 1), 2);
  fl_canvas_stroke (canvas, broken_rule ? canvas->theme->error : canvas->theme->good, 2.6,
                    broken_rule ? 4 : 0);
  if (broken_rule)
    fl_draw_callout (canvas, area, (FlPoint){ box.x, box.y - 14 }, broken_rule, canvas->theme->error);
}
