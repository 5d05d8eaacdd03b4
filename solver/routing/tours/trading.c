#include "solver/routing/tours/trading.h"

#include <string.h>

#define PARTNERS_TRIED 8
#define PAIR_CHANCE 0.7
#define MOST_LEG_PAIRS 2500

/* One side of a trade. Idle ships have no tours. */
typedef struct
{
  int n;
  FlTour *tours[2];
  int types[2];
  double load, capacity;
} Party;

static void
add_ship (const FlTours *tours, Party *party, FlTour *tour, int type)
{
  party->tours[party->n] = tour;
  party->types[party->n++] = type;
  party->load += tour ? tour->load : 0;
  party->capacity += tours->types[type].capacity;
}

static Party
party_around (FlTours *tours, int job, gboolean pair)
{
  Party party = { 0 };
  add_ship (tours, &party, fl_tours_of (tours, job), fl_tours_of (tours, job)->type);
  int neighbour = pair ? fl_tours_neighbour_elsewhere (tours, job) : FL_NONE;
  if (neighbour != FL_NONE)
    add_ship (tours, &party, fl_tours_of (tours, neighbour), fl_tours_of (tours, neighbour)->type);
  return party;
}

/* It is empty when it drew a type without an idle ship. */
static Party
idle_party (FlTours *tours, gboolean pair)
{
  Party party = { 0 };
  for (int i = 0; i <= pair; i++)
    {
      int type = fl_random_below (&tours->random, tours->problem->n_types);
      if (tours->types[type].n_idle <= (i > 0 && party.types[0] == type))
        return (Party){ 0 };
      add_ship (tours, &party, NULL, type);
    }
  return party;
}

static gboolean
is_real_trade (const Party *own, const Party *other)
{
  for (int i = 0; i < other->n; i++)
    for (int k = 0; k < own->n; k++)
      if (other->tours[i] == own->tours[k] || (other->types[i] == own->types[k] && other->tours[i]))
        return FALSE;
  return other->n > 0 && own->n + other->n > 2 && (own->n != other->n || own->capacity != other->capacity);
}

/* Of a few drawn, the one whose ships fit the load best. It is empty when none will do. */
static Party
find_partner (FlTours *tours, const Party *own)
{
  Party best = { 0 };
  double least = INFINITY;
  const gboolean idle = fl_random_below (&tours->random, 2);
  for (int tries = 0; tries < PARTNERS_TRIED; tries++)
    {
      gboolean pair = own->n == 1 || fl_random_below (&tours->random, 2);
      Party other = idle ? idle_party (tours, pair) : (Party){ 0 };
      if (other.n == 0)
        other = party_around (tours, fl_index_list_pick (tours->jobs, &tours->random), pair);
      double misfit = other.tours[0]
                          ? fl_beyond (own->load, other.capacity) + fl_beyond (other.load, own->capacity)
                          : fl_larger (own->load - other.capacity, 0.3 * (other.capacity - own->load));
      if (misfit < least && is_real_trade (own, &other))
        {
          least = misfit;
          best = other;
        }
    }
  return best;
}

static inline double
between (const FlTours *tours, int stop, int other)
{
  return fl_tours_distances (tours, tours->stops[stop].node)[tours->stops[other].node];
}

