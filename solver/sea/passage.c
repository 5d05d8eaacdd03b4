#include "solver/sea/passage.h"

/* A search that has taken this many steps starts to look whether its goal is shut in. */
#define STEPS_BEFORE_DOUBT 200
/* An end this close to a corner may need it without grazing it. */
#define NEAR_NM 3.0

typedef struct
{
  int corner;
  double distance;
} Sight;

/* The corners come first, and then the ends. */
typedef struct
{
  FlPoint at, degrees;
  GArray *sights; /* of the corners that a shortest passage may go on to; listed when first needed */

  int reached_from; /* the start of the search that set the next four */
  gboolean settled;
  int previous;
  double sailed, estimate;

  int flooded_in; /* the number of the last passage whose flood came here */
} Node;

/* Settled nodes have their shortest way from the start whatever the goal, so one search serves many goals. */
struct FlPilot
{
  const FlCoast *coast;
  const FlCorner *corners;
  int n_corners, n_nodes;
  Node *nodes;

  int start;
  GArray *open; /* of int */
  gboolean start_meets_rim;

  int n_passages;
  GArray *flood; /* of int: the nodes found from the goal, of which the first n_drained have been followed */
  guint n_drained;
  gboolean flood_meets_rim, flood_meets_start;

  gboolean wants_more_sea;
};

FlPilot *
fl_pilot_new (const FlCoast *coast, const FlPoint *ends, int n_ends)
{
  FlPilot *self = g_new0 (FlPilot, 1);

  self->coast = coast;
  self->corners = fl_coast_corners (coast, &self->n_corners);
  self->n_nodes = self->n_corners + n_ends;
  self->nodes = g_new0 (Node, self->n_nodes);
  for (int i = 0; i < self->n_nodes; i++)
    {
      self->nodes[i].at = i < self->n_corners ? self->corners[i].at : ends[i - self->n_corners];
      self->nodes[i].degrees = fl_coast_degrees (coast, self->nodes[i].at);
      self->nodes[i].reached_from = FL_NONE;
    }
  self->start = FL_NONE;
  self->open = g_array_new (FALSE, FALSE, sizeof (int));
  self->flood = g_array_new (FALSE, FALSE, sizeof (int));
  return self;
}

void
fl_pilot_free (FlPilot *self)
{
  for (int i = 0; i < self->n_nodes; i++)
    g_clear_pointer (&self->nodes[i].sights, g_array_unref);
  g_free (self->nodes);
  g_array_unref (self->open);
  g_array_unref (self->flood);
  g_free (self);
}

gboolean
fl_pilot_wants_more_sea (const FlPilot *self)
{
  return self->wants_more_sea;
}

static double
distance (const Node *from, const Node *to)
{
  static const FlSettings globe = { .geographic = TRUE };
  return fl_straight_distance (&globe, from->degrees, to->degrees);
}

/* A shortest passage turns at a corner only if its line has the whole bend on one side. */
static inline gboolean
grazes (const FlCorner *corner, FlPoint from)
{
  return (fl_side_of (from, corner->at, corner->before) > 0)
         == (fl_side_of (from, corner->at, corner->after) > 0);
}

static inline gboolean
is_worth_sighting (const FlPilot *self, int index, const FlCorner *corner)
{
  FlPoint at = self->nodes[index].at;

  if (index < self->n_corners)
    return corner != &self->corners[index] && grazes (&self->corners[index], corner->at)
           && grazes (corner, at);
  return grazes (corner, at) || fabs (corner->at.x - at.x) + fabs (corner->at.y - at.y) < NEAR_NM;
}

static const GArray *
sights_from (FlPilot *self, int index)
{
  Node *node = &self->nodes[index];
  if (node->sights)
    return node->sights;

  FlLookout lookout = { node->at };
  node->sights = g_array_new (FALSE, FALSE, sizeof (Sight));
  for (int c = 0; c < self->n_corners; c++)
    if (is_worth_sighting (self, index, &self->corners[c])
        && fl_coast_sees (self->coast, &lookout, self->corners[c].at))
      g_array_append_vals (node->sights, &(Sight){ c, distance (node, &self->nodes[c]) }, 1);
  return node->sights;
}

static void
reach (FlPilot *self, int index, int previous, double sailed, const Node *goal)
{
  Node *node = &self->nodes[index];

  if (node->reached_from != self->start)
    {
      node->reached_from = self->start;
      node->settled = FALSE;
      node->sailed = 0;
      node->estimate = distance (node, goal);
      g_array_append_val (self->open, index);
    }
  else if (node->settled || sailed >= node->sailed)
    return;
  node->estimate += sailed - node->sailed;
  node->sailed = sailed;
  node->previous = previous;
}

