#include "ui/pictures/picture-view.h"

#include "ui/current-theme.h"
#include "ui/draw/details.h"

#define DRAG_THRESHOLD 4.0
/* For a view that has not been on screen. */
#define USUAL_WIDTH 1100
#define USUAL_HEIGHT 620

typedef enum
{
  RELEASED,
  PRESSED,
  DRAGGING,
} Button;

typedef struct
{
  FlViewState *state;
  GtkWidget *area;
  FlCanvas *canvas;
  const FlEvaluation *told; /* the last that the subclass was told of */
  gboolean menu_open;       /* as far as is known: until the pointer moves over the area again */
  Button button;
  FlPoint press, pointer;
  GdkModifierType press_modifiers;
} FlPictureViewPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (FlPictureView, fl_picture_view, ADW_TYPE_BIN)

enum
{
  PROP_STATE = 1
};

enum
{
  CONTEXT_MENU,
  PLAN_EDITED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

#define PRIVATE(self) ((FlPictureViewPrivate *)fl_picture_view_get_instance_private (self))
#define CLASS(self) FL_PICTURE_VIEW_GET_CLASS (self)

FlViewState *
fl_picture_view_get_state (FlPictureView *self)
{
  return PRIVATE (self)->state;
}

const FlScene *
fl_picture_view_get_scene (FlPictureView *self)
{
  FlViewState *state = PRIVATE (self)->state;

  return state && fl_view_state_get_evaluation (state) ? fl_view_state_get_scene (state) : NULL;
}

FlRect
fl_picture_view_get_rect (FlPictureView *self)
{
  GtkWidget *area = PRIVATE (self)->area;

  if (!area || gtk_widget_get_width (area) == 0 || gtk_widget_get_height (area) == 0)
    return (FlRect){ 0, 0, USUAL_WIDTH, USUAL_HEIGHT };
  return (FlRect){ 0, 0, gtk_widget_get_width (area), gtk_widget_get_height (area) };
}

FlPoint
fl_picture_view_get_pointer (FlPictureView *self)
{
  return PRIVATE (self)->pointer;
}

void
fl_picture_view_redraw (FlPictureView *self)
{
  if (PRIVATE (self)->area)
    gtk_widget_queue_draw (PRIVATE (self)->area);
}

void
fl_picture_view_emit_edit (FlPictureView *self, const FlPlan *plan, const char *undo_label)
{
  g_signal_emit (self, signals[PLAN_EDITED], 0, plan, undo_label);
}

static void
draw_area (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer self)
{
  FlCanvas *canvas = PRIVATE (self)->canvas;
  PangoContext *context = gtk_widget_get_pango_context (self);

  canvas->cr = cr;
  canvas->theme = fl_current_theme ();
  fl_canvas_set_font_family (
      canvas, pango_font_description_get_family (pango_context_get_font_description (context)));
  CLASS (self)->draw (self, canvas, (FlRect){ 0, 0, width, height });
  if (gtk_widget_has_visible_focus (GTK_WIDGET (area)))
    {
      cairo_rectangle (cr, 1, 1, width - 2, height - 2);
      fl_canvas_stroke (canvas, fl_color_fade (canvas->theme->accent, 0.5), 2, 0);
    }
}

static void
release (FlPictureView *self, gboolean done)
{
  Button button = PRIVATE (self)->button;

  PRIVATE (self)->button = RELEASED;
  if (button == DRAGGING)
    CLASS (self)->drag_end (self, done);
  else if (button == PRESSED && done && fl_picture_view_get_scene (self))
    CLASS (self)->click (self, PRIVATE (self)->press);
  fl_picture_view_redraw (self);
}

static void
on_press (FlPictureView *self, double x, double y, GtkEventController *gesture)
{
  FlPictureViewPrivate *priv = PRIVATE (self);

  gtk_widget_grab_focus (priv->area);
  priv->button = PRESSED;
  priv->press = (FlPoint){ x, y };
  priv->press_modifiers = gtk_event_controller_get_current_event_state (gesture);
}

static void
on_drag (FlPictureView *self, double dx, double dy)
{
  FlPictureViewPrivate *priv = PRIVATE (self);

  if (priv->button == PRESSED && hypot (dx, dy) >= DRAG_THRESHOLD && CLASS (self)->drag_begin
      && fl_picture_view_get_scene (self))
    {
      priv->button = DRAGGING;
      CLASS (self)->drag_begin (self, priv->press, priv->press_modifiers);
    }
  if (priv->button != DRAGGING)
    return;
  CLASS (self)->drag_update (self, priv->press, (FlPoint){ priv->press.x + dx, priv->press.y + dy });
  fl_picture_view_redraw (self);
}

static void
on_release (FlPictureView *self)
{
  release (self, TRUE);
}

static void
on_cancel (FlPictureView *self)
{
  release (self, FALSE);
}

static void
on_motion (FlPictureView *self, double x, double y)
{
  PRIVATE (self)->menu_open &= x == PRIVATE (self)->pointer.x && y == PRIVATE (self)->pointer.y;
  PRIVATE (self)->pointer = (FlPoint){ x, y };
}

static void
ask_for_menu (FlPictureView *self, FlPoint point)
{
  gtk_widget_translate_coordinates (PRIVATE (self)->area, GTK_WIDGET (self), point.x, point.y, &point.x,
                                    &point.y);
  PRIVATE (self)->menu_open = TRUE;
  g_signal_emit (self, signals[CONTEXT_MENU], 0, point.x, point.y);
}

static void
on_right_click (FlPictureView *self, int n_presses, double x, double y)
{
  if (!fl_picture_view_get_scene (self))
    return;
  gtk_widget_grab_focus (PRIVATE (self)->area);
  fl_view_state_select (PRIVATE (self)->state, CLASS (self)->pick (self, (FlPoint){ x, y }));
  ask_for_menu (self, (FlPoint){ x, y });
}

static gboolean
on_key (FlPictureView *self, guint key, guint code, GdkModifierType modifiers)
{
  FlRect area = fl_picture_view_get_rect (self);

  if (!fl_picture_view_get_scene (self) || modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK))
    return FALSE;
  if (key == GDK_KEY_Escape && PRIVATE (self)->button != RELEASED)
    release (self, FALSE);
  else if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && modifiers & GDK_SHIFT_MASK))
    ask_for_menu (self, (FlPoint){ area.width / 2, area.height / 2 });
  else if (CLASS (self)->key_pressed && CLASS (self)->key_pressed (self, key, modifiers))
    fl_picture_view_redraw (self);
  else if (key == GDK_KEY_Escape)
    fl_view_state_select (PRIVATE (self)->state, FL_SELECTION_NONE);
  else
    return FALSE;
  return TRUE;
}

