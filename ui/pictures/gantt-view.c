#include "ui/pictures/gantt-view.h"

#include "ui/draw/details.h"
#include "ui/draw/gantt-drag.h"
#include "ui/draw/symbols.h"
#include "ui/pictures/gantt-viewport.h"
#include "ui/pictures/picture-input.h"

#include <glib/gi18n.h>

#define FOOTER_HEIGHT 36.0
#define ZOOM_STEP 1.6
/* Of each frame, for pricing targets while something is dragged. */
#define PRICING_US 6000

typedef enum
{
  GESTURE_NONE,
  GESTURE_PAN,
  GESTURE_CURSOR,
  GESTURE_PIECE,
} Gesture;

struct _FlGanttView
{
  FlPictureView parent_instance;

  GtkDrawingArea *area;
  GtkDropDown *grouping;
  GtkToggleButton *cursor_button;
  GtkWidget *controls;
  FlGanttViewport viewport;

  FlGantt *gantt;
  Gesture gesture;
  FlPoint pointer;
  FlGanttDrag *drag;
  guint drag_tick;
};

G_DEFINE_FINAL_TYPE (FlGanttView, fl_gantt_view, FL_TYPE_PICTURE_VIEW)

static const FlScene *
get_scene (FlGanttView *self)
{
  return fl_picture_view_get_scene (FL_PICTURE_VIEW (self));
}

static FlViewState *
get_state (FlGanttView *self)
{
  return fl_picture_view_get_state (FL_PICTURE_VIEW (self));
}

static FlRect
chart_rect (FlGanttView *self)
{
  FlRect area = fl_picture_view_get_rect (FL_PICTURE_VIEW (self));

  area.height -= FOOTER_HEIGHT;
  return area;
}

static FlGanttFrame
get_frame (FlGanttView *self)
{
  return fl_gantt_viewport_frame (&self->viewport, chart_rect (self));
}

static FlGanttHit
hit_at (FlGanttView *self, FlPoint point)
{
  FlGanttFrame frame = get_frame (self);

  return fl_gantt_pick (self->gantt, &frame, point);
}

static void
fl_gantt_view_draw (FlPictureView *view, FlCanvas *canvas, FlRect area)
{
  FlGanttView *self = FL_GANTT_VIEW (view);
  FlGanttFrame frame = get_frame (self);
  FlRect footer = { area.x, fl_rect_bottom (frame.area), area.width, FOOTER_HEIGHT };

  if (!self->gantt)
    return;
  fl_gantt_draw (canvas, self->gantt, get_scene (self), &frame);
  if (fl_gantt_n_rows (self->gantt) == 0)
    fl_draw_notice (canvas, fl_gantt_frame_plot (&frame), _ ("Nothing to show"));
  fl_canvas_fill_rect (canvas, footer, canvas->theme->background);
  fl_canvas_fill_rect (canvas, (FlRect){ footer.x, footer.y, footer.width, 1 }, canvas->theme->rule);
  footer.x += 10;
  footer.width -= 20 + gtk_widget_get_width (self->controls);
  fl_gantt_draw_legend (canvas, self->gantt, footer);
  if (self->drag)
    fl_gantt_drag_draw (canvas, self->drag, &frame);
}

static void
aim_piece (FlGanttView *self, FlPoint pointer)
{
  FlGanttFrame frame = get_frame (self);

  self->pointer = pointer;
  fl_gantt_drag_move (self->drag, &frame, pointer);
  fl_picture_view_redraw (FL_PICTURE_VIEW (self));
}

static gboolean
on_drag_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
  FlGanttView *self = FL_GANTT_VIEW (widget);
  FlGanttFrame frame = get_frame (self);
  gint64 deadline = g_get_monotonic_time () + PRICING_US;

  if (fl_gantt_viewport_creep (&self->viewport, frame.area, self->pointer))
    aim_piece (self, self->pointer);
  while (g_get_monotonic_time () < deadline && fl_gantt_drag_price_next (self->drag, &frame))
    fl_picture_view_redraw (FL_PICTURE_VIEW (self));
  return G_SOURCE_CONTINUE;
}

static void
take_piece (FlGanttView *self, FlPiece piece, double hour)
{
  self->drag = fl_gantt_drag_new (self->gantt, piece, hour);
  self->drag_tick = gtk_widget_add_tick_callback (GTK_WIDGET (self), on_drag_tick, NULL, NULL);
}

static void
forget_piece (FlGanttView *self)
{
  if (!self->drag)
    return;
  g_clear_pointer (&self->drag, fl_gantt_drag_free);
  gtk_widget_remove_tick_callback (GTK_WIDGET (self), self->drag_tick);
  fl_picture_view_redraw (FL_PICTURE_VIEW (self));
}

