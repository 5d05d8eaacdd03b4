/* Distances and neighbourhoods of a routing problem. */
#include "solver/routing/geography.h"

#include <stdlib.h>

#define MOST_NEIGHBOURS 96

typedef struct
{
  double key;
  int index;
} Ranked;

static int
compare_ranked (const void *a, const void *b)
{
  const Ranked *first = a, *second = b;
  if (first->key != second->key)
    return first->key < second->key ? -1 : 1;
  return first->index - second->index;
}

/* Sorts the least n_wanted to the front, after a quickselect. */
static void
sort_least (Ranked *list, int n, int n_wanted)
{
  for (int low = 0, high = n - 1; n_wanted < n && low < high;)
    {
      Ranked pivot = list[(low + high) / 2];
      int i = low, j = high;
      while (i <= j)
        {
          while (compare_ranked (&list[i], &pivot) < 0)
            i++;
          while (compare_ranked (&list[j], &pivot) > 0)
            j--;
          if (i <= j)
            {
              Ranked swapped = list[i];
              list[i++] = list[j];
              list[j--] = swapped;
            }
        }
      if (n_wanted <= j)
        high = j;
      else if (n_wanted >= i)
        low = i;
      else
        break;
    }
  qsort (list, MIN (n, n_wanted), sizeof *list, compare_ranked);
}

/* The place of a point along a Z-shaped curve through the box. */
static double
curve_position (FlPoint point, FlPoint least, double extent)
{
  guint x = (guint)((point.x - least.x) / extent * 1023), y = (guint)((point.y - least.y) / extent * 1023),
        code = 0;
  for (int bit = 0; bit < 10; bit++)
    code |= ((x >> bit) & 1) << (2 * bit) | ((y >> bit) & 1) << (2 * bit + 1);
  return code;
}

static gboolean *
sites_in_use (const FlScenario *scenario, FlRole role)
{
  gboolean *used = g_new0 (gboolean, scenario->n_sites);
  for (int i = 0; i < scenario->n_ports; i++)
    used[scenario->ports[i]] = TRUE;
  for (const FlVessel *vessel = scenario->vessels; vessel < scenario->vessels + scenario->n_vessels; vessel++)
    if (vessel->role == role)
      used[vessel->start] = used[vessel->end == FL_ANY_PORT ? vessel->start : vessel->end] = TRUE;
  for (const FlJob *job = scenario->jobs; job < scenario->jobs + scenario->n_jobs; job++)
    used[job->site] |= fl_job_role (job) == role;
  return used;
}

/* Nearby sites get nearby numbers, so that an insertion reads few cache lines of its row of distances. */
static void
number_nodes (FlProblem *self, const gboolean *used)
{
  const FlScenario *scenario = self->scenario;
  FlPoint least = { INFINITY, INFINITY }, most = { -INFINITY, -INFINITY };
  for (int site = 0; site < scenario->n_sites; site++)
    {
      FlPoint point = scenario->sites[site].position;
      least = (FlPoint){ MIN (least.x, point.x), MIN (least.y, point.y) };
      most = (FlPoint){ MAX (most.x, point.x), MAX (most.y, point.y) };
    }
  double extent = MAX (1e-9, MAX (most.x - least.x, most.y - least.y));
  g_autofree Ranked *ranked = g_new (Ranked, scenario->n_sites + 1);
  for (int site = 0; site < scenario->n_sites; site++)
    if (used[site])
      ranked[self->n_nodes++] =
          (Ranked){ curve_position (scenario->sites[site].position, least, extent), site };
  sort_least (ranked, self->n_nodes, self->n_nodes);

  self->node_of_site = g_new0 (int, scenario->n_sites);
  self->site_of_node = g_new (int, self->n_nodes);
  for (int node = 0; node < self->n_nodes; node++)
    self->node_of_site[self->site_of_node[node] = ranked[node].index] = node;
}

/* Only a given leg can differ from its way back. */
static gboolean
is_symmetric (const FlProblem *self, const gboolean *used)
{
  const FlScenario *scenario = self->scenario;
  for (int i = 0; i < scenario->n_legs; i++)
    {
      const FlLeg *leg = &scenario->legs[i];
      int from = self->node_of_site[leg->from], to = self->node_of_site[leg->to];
      if (used[leg->from] && used[leg->to]
          && fl_problem_distance (self, from, to) != fl_problem_distance (self, to, from))
        return FALSE;
    }
  return TRUE;
}

