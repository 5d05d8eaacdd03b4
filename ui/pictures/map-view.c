#include "ui/pictures/map-view.h"

#include "ui/draw/map.h"
#include "ui/draw/symbols.h"
#include "ui/draw/wording.h"
#include "ui/pictures/filter-button.h"
#include "ui/pictures/picture-input.h"

#include <glib/gi18n.h>

#define ZOOM_STEP 1.5
#define PAN_STEP 60.0

struct _FlMapView
{
  FlPictureView parent_instance;

  GtkDrawingArea *area;
  GtkWidget *controls;
  FlFilterButton *filter;

  FlMapFrame frame;
  gboolean moved; /* until then the frame fits whatever there is to show */
  FlMapFrame frame_at_press;
  gboolean sites_movable;
  gboolean placing;
  int held_site; /* being dragged or placed; FL_NONE is also a new one */
  FlPoint held_at;
};

G_DEFINE_FINAL_TYPE (FlMapView, fl_map_view, FL_TYPE_PICTURE_VIEW)

static guint site_placed_signal;

static const FlScene *
get_scene (FlMapView *self)
{
  return fl_picture_view_get_scene (FL_PICTURE_VIEW (self));
}

/* Where sites are edited, the plan would only be in the way. */
static FlScene
shown_scene (FlMapView *self)
{
  FlScene scene = *get_scene (self);

  if (self->sites_movable)
    {
      scene.hidden_fleets = G_MAXUINT;
      scene.only_vessel = FL_NONE;
      scene.cursor = NAN;
    }
  return scene;
}

static FlMapFrame *
get_frame (FlMapView *self)
{
  FlRect area = fl_picture_view_get_rect (FL_PICTURE_VIEW (self));
  FlScene scene = shown_scene (self);
  graphene_rect_t controls;

  if (!self->moved)
    self->frame = fl_map_frame_fit (&scene, area);
  self->frame.area = area;
  if (gtk_widget_compute_bounds (self->controls, GTK_WIDGET (self->area), &controls))
    self->frame.covered =
        (FlRect){ controls.origin.x, controls.origin.y, controls.size.width, controls.size.height };
  return &self->frame;
}

static FlMapFrame *
take_frame (FlMapView *self)
{
  FlMapFrame *frame = get_frame (self);

  self->moved = TRUE;
  fl_picture_view_redraw (FL_PICTURE_VIEW (self));
  return frame;
}

static void
draw_held_site (FlMapView *self, FlCanvas *canvas, const FlMapFrame *frame)
{
  const FlScenario *scenario = get_scene (self)->evaluation->scenario;
  g_autofree char *position =
      fl_position_text (frame->geographic, fl_map_frame_to_position (frame, self->held_at));

  fl_draw_site (canvas, self->held_site == FL_NONE ? FL_SITE_LOCATION : scenario->sites[self->held_site].kind,
                self->held_at, 7, canvas->theme->accent);
  fl_draw_callout (canvas, frame->area, (FlPoint){ self->held_at.x + 14, self->held_at.y - 16 }, position,
                   canvas->theme->text);
  if (self->placing)
    fl_draw_callout (canvas, frame->area, (FlPoint){ 8, frame->area.height - 56 },
                     _ ("Click where the site lies, or press Escape"), canvas->theme->accent);
}

static void
fl_map_view_draw (FlPictureView *view, FlCanvas *canvas, FlRect area)
{
  FlMapView *self = FL_MAP_VIEW (view);
  FlScene scene;

  if (!get_scene (self))
    return;
  scene = shown_scene (self);
  fl_map_draw (canvas, &scene, get_frame (self));
  if (self->placing || self->held_site != FL_NONE)
    draw_held_site (self, canvas, &self->frame);
}

static void
let_go (FlMapView *self)
{
  self->placing = FALSE;
  self->held_site = FL_NONE;
  gtk_widget_set_cursor (GTK_WIDGET (self->area), NULL);
  fl_picture_view_redraw (FL_PICTURE_VIEW (self));
}

