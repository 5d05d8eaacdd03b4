#include "ui/plan/hand-actions.h"

#include "solver/edit/deck-move.h"
#include "solver/edit/pins.h"
#include "ui/plan/hand-moves.h"
#include "ui/plan/move-dialog.h"
#include "ui/plan/time-questions.h"

#include <glib/gi18n.h>

/* What must hold for an action to be enabled. */
typedef enum
{
  EDITABLE = 1 << 0,
  HAS_PLAN = 1 << 1,
  HAS_PINS = 1 << 2,
  HAS_PAST = 1 << 3,
  HAS_FLEET = 1 << 4,
  ORDER = 1 << 5,
  TASK = 1 << 6,
  SERVED = 1 << 7,
  LONG_CALL = 1 << 8, /* of more than one order */
  VOYAGE = 1 << 9,
  CARGO_VOYAGE = 1 << 10,
  TURNABLE_ITEM = 1 << 11,
  VESSEL = 1 << 12,
} Conditions;

typedef struct
{
  GtkWidget *widget;
  FlDocument *document;
} Context;

typedef struct HandAction HandAction;

struct HandAction
{
  const char *name;
  void (*activate) (const Context *context, const HandAction *action);
  Conditions needs;
  FlPieceKind kind;
  FlPins pins; /* an action with pins is a check item */
};

static FlPiece
piece_of (const Context *context, const HandAction *action)
{
  return fl_hand_selected_piece (context->document, action->kind);
}

static gboolean
is_pinned (FlDocument *document, const HandAction *action)
{
  FlPiece piece = fl_hand_selected_piece (document, action->kind);

  return piece.job != FL_NONE && fl_pins_hold (fl_document_get_evaluation (document), piece, action->pins);
}

static void
move (const Context *context, const HandAction *action)
{
  fl_move_dialog_open (GTK_WINDOW (gtk_widget_get_root (context->widget)), context->document,
                       piece_of (context, action));
}

static void
leave_out (const Context *context, const HandAction *action)
{
  FlMove out = { FL_MOVE_OUT, piece_of (context, action), FL_NONE, FL_NONE, FL_NONE, 0 };

  fl_hand_move (context->document, &out);
}

static void
set_start (const Context *context, const HandAction *action)
{
  fl_ask_for_task_start (context->widget, context->document, piece_of (context, action));
}

static void
toggle_pin (const Context *context, const HandAction *action)
{
  fl_hand_pin (context->document, piece_of (context, action), action->pins,
               !is_pinned (context->document, action));
}

/* One key for whatever is selected: a task's crew, a call, or else a voyage. */
static void
toggle_selected_pin (const Context *context, const HandAction *action)
{
  static const FlPieceKind kinds[] = { FL_PIECE_CALL, FL_PIECE_JOB, FL_PIECE_VOYAGE };

  for (guint i = 0; i < G_N_ELEMENTS (kinds); i++)
    if (fl_hand_selected_piece (context->document, kinds[i]).job != FL_NONE)
      {
        toggle_pin (context, &(HandAction){ .kind = kinds[i], .pins = FL_PIN_VESSEL });
        return;
      }
}

static void
turn_item (const Context *context, const HandAction *action)
{
  const FlEvaluation *evaluation = fl_document_get_evaluation (context->document);
  int item = fl_view_state_get_selection (fl_document_get_view_state (context->document)).item;
  g_autoptr (FlPlan) plan = fl_deck_move_apply (evaluation, item, fl_deck_move_turn (evaluation, item));
  g_autofree char *label = g_strdup_printf (_ ("Rotate %s"), evaluation->scenario->items[item].name);

  fl_hand_commit (context->document, plan, label);
}

static void
clear_pins (const Context *context, const HandAction *action)
{
  fl_hand_clear_pins (context->document);
}

static void
freeze (const Context *context, const HandAction *action)
{
  fl_ask_to_freeze (context->widget, context->document);
}

static void
unfreeze (const Context *context, const HandAction *action)
{
  fl_hand_freeze (context->document, -INFINITY);
}

static void
take_vessel_out (const Context *context, const HandAction *action)
{
  fl_ask_to_take_vessel_out (context->widget, context->document);
}

static void
show_only_vessel (const Context *context, const HandAction *action)
{
  FlViewState *state = fl_document_get_view_state (context->document);

  fl_view_state_set_filter (state, 0, fl_view_state_get_selection (state).vessel);
}

static const HandAction actions[] = {
  { "move-order", move, EDITABLE | ORDER, FL_PIECE_JOB },
  { "move-task", move, EDITABLE | TASK, FL_PIECE_JOB },
  { "move-call", move, EDITABLE | LONG_CALL, FL_PIECE_CALL },
  { "move-voyage", move, EDITABLE | CARGO_VOYAGE, FL_PIECE_VOYAGE },
  { "leave-out", leave_out, EDITABLE | SERVED, FL_PIECE_JOB },
  { "set-start", set_start, EDITABLE | TASK | SERVED, FL_PIECE_JOB },
  { "pin-order", toggle_pin, EDITABLE | ORDER | SERVED, FL_PIECE_JOB, FL_PIN_VESSEL },
  { "pin-call", toggle_pin, EDITABLE | LONG_CALL, FL_PIECE_CALL, FL_PIN_VESSEL },
  { "pin-voyage", toggle_pin, EDITABLE | VOYAGE, FL_PIECE_VOYAGE, FL_PIN_VESSEL },
  { "pin-crew", toggle_pin, EDITABLE | TASK | SERVED, FL_PIECE_JOB, FL_PIN_VESSEL },
  { "pin-start", toggle_pin, EDITABLE | TASK | SERVED, FL_PIECE_JOB, FL_PIN_START },
  { "pin", toggle_selected_pin, EDITABLE | VOYAGE },
  { "turn-item", turn_item, EDITABLE | TURNABLE_ITEM },
  { "clear-pins", clear_pins, EDITABLE | HAS_PINS },
  { "freeze", freeze, EDITABLE | HAS_PLAN },
  { "unfreeze", unfreeze, EDITABLE | HAS_PAST },
  { "take-vessel-out", take_vessel_out, EDITABLE | HAS_FLEET },
  { "show-only-vessel", show_only_vessel, VESSEL },
};