static gboolean
drop_piece (FlGanttView *self)
{
  const FlTarget *target = self->drag ? fl_gantt_drag_target (self->drag) : NULL;
  g_autoptr (FlPlan) plan = target ? fl_move_apply (get_scene (self)->evaluation, &target->move) : NULL;
  g_autofree char *label = target ? fl_move_describe (get_scene (self)->evaluation, &target->move) : NULL;

  forget_piece (self);
  if (plan)
    fl_picture_view_emit_edit (FL_PICTURE_VIEW (self), plan, label);
  return plan != NULL;
}

static void
update_viewport (FlGanttView *self)
{
  fl_gantt_viewport_update (&self->viewport, self->gantt, chart_rect (self));
}

static void
rebuild (FlGanttView *self)
{
  const FlScene *scene = get_scene (self);

  forget_piece (self);
  g_clear_pointer (&self->gantt, fl_gantt_free);
  if (scene)
    self->gantt = fl_gantt_new (scene, gtk_drop_down_get_selected (self->grouping));
  gtk_toggle_button_set_active (self->cursor_button, scene && !isnan (scene->cursor));
  update_viewport (self);
  fl_picture_view_redraw (FL_PICTURE_VIEW (self));
}

static void
fl_gantt_view_plan_changed (FlPictureView *view)
{
  rebuild (FL_GANTT_VIEW (view));
}

static void
fl_gantt_view_selection_changed (FlPictureView *view)
{
  FlGanttView *self = FL_GANTT_VIEW (view);
  FlPeriod hours;
  int row;

  if (self->gesture == GESTURE_NONE
      && fl_gantt_locate (self->gantt, get_scene (self)->selection, &row, &hours))
    fl_gantt_viewport_reveal (&self->viewport, row, hours);
}

/* The chart is much lower under the map than on its own, and the selection should stay in sight. */
static void
on_resize (FlGanttView *self)
{
  update_viewport (self);
  if (self->gantt)
    fl_gantt_view_selection_changed (FL_PICTURE_VIEW (self));
}

static FlSelection
fl_gantt_view_pick (FlPictureView *view, FlPoint point)
{
  return hit_at (FL_GANTT_VIEW (view), point).selection;
}

static gboolean
is_on_axis (FlPoint point)
{
  return point.y < FL_GANTT_AXIS_HEIGHT && point.x >= FL_GANTT_NAMES_WIDTH;
}

static char *
fl_gantt_view_describe (FlPictureView *view, FlPoint point)
{
  FlGanttView *self = FL_GANTT_VIEW (view);
  const FlEvaluation *evaluation = get_scene (self)->evaluation;
  FlGanttFrame frame = get_frame (self);
  FlGanttHit hit = hit_at (self, point);

  if (hit.activity && hit.selection.job == FL_NONE)
    return fl_activity_details (evaluation, hit.activity);
  if (hit.activity || point.x < FL_GANTT_NAMES_WIDTH)
    return fl_selection_details (evaluation, hit.selection);
  if (hit.row == FL_NONE)
    return NULL;
  return fl_closure_details (evaluation->scenario, hit.vessel, hit.site,
                             fl_gantt_frame_hour (&frame, point.x));
}

static void
set_cursor (FlGanttView *self, double hour)
{
  fl_view_state_set_cursor (get_state (self), hour);
  gtk_toggle_button_set_active (self->cursor_button, !isnan (hour));
}

/* To five minutes. */
static void
move_cursor_to (FlGanttView *self, double x)
{
  FlGanttFrame frame = get_frame (self);

  set_cursor (self,
              round (CLAMP (fl_gantt_frame_hour (&frame, x), frame.hours.from, frame.hours.until) * 12) / 12);
}

static void
on_cursor_toggled (FlGanttView *self)
{
  FlGanttFrame frame = get_frame (self);
  gboolean wanted = gtk_toggle_button_get_active (self->cursor_button);

  if (get_scene (self) && wanted != !isnan (get_scene (self)->cursor))
    set_cursor (self, wanted ? round ((frame.hours.from + frame.hours.until) / 2) : NAN);
}

static void
fl_gantt_view_click (FlPictureView *view, FlPoint point)
{
  if (is_on_axis (point))
    move_cursor_to (FL_GANTT_VIEW (view), point.x);
  else
    FL_PICTURE_VIEW_CLASS (fl_gantt_view_parent_class)->click (view, point);
}