static void
put_down (FlMapView *self, FlPoint point)
{
  FlPoint position = fl_map_frame_to_position (take_frame (self), point);
  int site = self->held_site;

  let_go (self);
  g_signal_emit (self, site_placed_signal, 0, site, position.x, position.y);
}

static gboolean
shows_a_site (FlMapView *self, const FlScenario *scenario)
{
  for (int s = 0; s < scenario->n_sites && scenario->settings.geographic == self->frame.geographic; s++)
    {
      FlPoint at = fl_map_frame_to_canvas (&self->frame, scenario->sites[s].position);

      if (fl_rect_contains (self->frame.area, at.x, at.y))
        return TRUE;
    }
  return FALSE;
}

static void
fl_map_view_plan_changed (FlPictureView *view)
{
  FlMapView *self = FL_MAP_VIEW (view);
  const FlScene *scene = get_scene (self);

  if (!scene || self->held_site != FL_NONE)
    let_go (self);
  self->moved = self->moved && scene && shows_a_site (self, scene->evaluation->scenario);
  fl_filter_button_update (self->filter, self->sites_movable ? NULL : fl_picture_view_get_state (view));
}

/* Brings a selected site into view. */
static void
fl_map_view_selection_changed (FlPictureView *view)
{
  FlMapView *self = FL_MAP_VIEW (view);
  const FlScene *scene = get_scene (self);
  FlPoint at, middle = fl_rect_centre (self->frame.area);

  if (!self->moved || scene->selection.site == FL_NONE)
    return;
  at = fl_map_frame_to_canvas (&self->frame,
                               scene->evaluation->scenario->sites[scene->selection.site].position);
  if (!fl_rect_contains (self->frame.area, at.x, at.y))
    fl_map_frame_pan (&self->frame, middle.x - at.x, middle.y - at.y);
}

static FlSelection
fl_map_view_pick (FlPictureView *view, FlPoint point)
{
  FlMapView *self = FL_MAP_VIEW (view);
  FlScene scene = shown_scene (self);

  return self->placing ? FL_SELECTION_NONE : fl_map_pick (&scene, get_frame (self), point);
}

static void
fl_map_view_click (FlPictureView *view, FlPoint point)
{
  if (FL_MAP_VIEW (view)->placing)
    put_down (FL_MAP_VIEW (view), point);
  else
    FL_PICTURE_VIEW_CLASS (fl_map_view_parent_class)->click (view, point);
}

static void
fl_map_view_drag_begin (FlPictureView *view, FlPoint start, GdkModifierType modifiers)
{
  FlMapView *self = FL_MAP_VIEW (view);
  int site = fl_map_view_pick (view, start).site;

  self->frame_at_press = *take_frame (self);
  if (self->sites_movable && site != FL_NONE && site == get_scene (self)->selection.site)
    self->held_site = site;
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->area), "grabbing");
}

static void
fl_map_view_drag_update (FlPictureView *view, FlPoint from, FlPoint to)
{
  FlMapView *self = FL_MAP_VIEW (view);

  self->held_at = to;
  if (self->held_site != FL_NONE && !self->placing)
    return;
  self->moved = TRUE;
  self->frame = self->frame_at_press;
  fl_map_frame_pan (&self->frame, to.x - from.x, to.y - from.y);
}

static void
fl_map_view_drag_end (FlPictureView *view, gboolean done)
{
  FlMapView *self = FL_MAP_VIEW (view);

  if (self->placing)
    gtk_widget_set_cursor_from_name (GTK_WIDGET (self->area), "crosshair");
  else if (done && self->held_site != FL_NONE
           && fl_rect_contains (self->frame.area, self->held_at.x, self->held_at.y))
    put_down (self, self->held_at);
  else
    let_go (self);
}

static void
zoom (FlMapView *self, double factor)
{
  if (get_scene (self))
    fl_map_frame_zoom (take_frame (self), factor,
                       fl_rect_centre (fl_picture_view_get_rect (FL_PICTURE_VIEW (self))));
}

static void
zoom_in (FlMapView *self)
{
  zoom (self, ZOOM_STEP);
}

static void
zoom_out (FlMapView *self)
{
  zoom (self, 1 / ZOOM_STEP);
}

