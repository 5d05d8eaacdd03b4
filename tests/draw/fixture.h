/* A small plan in the plane, whose times can be worked out by hand. All vessels make 10 knots.
 *
 * Supply loads at Base from hour 0 and leaves at 2. It reaches North (0, 40) at 6, sets up for an hour, lands
 * the pipes and takes on the skip until 9, lands the stores at East (30, 40) from 12 to 13, and is back
 * at 18. Spare is not used. Near reaches North at 4 and Far at 8; together they tow the rig to East until 18.
 */
#pragma once

#include "ui/draw/canvas.h"
#include "ui/draw/scene.h"

enum
{
  BASE,
  NORTH,
  EAST,
  SOUTH
};
enum
{
  SUPPLY,
  SPARE,
  NEAR_TUG,
  FAR_TUG
};
enum
{
  PIPES,
  SKIP,
  STORES,
  RIG_MOVE
};

/* Unfinished, so that a test can add to it. Each order has one item, with the order's index. */
FlScenario *fixture_scenario (void);
/* Finishes the scenario and takes it over. */
FlEvaluation *fixture_evaluate (FlScenario *scenario);

/* A white canvas of pixels. */
typedef struct
{
  cairo_surface_t *surface;
  FlCanvas *canvas;
  FlRect area;
} Sheet;

Sheet sheet_make (int width, int height, FlThemeKind theme);
/* Fails when cairo met an error. */
void sheet_clear (Sheet *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Sheet, sheet_clear)

gboolean sheet_shows (const Sheet *self, FlPoint point, FlColor color);
