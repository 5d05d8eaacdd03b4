/* The vessel round its deck, and where both lie on the canvas. */
#include "solver/model/format.h"
#include "ui/draw/deck-cargo.h"
#include "ui/draw/legend.h"
#include "ui/draw/symbols.h"
#include "ui/draw/ticks.h"

#include <glib/gi18n.h>

#define MARGIN 12.0
#define LEAST_GAUGE_WIDTH 150.0
#define SIDE_TEXT_HEIGHT 15.0
#define STERN_TEXT_WIDTH 16.0
/* In the legend, for backload, lifts and hazards. */
#define SIGNS_WIDTH 340.0
#define MAX_LEGEND_LINES 3

/* Shares of the deck's width. */
#define BRIDGE_LENGTH 0.38
#define BOW_LENGTH 0.47

static gboolean
has_bridge_aft (const FlDeckPlan *self)
{
  return self->vessel->role == FL_ROLE_TANKER;
}

/* How far the hull reaches beyond the deck, in the deck's widths. */
static double
afterbody_of (const FlDeckPlan *self)
{
  return FL_DECK_BULWARK / 2 + (has_bridge_aft (self) ? BRIDGE_LENGTH + FL_DECK_BULWARK : 0);
}

static double
forebody_of (const FlDeckPlan *self)
{
  return BOW_LENGTH + (has_bridge_aft (self) ? FL_DECK_BULWARK : BRIDGE_LENGTH);
}

/* The same at every call, so that the deck stays put from step to step. */
static double
count_legend_lines (const FlDeckPlan *self, double width)
{
  double length = SIGNS_WIDTH;

  for (guint i = 0; i < self->sites->len; i++)
    length += fl_legend_guess_width (self->scenario->sites[g_array_index (self->sites, int, i)].name);
  return MIN (MAX_LEGEND_LINES, ceil (length / width));
}

FlDeckFrame
fl_deck_frame (const FlDeckPlan *self, FlRect area)
{
  FlRect inner = fl_rect_grow (area, -MARGIN);
  double width = MAX (inner.width, LEAST_GAUGE_WIDTH);
  double gauge_lines = ceil (self->gauges->len / floor (width / LEAST_GAUGE_WIDTH));

  FlDeckFrame frame = {
    .gauges = { inner.x, inner.y - 4, width, gauge_lines * FL_DECK_GAUGE_HEIGHT },
    .legend = { inner.x, 0, width, count_legend_lines (self, width) * FL_LEGEND_LINE_HEIGHT },
  };
  double bulwark = self->width_m * FL_DECK_BULWARK;
  double tray = self->tray_m > 0 ? self->tray_m + self->width_m * FL_DECK_TRAY_GAP : 0;
  double length = self->length_m + self->width_m * (afterbody_of (self) + forebody_of (self));
  double breadth = self->width_m + 2 * bulwark + tray;
  FlRect room = { inner.x + STERN_TEXT_WIDTH, fl_rect_bottom (frame.gauges) + SIDE_TEXT_HEIGHT,
                  width - STERN_TEXT_WIDTH };

  frame.legend.y = fl_rect_bottom (area) - 5 - frame.legend.height;
  room.height = MAX (10, frame.legend.y - SIDE_TEXT_HEIGHT - 4 - room.y);
  frame.scale = MIN (room.width / length, room.height / breadth);
  frame.deck =
      (FlRect){ fl_rect_centre (room).x - (length / 2 - self->width_m * afterbody_of (self)) * frame.scale,
                fl_rect_centre (room).y - (breadth / 2 - bulwark) * frame.scale, self->length_m * frame.scale,
                self->width_m * frame.scale };
  return frame;
}

FlRect
fl_deck_frame_place (const FlDeckFrame *self, FlRect place)
{
  return (FlRect){ fl_rect_right (self->deck) - fl_rect_right (place) * self->scale,
                   self->deck.y + place.y * self->scale, place.width * self->scale,
                   place.height * self->scale };
}

static void
trace_hull (cairo_t *cr, const FlDeckPlan *self, FlRect deck)
{
  double side = deck.height * FL_DECK_BULWARK;
  double top = deck.y - side, bottom = fl_rect_bottom (deck) + side, middle = (top + bottom) / 2;
  double stern = deck.x - deck.height * afterbody_of (self), shoulder = fl_rect_right (deck),
         forebody = deck.height * forebody_of (self);

  cairo_move_to (cr, stern, top + side);
  cairo_curve_to (cr, stern, top, stern, top, stern + side * 2, top);
  cairo_line_to (cr, shoulder, top);
  cairo_curve_to (cr, shoulder + forebody * 0.5, top, shoulder + forebody * 0.88, middle - deck.height * 0.26,
                  shoulder + forebody, middle);
  cairo_curve_to (cr, shoulder + forebody * 0.88, middle + deck.height * 0.26, shoulder + forebody * 0.5,
                  bottom, shoulder, bottom);
  cairo_line_to (cr, stern + side * 2, bottom);
  cairo_curve_to (cr, stern, bottom, stern, bottom, stern, bottom - side);
  cairo_close_path (cr);
}

