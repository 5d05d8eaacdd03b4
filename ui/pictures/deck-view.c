#include "ui/pictures/deck-view.h"

#include "solver/edit/deck-move.h"
#include "solver/edit/piece.h"
#include "ui/draw/deck-plan.h"
#include "ui/draw/details.h"
#include "ui/draw/symbols.h"
#include "ui/draw/wording.h"
#include "ui/pictures/loading-list.h"
#include "ui/pictures/picture-input.h"

#include <glib/gi18n.h>

#define SNAP_REACH_M 0.8
#define NUDGE_M 0.1
#define LEAST_WIDTH_FOR_LIST 980

struct _FlDeckView
{
  FlPictureView parent_instance;

  GtkDrawingArea *area;
  GtkWidget *header, *previous_button, *next_button, *rotate_button;
  GtkToggleButton *list_button;
  GtkLabel *call_label;
  GtkDropDown *voyages;
  GtkStringList *voyage_titles;
  FlLoadingList *list;

  GArray *listed; /* the voyages in the drop-down */
  int voyage, call;
  FlDeckPlan *plan; /* NULL without a voyage */
  gboolean updating, sized;

  int held_item;
  FlPlacement held_place;
  char *broken_rule;
};

G_DEFINE_FINAL_TYPE (FlDeckView, fl_deck_view, FL_TYPE_PICTURE_VIEW)

static const FlScene *
get_scene (FlDeckView *self)
{
  return fl_picture_view_get_scene (FL_PICTURE_VIEW (self));
}

static FlViewState *
get_state (FlDeckView *self)
{
  return fl_picture_view_get_state (FL_PICTURE_VIEW (self));
}

static void
fl_deck_view_draw (FlPictureView *view, FlCanvas *canvas, FlRect area)
{
  FlDeckView *self = FL_DECK_VIEW (view);

  fl_canvas_fill_rect (canvas, area, canvas->theme->background);
  if (!self->plan)
    {
      fl_draw_notice (canvas, area, _ ("Decks appear here once there is a plan with cargo"));
      return;
    }
  fl_deck_plan_draw (canvas, self->plan, get_scene (self)->selection, area);
  if (self->held_item != FL_NONE && self->held_place.placed)
    fl_deck_plan_draw_dragged (canvas, self->plan, area, self->held_item, self->held_place,
                               self->broken_rule);
}

static gboolean
may_move (FlDeckView *self, int item)
{
  const FlEvaluation *evaluation = self->plan ? get_scene (self)->evaluation : NULL;
  int job = evaluation && item != FL_NONE ? evaluation->scenario->items[item].job : FL_NONE;

  return job != FL_NONE && evaluation->jobs[job].voyage == self->voyage
         && fl_view_state_get_editable (get_state (self))
         && evaluation->scenario->settings.deck_loading != FL_LOADING_AREA
         && !fl_piece_is_frozen (evaluation, (FlPiece){ FL_PIECE_JOB, job, FL_NONE });
}

static void
show_call (FlDeckView *self, int call)
{
  const FlScene *scene = get_scene (self);
  int n_calls = self->voyage == FL_NONE ? 0 : scene->evaluation->voyages[self->voyage].n_calls;
  g_autofree char *caption = NULL;

  self->call = CLAMP (call, 0, n_calls);
  g_clear_pointer (&self->plan, fl_deck_plan_free);
  if (self->voyage != FL_NONE)
    {
      self->plan = fl_deck_plan_new (scene->evaluation, self->voyage, self->call);
      caption = fl_deck_plan_caption (self->plan);
    }
  gtk_label_set_text (self->call_label, caption ? caption : "");
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->call_label), caption);
  gtk_widget_set_visible (self->header, self->plan != NULL);
  gtk_widget_set_sensitive (self->previous_button, self->call > 0);
  gtk_widget_set_sensitive (self->next_button, self->call < n_calls);
  gtk_widget_set_sensitive (self->rotate_button, scene && may_move (self, scene->selection.item));
  fl_picture_view_redraw (FL_PICTURE_VIEW (self));
}

static guint
find_listed (FlDeckView *self, int voyage)
{
  for (guint i = 0; i < self->listed->len; i++)
    if (g_array_index (self->listed, int, i) == voyage)
      return i;
  return GTK_INVALID_LIST_POSITION;
}