void
fl_problem_map_sites (FlProblem *self, FlRole role)
{
  const FlScenario *scenario = self->scenario;
  g_autofree gboolean *used = sites_in_use (scenario, role);
  number_nodes (self, used);

  gsize n = self->n_nodes;
  self->from = self->into = fl_scenario_distance_table (scenario, self->site_of_node, self->n_nodes);
  if (is_symmetric (self, used))
    return;
  self->into = g_new (double, n *n);
  for (gsize a = 0; a < n; a++)
    for (gsize b = 0; b < n; b++)
      self->into[b * n + a] = self->from[a * n + b];
}

/* The hours by which two orders' windows miss each other. */
static double
hours_apart (const FlJob *a, const FlJob *b)
{
  double opens = MAX (MAX (a->earliest, a->ready), MAX (b->earliest, b->ready));
  double closes = MIN (MIN (a->latest, a->due), MIN (b->latest, b->due));
  return MAX (0, opens - closes);
}

/* Of the candidates, which are nearest in place, the order takes those that are also near in time. */
static void
choose_neighbours (FlProblem *self, int job, const Ranked *candidates, int n_candidates, Ranked *scratch)
{
  const FlJob *jobs = self->scenario->jobs;
  double speed = self->n_types > 0 ? self->types->vessel->speed : 1;
  int n = 0;
  for (int i = 0; i < n_candidates; i++)
    {
      int other = candidates[i].index;
      /* Ties are broken in a different way for each order, so that every order of a busy site has neighbours.
       */
      double tie_break = 1e-12 * ((other - job + self->scenario->n_jobs) % self->scenario->n_jobs);
      if (other != job)
        scratch[n++] =
            (Ranked){ candidates[i].key + 0.2 * speed * hours_apart (&jobs[job], &jobs[other]) + tie_break,
                      other };
    }
  if (self->clock != FL_CLOCK_NONE || self->shared_sites)
    sort_least (scratch, n, self->n_near);
  int *near = self->orders[job].near = g_new (int, self->n_near);
  for (int i = 0; i < self->n_near; i++)
    near[i] = scratch[i].index;
}

/* Lists the jobs within this distance of the node, in either direction. */
static int
gather_within (const FlProblem *self, const Ranked *by_node, int node, double radius, Ranked *found)
{
  const double *from = self->from + (gsize)node * self->n_nodes,
               *into = self->into + (gsize)node * self->n_nodes;
  int n_found = 0;
  for (int i = 0; i < self->n_jobs; i++)
    {
      int other = (int)by_node[i].key;
      found[n_found] = (Ranked){ MIN (from[other], into[other]), by_node[i].index };
      n_found += found[n_found].key <= radius;
    }
  return n_found;
}

void
fl_problem_find_neighbours (FlProblem *self)
{
  self->n_near = CLAMP (self->n_jobs - 1, 0, MOST_NEIGHBOURS);
  g_autofree Ranked *by_node = g_new (Ranked, self->n_jobs + 1);
  g_autofree Ranked *candidates = g_new (Ranked, self->n_jobs + 1);
  g_autofree Ranked *scratch = g_new (Ranked, self->n_jobs + 1);
  for (int i = 0; i < self->n_jobs; i++)
    by_node[i] = (Ranked){ self->orders[self->jobs[i]].node, self->jobs[i] };
  sort_least (by_node, self->n_jobs, self->n_jobs);

  /* Consecutive nodes lie close together, so the radius that did for one nearly does for the next. */
  double radius = INFINITY;
  for (int first = 0, end = 0; first < self->n_jobs; first = end)
    {
      while (end < self->n_jobs && by_node[end].key == by_node[first].key)
        end++;
      int node = (int)by_node[first].key;
      int n_wanted = MIN (self->n_jobs, (self->clock == FL_CLOCK_NONE ? 1 : 2) * self->n_near + end - first);
      int n_found = gather_within (self, by_node, node, 1.3 * radius, candidates);
      if (n_found < n_wanted)
        n_found = gather_within (self, by_node, node, INFINITY, candidates);
      sort_least (candidates, n_found, n_wanted);
      radius = candidates[n_wanted - 1].key;
      for (int i = first; i < end; i++)
        choose_neighbours (self, by_node[i].index, candidates, n_wanted, scratch);
    }
}
