#include "solver/routing/tours/bending.h"

#include <string.h>

#define NEIGHBOURS_TURNED 6
/* Shorter strings are turned by ruin and recreate itself. */
#define LEAST_TURNED 5
#define ENDS_TRIED 5

/* A tour written out, and cut in two. */
typedef struct
{
  FlTour *tour;
  int *jobs;
  int n, cut; /* the jobs in all, and before the cut */
} Strand;

static void
reverse (int *jobs, int low, int high)
{
  for (; low < high; low++, high--)
    {
      int job = jobs[low];
      jobs[low] = jobs[high];
      jobs[high] = job;
    }
}

static int
position_in (const Strand *strand, int job)
{
  int position = 0;
  while (strand->jobs[position] != job)
    position++;
  return position;
}

/* In a random direction, and cut before the job. */
static Strand
read_strand (FlTours *tours, int job, int *jobs)
{
  Strand strand = { fl_tours_of (tours, job), jobs };
  strand.n = fl_tours_read (tours, strand.tour, jobs);
  if (fl_random_below (&tours->random, 2))
    reverse (jobs, 0, strand.n - 1);
  strand.cut = position_in (&strand, job);
  return strand;
}

static inline int
node_at (const FlTours *tours, const Strand *strand, int position)
{
  return position >= 0 && position < strand->n ? tours->stops[strand->jobs[position]].node : tours->port;
}

/* Where the strings after the cuts should end for their exchange to cost least. Only ends near to balancing
 * the load are tried. */
static void
find_second_cuts (const FlTours *tours, const Strand *a, const Strand *b, int *a_end, int *b_end)
{
  const double a_room = a->tour->capacity - a->tour->load, b_room = b->tour->capacity - b->tour->load;
  const double rate = (a->tour->rate + b->tour->rate) / 2;
  double least = INFINITY, given = 0, taken_by_low = 0;
  for (int i = a->cut, low = b->cut; i <= a->n; i++)
    {
      given += i > a->cut ? tours->load[a->jobs[i - 1]] : 0;
      while (low < b->n && taken_by_low + tours->load[b->jobs[low]] < given - b_room)
        taken_by_low += tours->load[b->jobs[low++]];
      const int a_next = node_at (tours, a, i);
      const float *from_a = fl_tours_distances (tours, node_at (tours, a, i - 1));
      double taken = taken_by_low;
      for (int j = low; j <= b->n && j < low + ENDS_TRIED; j++)
        {
          taken += j > low ? tours->load[b->jobs[j - 1]] : 0;
          const int b_next = node_at (tours, b, j);
          const float *from_b = fl_tours_distances (tours, node_at (tours, b, j - 1));
          double cost =
              rate * (from_a[b_next] + from_b[a_next] - from_a[a_next] - from_b[b_next])
              + tours->penalty * (fl_beyond (taken - given, a_room) + fl_beyond (given - taken, b_room));
          if (cost < least && i - a->cut + j - b->cut > 2)
            {
              least = cost;
              *a_end = i;
              *b_end = j;
            }
        }
    }
}

/* Writes the strand with the other's string in the place of its own. */
static void
splice (FlTours *tours, const Strand *own, int own_end, const Strand *other, int other_end)
{
  int *jobs = tours->sequences[2], n_taken = other_end - other->cut;
  memcpy (jobs, own->jobs, own->cut * sizeof (int));
  memcpy (jobs + own->cut, other->jobs + other->cut, n_taken * sizeof (int));
  memcpy (jobs + own->cut + n_taken, own->jobs + own_end, (own->n - own_end) * sizeof (int));
  fl_tours_write (tours, own->tour, jobs, own->cut + n_taken + own->n - own_end);
}

gboolean
fl_bend_cross (FlTours *tours, int seed, gboolean only_strings)
{
  int neighbour = fl_tours_neighbour_elsewhere (tours, seed);
  if (neighbour == FL_NONE)
    return FALSE;
  Strand a = read_strand (tours, seed, tours->sequences[0]),
         b = read_strand (tours, neighbour, tours->sequences[1]);
  int a_end = a.n, b_end = b.n;
  a.cut++;
  if (only_strings)
    find_second_cuts (tours, &a, &b, &a_end, &b_end);
  splice (tours, &a, a_end, &b, b_end);
  splice (tours, &b, b_end, &a, a_end);
  return TRUE;
}

