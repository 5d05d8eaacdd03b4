#include "solver/sea/sea-routes.h"

#include "solver/run.h"
#include "solver/sea/passage.h"

#include <glib/gi18n.h>

/* In degrees of arc. Routes are sought this far beyond the sites, and farther when some have none. */
#define FIRST_MARGIN 2.0
#define LAST_MARGIN 50.0
#define MOST_SITE_RADIUS 60.0
#define MOST_RADIUS 75.0

typedef struct
{
  const FlScenario *scenario;
  FlSeaRoutes *routes;
  FlCoast *coast;
  FlPilot *pilot;
  FlPoint *moorings; /* by site: where it meets the water, in the plane */
  int *waters;       /* by site: the first site that it has a way to; FL_NONE far inland */
  const int *stop;
} Survey;

static void
leg_clear (gpointer data)
{
  g_free (((FlLeg *)data)->via);
}

static gboolean
is_stopped (const int *stop)
{
  return stop && g_atomic_int_get (stop);
}

/* Leads the passage out of a site that lies inland. */
static void
add_mooring (const Survey *survey, GArray *turns, int site, guint index)
{
  FlPoint on_map = fl_coast_flatten (survey->coast, survey->scenario->sites[site].position);
  FlPoint degrees = fl_coast_degrees (survey->coast, survey->moorings[site]);

  if (on_map.x != survey->moorings[site].x || on_map.y != survey->moorings[site].y)
    g_array_insert_val (turns, index, degrees);
}

static void
add_leg (Survey *survey, int from, int to, GArray *turns)
{
  const FlScenario *scenario = survey->scenario;
  FlLeg leg = { from, to, .routed = TRUE };
  FlPoint at = scenario->sites[from].position;

  add_mooring (survey, turns, from, 0);
  add_mooring (survey, turns, to, turns->len);
  leg.n_via = (int)turns->len;
  leg.via = g_array_steal (turns, NULL);
  for (int i = 0; i <= leg.n_via; i++)
    {
      FlPoint next = i < leg.n_via ? leg.via[i] : scenario->sites[to].position;
      leg.distance += fl_straight_distance (&scenario->settings, at, next);
      at = next;
    }
  g_array_append_val (survey->routes->legs, leg);
}

static gboolean
is_given (const FlScenario *scenario, int from, int to)
{
  const FlLeg *there = fl_scenario_find_leg (scenario, from, to),
              *back = fl_scenario_find_leg (scenario, to, from);
  return (there && !there->routed) || (back && !back->routed);
}

/* Whether there is a way between the sites. If it bends, and the user gave no distance, it becomes a leg. */
static gboolean
survey_pair (Survey *survey, int from, int to)
{
  gboolean given = is_given (survey->scenario, from, to);

  survey->routes->n_given += given;
  if (fl_coast_is_clear (survey->coast, survey->moorings[from], survey->moorings[to]))
    return TRUE;
  g_autoptr (GArray) turns = fl_pilot_find_passage (survey->pilot, from, to, survey->stop);
  if (turns && !given)
    add_leg (survey, from, to, turns);
  return turns != NULL;
}

/* The first site of each water finds out which others share it, and those then try only each other. */
static void
survey_site (Survey *survey, int site)
{
  int *waters = survey->waters;

  for (int other = site + 1; other < survey->scenario->n_sites && !is_stopped (survey->stop); other++)
    if (waters[other] == waters[site])
      survey_pair (survey, site, other);
    else if (waters[site] == site && waters[other] == other && survey_pair (survey, site, other))
      waters[other] = site;
}

/* Lists the sites outside the water that holds the most.  */
static void
list_stranded (Survey *survey)
{
  int n_sites = survey->scenario->n_sites, largest = 0;
  g_autofree int *sizes = g_new0 (int, n_sites + 1);

  for (int s = 0; s < n_sites; s++)
    if (survey->waters[s] != FL_NONE && ++sizes[survey->waters[s]] > sizes[largest])
      largest = survey->waters[s];
  for (int s = 0; s < n_sites; s++)
    if (survey->waters[s] != largest)
      g_array_append_val (survey->routes->stranded, s);
}

