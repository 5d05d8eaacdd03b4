#include "ui/draw/symbols.h"

#define CHIP_HEIGHT 18.0
#define CHIP_PADDING 6.0

static const FlTextStyle chip_style = {
  .size = 11, .bold = TRUE, .align = FL_ALIGN_CENTRE, .max_width = 900
};

static void
path_polygon (FlCanvas *canvas, FlPoint centre, double heading, double size, const FlPoint *corners, int n)
{
  double along = cos (heading) * size, across = sin (heading) * size;

  cairo_new_sub_path (canvas->cr);
  for (int i = 0; i < n; i++)
    cairo_line_to (canvas->cr, centre.x + corners[i].x * along - corners[i].y * across,
                   centre.y + corners[i].x * across + corners[i].y * along);
  cairo_close_path (canvas->cr);
}

#define PATH_SHAPE(canvas, centre, heading, size, shape)                                                     \
  path_polygon (canvas, centre, heading, size, shape, G_N_ELEMENTS (shape))

static const FlPoint triangle[] = { { 0, -1.15 }, { 1.15, 0.9 }, { -1.15, 0.9 } };
static const FlPoint diamond[] = { { 0, -1.25 }, { 1.25, 0 }, { 0, 1.25 }, { -1.25, 0 } };
static const FlPoint square[] = { { -0.85, -0.85 }, { 0.85, -0.85 }, { 0.85, 0.85 }, { -0.85, 0.85 } };

static void
path_circle (FlCanvas *canvas, FlPoint centre, double radius)
{
  cairo_new_sub_path (canvas->cr);
  cairo_arc (canvas->cr, centre.x, centre.y, radius, 0, 2 * G_PI);
}

static void
draw_exclamation (FlCanvas *canvas, double x, double y, FlColor color)
{
  fl_canvas_fill_rect (canvas, (FlRect){ x - 0.7, y - 3, 1.4, 3.8 }, color);
  fl_canvas_fill_rect (canvas, (FlRect){ x - 0.7, y + 1.6, 1.4, 1.4 }, color);
}

static void
draw_clock (FlCanvas *canvas, FlPoint centre)
{
  path_circle (canvas, centre, 5);
  fl_canvas_fill (canvas, canvas->theme->error);
  cairo_move_to (canvas->cr, centre.x, centre.y - 3.2);
  cairo_line_to (canvas->cr, centre.x, centre.y + 0.3);
  cairo_line_to (canvas->cr, centre.x + 2.4, centre.y + 1.6);
  fl_canvas_stroke (canvas, canvas->theme->background, 1.3, 0);
}

void
fl_draw_badge (FlCanvas *canvas, FlBadge badge, FlPoint centre)
{
  static const FlPoint pin[] = { { -3, -5 },  { 3, -5 },    { 1.8, -3.5 }, { 1.8, -1 },
                                 { 4, 1.5 },  { 0.8, 1.5 }, { 0, 6 },      { -0.8, 1.5 },
                                 { -4, 1.5 }, { -1.8, -1 }, { -1.8, -3.5 } };
  static const FlColor orange = { 1, 0.55, 0.05, 1 }, black = { 0, 0, 0, 1 };

  if (badge == FL_BADGE_FAULT)
    {
      PATH_SHAPE (canvas, centre, 0, 5.2, triangle);
      fl_canvas_fill (canvas, canvas->theme->error);
      draw_exclamation (canvas, centre.x, centre.y + 0.8, canvas->theme->background);
    }
  else if (badge == FL_BADGE_LATE)
    draw_clock (canvas, centre);
  else if (badge == FL_BADGE_PIN)
    {
      PATH_SHAPE (canvas, centre, 0.5, 1, pin);
      fl_canvas_fill (canvas, canvas->theme->text);
    }
  else
    {
      PATH_SHAPE (canvas, centre, 0, 4.4, diamond);
      fl_canvas_fill_and_stroke (canvas, orange, black, 0.8);
      draw_exclamation (canvas, centre.x, centre.y, black);
    }
}

void
fl_draw_badge_sample (FlCanvas *canvas, FlRect box, int value)
{
  fl_draw_badge (canvas, value, fl_rect_centre (box));
}