static void
aim (FlPilot *self, int start, int goal)
{
  if (start != self->start)
    {
      for (int i = 0; i < self->n_nodes; i++)
        self->nodes[i].reached_from = FL_NONE;
      self->start = start;
      self->start_meets_rim = FALSE;
      g_array_set_size (self->open, 0);
      reach (self, start, FL_NONE, 0, &self->nodes[goal]);
    }
  for (guint i = 0; i < self->open->len; i++)
    {
      Node *node = &self->nodes[g_array_index (self->open, int, i)];
      node->estimate = node->sailed + distance (node, &self->nodes[goal]);
    }

  self->n_passages++;
  g_array_set_size (self->flood, 0);
  g_array_append_val (self->flood, goal);
  self->n_drained = 0;
  self->flood_meets_rim = self->flood_meets_start = FALSE;
}

/* Settles the most promising open node, unless even that cannot beat the shortest passage so far. */
static gboolean
settle_next (FlPilot *self, int goal, double shortest)
{
  const int *open = (const int *)self->open->data;
  guint best = 0;

  for (guint i = 1; i < self->open->len; i++)
    if (self->nodes[open[i]].estimate < self->nodes[open[best]].estimate)
      best = i;
  if (self->open->len == 0 || self->nodes[open[best]].estimate >= shortest)
    return FALSE;

  int index = open[best];
  const GArray *sights = sights_from (self, index);
  g_array_remove_index_fast (self->open, best);
  self->nodes[index].settled = TRUE;
  self->start_meets_rim |= fl_coast_is_at_rim (self->coast, self->nodes[index].at);
  for (guint i = 0; i < sights->len; i++)
    {
      const Sight *sight = &g_array_index (sights, Sight, i);
      reach (self, sight->corner, index, self->nodes[index].sailed + sight->distance, &self->nodes[goal]);
    }
  return TRUE;
}

/* Spreads from the goal by one node. Finding a lagoon shut is far quicker than searching the ocean outside
 * it. */
static gboolean
goal_is_shut_in (FlPilot *self)
{
  if (self->flood_meets_start)
    return FALSE;
  if (self->n_drained == self->flood->len)
    return TRUE;

  const GArray *sights = sights_from (self, g_array_index (self->flood, int, self->n_drained++));
  for (guint i = 0; i < sights->len; i++)
    {
      int corner = g_array_index (sights, Sight, i).corner;
      Node *node = &self->nodes[corner];
      if (node->flooded_in == self->n_passages)
        continue;
      node->flooded_in = self->n_passages;
      self->flood_meets_start |= node->reached_from == self->start;
      self->flood_meets_rim |= fl_coast_is_at_rim (self->coast, node->at);
      g_array_append_val (self->flood, corner);
    }
  return FALSE;
}

/* The last corner of the shortest passage among those that the search has reached, or FL_NONE. */
static int
last_corner (FlPilot *self, int goal, double *shortest)
{
  const GArray *sights = sights_from (self, goal);
  int last = FL_NONE;

  *shortest = INFINITY;
  for (guint i = 0; i < sights->len; i++)
    {
      const Sight *sight = &g_array_index (sights, Sight, i);
      const Node *node = &self->nodes[sight->corner];
      if (node->reached_from == self->start && node->sailed + sight->distance < *shortest)
        {
          *shortest = node->sailed + sight->distance;
          last = sight->corner;
        }
    }
  return last;
}

GArray *
fl_pilot_find_passage (FlPilot *self, int from, int to, const int *stop)
{
  int goal = self->n_corners + to, last;
  double shortest;

  aim (self, self->n_corners + from, goal);
  for (int step = 0;; step++)
    {
      last = last_corner (self, goal, &shortest);
      if (stop && g_atomic_int_get (stop))
        return NULL;
      if (!settle_next (self, goal, shortest))
        break;
      if (last == FL_NONE && step > STEPS_BEFORE_DOUBT && goal_is_shut_in (self))
        {
          self->wants_more_sea |= self->flood_meets_rim;
          return NULL;
        }
    }
  if (last == FL_NONE)
    {
      self->wants_more_sea |= self->start_meets_rim;
      return NULL;
    }

  GArray *turns = g_array_new (FALSE, FALSE, sizeof (FlPoint));
  for (int i = last; i != self->start; i = self->nodes[i].previous)
    g_array_prepend_val (turns, self->nodes[i].degrees);
  return turns;
}