static gboolean
on_tooltip (FlPictureView *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  const FlScene *scene = fl_picture_view_get_scene (self);
  g_autofree char *text = NULL;
  g_autofree char *markup = NULL;
  g_auto (GStrv) parts = NULL;

  if (!scene || PRIVATE (self)->button != RELEASED || PRIVATE (self)->menu_open)
    return FALSE;
  text = by_keyboard ? fl_selection_details (scene->evaluation, scene->selection)
                     : CLASS (self)->describe (self, (FlPoint){ x, y });
  if (!text || !*text)
    return FALSE;
  parts = g_strsplit (text, "\n", 2);
  markup =
      g_markup_printf_escaped ("<b>%s</b>%s%s", parts[0], parts[1] ? "\n" : "", parts[1] ? parts[1] : "");
  gtk_tooltip_set_markup (tooltip, markup);
  gtk_tooltip_set_tip_area (tooltip, &(GdkRectangle){ x - 8, y - 8, 16, 16 });
  return TRUE;
}

static gpointer
add_controller (FlPictureView *self, gpointer controller, const char *signal, GCallback handler)
{
  g_signal_connect_swapped (controller, signal, handler, self);
  gtk_widget_add_controller (PRIVATE (self)->area, controller);
  return controller;
}

void
fl_picture_view_set_area (FlPictureView *self, GtkDrawingArea *area)
{
  GtkGesture *drag;

  g_set_weak_pointer (&PRIVATE (self)->area, GTK_WIDGET (area));
  gtk_drawing_area_set_draw_func (area, draw_area, self, NULL);
  gtk_widget_set_has_tooltip (GTK_WIDGET (area), TRUE);
  g_signal_connect_swapped (area, "query-tooltip", G_CALLBACK (on_tooltip), self);
  g_signal_connect (area, "state-flags-changed", G_CALLBACK (gtk_widget_queue_draw), NULL);

  drag = add_controller (self, gtk_gesture_drag_new (), "drag-begin", G_CALLBACK (on_press));
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (on_release), self);
  g_signal_connect_swapped (drag, "cancel", G_CALLBACK (on_cancel), self);
  gtk_gesture_single_set_button (
      add_controller (self, gtk_gesture_click_new (), "pressed", G_CALLBACK (on_right_click)),
      GDK_BUTTON_SECONDARY);
  add_controller (self, gtk_event_controller_motion_new (), "motion", G_CALLBACK (on_motion));
  add_controller (self, gtk_event_controller_key_new (), "key-pressed", G_CALLBACK (on_key));
}

static void
on_plan_changed (FlPictureView *self)
{
  if (!PRIVATE (self)->area)
    return;
  PRIVATE (self)->told = PRIVATE (self)->state ? fl_view_state_get_evaluation (PRIVATE (self)->state) : NULL;
  if (CLASS (self)->plan_changed)
    CLASS (self)->plan_changed (self);
  fl_picture_view_redraw (self);
}