static void
draw_port (FlCanvas *canvas, FlSiteKind kind, FlPoint centre, double radius, FlColor color)
{
  FlColor paper = canvas->theme->background;

  fl_canvas_rounded_rect (canvas, fl_rect_around (centre, radius), kind == FL_SITE_BASE ? radius : 2);
  fl_canvas_fill_and_stroke (canvas, color, paper, 1);
  if (kind == FL_SITE_TERMINAL)
    path_circle (canvas, centre, radius * 0.45);
  else
    {
      cairo_arc (canvas->cr, centre.x, centre.y, radius * 0.58, 0.15, G_PI - 0.15);
      cairo_move_to (canvas->cr, centre.x, centre.y - radius * 0.65);
      cairo_rel_line_to (canvas->cr, 0, radius * 1.2);
      cairo_move_to (canvas->cr, centre.x - radius * 0.32, centre.y - radius * 0.3);
      cairo_rel_line_to (canvas->cr, radius * 0.64, 0);
    }
  fl_canvas_stroke (canvas, paper, radius / 6, 0);
}

void
fl_draw_site (FlCanvas *canvas, FlSiteKind kind, FlPoint centre, double radius, FlColor color)
{
  FlColor paper = canvas->theme->background;

  if (kind == FL_SITE_BASE || kind == FL_SITE_TERMINAL)
    {
      draw_port (canvas, kind, centre, radius, color);
      return;
    }
  if (kind == FL_SITE_LOCATION)
    {
      path_circle (canvas, centre, radius * 0.8);
      fl_canvas_fill_and_stroke (canvas, paper, color, 1.3);
      return;
    }
  if (kind == FL_SITE_PLATFORM)
    PATH_SHAPE (canvas, centre, 0, radius, square);
  else if (kind == FL_SITE_RIG)
    PATH_SHAPE (canvas, centre, 0, radius, triangle);
  else
    PATH_SHAPE (canvas, centre, 0, radius, diamond);
  if (radius < 3)
    fl_canvas_fill (canvas, color);
  else
    fl_canvas_fill_and_stroke (canvas, color, paper, 1);
}

void
fl_draw_vessel (FlCanvas *canvas, FlPoint centre, double heading, double length, FlColor color)
{
  static const FlPoint hull[] = {
    { 0.55, 0 }, { 0.2, 0.24 }, { -0.45, 0.24 }, { -0.45, -0.24 }, { 0.2, -0.24 }
  };

  PATH_SHAPE (canvas, centre, heading, length, hull);
  fl_canvas_fill_and_stroke (canvas, color, canvas->theme->text, 1);
}

void
fl_path_arrowhead (FlCanvas *canvas, FlPoint centre, double heading, double size)
{
  static const FlPoint arrowhead[] = { { 1, 0 }, { -0.9, 0.75 }, { -0.5, 0 }, { -0.9, -0.75 } };

  PATH_SHAPE (canvas, centre, heading, size, arrowhead);
}

FlRect
fl_chip_measure (FlCanvas *canvas, double x, double y, const char *text)
{
  return (FlRect){ x, y - CHIP_HEIGHT / 2,
                   fl_canvas_text_width (canvas, text, &chip_style) + 2 * CHIP_PADDING, CHIP_HEIGHT };
}

void
fl_draw_chip (FlCanvas *canvas, FlRect chip, const char *text, FlColor color)
{
  FlTextStyle style = chip_style;

  style.color = fl_color_ink (color);
  style.max_width = chip.width - CHIP_PADDING;
  fl_canvas_rounded_rect (canvas, chip, 5);
  fl_canvas_fill (canvas, color);
  fl_canvas_text (canvas, fl_rect_centre (chip).x, fl_rect_centre (chip).y, text, &style);
}

void
fl_draw_callout (FlCanvas *canvas, FlRect area, FlPoint at, const char *text, FlColor color)
{
  FlRect chip = fl_chip_measure (canvas, at.x, at.y, text);

  chip.width = MIN (chip.width, area.width);
  chip.x = MAX (area.x, MIN (chip.x, fl_rect_right (area) - chip.width));
  chip.y = MAX (area.y, MIN (chip.y, fl_rect_bottom (area) - chip.height));
  fl_draw_chip (canvas, chip, text, color);
}

void
fl_draw_notice (FlCanvas *canvas, FlRect area, const char *text)
{
  FlTextStyle style = {
    .size = 13, .color = canvas->theme->dim_text, .align = FL_ALIGN_CENTRE, .max_width = area.width - 16
  };

  fl_canvas_text (canvas, fl_rect_centre (area).x, fl_rect_centre (area).y, text, &style);
}
