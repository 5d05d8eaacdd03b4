/* Most insertions go beside one of the job's nearest neighbours, and nearly all others beside a port.
 * The time goes to branches that are not foreseen, so the scans have none. */
#include "solver/routing/tours/placing.h"

#include <string.h>
#ifdef __SSE2__
#include <emmintrin.h>
#endif

#define NEIGHBOURS 13
/* A place beside none of them is taken to need a detour of this many times the way to the farthest. */
#define DISTANT_DETOUR 1.4
/* Greedy insertion has few outcomes, so now and then it overlooks many places: often on a small problem. */
#define WILD_JOBS 4
#define WILD_BLINK_CHANCE 0.3
/* It keeps costs within a float. */
#define MOST_PENALTY 1e20

enum
{
  BY_CHANCE,
  LARGEST_FIRST,
  FARTHEST_FIRST,
  NEAREST_FIRST,
  N_SEQUENCES
};

typedef struct
{
  double reach; /* see DISTANT_DETOUR */
  double cheapest_trip;
  guint16 turn[N_SEQUENCES];
  guint16 near[NEIGHBOURS];
} Job;

struct FlPlacer
{
  FlTours *tours;
  Job *jobs;
  int n_near;
  guint64 edited_tours; /* see fl_tour_bit */
};

/* A cost above a stop. Such numbers order as integers, so the least is found without a branch. */
typedef gint64 Offer;

static inline Offer
make_offer (float cost, int stop)
{
  guint32 bits;
  memcpy (&bits, &cost, sizeof bits);
  return (Offer)((guint64)bits << 32 | (guint32)stop);
}

static inline float
offer_cost (Offer offer)
{
  guint32 bits = (guint64)offer >> 32;
  float cost;
  memcpy (&cost, &bits, sizeof cost);
  return cost;
}

static inline int
offer_stop (Offer offer)
{
  return (int)(offer & G_MAXUINT16);
}

static inline Offer
better (Offer a, Offer b)
{
  return a < b ? a : b;
}

static guint16
turn_of (double value, double most)
{
  return (guint16)(most > 0 ? 0x7ff * value / most : 0);
}

FlPlacer *
fl_placer_new (FlTours *tours)
{
  const FlProblem *problem = tours->problem;
  FlPlacer *self = g_new (FlPlacer, 1);
  *self = (FlPlacer){ tours, g_new0 (Job, problem->scenario->n_jobs), MIN (problem->n_near, NEIGHBOURS) };
  double largest = 0, farthest = 0;
  for (int i = 0; i < problem->n_jobs; i++)
    {
      largest = MAX (largest, problem->orders[problem->jobs[i]].size);
      farthest = MAX (farthest, problem->orders[problem->jobs[i]].port_distance);
    }
  for (int i = 0; i < problem->n_jobs; i++)
    {
      const FlOrder *order = &problem->orders[problem->jobs[i]];
      Job *job = &self->jobs[problem->jobs[i]];
      for (int k = 0; k < self->n_near; k++)
        job->near[k] = order->near[k];
      job->reach =
          DISTANT_DETOUR
          * fl_problem_distance (problem, order->node, problem->orders[order->near[self->n_near - 1]].node);
      job->cheapest_trip = order->cheapest_trip;
      job->turn[LARGEST_FIRST] = turn_of (largest - order->size, largest);
      job->turn[FARTHEST_FIRST] = turn_of (farthest - order->port_distance, farthest);
      job->turn[NEAREST_FIRST] = turn_of (order->port_distance, farthest);
    }
  return self;
}

void
fl_placer_free (FlPlacer *self)
{
  g_free (self->jobs);
  g_free (self);
}

/* The job that is being placed. */
typedef struct
{
  FlTours *tours;
  const float *distances;
  float load, penalty;
} Guest;

static inline float
detour_beside (const Guest *guest, const FlTourStop *stop)
{
  float before = guest->distances[stop->node_before] - stop->leg_in,
        after = guest->distances[stop->node_after] - stop->leg_out;
  return guest->distances[stop->node] + MIN (before, after);
}