/* The selected voyage, else the selected vessel's first, else the one on show, else the first of all. */
static int
choose_voyage (FlDeckView *self, const FlScene *scene)
{
  int choices[] = { scene->selection.voyage, FL_NONE, self->voyage };

  if (scene->selection.vessel != FL_NONE
      && fl_plan_vessel_voyages (scene->evaluation->plan, scene->selection.vessel, &choices[1]) == 0)
    choices[1] = FL_NONE;
  for (gsize i = 0; i < G_N_ELEMENTS (choices); i++)
    if (find_listed (self, choices[i]) != GTK_INVALID_LIST_POSITION)
      return choices[i];
  return self->listed->len > 0 ? g_array_index (self->listed, int, 0) : FL_NONE;
}

/* The nearest call to this one at which the selected order is aboard, or is being lifted. */
static int
call_with_selection (const FlScene *scene, int voyage, int call)
{
  const FlJobReport *report =
      scene->selection.job != FL_NONE ? &scene->evaluation->jobs[scene->selection.job] : NULL;
  int own_call;

  if (!report || report->voyage != voyage || voyage == FL_NONE)
    return call;
  own_call = scene->evaluation->voyages[voyage].stops[report->stop].call;
  if (scene->evaluation->scenario->jobs[scene->selection.job].kind == FL_JOB_DELIVERY)
    return call > own_call ? own_call - 1 : call;
  return MAX (call, own_call);
}

/* A vessel that leaves port empty, as a tanker does, is first shown with all that it fetches. */
static int
opening_call (const FlScene *scene, int voyage)
{
  const FlVoyage *sailed;

  if (voyage == FL_NONE || scene->selection.job != FL_NONE)
    return 0;
  sailed = &scene->evaluation->plan->voyages[voyage];
  for (int s = 0; s < sailed->n_stops; s++)
    if (scene->evaluation->scenario->jobs[sailed->stops[s].job].kind == FL_JOB_DELIVERY)
      return 0;
  return scene->evaluation->voyages[voyage].n_calls;
}

static void
follow_selection (FlDeckView *self)
{
  const FlScene *scene = get_scene (self);
  int voyage = scene ? choose_voyage (self, scene) : FL_NONE;
  int call = voyage == self->voyage ? self->call : opening_call (scene, voyage);
  gboolean has_items = fl_loading_list_show (self->list, get_state (self), voyage) > 0;

  self->voyage = voyage;
  self->updating = TRUE;
  gtk_drop_down_set_selected (self->voyages, find_listed (self, voyage));
  self->updating = FALSE;
  fl_loading_list_select (self->list, scene ? scene->selection.item : FL_NONE);
  gtk_widget_set_visible (GTK_WIDGET (self->list_button), has_items);
  gtk_widget_set_visible (self->rotate_button, has_items);
  gtk_widget_set_visible (GTK_WIDGET (self->list), has_items);
  show_call (self, scene ? call_with_selection (scene, voyage, call) : 0);
}

static void
fl_deck_view_selection_changed (FlPictureView *view)
{
  follow_selection (FL_DECK_VIEW (view));
}

static void
fl_deck_view_plan_changed (FlPictureView *view)
{
  FlDeckView *self = FL_DECK_VIEW (view);
  const FlEvaluation *evaluation = get_scene (self) ? get_scene (self)->evaluation : NULL;
  g_autoptr (GPtrArray) titles = g_ptr_array_new_with_free_func (g_free);

  self->held_item = FL_NONE;
  g_array_set_size (self->listed, 0);
  for (int v = 0; evaluation && v < evaluation->plan->n_voyages; v++)
    if (evaluation->scenario->vessels[evaluation->plan->voyages[v].vessel].role != FL_ROLE_TUG)
      {
        g_array_append_val (self->listed, v);
        g_ptr_array_add (titles, fl_voyage_title (evaluation, v));
      }
  g_ptr_array_add (titles, NULL);
  self->updating = TRUE;
  gtk_string_list_splice (self->voyage_titles, 0,
                          g_list_model_get_n_items (G_LIST_MODEL (self->voyage_titles)),
                          (const char *const *)titles->pdata);
  self->updating = FALSE;
  follow_selection (self);
}

static void
on_voyage_chosen (FlDeckView *self)
{
  guint position = gtk_drop_down_get_selected (self->voyages);

  if (!self->updating && get_scene (self) && position < self->listed->len)
    fl_view_state_select_voyage (get_state (self), g_array_index (self->listed, int, position));
}

static void
previous_call (FlDeckView *self)
{
  show_call (self, self->call - 1);
}

static void
next_call (FlDeckView *self)
{
  show_call (self, self->call + 1);
}

