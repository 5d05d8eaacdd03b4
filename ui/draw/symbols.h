/* Small signs that mean the same in every picture. Each is centred on its point. */
#pragma once

#include "solver/model/scenario.h"
#include "ui/draw/canvas.h"

#define FL_BADGE_SIZE 11.0

typedef enum
{
  FL_BADGE_FAULT,
  FL_BADGE_LATE,
  FL_BADGE_PIN,
  FL_BADGE_HAZARD,
  FL_N_BADGES
} FlBadge;

void fl_draw_badge (FlCanvas *canvas, FlBadge badge, FlPoint centre);
/* For a legend; the value is an FlBadge. */
void fl_draw_badge_sample (FlCanvas *canvas, FlRect box, int value);

void fl_draw_site (FlCanvas *canvas, FlSiteKind kind, FlPoint centre, double radius, FlColor color);
/* The heading is in radians, clockwise from the right. */
void fl_draw_vessel (FlCanvas *canvas, FlPoint centre, double heading, double length, FlColor color);
/* Adds an arrowhead to the path. */
void fl_path_arrowhead (FlCanvas *canvas, FlPoint centre, double heading, double size);

/* Text on a rounded plate that starts at x. */
FlRect fl_chip_measure (FlCanvas *canvas, double x, double y, const char *text);
void fl_draw_chip (FlCanvas *canvas, FlRect chip, const char *text, FlColor color);
/* A chip that starts at the point, or as near to it as keeps it inside the area. */
void fl_draw_callout (FlCanvas *canvas, FlRect area, FlPoint at, const char *text, FlColor color);

/* What a picture says in place of its contents. */
void fl_draw_notice (FlCanvas *canvas, FlRect area, const char *text);

static inline FlPoint
fl_rect_centre (FlRect rect)
{
  return (FlPoint){ rect.x + rect.width / 2, rect.y + rect.height / 2 };
}

static inline FlRect
fl_rect_around (FlPoint centre, double radius)
{
  return (FlRect){ centre.x - radius, centre.y - radius, 2 * radius, 2 * radius };
}