static void
fit (FlMapView *self)
{
  self->moved = FALSE;
  fl_picture_view_redraw (FL_PICTURE_VIEW (self));
}

static gboolean
fl_map_view_key_pressed (FlPictureView *view, guint key, GdkModifierType modifiers)
{
  FlMapView *self = FL_MAP_VIEW (view);
  FlKeyMeaning meaning = fl_key_meaning (key);

  if (key == GDK_KEY_Escape && self->placing)
    let_go (self);
  else if (meaning.zoom != 0)
    zoom (self, pow (ZOOM_STEP, meaning.zoom));
  else if (meaning.fit)
    fit (self);
  else if (meaning.right != 0 || meaning.down != 0)
    fl_map_frame_pan (take_frame (self), -meaning.right * PAN_STEP, -meaning.down * PAN_STEP);
  else
    return FALSE;
  return TRUE;
}

static gboolean
on_scroll (FlMapView *self, double dx, double dy, GtkEventControllerScroll *controller)
{
  if (get_scene (self))
    fl_map_frame_zoom (take_frame (self), pow (1.25, -fl_scroll_clicks (controller, dy)),
                       fl_picture_view_get_pointer (FL_PICTURE_VIEW (self)));
  return TRUE;
}

static void
on_motion (FlMapView *self, double x, double y)
{
  if (!self->placing)
    return;
  self->held_at = (FlPoint){ x, y };
  fl_picture_view_redraw (FL_PICTURE_VIEW (self));
}

static void
fl_map_view_class_init (FlMapViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);
  FlPictureViewClass *view_class = FL_PICTURE_VIEW_CLASS (klass);

  view_class->draw = fl_map_view_draw;
  view_class->plan_changed = fl_map_view_plan_changed;
  view_class->selection_changed = fl_map_view_selection_changed;
  view_class->pick = fl_map_view_pick;
  view_class->click = fl_map_view_click;
  view_class->key_pressed = fl_map_view_key_pressed;
  view_class->drag_begin = fl_map_view_drag_begin;
  view_class->drag_update = fl_map_view_drag_update;
  view_class->drag_end = fl_map_view_drag_end;
  site_placed_signal = g_signal_new ("site-placed", FL_TYPE_MAP_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                     G_TYPE_NONE, 3, G_TYPE_INT, G_TYPE_DOUBLE, G_TYPE_DOUBLE);

  g_type_ensure (FL_TYPE_FILTER_BUTTON);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/fairlead/Fairlead/ui/pictures/map-view.ui");
  gtk_widget_class_bind_template_child (widget_class, FlMapView, area);
  gtk_widget_class_bind_template_child (widget_class, FlMapView, controls);
  gtk_widget_class_bind_template_child (widget_class, FlMapView, filter);
  gtk_widget_class_bind_template_callback (widget_class, zoom_in);
  gtk_widget_class_bind_template_callback (widget_class, zoom_out);
  gtk_widget_class_bind_template_callback (widget_class, fit);
  gtk_widget_class_bind_template_callback (widget_class, on_scroll);
  gtk_widget_class_bind_template_callback (widget_class, on_motion);
}

static void
fl_map_view_init (FlMapView *self)
{
  self->held_site = FL_NONE;
  gtk_widget_init_template (GTK_WIDGET (self));
  fl_picture_view_set_area (FL_PICTURE_VIEW (self), self->area);
}

GtkWidget *
fl_map_view_new (FlViewState *state)
{
  return g_object_new (FL_TYPE_MAP_VIEW, "state", state, NULL);
}

void
fl_map_view_place_site (FlMapView *self, int site)
{
  self->placing = TRUE;
  self->held_site = site;
  self->held_at = fl_rect_centre (fl_picture_view_get_rect (FL_PICTURE_VIEW (self)));
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->area), "crosshair");
  gtk_widget_grab_focus (GTK_WIDGET (self->area));
  fl_picture_view_redraw (FL_PICTURE_VIEW (self));
}

void
fl_map_view_set_sites_movable (FlMapView *self, gboolean movable)
{
  self->sites_movable = movable;
  fl_map_view_plan_changed (FL_PICTURE_VIEW (self));
}
