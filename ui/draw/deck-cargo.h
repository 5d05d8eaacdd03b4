/* What the picture of a deck holds, and where. Only the deck's own files include this. */
#pragma once

#include "ui/draw/deck-plan.h"

typedef enum
{
  FL_CARGO_ABOARD,
  FL_CARGO_LIFTED_ON,
  FL_CARGO_LIFTED_OFF,
  FL_CARGO_NO_PLACE,
} FlCargoState;

/* An item or, where items have no positions, an order. */
typedef struct
{
  int job, item;
  int number; /* in the loading order; 0 for none */
  FlCargoState state;
  FlRect place; /* in metres from the forward end and from the port side */
  gboolean faulty;
} FlCargo;

typedef struct
{
  char *name, *text;
  double share; /* NAN without a limit */
} FlGauge;

struct FlDeckPlan
{
  FlEvaluation *evaluation;
  const FlScenario *scenario;
  const FlVoyage *voyage;
  const FlVessel *vessel;
  int call;
  int first_step, step; /* before and after the call, as in FlDeckBox */
  gboolean to_scale;    /* items stand at their positions */
  double length_m, width_m;
  double tray_m; /* the width of the strip beside the hull that holds items without a place */
  GArray *cargo; /* of FlCargo */
  GArray *sites; /* of int, in the order of the calls */
  GArray *gauges;
  gboolean has_centre;
  FlPoint centre;
};

/* From the deck's edge to the hull's, and from there to the tray, as shares of the deck's width. */
#define FL_DECK_BULWARK 0.07
#define FL_DECK_TRAY_GAP 0.12

#define FL_DECK_GAUGE_HEIGHT 30.0

/* The bow is to the right, so port is at the top. */
typedef struct
{
  FlRect gauges, legend;
  FlRect deck;
  double scale; /* canvas units to the metre */
} FlDeckFrame;

FlDeckFrame fl_deck_frame (const FlDeckPlan *self, FlRect area);
FlRect fl_deck_frame_place (const FlDeckFrame *self, FlRect place);

void fl_deck_draw_hull (FlCanvas *canvas, const FlDeckPlan *self, const FlDeckFrame *frame);
/* The place of an item with this placement. */
FlRect fl_deck_item_place (const FlItem *item, FlPlacement placement);
int fl_deck_site_rank (const FlDeckPlan *self, int site);