static void
on_selection_changed (FlPictureView *self)
{
  const FlScene *scene = fl_picture_view_get_scene (self);

  if (!PRIVATE (self)->area || !scene)
    return;
  /* An earlier handler of evaluation-changed may already select something in the new plan. */
  if (scene->evaluation != PRIVATE (self)->told)
    on_plan_changed (self);
  if (CLASS (self)->selection_changed)
    CLASS (self)->selection_changed (self);
  if (gtk_widget_is_focus (PRIVATE (self)->area))
    {
      g_autofree char *details = fl_selection_details (scene->evaluation, scene->selection);

      gtk_accessible_update_property (GTK_ACCESSIBLE (PRIVATE (self)->area),
                                      GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, details ? details : "", -1);
    }
  fl_picture_view_redraw (self);
}

static void
forget_state (FlPictureView *self)
{
  if (PRIVATE (self)->state)
    g_signal_handlers_disconnect_by_data (PRIVATE (self)->state, self);
  g_clear_object (&PRIVATE (self)->state);
}

static void
set_state (FlPictureView *self, FlViewState *state)
{
  if (state == PRIVATE (self)->state)
    return;
  forget_state (self);
  if (state)
    {
      PRIVATE (self)->state = g_object_ref (state);
      g_signal_connect_swapped (state, "evaluation-changed", G_CALLBACK (on_plan_changed), self);
      g_signal_connect_swapped (state, "filter-changed", G_CALLBACK (on_plan_changed), self);
      g_signal_connect_swapped (state, "selection-changed", G_CALLBACK (on_selection_changed), self);
      g_signal_connect_swapped (state, "cursor-changed", G_CALLBACK (fl_picture_view_redraw), self);
    }
  on_plan_changed (self);
  g_object_notify (G_OBJECT (self), "state");
}

static FlSelection
pick_nothing (FlPictureView *self, FlPoint point)
{
  return FL_SELECTION_NONE;
}

static char *
describe_picked (FlPictureView *self, FlPoint point)
{
  return fl_selection_details (fl_picture_view_get_scene (self)->evaluation,
                               CLASS (self)->pick (self, point));
}

static void
select_picked (FlPictureView *self, FlPoint point)
{
  fl_view_state_select (PRIVATE (self)->state, CLASS (self)->pick (self, point));
}

static gboolean
fl_picture_view_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (PRIVATE (FL_PICTURE_VIEW (widget))->area);
}

static void
fl_picture_view_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  g_value_set_object (value, fl_picture_view_get_state (FL_PICTURE_VIEW (object)));
}

static void
fl_picture_view_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  set_state (FL_PICTURE_VIEW (object), g_value_get_object (value));
}

static void
fl_picture_view_dispose (GObject *object)
{
  forget_state (FL_PICTURE_VIEW (object));
  g_clear_weak_pointer (&PRIVATE (FL_PICTURE_VIEW (object))->area);
  G_OBJECT_CLASS (fl_picture_view_parent_class)->dispose (object);
}

static void
fl_picture_view_finalize (GObject *object)
{
  fl_canvas_free (PRIVATE (FL_PICTURE_VIEW (object))->canvas);
  G_OBJECT_CLASS (fl_picture_view_parent_class)->finalize (object);
}

static void
fl_picture_view_class_init (FlPictureViewClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->get_property = fl_picture_view_get_property;
  object_class->set_property = fl_picture_view_set_property;
  object_class->dispose = fl_picture_view_dispose;
  object_class->finalize = fl_picture_view_finalize;
  GTK_WIDGET_CLASS (klass)->grab_focus = fl_picture_view_grab_focus;
  klass->pick = pick_nothing;
  klass->describe = describe_picked;
  klass->click = select_picked;

  g_object_class_install_property (
      object_class, PROP_STATE,
      g_param_spec_object ("state", NULL, NULL, FL_TYPE_VIEW_STATE,
                           G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY | G_PARAM_STATIC_STRINGS));
  signals[CONTEXT_MENU] = g_signal_new ("context-menu", FL_TYPE_PICTURE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL,
                                        NULL, NULL, G_TYPE_NONE, 2, G_TYPE_DOUBLE, G_TYPE_DOUBLE);
  signals[PLAN_EDITED] = g_signal_new ("plan-edited", FL_TYPE_PICTURE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                       NULL, G_TYPE_NONE, 2, G_TYPE_POINTER, G_TYPE_STRING);
}

static void
fl_picture_view_init (FlPictureView *self)
{
  PRIVATE (self)->canvas = fl_canvas_new (NULL, fl_current_theme ());
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                           G_CALLBACK (fl_picture_view_redraw), self, G_CONNECT_SWAPPED);
}
