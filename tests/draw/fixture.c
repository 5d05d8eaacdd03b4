#include "tests/draw/fixture.h"

static void
add_site (FlScenario *scenario, const char *name, FlSiteKind kind, FlPoint position, double call_h)
{
  FlSite *site = fl_scenario_add_site (scenario, name);

  site->kind = kind;
  site->position = position;
  site->call_h = call_h;
}

static void
add_vessel (FlScenario *scenario, const char *name, FlRole role, int start)
{
  FlVessel *vessel = fl_scenario_add_vessel (scenario, name);

  vessel->role = role;
  vessel->start = start;
  vessel->end = BASE;
  vessel->speed = 10;
  vessel->cost_per_distance = 1;
  vessel->tug_class = 1;
  vessel->deck_length_m = role == FL_ROLE_SUPPLY ? 40 : 0;
  vessel->deck_width_m = role == FL_ROLE_SUPPLY ? 10 : 0;
}

static void
add_order (FlScenario *scenario, const char *name, FlJobKind kind, int site)
{
  FlJob *job = fl_scenario_add_job (scenario, name);
  FlItem *item = fl_scenario_add_item (scenario, name);

  job->kind = kind;
  job->site = site;
  job->duration_h = 1;
  item->job = scenario->n_jobs - 1;
  item->length_m = 6;
  item->width_m = 3;
  item->weight_t = 5;
}

FlScenario *
fixture_scenario (void)
{
  FlScenario *scenario = fl_scenario_new ();
  FlJob *task;

  add_site (scenario, "Base", FL_SITE_BASE, (FlPoint){ 0, 0 }, 2);
  add_site (scenario, "North", FL_SITE_RIG, (FlPoint){ 0, 40 }, 1);
  add_site (scenario, "East", FL_SITE_PLATFORM, (FlPoint){ 30, 40 }, 0);
  add_site (scenario, "South", FL_SITE_LOCATION, (FlPoint){ 0, -40 }, 0);
  add_vessel (scenario, "Supply", FL_ROLE_SUPPLY, BASE);
  add_vessel (scenario, "Spare", FL_ROLE_SUPPLY, BASE);
  add_vessel (scenario, "Near", FL_ROLE_TUG, BASE);
  add_vessel (scenario, "Far", FL_ROLE_TUG, SOUTH);
  add_order (scenario, "Pipes", FL_JOB_DELIVERY, NORTH);
  add_order (scenario, "Skip", FL_JOB_BACKLOAD, NORTH);
  add_order (scenario, "Stores", FL_JOB_DELIVERY, EAST);
  task = fl_scenario_add_job (scenario, "Rig move");
  task->kind = FL_JOB_TASK;
  task->site = NORTH;
  task->to_site = EAST;
  task->earliest = 5;
  task->duration_h = 10;
  fl_scenario_add_crew (scenario, RIG_MOVE, 1, 2);
  return scenario;
}

FlEvaluation *
fixture_evaluate (FlScenario *scenario)
{
  g_autoptr (FlScenario) owned = scenario;
  g_autoptr (FlPlan) plan = NULL;
  FlVoyage *voyage;

  fl_scenario_finish (owned);
  plan = fl_plan_new (owned);
  voyage = fl_plan_add_voyage (plan, owned, SUPPLY, FL_NONE);
  voyage->depart = 2;
  voyage->back = 18;
  fl_voyage_add_stop (voyage, FL_NONE, PIPES, 7);
  fl_voyage_add_stop (voyage, FL_NONE, SKIP, 8);
  fl_voyage_add_stop (voyage, FL_NONE, STORES, 12);
  for (int tug = NEAR_TUG; tug <= FAR_TUG; tug++)
    {
      voyage = fl_plan_add_voyage (plan, owned, tug, FL_NONE);
      voyage->depart = 0;
      voyage->back = 23;
      fl_voyage_add_stop (voyage, FL_NONE, RIG_MOVE, 8);
    }
  plan->placements[PIPES] = plan->placements[SKIP] = (FlPlacement){ 30, 0, FALSE, TRUE };
  plan->placements[STORES] = (FlPlacement){ 0, 7, FALSE, TRUE };
  return fl_evaluate (owned, plan);
}

Sheet
sheet_make (int width, int height, FlThemeKind theme)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, width, height);
  Sheet self = { surface,
                 fl_canvas_new (cairo_create (surface), fl_theme_get (theme)),
                 { 0, 0, width, height } };

  fl_canvas_fill_rect (self.canvas, self.area, (FlColor){ 1, 1, 1, 1 });
  return self;
}

void
sheet_clear (Sheet *self)
{
  g_assert_cmpint (cairo_status (self->canvas->cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (self->canvas->cr);
  fl_canvas_free (self->canvas);
  cairo_surface_destroy (self->surface);
}

gboolean
sheet_shows (const Sheet *self, FlPoint point, FlColor color)
{
  const guint32 *pixels = (const guint32 *)cairo_image_surface_get_data (self->surface);
  guint32 pixel;

  cairo_surface_flush (self->surface);
  pixel = pixels[(int)point.y * (int)self->area.width + (int)point.x];
  return fabs ((pixel >> 16 & 0xff) - color.red * 255) < 2
         && fabs ((pixel >> 8 & 0xff) - color.green * 255) < 2
         && fabs ((pixel & 0xff) - color.blue * 255) < 2;
}