static void
fl_gantt_view_drag_begin (FlPictureView *view, FlPoint start, GdkModifierType modifiers)
{
  FlGanttView *self = FL_GANTT_VIEW (view);
  FlGanttFrame frame = get_frame (self);
  FlGanttHit hit = hit_at (self, start);
  FlPiece piece;

  self->pointer = start;
  self->gesture = is_on_axis (start) ? GESTURE_CURSOR : GESTURE_PAN;
  if (fl_view_state_get_editable (get_state (self))
      && fl_gantt_find_piece (self->gantt, &hit, (modifiers & GDK_SHIFT_MASK) != 0, &piece))
    {
      self->gesture = GESTURE_PIECE;
      fl_view_state_select (get_state (self), hit.selection);
      take_piece (self, piece, fl_gantt_frame_hour (&frame, start.x));
    }
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->area),
                                   self->gesture == GESTURE_CURSOR ? "ew-resize" : "grabbing");
}

static void
fl_gantt_view_drag_update (FlPictureView *view, FlPoint from, FlPoint to)
{
  FlGanttView *self = FL_GANTT_VIEW (view);

  if (self->drag)
    aim_piece (self, to);
  else if (self->gesture == GESTURE_CURSOR)
    move_cursor_to (self, to.x);
  else if (self->gesture == GESTURE_PAN)
    fl_gantt_viewport_scroll (&self->viewport, chart_rect (self), self->pointer.x - to.x,
                              self->pointer.y - to.y);
  self->pointer = to;
}

static void
fl_gantt_view_drag_end (FlPictureView *view, gboolean done)
{
  FlGanttView *self = FL_GANTT_VIEW (view);

  self->gesture = GESTURE_NONE;
  gtk_widget_set_cursor (GTK_WIDGET (self->area), NULL);
  if (done)
    drop_piece (self);
  else
    forget_piece (self);
}

static GdkDragAction
on_drop_motion (FlGanttView *self, double x, double y, GtkDropTarget *target)
{
  const GValue *value = gtk_drop_target_get_value (target);
  const FlScene *scene = get_scene (self);
  int job = value ? g_value_get_int (value) : FL_NONE;

  if (!scene || !fl_view_state_get_editable (get_state (self)) || job < 0
      || job >= scene->evaluation->scenario->n_jobs)
    return 0;
  gtk_drop_down_set_selected (self->grouping, FL_GANTT_BY_VESSEL);
  if (!self->drag)
    take_piece (self, (FlPiece){ FL_PIECE_JOB, job, FL_NONE }, NAN);
  aim_piece (self, (FlPoint){ x, y });
  return gdk_drop_get_actions (gtk_drop_target_get_current_drop (target)) & GDK_ACTION_MOVE ? GDK_ACTION_MOVE
                                                                                            : GDK_ACTION_COPY;
}

static gboolean
on_drop (FlGanttView *self, const GValue *value, double x, double y, GtkDropTarget *target)
{
  return on_drop_motion (self, x, y, target) && drop_piece (self);
}

/* About the selection when it is in view. */
static void
zoom (FlGanttView *self, double factor)
{
  FlGanttFrame frame = get_frame (self);
  FlPeriod hours;
  int row;

  if (!self->gantt)
    return;
  if (!fl_gantt_locate (self->gantt, get_scene (self)->selection, &row, &hours)
      || !(hours.from >= frame.hours.from && hours.until <= frame.hours.until))
    hours = frame.hours;
  fl_gantt_viewport_zoom (&self->viewport, factor, (hours.from + hours.until) / 2);
}

static void
zoom_in (FlGanttView *self)
{
  zoom (self, ZOOM_STEP);
}

static void
zoom_out (FlGanttView *self)
{
  zoom (self, 1 / ZOOM_STEP);
}

static void
fit (FlGanttView *self)
{
  self->viewport.zoomed = FALSE;
  update_viewport (self);
}

static gboolean
fl_gantt_view_key_pressed (FlPictureView *view, guint key, GdkModifierType modifiers)
{
  FlGanttView *self = FL_GANTT_VIEW (view);
  const FlScene *scene = get_scene (self);
  FlKeyMeaning meaning = fl_key_meaning (key);

  if (meaning.zoom != 0)
    zoom (self, pow (ZOOM_STEP, meaning.zoom));
  else if (meaning.fit)
    fit (self);
  else if (meaning.right != 0 && modifiers & GDK_SHIFT_MASK)
    set_cursor (self,
                round (isnan (scene->cursor) ? get_frame (self).hours.from : scene->cursor) + meaning.right);
  else if (meaning.right != 0 || meaning.down != 0)
    fl_view_state_select (get_state (self),
                          fl_gantt_step (self->gantt, scene->selection, meaning.right, meaning.down));
  else
    return FALSE;
  return TRUE;
}

