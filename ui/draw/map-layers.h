/* The layers of the map, from the bottom up. Only the map's own files include this. */
#pragma once

#include "ui/draw/labels.h"
#include "ui/draw/map.h"

/* As fl_map_frame_to_canvas and fl_map_frame_to_position, with longitudes that run on past 180°. */
FlPoint fl_map_frame_project (const FlMapFrame *self, FlPoint position);
FlPoint fl_map_frame_unproject (const FlMapFrame *self, FlPoint point);

void fl_map_draw_land (FlCanvas *canvas, const FlMapFrame *frame);

void fl_map_draw_grid (FlCanvas *canvas, const FlMapFrame *frame);
/* Along the top and left edges of the area, wherever there is room. */
void fl_map_draw_grid_labels (FlCanvas *canvas, const FlMapFrame *frame, FlLabelSpace *space);
/* From this lower left corner. */
void fl_map_draw_scale_bar (FlCanvas *canvas, const FlMapFrame *frame, const FlSettings *settings,
                            FlPoint corner, FlLabelSpace *space);

typedef enum
{
  FL_TRACK_VOYAGE,
  FL_TRACK_TUG, /* sailing free */
  FL_TRACK_TOW,
} FlTrackKind;

void fl_map_draw_routes (FlCanvas *canvas, const FlScene *scene, const FlMapFrame *frame);
/* For a legend; the value is an FlTrackKind. */
void fl_map_draw_track_sample (FlCanvas *canvas, FlRect box, int value);
FlSelection fl_map_pick_route (const FlScene *scene, const FlMapFrame *frame, FlPoint point);
/* By site, whether the vessel goes there, on this voyage or on any for FL_NONE; NULL when it stays put. */
gboolean *fl_map_visited_sites (const FlEvaluation *evaluation, int vessel, int voyage);

double fl_map_legend_height (const FlScene *scene, FlRect area);
void fl_map_draw_legend (FlCanvas *canvas, const FlScene *scene, FlRect area);
