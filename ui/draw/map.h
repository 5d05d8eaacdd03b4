/* The map: Mercator with the coastline for a scenario in degrees, a plain grid for one in x and y. */
#pragma once

#include "ui/draw/canvas.h"
#include "ui/draw/scene.h"

/* What part of the world is shown, and where on the canvas. */
typedef struct
{
  FlRect area;
  gboolean geographic;
  FlPoint centre; /* projected */
  double scale;   /* canvas units per projected unit */
  FlRect covered; /* by controls, so no label goes there */
} FlMapFrame;

/* Shows every site or, when the scene has only one vessel, the sites that it visits. */
FlMapFrame fl_map_frame_fit (const FlScene *scene, FlRect area);
FlPoint fl_map_frame_to_canvas (const FlMapFrame *self, FlPoint position);
FlPoint fl_map_frame_to_position (const FlMapFrame *self, FlPoint point);
/* What is under the anchor stays there. */
void fl_map_frame_zoom (FlMapFrame *self, double factor, FlPoint anchor);
void fl_map_frame_pan (FlMapFrame *self, double dx, double dy);

/* With scale bar and legend. */
void fl_map_draw (FlCanvas *canvas, const FlScene *scene, const FlMapFrame *frame);

/* The vessel, site or route at a point of the canvas. */
FlSelection fl_map_pick (const FlScene *scene, const FlMapFrame *frame, FlPoint point);