static inline float
penalty_on (const Guest *guest, const FlTour *tour)
{
  return guest->penalty * (MAX (guest->load, tour->spare) - tour->spare);
}

static inline Offer
offer_beside (const Guest *guest, int index)
{
  const FlTourStop *stop = &guest->tours->stops[index];
  const FlTour *tour = &guest->tours->tours[stop->tour];
  return make_offer (tour->rough_rate * detour_beside (guest, stop) + penalty_on (guest, tour), index);
}

/* A bit for each of 64 tours that has this much room. */
static inline guint64
tours_with_room (const float *spare, int n_tours, float room)
{
  guint64 bits = 0;
#ifdef __SSE2__
  const __m128 wanted = _mm_set1_ps (room);
  for (int i = 0; i < MIN (n_tours, 64); i += 4)
    bits |= (guint64)_mm_movemask_ps (_mm_cmpge_ps (_mm_loadu_ps (spare + i), wanted)) << i;
#else
  for (int i = 0; i < MIN (n_tours, 64); i++)
    bits |= (guint64)(spare[i] >= room) << i;
#endif
  return bits;
}

static inline Offer
scan_ports (const Guest *guest, guint64 near_tours, Offer best)
{
  const FlTours *tours = guest->tours;
  for (int first = 0; first < tours->n_tours; first += 64)
    for (guint64 bits =
             near_tours & tours_with_room (tours->spare + first, tours->n_tours - first, guest->load);
         bits; bits &= bits - 1)
      best = better (best, offer_beside (guest, tours->first_port + first + __builtin_ctzll (bits)));
  return best;
}

/* Every other stop sees all the legs between them. */
static Offer
scan_whole_tours (const Guest *guest, Offer best)
{
  const FlTours *tours = guest->tours;
  for (int first = 0; first < tours->n_tours; first += 64)
    for (guint64 bits = tours_with_room (tours->spare + first, tours->n_tours - first, (float)guest->load);
         bits; bits &= bits - 1)
      {
        const int tour = first + __builtin_ctzll (bits);
        for (int n = tours->tours[tour].n / 2, stop = tours->first_port + tour; n >= 0; n--)
          {
            best = better (best, offer_beside (guest, stop));
            stop = tours->stops[tours->stops[stop].after].after;
          }
      }
  return best;
}

static int
stop_to_follow (const Guest *guest, int beside)
{
  const FlTourStop *stop = &guest->tours->stops[beside];
  int goes_before =
      guest->distances[stop->node_before] - stop->leg_in < guest->distances[stop->node_after] - stop->leg_out;
  return beside + goes_before * (stop->before - beside);
}

/* A stop to follow, or the type of a tour of its own. */
typedef struct
{
  double cost;
  int after, new_type;
} Choice;

static Choice
choose_wildly (const Guest *guest)
{
  FlTours *tours = guest->tours;
  Choice best = { INFINITY, FL_NONE, FL_NONE };
  for (const FlTour *tour = tours->tours + 1; tour < tours->tours + tours->n_tours; tour++)
    {
      const double penalty = penalty_on (guest, tour);
      const FlTourStop *stop = &tours->stops[fl_tours_port_of (tours, tour)];
      for (int i = 0; tour->n > 0 && i <= tour->n && penalty < best.cost;
           i++, stop = &tours->stops[stop->after])
        {
          double cost =
              penalty
              + tour->rate
                    * (guest->distances[stop->node] + guest->distances[stop->node_after] - stop->leg_out);
          if (cost < best.cost && !fl_random_chance (&tours->random, WILD_BLINK_CHANCE))
            best = (Choice){ cost, stop->index, FL_NONE };
        }
    }
  return best;
}