static gboolean
is_movable (FlDocument *document, FlPieceKind kind)
{
  FlPiece piece = fl_hand_selected_piece (document, kind);

  return piece.job != FL_NONE && !fl_piece_is_frozen (fl_document_get_evaluation (document), piece);
}

static Conditions
find_selection_conditions (FlDocument *document)
{
  const FlEvaluation *evaluation = fl_document_get_evaluation (document);
  const FlScenario *scenario = evaluation->scenario;
  FlSelection selection = fl_view_state_get_selection (fl_document_get_view_state (document));
  Conditions met = selection.vessel != FL_NONE ? VESSEL : 0;

  if (is_movable (document, FL_PIECE_VOYAGE))
    met |= scenario->vessels[selection.vessel].role == FL_ROLE_TUG ? VOYAGE : VOYAGE | CARGO_VOYAGE;
  if (!is_movable (document, FL_PIECE_JOB))
    return met;
  met |= scenario->jobs[selection.job].kind == FL_JOB_TASK ? TASK : ORDER;
  if (selection.voyage == FL_NONE)
    return met;
  if (is_movable (document, FL_PIECE_CALL)
      && fl_piece_locate (evaluation, fl_hand_selected_piece (document, FL_PIECE_CALL)).count > 1)
    met |= LONG_CALL;
  if (selection.item != FL_NONE && scenario->items[selection.item].rotatable
      && evaluation->plan->placements[selection.item].placed)
    met |= TURNABLE_ITEM;
  return met | SERVED | VOYAGE;
}

static Conditions
find_conditions (FlDocument *document)
{
  const FlEvaluation *evaluation = fl_document_get_evaluation (document);

  return find_selection_conditions (document)
         | (fl_view_state_get_editable (fl_document_get_view_state (document)) ? EDITABLE : 0)
         | (fl_document_get_plan_info (document) ? HAS_PLAN : 0)
         | (fl_pins_count (evaluation) > 0 ? HAS_PINS : 0)
         | (isfinite (evaluation->plan->frozen_until) ? HAS_PAST : 0)
         | (evaluation->scenario->n_vessels > 0 ? HAS_FLEET : 0);
}

static void
update (GActionMap *map)
{
  const Context *context = g_object_get_data (G_OBJECT (map), "context");
  Conditions met = find_conditions (context->document);

  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    {
      GSimpleAction *action = G_SIMPLE_ACTION (g_action_map_lookup_action (map, actions[i].name));
      gboolean enabled = (actions[i].needs & ~met) == 0;

      g_simple_action_set_enabled (action, enabled);
      if (actions[i].pins)
        g_simple_action_set_state (
            action, g_variant_new_boolean (enabled && is_pinned (context->document, &actions[i])));
    }
}

static void
on_activate (GAction *action, GVariant *parameter, const Context *context)
{
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    if (g_str_equal (actions[i].name, g_action_get_name (action)))
      actions[i].activate (context, &actions[i]);
}

static void
context_free (gpointer data)
{
  Context *context = data;

  g_object_unref (context->document);
  g_free (context);
}

void
fl_hand_actions_install (GtkWidget *widget, FlDocument *document)
{
  g_autoptr (GSimpleActionGroup) group = g_simple_action_group_new ();
  FlViewState *state = fl_document_get_view_state (document);
  Context *context = g_new (Context, 1);

  *context = (Context){ widget, g_object_ref (document) };
  g_object_set_data_full (G_OBJECT (group), "context", context, context_free);
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    {
      g_autoptr (GSimpleAction) action =
          actions[i].pins
              ? g_simple_action_new_stateful (actions[i].name, NULL, g_variant_new_boolean (FALSE))
              : g_simple_action_new (actions[i].name, NULL);

      g_signal_connect (action, "activate", G_CALLBACK (on_activate), context);
      g_action_map_add_action (G_ACTION_MAP (group), G_ACTION (action));
    }
  g_signal_connect_object (state, "evaluation-changed", G_CALLBACK (update), group, G_CONNECT_SWAPPED);
  g_signal_connect_object (state, "selection-changed", G_CALLBACK (update), group, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "busy-changed", G_CALLBACK (update), group, G_CONNECT_SWAPPED);
  update (G_ACTION_MAP (group));
  gtk_widget_insert_action_group (widget, "hand", G_ACTION_GROUP (group));
}

GMenuModel *
fl_hand_menu_new (void)
{
  g_autoptr (GtkBuilder) builder =
      gtk_builder_new_from_resource ("/org/fairlead/Fairlead/ui/plan/hand-menu.ui");

  return G_MENU_MODEL (g_object_ref (gtk_builder_get_object (builder, "menu")));
}