gboolean
fl_bend_turn (FlTours *tours, int seed)
{
  const FlProblem *problem = tours->problem;
  if (fl_tours_of (tours, seed)->n <= LEAST_TURNED)
    return FALSE;
  Strand strand = read_strand (tours, seed, tours->sequences[0]);
  for (int i = fl_random_below (&tours->random, MIN (problem->n_near, NEIGHBOURS_TURNED));
       i < MIN (problem->n_near, 4 * NEIGHBOURS_TURNED); i++)
    {
      int job = problem->orders[seed].near[i];
      int position = fl_tours_of (tours, job) == strand.tour ? position_in (&strand, job) : strand.cut;
      if (ABS (position - strand.cut) < LEAST_TURNED)
        continue;
      reverse (strand.jobs, MIN (position, strand.cut) + 1, MAX (position, strand.cut));
      fl_tours_write (tours, strand.tour, strand.jobs, strand.n);
      return TRUE;
    }
  return FALSE;
}

static int
any_idle_type (FlTours *tours)
{
  for (int tries = 0; tries < 4; tries++)
    {
      int type = fl_random_below (&tours->random, tours->problem->n_types);
      if (tours->types[type].n_idle > 0)
        return type;
    }
  return FL_NONE;
}

gboolean
fl_bend_split (FlTours *tours, int seed)
{
  int type = any_idle_type (tours);
  if (type == FL_NONE)
    return FALSE;
  Strand strand = read_strand (tours, seed, tours->sequences[0]);
  fl_tours_write (tours, strand.tour, strand.jobs, strand.cut);
  fl_tours_write (tours, fl_tours_open (tours, type), strand.jobs + strand.cut, strand.n - strand.cut);
  return TRUE;
}

/* To an idle ship when there is no other tour. */
static void
change_ships (FlTours *tours, FlTour *tour, int type, FlTour *other)
{
  if (other)
    fl_tours_retype (tours, other, tour->type);
  fl_tours_retype (tours, tour, type);
}

gboolean
fl_bend_reassign (FlTours *tours, int seed)
{
  FlTour *tour = fl_tours_of (tours, seed), *other = NULL;
  int choice = fl_random_below (&tours->random, 3), type = choice == 0 ? any_idle_type (tours) : FL_NONE;
  if (type == FL_NONE)
    {
      int neighbour = choice == 1 ? fl_tours_neighbour_elsewhere (tours, seed) : FL_NONE;
      other = neighbour != FL_NONE ? fl_tours_of (tours, neighbour)
                                   : &tours->tours[1 + fl_random_below (&tours->random, tours->n_tours - 1)];
      type = other->n > 0 ? other->type : tour->type;
    }
  if (type == tour->type)
    return FALSE;
  change_ships (tours, tour, type, other);
  return TRUE;
}

static void
refit (FlTours *tours, FlTour *tour, gboolean swaps)
{
  const double penalty = tours->penalty, excess = fl_tour_excess (tour);
  const double now = fl_tour_cost (tour) + penalty * excess;
  double most_saving = 1e-9 * now;
  int best_type = FL_NONE;
  FlTour *best_other = NULL;
  for (int index = 0; index < tours->problem->n_types; index++)
    {
      const FlTourType *type = &tours->types[index];
      double saving = now - type->fixed_cost - type->rate * tour->distance
                      - penalty * fl_beyond (tour->load, type->capacity);
      if (saving > most_saving && type->n_idle > 0)
        {
          most_saving = saving;
          best_type = index;
        }
    }
  for (FlTour *other = tours->tours + 1; swaps && other < tours->tours + tours->n_tours; other++)
    {
      double saving = (tour->rate - other->rate) * (tour->distance - other->distance)
                      + penalty
                            * (excess + fl_tour_excess (other) - fl_beyond (tour->load, other->capacity)
                               - fl_beyond (other->load, tour->capacity));
      if (G_UNLIKELY (saving > most_saving) && other->n > 0)
        {
          most_saving = saving;
          best_type = other->type;
          best_other = other;
        }
    }
  if (best_type != FL_NONE)
    change_ships (tours, tour, best_type, best_other);
}

void
fl_bend_refit (FlTours *tours, gboolean swaps)
{
  for (int i = 0, n_edited = tours->n_edited; i < n_edited; i++)
    {
      const FlTour *was = &tours->saved[i];
      FlTour *tour = &tours->tours[was->index];
      if (tour->n > 0 && (tour->type != was->type || fabs (tour->distance - was->distance) > 1e-9))
        refit (tours, tour, swaps);
    }
}
