/* Pages that fill from top to bottom. They are recorded, because a footer needs their final number. */
#pragma once

#include <pango/pangocairo.h>

#define FL_PAGE_MARGIN 40.0

typedef enum
{
  FL_TYPE_BODY,
  FL_TYPE_STRONG,
  FL_TYPE_NOTE,
  FL_TYPE_LABEL,
  FL_TYPE_HEADING,
  FL_TYPE_FIGURE,
  FL_TYPE_TITLE,
  FL_N_TYPES
} FlTypeStyle;

/* Lengths are in points. */
typedef struct
{
  cairo_surface_t *drawing;
  double width, height;
  char *title;
} FlPage;

typedef struct
{
  GArray *pages; /* of FlPage */
  double paper_width, paper_height;
  PangoContext *pango;
  PangoFontDescription *fonts[FL_N_TYPES];
  PangoAttrList *features;

  /* The page being filled: what is left of it lies between y and bottom. */
  cairo_t *cr;
  double left, width, y, bottom;
} FlPages;

FlPages *fl_pages_new (double paper_width, double paper_height);
void fl_pages_free (FlPages *self);

/* Starts a page with a title, and a line under it unless the subtitle is NULL. */
void fl_pages_begin (FlPages *self, gboolean landscape, const char *title, const char *subtitle);
/* The same on the present page, if that is upright and has this much room left. */
void fl_pages_begin_below (FlPages *self, double room, const char *title, const char *subtitle);
/* Goes on to a further page unless this much room is left, and says whether it did. */
gboolean fl_pages_need (FlPages *self, double room);

void fl_pages_heading (FlPages *self, const char *text);
void fl_pages_paragraph (FlPages *self, FlTypeStyle style, const char *text);

/* A labelled value. */
typedef struct
{
  const char *label;
  char *value;
} FlFact;

/* A grid of facts, without those whose value is NULL. Frees the values. */
void fl_pages_facts (FlPages *self, FlTypeStyle style, int n_columns, FlFact *facts, int n_facts);

/* Room for a picture of the full width: the context has its origin there and is clipped to it. */
cairo_t *fl_pages_picture (FlPages *self, double height);

/* Writes the head and the foot, with its number, on every page. */
void fl_pages_number (FlPages *self, const char *head_left, const char *head_right, const char *foot);

/* Plain text, never markup. It wraps at the width unless that is negative. */
PangoLayout *fl_pages_layout (const FlPages *self, FlTypeStyle style, const char *text, double width);
void fl_page_show (cairo_t *cr, PangoLayout *layout, FlTypeStyle style, double x, double y);
void fl_page_rule (cairo_t *cr, double x, double y, double width, gboolean heavy);
void fl_page_shade (cairo_t *cr, double x, double y, double width, double height);
double fl_layout_width (PangoLayout *layout);
double fl_layout_height (PangoLayout *layout);