static void
draw_bridge (FlCanvas *canvas, const FlDeckPlan *self, FlRect deck)
{
  double unit = deck.height;
  FlRect house = { has_bridge_aft (self) ? deck.x - unit * BRIDGE_LENGTH : fl_rect_right (deck) + unit * 0.06,
                   deck.y + unit * 0.14, unit * 0.32, unit * 0.72 };

  fl_canvas_rounded_rect (canvas, house, unit * 0.07);
  fl_canvas_fill_and_stroke (canvas, canvas->theme->background, canvas->theme->dim_text, 1);
  fl_canvas_rounded_rect (
      canvas,
      (FlRect){ house.x + unit * 0.19, house.y + unit * 0.08, unit * 0.07, house.height - unit * 0.16 },
      unit * 0.03);
  fl_canvas_fill (canvas, fl_theme_color (canvas->theme, self->voyage->vessel));
}

/* Metres from the forward end, as the plan gives them. */
static void
draw_ruler (FlCanvas *canvas, const FlDeckPlan *self, const FlDeckFrame *frame, double y)
{
  FlTextStyle style = { .size = 9.5, .color = canvas->theme->dim_text, .align = FL_ALIGN_CENTRE };
  g_autoptr (GArray) ticks = fl_number_ticks (0, self->length_m, fl_round_step (44 / frame->scale));

  for (guint i = 0; i < ticks->len; i++)
    {
      const FlTick *tick = &g_array_index (ticks, FlTick, i);
      double x = round (fl_rect_right (frame->deck) - tick->value * frame->scale);
      g_autofree char *label = g_strdup_printf (_ ("%s m"), tick->label);

      fl_canvas_fill_rect (canvas, (FlRect){ x, frame->deck.y, 1, frame->deck.height }, canvas->theme->grid);
      fl_canvas_text (canvas, x, y, label, &style);
    }
}

static void
draw_upright_text (FlCanvas *canvas, double x, double y, const char *text, const FlTextStyle *style)
{
  cairo_save (canvas->cr);
  cairo_translate (canvas->cr, round (x), round (y));
  cairo_rotate (canvas->cr, -G_PI_2);
  fl_canvas_text (canvas, 0, 0, text, style);
  cairo_restore (canvas->cr);
}

static void
draw_bearings (FlCanvas *canvas, const FlDeckPlan *self, FlRect deck)
{
  FlTextStyle style = { .size = 10, .color = canvas->theme->dim_text, .align = FL_ALIGN_CENTRE };
  double side = deck.height * FL_DECK_BULWARK, middle = fl_rect_centre (deck).y;
  double x = fl_rect_right (deck) + MAX (16, deck.height * 0.2);

  draw_upright_text (canvas, deck.x - deck.height * afterbody_of (self) - 9, middle, _ ("Stern"), &style);
  draw_upright_text (canvas, fl_rect_right (deck) + deck.height * (forebody_of (self) - 0.25), middle,
                     _ ("Bow"), &style);
  style.align = FL_ALIGN_LEFT;
  if (!self->to_scale)
    {
      fl_canvas_text (canvas, deck.x, fl_rect_bottom (deck) + side + 10,
                      _ ("Orders are drawn as shares of the capacity, not where they stand."), &style);
      return;
    }
  fl_canvas_text (canvas, x, deck.y - side - 8, C_ ("side of a vessel", "Port"), &style);
  fl_canvas_text (canvas, x, fl_rect_bottom (deck) + side + 9, _ ("Starboard"), &style);
}

void
fl_deck_draw_hull (FlCanvas *canvas, const FlDeckPlan *self, const FlDeckFrame *frame)
{
  const FlTheme *theme = canvas->theme;
  FlRect deck = frame->deck;

  trace_hull (canvas->cr, self, deck);
  fl_canvas_fill_and_stroke (canvas, theme->hull, theme->dim_text, 1.2);
  draw_bridge (canvas, self, deck);
  cairo_rectangle (canvas->cr, deck.x, deck.y, deck.width, deck.height);
  fl_canvas_fill_and_stroke (canvas, theme->deck, theme->rule, 1);
  draw_bearings (canvas, self, deck);
  if (!self->to_scale)
    return;
  draw_ruler (canvas, self, frame, deck.y - deck.height * FL_DECK_BULWARK - 8);
  cairo_move_to (canvas->cr, deck.x, fl_rect_centre (deck).y);
  cairo_rel_line_to (canvas->cr, deck.width, 0);
  fl_canvas_stroke (canvas, theme->rule, 1, 8);
}
