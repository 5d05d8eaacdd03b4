#include "solver/routing/tours/cutting.h"

/* Strings may be this long on any tour, and up to twice as long on long ones. */
#define LONGEST_STRING 6.0
#define STRING_SHARE 0.6
#define MEAN_REMOVED 5.5 /* and half the longest string */
/* These keep a step within FL_MOST_REMOVED. */
#define MOST_STRINGS 10
#define LONGEST_DISSOLVED 40
#define LONGEST_TRIMMED 20
/* The chances that a string is split around stops that stay: all the others, or a few. */
#define ENDS_CHANCE 0.45
#define GAP_CHANCE 0.15
#define LONGEST_GAP 10

static inline int
stop_after (const FlTours *tours, int stop, int count)
{
  for (; count > 0; count--)
    stop = tours->stops[stop].after;
  return stop;
}

/* The stop before a random string of this length that holds the job. */
static inline int
stop_before_string (FlTours *tours, int job, int length)
{
  const FlTourStop *stops = tours->stops;
  int ahead = fl_random_below (&tours->random, length), last = job, n_held = 1;
  for (; ahead > 0 && stops[last].after < tours->first_port; ahead--, n_held++)
    last = stops[last].after;
  int before = stops[job].before;
  for (; n_held < length && before < tours->first_port; n_held++)
    before = stops[before].before;
  return before;
}

static void
cut_ends (FlTours *tours, const FlTour *tour, int length)
{
  int port = fl_tours_port_of (tours, tour), n_last = 1 + fl_random_below (&tours->random, length - 1),
      before = port;
  for (int i = 0; i <= n_last; i++)
    before = tours->stops[before].before;
  fl_tours_cut (tours, before, n_last);
  fl_tours_cut (tours, port, length - n_last);
}

static void
cut_around_gap (FlTours *tours, int job, int length)
{
  int gap = 1 + fl_random_below (&tours->random, MIN (LONGEST_GAP, fl_tours_of (tours, job)->n - length));
  int before = stop_before_string (tours, job, length + gap);
  int n_first = 1 + fl_random_below (&tours->random, length - 1);
  fl_tours_cut (tours, before, n_first);
  fl_tours_cut (tours, stop_after (tours, before, gap), length - n_first);
}

static void
cut_string (FlTours *tours, int job, double longest)
{
  const FlTour *tour = fl_tours_of (tours, job);
  int length = 1 + (int)(fl_random_unit (&tours->random) * fl_smaller (tour->n, longest));
  double draw = length > 1 && length < tour->n ? fl_random_unit (&tours->random) : 1;
  if (draw >= ENDS_CHANCE + GAP_CHANCE)
    fl_tours_cut (tours, stop_before_string (tours, job, length), length);
  else if (draw < ENDS_CHANCE)
    cut_ends (tours, tour, length);
  else
    cut_around_gap (tours, job, length);
}

void
fl_cut_strings (FlTours *tours, int seed)
{
  const FlProblem *problem = tours->problem;
  const int *near = problem->orders[seed].near;
  const double mean_length = (double)tours->jobs->n / MAX (1, tours->n_used);
  const double longest = fl_smaller (fl_larger (STRING_SHARE * mean_length, LONGEST_STRING),
                                     fl_smaller (mean_length, 2 * LONGEST_STRING));
  const double mean_removed = fl_smaller (MEAN_REMOVED + longest / 2, 2 + 0.15 * tours->jobs->n);
  int n_strings = 1 + (int)(fl_random_unit (&tours->random) * (4 * mean_removed / (1 + longest) - 1));
  guint64 passed = 0;

  n_strings = MIN (n_strings, MOST_STRINGS);
  for (int i = 0, job = seed; n_strings > 0 && i < problem->n_near; job = near[i++])
    {
      int tour = tours->stops[job].tour;
      if ((tour == FL_NO_TOUR) | ((passed & fl_tour_bit (tour)) != 0))
        continue;
      passed |= fl_tour_bit (tour);
      cut_string (tours, job, longest);
      n_strings--;
    }
}

void
fl_cut_tour (FlTours *tours, int seed)
{
  const FlTour *tour = fl_tours_of (tours, seed);
  if (tour->n <= LONGEST_DISSOLVED)
    fl_tours_cut (tours, fl_tours_port_of (tours, tour), tour->n);
}

void
fl_cut_overloads (FlTours *tours)
{
  for (int i = 0; i < tours->n_edited; i++)
    {
      const FlTour *tour = &tours->tours[tours->saved[i].index];
      if (tour->load <= tour->capacity)
        continue;
      int before =
          stop_after (tours, fl_tours_port_of (tours, tour), fl_random_below (&tours->random, tour->n));
      for (int n = 0; n < LONGEST_TRIMMED && tour->load > tour->capacity; n++)
        {
          if (tours->stops[before].after >= tours->first_port)
            before = tours->stops[before].before;
          fl_tours_cut (tours, before, 1);
        }
    }
}
