/* The map, with zoom, fit and the fleet and vessel filter.
 *
 * Signal, besides those of FlPictureView:
 *   site-placed (int site, double x, double y)
 *     A site was dragged, or put down after fl_map_view_place_site. In degrees, x is the longitude. */
#pragma once

#include "ui/pictures/picture-view.h"

#define FL_TYPE_MAP_VIEW (fl_map_view_get_type ())
G_DECLARE_FINAL_TYPE (FlMapView, fl_map_view, FL, MAP_VIEW, FlPictureView)

GtkWidget *fl_map_view_new (FlViewState *state);

/* Asks for a click on the map; Escape gives up. The site is FL_NONE for a new one. */
void fl_map_view_place_site (FlMapView *self, int site);
/* Whether the map shows the sites alone, and the selected one can be dragged. Off at first. */
void fl_map_view_set_sites_movable (FlMapView *self, gboolean movable);