static gboolean
open_list (gpointer self)
{
  gtk_toggle_button_set_active (FL_DECK_VIEW (self)->list_button, TRUE);
  return G_SOURCE_REMOVE;
}

/* The list starts open where it leaves the deck enough room. Layout may not change while it is allocated. */
static void
on_resize (FlDeckView *self, int width)
{
  if (!self->sized && width >= LEAST_WIDTH_FOR_LIST)
    g_idle_add_full (G_PRIORITY_DEFAULT_IDLE, open_list, g_object_ref (self), g_object_unref);
  self->sized = TRUE;
}

static FlSelection
fl_deck_view_pick (FlPictureView *view, FlPoint point)
{
  FlDeckView *self = FL_DECK_VIEW (view);
  FlSelection picked = FL_SELECTION_NONE;

  if (self->plan)
    picked = fl_deck_plan_pick (self->plan, fl_picture_view_get_rect (view), point);
  picked.voyage = self->voyage;
  return picked;
}

static char *
fl_deck_view_describe (FlPictureView *view, FlPoint point)
{
  FlSelection picked = fl_deck_view_pick (view, point);

  return picked.job == FL_NONE ? NULL
                               : fl_selection_details (fl_picture_view_get_scene (view)->evaluation, picked);
}

static void
put_item (FlDeckView *self, int item, FlPlacement place)
{
  const FlEvaluation *evaluation = get_scene (self)->evaluation;
  FlPlacement old = evaluation->plan->placements[item];
  gboolean turned = old.placed && old.rotated != place.rotated;
  g_autoptr (FlPlan) plan = fl_deck_move_apply (evaluation, item, place);
  g_autofree char *label = g_strdup_printf (turned ? _ ("Rotate %s") : _ ("Move %s on deck"),
                                            evaluation->scenario->items[item].name);

  if (turned || !old.placed || old.x_m != place.x_m || old.y_m != place.y_m)
    fl_picture_view_emit_edit (FL_PICTURE_VIEW (self), plan, label);
}

static void
fl_deck_view_drag_begin (FlPictureView *view, FlPoint start, GdkModifierType modifiers)
{
  FlDeckView *self = FL_DECK_VIEW (view);
  int item = fl_deck_view_pick (view, start).item;

  if (!may_move (self, item))
    return;
  fl_view_state_select_item (get_state (self), item);
  self->held_item = item;
  self->held_place.placed = FALSE;
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->area), "grabbing");
}

static void
fl_deck_view_drag_update (FlPictureView *view, FlPoint from, FlPoint to)
{
  FlDeckView *self = FL_DECK_VIEW (view);
  const FlEvaluation *evaluation;
  FlPlacement wanted;
  FlFault fault;

  if (self->held_item == FL_NONE)
    return;
  evaluation = get_scene (self)->evaluation;
  wanted = fl_deck_plan_drag (self->plan, fl_picture_view_get_rect (view), self->held_item, from, to);
  self->held_place = fl_deck_move_snap (evaluation, self->held_item, wanted, SNAP_REACH_M);
  fault = fl_deck_move_check (evaluation, self->held_item, self->held_place);
  g_free (self->broken_rule);
  self->broken_rule = fault.rule == FL_RULE_NONE ? NULL : fl_fault_describe (&fault, evaluation->scenario);
}

static void
fl_deck_view_drag_end (FlPictureView *view, gboolean done)
{
  FlDeckView *self = FL_DECK_VIEW (view);
  int item = self->held_item;

  self->held_item = FL_NONE;
  gtk_widget_set_cursor (GTK_WIDGET (self->area), NULL);
  if (done && item != FL_NONE)
    put_item (self, item, self->held_place);
}

/* The bow is to the right, where x is least. */
static void
nudge_item (FlDeckView *self, int item, FlKeyMeaning meaning)
{
  FlPlacement place = get_scene (self)->evaluation->plan->placements[item];

  place.x_m = MAX (0, place.x_m - meaning.right * NUDGE_M);
  place.y_m = MAX (0, place.y_m + meaning.down * NUDGE_M);
  place.placed = TRUE;
  put_item (self, item, place);
}

static void
select_next_item (FlDeckView *self, int step)
{
  g_autoptr (GArray) items = fl_deck_plan_items (self->plan);
  int n_items = (int)items->len, next = step > 0 ? 0 : n_items - 1;

  for (int i = 0; i < n_items; i++)
    if (g_array_index (items, int, i) == get_scene (self)->selection.item)
      next = (i + step + n_items) % n_items;
  if (n_items > 0)
    fl_view_state_select_item (get_state (self), g_array_index (items, int, next));
}

