/* A cairo context with a theme and a cache of laid-out text. Sizes are in cairo's user units. Pictures are
 * designed for screen pixels, so a page in points reads best when scaled by about 0.7. */
#pragma once

#include "ui/draw/theme.h"

#include <cairo.h>

typedef struct
{
  double x, y, width, height;
} FlRect;

typedef struct FlTextCache FlTextCache;

typedef struct
{
  cairo_t *cr; /* not owned; it and the theme may be replaced between drawings */
  const FlTheme *theme;
  FlTextCache *texts;
} FlCanvas;

typedef enum
{
  FL_ALIGN_LEFT,
  FL_ALIGN_CENTRE,
  FL_ALIGN_RIGHT
} FlAlign;

/* Fields left at zero give the usual text. */
typedef struct
{
  double size; /* 0 is 12 */
  gboolean bold;
  FlColor color; /* transparent is the theme's text colour */
  FlAlign align;
  double max_width;  /* longer text ends in an ellipsis; 0 is no limit */
  gboolean keep_end; /* the ellipsis goes in the middle, for names that differ only at the end */
  FlColor halo;      /* an outline that lifts the text off a busy background */
} FlTextStyle;

FlCanvas *fl_canvas_new (cairo_t *cr, const FlTheme *theme);
void fl_canvas_free (FlCanvas *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlCanvas, fl_canvas_free)

/* Whether it draws for paper or for an SVG file, where nothing should turn into pixels. */
gboolean fl_canvas_is_document (const FlCanvas *self);

/* Overrides the theme's font. */
void fl_canvas_set_font_family (FlCanvas *self, const char *family);

/* Draws one line of plain text with its middle at y, and returns its width. */
double fl_canvas_text (FlCanvas *self, double x, double y, const char *text, const FlTextStyle *style);
double fl_canvas_text_width (FlCanvas *self, const char *text, const FlTextStyle *style);

void fl_canvas_set_color (FlCanvas *self, FlColor color);
void fl_canvas_fill_rect (FlCanvas *self, FlRect rect, FlColor color);

/* Diagonal lines this far apart; a negative spacing slants them the other way. */
void fl_canvas_hatch (FlCanvas *self, FlRect rect, FlColor color, double spacing);
/* Saves cairo's state and clips; fl_canvas_unclip restores it. */
void fl_canvas_clip (FlCanvas *self, FlRect rect);
void fl_canvas_unclip (FlCanvas *self);

/* Adds to the path. */
void fl_canvas_rounded_rect (FlCanvas *self, FlRect rect, double radius);
/* These use up the path. A dash of 0 is a solid line. */
void fl_canvas_fill (FlCanvas *self, FlColor color);
void fl_canvas_stroke (FlCanvas *self, FlColor color, double width, double dash);
void fl_canvas_fill_and_stroke (FlCanvas *self, FlColor fill, FlColor line, double width);

static inline double
fl_rect_right (FlRect rect)
{
  return rect.x + rect.width;
}

static inline double
fl_rect_bottom (FlRect rect)
{
  return rect.y + rect.height;
}

/* Grown on every side; a negative margin shrinks it. */
static inline FlRect
fl_rect_grow (FlRect rect, double margin)
{
  return (FlRect){ rect.x - margin, rect.y - margin, rect.width + 2 * margin, rect.height + 2 * margin };
}

static inline gboolean
fl_rect_contains (FlRect rect, double x, double y)
{
  return x >= rect.x && x <= fl_rect_right (rect) && y >= rect.y && y <= fl_rect_bottom (rect);
}

static inline gboolean
fl_rects_overlap (FlRect a, FlRect b)
{
  return a.x < fl_rect_right (b) && b.x < fl_rect_right (a) && a.y < fl_rect_bottom (b)
         && b.y < fl_rect_bottom (a);
}
