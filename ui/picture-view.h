/* What the map, the Gantt chart, the deck and the charts have in common. Each fills its space, brings its own
 * small controls, follows light and dark, and can be saved as a picture.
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

struct _FlPictureViewClass
{
  AdwBinClass parent_class;

  void (*draw) (FlPictureView *self, FlCanvas *canvas, FlRect area);
};

FlViewState *fl_picture_view_get_state (FlPictureView *self);
void fl_picture_view_set_state (FlPictureView *self, FlViewState *state);

/* Saves what is on show: as SVG when the name ends in .svg, and else as PNG. */
gboolean fl_picture_view_save (FlPictureView *self, GFile *file, GError **error);