static inline Choice
choose_greedily (const FlPlacer *self, const Guest *guest, const Job *job)
{
  Offer best = make_offer (-FL_NO_LEG / 10, self->tours->first_port);
  guint64 near_tours = self->edited_tours;
  for (int i = 0; i < self->n_near; i++)
    {
      best = better (best, offer_beside (guest, job->near[i]));
      near_tours |= fl_tour_bit (self->tours->stops[job->near[i]].tour);
    }
  best = scan_ports (guest, near_tours, best);
  if (offer_cost (best) > job->reach * fl_tours_of (self->tours, offer_stop (best))->rate)
    best = scan_whole_tours (guest, best);
  if (G_UNLIKELY (offer_stop (best) == self->tours->first_port))
    return choose_wildly (guest);
  return (Choice){ offer_cost (best), stop_to_follow (guest, offer_stop (best)), FL_NONE };
}

static void
consider_own_tour (const Guest *guest, Choice *best)
{
  const FlTours *tours = guest->tours;
  for (int index = 0; index < tours->problem->n_types; index++)
    {
      const FlTourType *type = &tours->types[index];
      double cost = type->fixed_cost + 2 * type->rate * guest->distances[tours->port];
      if (cost < best->cost && type->n_idle > 0 && guest->load <= type->capacity)
        *best = (Choice){ cost, FL_NONE, index };
    }
}

/* Counts for each job those that go before it, which vectorises. */
static void
sort_removed (FlPlacer *self, int *sorted)
{
  static const guint8 sequences[] = { BY_CHANCE,      BY_CHANCE,      LARGEST_FIRST,  LARGEST_FIRST,
                                      LARGEST_FIRST,  NEAREST_FIRST,  FARTHEST_FIRST, FARTHEST_FIRST,
                                      FARTHEST_FIRST, FARTHEST_FIRST, FARTHEST_FIRST, FARTHEST_FIRST,
                                      FARTHEST_FIRST, FARTHEST_FIRST, FARTHEST_FIRST, FARTHEST_FIRST };
  typedef gint32 Four __attribute__ ((vector_size (16)));
  FlTours *tours = self->tours;
  const int n = tours->n_removed, sequence = sequences[fl_random_below (&tours->random, sizeof sequences)];
  union
  {
    gint32 one[FL_MOST_REMOVED + 1];
    Four four[(FL_MOST_REMOVED + 1) / 4];
  } keys;
  keys.four[n / 4] = (Four){ 0 } + G_MAXINT32;
  for (int i = 0; i < n; i++)
    keys.one[i] = self->jobs[tours->removed[i]].turn[sequence] << 20
                  | fl_random_below (&tours->random, 0x1000) << 8 | i;
  for (int i = 0; i < n; i++)
    {
      Four before = { 0 };
      for (int k = 0; k <= n / 4; k++)
        before -= keys.four[k] < keys.one[i];
      sorted[before[0] + before[1] + before[2] + before[3]] = tours->removed[i];
    }
}

gboolean
fl_placer_recreate (FlPlacer *self, double limit)
{
  FlTours *tours = self->tours;
  const gboolean wild = fl_random_below (&tours->random, tours->jobs->n) < WILD_JOBS;
  double spare = limit - fl_tours_change (tours);
  int sorted[FL_MOST_REMOVED];
  sort_removed (self, sorted);
  self->edited_tours = 0;
  for (int i = 0; i < tours->n_edited; i++)
    self->edited_tours |= fl_tour_bit (tours->saved[i].index);
  for (int i = 0, n = tours->n_removed; i < n; i++)
    {
      const int index = sorted[i];
      const Job *job = &self->jobs[index];
      const Guest guest = { tours, fl_tours_distances (tours, tours->stops[index].node),
                            (float)tours->load[index], (float)MIN (tours->penalty, MOST_PENALTY) };
      Choice best = G_UNLIKELY (wild) ? choose_wildly (&guest) : choose_greedily (self, &guest, job);
      if (job->cheapest_trip < best.cost)
        consider_own_tour (&guest, &best);
      spare -= best.cost;
      if (!(spare >= 0))
        return FALSE;
      if (best.new_type != FL_NONE)
        best.after = fl_tours_port_of (tours, fl_tours_open (tours, best.new_type));
      fl_tours_link (tours, best.after, index);
    }
  return TRUE;
}