static void
rotate_selected (FlDeckView *self)
{
  const FlScene *scene = get_scene (self);

  if (scene && may_move (self, scene->selection.item))
    put_item (self, scene->selection.item, fl_deck_move_turn (scene->evaluation, scene->selection.item));
}

static gboolean
fl_deck_view_key_pressed (FlPictureView *view, guint key, GdkModifierType modifiers)
{
  FlDeckView *self = FL_DECK_VIEW (view);
  FlKeyMeaning meaning = fl_key_meaning (key);
  int item = get_scene (self)->selection.item;
  gboolean arrow = meaning.right != 0 || meaning.down != 0;

  if (!self->plan)
    return FALSE;
  if (key == GDK_KEY_r || key == GDK_KEY_R)
    rotate_selected (self);
  else if (key == GDK_KEY_Page_Down || key == GDK_KEY_Page_Up)
    show_call (self, self->call + (key == GDK_KEY_Page_Down ? 1 : -1));
  else if (arrow && modifiers & GDK_SHIFT_MASK && may_move (self, item))
    nudge_item (self, item, meaning);
  else if (arrow)
    select_next_item (self, meaning.down - meaning.right);
  else
    return FALSE;
  return TRUE;
}

static void
fl_deck_view_finalize (GObject *object)
{
  FlDeckView *self = FL_DECK_VIEW (object);

  g_clear_pointer (&self->plan, fl_deck_plan_free);
  g_array_unref (self->listed);
  g_free (self->broken_rule);
  G_OBJECT_CLASS (fl_deck_view_parent_class)->finalize (object);
}

static void
bind_template (GtkWidgetClass *widget_class)
{
  g_type_ensure (FL_TYPE_LOADING_LIST);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/fairlead/Fairlead/ui/pictures/deck-view.ui");
  gtk_widget_class_bind_template_child (widget_class, FlDeckView, area);
  gtk_widget_class_bind_template_child (widget_class, FlDeckView, header);
  gtk_widget_class_bind_template_child (widget_class, FlDeckView, previous_button);
  gtk_widget_class_bind_template_child (widget_class, FlDeckView, next_button);
  gtk_widget_class_bind_template_child (widget_class, FlDeckView, rotate_button);
  gtk_widget_class_bind_template_child (widget_class, FlDeckView, list_button);
  gtk_widget_class_bind_template_child (widget_class, FlDeckView, call_label);
  gtk_widget_class_bind_template_child (widget_class, FlDeckView, voyages);
  gtk_widget_class_bind_template_child (widget_class, FlDeckView, voyage_titles);
  gtk_widget_class_bind_template_child (widget_class, FlDeckView, list);
  gtk_widget_class_bind_template_callback (widget_class, on_voyage_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_resize);
  gtk_widget_class_bind_template_callback (widget_class, previous_call);
  gtk_widget_class_bind_template_callback (widget_class, next_call);
  gtk_widget_class_bind_template_callback (widget_class, rotate_selected);
}

static void
fl_deck_view_class_init (FlDeckViewClass *klass)
{
  FlPictureViewClass *view_class = FL_PICTURE_VIEW_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = fl_deck_view_finalize;
  view_class->draw = fl_deck_view_draw;
  view_class->plan_changed = fl_deck_view_plan_changed;
  view_class->selection_changed = fl_deck_view_selection_changed;
  view_class->pick = fl_deck_view_pick;
  view_class->describe = fl_deck_view_describe;
  view_class->key_pressed = fl_deck_view_key_pressed;
  view_class->drag_begin = fl_deck_view_drag_begin;
  view_class->drag_update = fl_deck_view_drag_update;
  view_class->drag_end = fl_deck_view_drag_end;
  bind_template (GTK_WIDGET_CLASS (klass));
}

static void
fl_deck_view_init (FlDeckView *self)
{
  self->listed = g_array_new (FALSE, FALSE, sizeof (int));
  self->voyage = self->held_item = FL_NONE;
  gtk_widget_init_template (GTK_WIDGET (self));
  fl_picture_view_set_area (FL_PICTURE_VIEW (self), self->area);
}

GtkWidget *
fl_deck_view_new (FlViewState *state)
{
  return g_object_new (FL_TYPE_DECK_VIEW, "state", state, NULL);
}