static gboolean
on_scroll (FlGanttView *self, double dx, double dy, GtkEventControllerScroll *controller)
{
  GdkModifierType modifiers =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (controller));
  FlGanttFrame frame = get_frame (self);
  FlPoint pointer = fl_picture_view_get_pointer (FL_PICTURE_VIEW (self));
  double right = fl_scroll_clicks (controller, dx), down = fl_scroll_clicks (controller, dy);
  double step = 2 * FL_GANTT_ROW_HEIGHT;

  if (modifiers & GDK_CONTROL_MASK || is_on_axis (pointer))
    fl_gantt_viewport_zoom (&self->viewport, pow (1.25, -down), fl_gantt_frame_hour (&frame, pointer.x));
  else if (modifiers & GDK_SHIFT_MASK)
    fl_gantt_viewport_scroll (&self->viewport, frame.area, (right + down) * step, 0);
  else
    fl_gantt_viewport_scroll (&self->viewport, frame.area, right * step, down * step);
  return TRUE;
}

static void
fl_gantt_view_dispose (GObject *object)
{
  forget_piece (FL_GANTT_VIEW (object));
  g_clear_pointer (&FL_GANTT_VIEW (object)->gantt, fl_gantt_free);
  G_OBJECT_CLASS (fl_gantt_view_parent_class)->dispose (object);
}

static void
bind_template (GtkWidgetClass *widget_class)
{
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/fairlead/Fairlead/ui/pictures/gantt-view.ui");
  gtk_widget_class_bind_template_child (widget_class, FlGanttView, area);
  gtk_widget_class_bind_template_child (widget_class, FlGanttView, grouping);
  gtk_widget_class_bind_template_child (widget_class, FlGanttView, cursor_button);
  gtk_widget_class_bind_template_child (widget_class, FlGanttView, controls);
  gtk_widget_class_bind_template_child_full (widget_class, "time_bar", FALSE,
                                             G_STRUCT_OFFSET (FlGanttView, viewport.time_bar));
  gtk_widget_class_bind_template_child_full (widget_class, "row_bar", FALSE,
                                             G_STRUCT_OFFSET (FlGanttView, viewport.row_bar));
  gtk_widget_class_bind_template_callback (widget_class, rebuild);
  gtk_widget_class_bind_template_callback (widget_class, zoom_in);
  gtk_widget_class_bind_template_callback (widget_class, zoom_out);
  gtk_widget_class_bind_template_callback (widget_class, fit);
  gtk_widget_class_bind_template_callback (widget_class, fl_picture_view_redraw);
  gtk_widget_class_bind_template_callback (widget_class, on_cursor_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_resize);
  gtk_widget_class_bind_template_callback (widget_class, on_scroll);
}

static void
fl_gantt_view_class_init (FlGanttViewClass *klass)
{
  FlPictureViewClass *view_class = FL_PICTURE_VIEW_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fl_gantt_view_dispose;
  view_class->draw = fl_gantt_view_draw;
  view_class->plan_changed = fl_gantt_view_plan_changed;
  view_class->selection_changed = fl_gantt_view_selection_changed;
  view_class->pick = fl_gantt_view_pick;
  view_class->describe = fl_gantt_view_describe;
  view_class->click = fl_gantt_view_click;
  view_class->key_pressed = fl_gantt_view_key_pressed;
  view_class->drag_begin = fl_gantt_view_drag_begin;
  view_class->drag_update = fl_gantt_view_drag_update;
  view_class->drag_end = fl_gantt_view_drag_end;
  bind_template (GTK_WIDGET_CLASS (klass));
}

static void
fl_gantt_view_init (FlGanttView *self)
{
  GtkDropTarget *target = gtk_drop_target_new (G_TYPE_INT, GDK_ACTION_COPY | GDK_ACTION_MOVE);

  gtk_widget_init_template (GTK_WIDGET (self));
  fl_picture_view_set_area (FL_PICTURE_VIEW (self), self->area);
  gtk_drop_target_set_preload (target, TRUE);
  g_signal_connect_swapped (target, "motion", G_CALLBACK (on_drop_motion), self);
  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_drop), self);
  g_signal_connect_swapped (target, "leave", G_CALLBACK (forget_piece), self);
  gtk_widget_add_controller (GTK_WIDGET (self->area), GTK_EVENT_CONTROLLER (target));
}

GtkWidget *
fl_gantt_view_new (FlViewState *state)
{
  return g_object_new (FL_TYPE_GANTT_VIEW, "state", state, NULL);
}

GdkContentProvider *
fl_gantt_view_job_content (int job)
{
  return gdk_content_provider_new_typed (G_TYPE_INT, job);
}
