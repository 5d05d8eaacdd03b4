#include "solver/sea/passage.h"

/* The corners come first, and then the ends. */
typedef struct
{
  FlPoint at, degrees;
  GArray *seen; /* the corners that a shortest passage may go on to; listed when first needed */

  /* Of the search whose number they bear. */
  int reached_in, sees_goal_in;
  double sailed;
  int previous;
  GSequenceIter *waiting;
  double estimate;
} Node;

struct FlPilot
{
  const FlCoast *coast;
  const FlCorner *corners;
  int n_corners, n_nodes;
  Node *nodes;
  int search;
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
    }
  return self;
}

void
fl_pilot_free (FlPilot *self)
{
  for (int i = 0; i < self->n_nodes; i++)
    g_clear_pointer (&self->nodes[i].seen, g_array_unref);
  g_free (self->nodes);
  g_free (self);
}

/* A shortest passage turns at a corner only if its line has the whole bend on one side. */
static inline gboolean
grazes (const FlCorner *corner, FlPoint from)
{
  return (fl_side_of (from, corner->at, corner->before) > 0)
         == (fl_side_of (from, corner->at, corner->after) > 0);
}

static const GArray *
seen_from (FlPilot *self, int index)
{
  Node *node = &self->nodes[index];
  gboolean is_corner = index < self->n_corners;

  if (node->seen)
    return node->seen;
  node->seen = g_array_new (FALSE, FALSE, sizeof (int));
  for (int other = 0; other < self->n_corners; other++)
    {
      const FlCorner *corner = &self->corners[other];
      /* An end close to the shore may need a corner that it does not graze. */
      gboolean useful =
          !is_corner || (grazes (&self->corners[index], corner->at) && grazes (corner, node->at));
      if (other != index && useful && fl_coast_is_clear (self->coast, node->at, corner->at))
        g_array_append_val (node->seen, other);
    }
  return node->seen;
}

static double
distance (const Node *from, const Node *to)
{
  static const FlSettings globe = { .geographic = TRUE };
  return fl_straight_distance (&globe, from->degrees, to->degrees);
}

static int
compare_estimates (gconstpointer first, gconstpointer second, gpointer unused)
{
  const Node *a = first, *b = second;
  return a->estimate != b->estimate ? (a->estimate > b->estimate ? 1 : -1) : (a > b) - (a < b);
}

static void
reach (FlPilot *self, GSequence *queue, int index, int previous, int goal)
{
  Node *node = &self->nodes[index];
  gboolean known = node->reached_in == self->search;
  if (known && !node->waiting)
    return;

  double sailed = self->nodes[previous].sailed + distance (&self->nodes[previous], node);
  if (known && sailed >= node->sailed)
    return;
  if (known)
    g_sequence_remove (node->waiting);
  node->reached_in = self->search;
  node->sailed = sailed;
  node->previous = previous;
  node->estimate = sailed + distance (node, &self->nodes[goal]);
  node->waiting = g_sequence_insert_sorted (queue, node, compare_estimates, NULL);
}

static GArray *
trace (const FlPilot *self, int start, int goal)
{
  GArray *turns = g_array_new (FALSE, FALSE, sizeof (FlPoint));

  for (int i = self->nodes[goal].previous; i != start; i = self->nodes[i].previous)
    g_array_prepend_val (turns, self->nodes[i].degrees);
  return turns;
}

GArray *
fl_pilot_find_passage (FlPilot *self, int from, int to, const int *stop)
{
  int start = self->n_corners + from, goal = self->n_corners + to;
  const GArray *last_corners = seen_from (self, goal);
  g_autoptr (GSequence) queue = g_sequence_new (NULL);

  self->search++;
  for (guint i = 0; i < last_corners->len; i++)
    self->nodes[g_array_index (last_corners, int, i)].sees_goal_in = self->search;
  self->nodes[start].sailed = 0;
  reach (self, queue, start, start, goal);

  while (!g_sequence_is_empty (queue) && !(stop && g_atomic_int_get (stop)))
    {
      Node *node = g_sequence_get (g_sequence_get_begin_iter (queue));
      int index = (int)(node - self->nodes);

      g_clear_pointer (&node->waiting, g_sequence_remove);
      if (index == goal)
        return trace (self, start, goal);
      if (node->sees_goal_in == self->search)
        reach (self, queue, goal, index, goal);
      const GArray *seen = seen_from (self, index);
      for (guint i = 0; i < seen->len; i++)
        reach (self, queue, g_array_index (seen, int, i), index, goal);
    }
  return NULL;
}