/* Writes the jobs of one tour, with those of another opened and put in where that adds least. */
static int
merge (FlTours *tours, const Party *party, int *merged)
{
  const int n = fl_tours_read (tours, party->tours[0], merged);
  if (party->n == 1)
    return n;
  int *guests = tours->sequences[2], n_guests = fl_tours_read (tours, party->tours[1], guests);
  int best_place = 0, best_first = 0, best_step = 1;
  double least = INFINITY;
  for (int first = 0; first < n_guests; first++)
    {
      const int head = guests[first], tail = guests[(first > 0 ? first : n_guests) - 1];
      const float *from_head = fl_tours_distances (tours, tours->stops[head].node),
                  *from_tail = fl_tours_distances (tours, tours->stops[tail].node);
      for (int place = 0; place <= n; place++)
        {
          const FlTourStop *stop =
              &tours->stops[place > 0 ? merged[place - 1] : fl_tours_port_of (tours, party->tours[0])];
          double forwards = from_head[stop->node] + from_tail[stop->node_after],
                 backwards = from_tail[stop->node] + from_head[stop->node_after];
          double cost = fl_smaller (forwards, backwards) - stop->leg_out - from_head[tours->stops[tail].node];
          if (cost >= least)
            continue;
          least = cost;
          best_place = place;
          best_step = forwards <= backwards ? 1 : n_guests - 1;
          best_first = forwards <= backwards ? first : first + n_guests - 1;
        }
    }
  memmove (merged + best_place + n_guests, merged + best_place, (n - best_place) * sizeof (int));
  for (int i = 0; i < n_guests; i++)
    merged[best_place + i] = guests[(best_first + i * best_step) % n_guests];
  return n + n_guests;
}

/* Finds the string that the first type should take, when the second takes the rest. Only strings that about
 * fill the first are tried. */
static void
find_split (const FlTours *tours, const int *jobs, int n, double load, const int *types, int *first, int *end)
{
  const FlTourType *inner = &tours->types[types[0]], *outer = &tours->types[types[1]];
  const int port = tours->first_port;
  double least = INFINITY;
  for (int low = 0; low < n; low++)
    {
      const int before = low > 0 ? jobs[low - 1] : port;
      double taken = 0, length = 0;
      for (int high = low; high < n && taken < inner->capacity; high++)
        {
          taken += tours->load[jobs[high]];
          length += high > low ? between (tours, jobs[high - 1], jobs[high]) : 0;
          if (load - taken > outer->capacity + 1 && taken < inner->capacity - 1)
            continue;
          const int after = high + 1 < n ? jobs[high + 1] : port;
          double cost =
              inner->rate * (between (tours, port, jobs[low]) + length + between (tours, port, jobs[high]))
              + outer->rate
                    * (between (tours, before, after) - between (tours, before, jobs[low]) - length
                       - between (tours, jobs[high], after))
              + tours->penalty
                    * (fl_beyond (taken, inner->capacity) + fl_beyond (load - taken, outer->capacity));
          if (cost >= least)
            continue;
          least = cost;
          *first = low;
          *end = high + 1;
        }
    }
}

/* Puts the jobs on new tours of these ships. */
static void
sail (FlTours *tours, int *jobs, int n, double load, const Party *ships)
{
  int first = 0, end = n;
  if (ships->n == 2)
    find_split (tours, jobs, n, load, ships->types, &first, &end);
  fl_tours_write (tours, fl_tours_open (tours, ships->types[0]), jobs + first, end - first);
  if (end - first == n)
    return;
  memmove (jobs + first, jobs + end, (n - end) * sizeof (int));
  fl_tours_write (tours, fl_tours_open (tours, ships->types[1]), jobs, n - (end - first));
}

static gboolean
is_too_long (const Party *party)
{
  int n_jobs = party->tours[0] ? party->tours[0]->n + (party->n > 1 ? party->tours[1]->n : 0) : 0;
  return n_jobs * n_jobs > 4 * MOST_LEG_PAIRS;
}

gboolean
fl_trade_ships (FlTours *tours, int seed)
{
  const Party own = party_around (tours, seed, fl_random_chance (&tours->random, PAIR_CHANCE)),
              other = find_partner (tours, &own);
  if (other.n == 0 || is_too_long (&own) || is_too_long (&other))
    return FALSE;
  const int n_own = merge (tours, &own, tours->sequences[0]),
            n_other = other.tours[0] ? merge (tours, &other, tours->sequences[1]) : 0;
  for (int i = 0; i < own.n; i++)
    fl_tours_write (tours, own.tours[i], NULL, 0);
  for (int i = 0; n_other > 0 && i < other.n; i++)
    fl_tours_write (tours, other.tours[i], NULL, 0);
  sail (tours, tours->sequences[0], n_own, own.load, &other);
  if (n_other > 0)
    sail (tours, tours->sequences[1], n_other, other.load, &own);
  return TRUE;
}