static FlSeaRoutes *
survey_coast (const FlScenario *scenario, FlCoast *coast, const int *stop, gboolean *wants_more_sea)
{
  g_autofree FlPoint *moorings = g_new (FlPoint, scenario->n_sites);
  g_autofree int *waters = g_new (int, scenario->n_sites);
  FlSeaRoutes *routes = g_new0 (FlSeaRoutes, 1);

  routes->legs = g_array_new (FALSE, FALSE, sizeof (FlLeg));
  g_array_set_clear_func (routes->legs, leg_clear);
  routes->stranded = g_array_new (FALSE, FALSE, sizeof (int));
  for (int s = 0; s < scenario->n_sites; s++)
    {
      moorings[s] = fl_coast_flatten (coast, scenario->sites[s].position);
      waters[s] =
          !is_stopped (stop) && fl_coast_put_to_sea (coast, &moorings[s], FL_INLAND_REACH_NM) ? s : FL_NONE;
    }

  g_autoptr (FlPilot) pilot = fl_pilot_new (coast, moorings, scenario->n_sites);
  Survey survey = { scenario, routes, coast, pilot, moorings, waters, stop };
  for (int s = 0; s < scenario->n_sites; s++)
    if (waters[s] != FL_NONE)
      survey_site (&survey, s);
  list_stranded (&survey);
  *wants_more_sea = fl_pilot_wants_more_sea (pilot);
  return routes;
}

static FlSeaRoutes *
refuse (GError **error, const char *message)
{
  g_set_error_literal (error, FL_SOLVER_ERROR, FL_SOLVER_ERROR_UNSUPPORTED, message);
  return NULL;
}

FlSeaRoutes *
fl_sea_routes_find (const FlScenario *scenario, const FlLand *land, const int *stop, GError **error)
{
  g_autofree FlPoint *positions = g_new (FlPoint, scenario->n_sites);
  double radius;

  if (!scenario->settings.geographic)
    return refuse (error, _ ("Sea distances need sites with a latitude and a longitude."));
  for (int s = 0; s < scenario->n_sites; s++)
    positions[s] = scenario->sites[s].position;
  FlPoint centre = fl_sphere_centre (positions, scenario->n_sites, &radius);
  if (radius > MOST_SITE_RADIUS)
    return refuse (error, _ ("The sites lie too far apart to be routed round the coastline together."));

  for (double margin = FIRST_MARGIN;; margin *= 3)
    {
      gboolean wants_more_sea;
      g_autoptr (FlCoast) coast = fl_coast_new (land, centre, fmin (radius + margin, MOST_RADIUS));
      g_autoptr (FlSeaRoutes) routes = survey_coast (scenario, coast, stop, &wants_more_sea);
      if (is_stopped (stop))
        return refuse (error, _ ("The search for sea distances was stopped."));
      if (!wants_more_sea || margin >= LAST_MARGIN || radius + margin >= MOST_RADIUS)
        return g_steal_pointer (&routes);
    }
}

void
fl_sea_routes_free (FlSeaRoutes *self)
{
  g_array_unref (self->legs);
  g_array_unref (self->stranded);
  g_free (self);
}

char *
fl_sea_routes_describe (const FlSeaRoutes *self, const FlScenario *scenario)
{
  GString *text = g_string_new (NULL);
  int n_legs = (int)self->legs->len;

  if (n_legs == 0)
    g_string_append (text, self->stranded->len > 0 ? _ ("No leg was routed.")
                                                   : _ ("No leg needs to bend round the coast."));
  else
    g_string_append_printf (
        text, ngettext ("%d leg bends round the coast.", "%d legs bend round the coast.", n_legs), n_legs);
  if (self->n_given > 0)
    {
      g_string_append_c (text, ' ');
      g_string_append_printf (text,
                              ngettext ("%d distance that you gave is kept.",
                                        "%d distances that you gave are kept.", self->n_given),
                              self->n_given);
    }
  if (self->stranded->len > 0)
    {
      g_autoptr (GString) names = g_string_new (NULL);
      for (guint i = 0; i < self->stranded->len; i++)
        g_string_append_printf (names, "%s%s", i > 0 ? ", " : "",
                                scenario->sites[g_array_index (self->stranded, int, i)].name);
      g_string_append_c (text, ' ');
      g_string_append_printf (
          text, _ ("No way by sea was found to these sites, so their legs stay straight: %s."), names->str);
    }
  return g_string_free (text, FALSE);
}
