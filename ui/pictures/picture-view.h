/* What the map, the Gantt chart, the deck and the charts have in common. Each fills its space, brings its own
 * small controls and follows light and dark.
 *
 * Property:
 *   state (FlViewState)
 * Signals:
 *   context-menu (double x, double y)
 *     By right click or the Menu key, after the selection has moved to what is there.
 *   plan-edited (const FlPlan *plan, const char *undo_label)
 *     From the Gantt chart and the deck. The plan lasts for the emission; the view itself changes nothing. */
#pragma once

#include "ui/draw/canvas.h"
#include "ui/view-state.h"

#include <adwaita.h>

#define FL_TYPE_PICTURE_VIEW (fl_picture_view_get_type ())
G_DECLARE_DERIVABLE_TYPE (FlPictureView, fl_picture_view, FL, PICTURE_VIEW, AdwBin)

/* Only `draw` is needed. Points are in the drawing area. Apart from it and `plan_changed`, none is called
 * while the state has no evaluation. */
struct _FlPictureViewClass
{
  AdwBinClass parent_class;

  void (*draw) (FlPictureView *self, FlCanvas *canvas, FlRect area);
  /* The evaluation or the filter. */
  void (*plan_changed) (FlPictureView *self);
  void (*selection_changed) (FlPictureView *self);

  FlSelection (*pick) (FlPictureView *self, FlPoint point);
  /* A tooltip whose first line is its title. By default the details of what is picked. */
  char *(*describe) (FlPictureView *self, FlPoint point);
  /* By default it selects what is picked. */
  void (*click) (FlPictureView *self, FlPoint point);
  gboolean (*key_pressed) (FlPictureView *self, guint key, GdkModifierType modifiers);

  /* A drag is not done when Escape ends it. It may outlast a change of plan. */
  void (*drag_begin) (FlPictureView *self, FlPoint start, GdkModifierType modifiers);
  void (*drag_update) (FlPictureView *self, FlPoint from, FlPoint to);
  void (*drag_end) (FlPictureView *self, gboolean done);
};

FlViewState *fl_picture_view_get_state (FlPictureView *self);

/* For subclasses. */

/* Gives the view the drawing area of its template. */
void fl_picture_view_set_area (FlPictureView *self, GtkDrawingArea *area);
FlRect fl_picture_view_get_rect (FlPictureView *self);
/* Where the pointer was last seen over the area. */
FlPoint fl_picture_view_get_pointer (FlPictureView *self);

/* NULL while there is nothing to show. */
const FlScene *fl_picture_view_get_scene (FlPictureView *self);
void fl_picture_view_redraw (FlPictureView *self);

void fl_picture_view_emit_edit (FlPictureView *self, const FlPlan *plan, const char *undo_label);
