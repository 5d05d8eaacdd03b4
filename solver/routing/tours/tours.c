#include "solver/routing/tours/tours.h"

/* Vector scans read a little past the last tour. */
#define SPARE_PADDING 64
/* A step rewrites, cuts and links a stop far less often than this. */
#define MOST_EDITS_PER_STOP 16
#define NEIGHBOURS_DRAWN 12

static int
most_tours (const FlProblem *problem)
{
  return 1 + MIN (problem->n_ships, problem->n_jobs + 1);
}

static gboolean
only_load_decides_carriers (const FlProblem *problem)
{
  for (int i = 0; i < problem->n_jobs; i++)
    {
      const FlOrder *order = &problem->orders[problem->jobs[i]];
      for (int type = 0; !order->suits_all && type < problem->n_types; type++)
        if (!fl_problem_suits (problem, problem->jobs[i], type)
            && *order->load <= *problem->types[type].capacity)
          return FALSE;
    }
  return TRUE;
}

static gboolean
can_hold (const FlProblem *problem)
{
  for (const FlShipType *type = problem->types; type < problem->types + problem->n_types; type++)
    if (type->start_node != problem->types->start_node || type->end_node != type->start_node)
      return FALSE;
  return problem->clock == FL_CLOCK_NONE && problem->n_dimensions == 1 && problem->from == problem->into
         && !problem->mixed_loads && !problem->has_layouts && !problem->several_voyages
         && !problem->has_optional && problem->change_cost == 0 && problem->n_near > 0
         && MAX (problem->n_nodes, problem->scenario->n_jobs + most_tours (problem)) <= G_MAXUINT16
         && only_load_decides_carriers (problem);
}

void
fl_tours_prepare (FlProblem *problem)
{
  if (!can_hold (problem))
    return;
  const gsize size = (gsize)problem->n_nodes * problem->n_nodes;
  problem->rough = g_new (float, size);
  for (gsize i = 0; i < size; i++)
    problem->rough[i] = (float)problem->from[i];
}

FlTours *
fl_tours_new (const FlProblem *problem, FlRandom random)
{
  const int n_jobs = problem->scenario->n_jobs, n_tours = most_tours (problem);
  FlTours *self = g_new0 (FlTours, 1);
  self->problem = problem;
  self->random = random;
  self->port = problem->types->start_node;
  self->first_port = n_jobs;
  self->load = g_new (double, n_jobs);
  for (int job = 0; job < n_jobs; job++)
    self->all_load += self->load[job] = *problem->orders[job].load;
  self->types = g_new (FlTourType, problem->n_types);
  self->stops = g_aligned_alloc0 (n_jobs + n_tours, sizeof (FlTourStop), 64);
  self->tours = g_aligned_alloc0 (n_tours, sizeof (FlTour), 64);
  self->spare = g_new (float, n_tours + SPARE_PADDING);
  self->log = self->log_end = g_new (FlTourStop, MOST_EDITS_PER_STOP * (gsize)(n_jobs + n_tours));
  self->saved = g_new (FlTour, n_tours + 1);
  for (gsize i = 0; i < G_N_ELEMENTS (self->sequences); i++)
    self->sequences[i] = g_new (int, n_jobs + 1);
  return self;
}

void
fl_tours_free (FlTours *self)
{
  g_aligned_free (self->stops);
  g_aligned_free (self->tours);
  gpointer arrays[] = { self->load,  self->types,        self->spare,        self->log,
                        self->saved, self->sequences[0], self->sequences[1], self->sequences[2] };
  for (gsize i = 0; i < G_N_ELEMENTS (arrays); i++)
    g_free (arrays[i]);
  g_free (self);
}

static inline FlTourStop *
edit_stop (FlTours *self, int index)
{
  *self->log_end++ = self->stops[index];
  return &self->stops[index];
}

/* Copying every time is cheaper than asking whether it is the first. */
static inline void
edit_tour (FlTours *self, FlTour *tour)
{
  self->saved[self->n_edited] = *tour;
  self->n_edited += !tour->edited;
  tour->edited = TRUE;
}

static inline void
join (FlTourStop *first, FlTourStop *second, float leg)
{
  first->after = second->index;
  first->node_after = second->node;
  second->before = first->index;
  second->node_before = first->node;
  first->leg_out = second->leg_in = leg;
}

static inline void
find_spare (FlTours *self, FlTour *tour)
{
  self->spare[tour->index] = tour->spare = (float)fl_beyond (tour->capacity, tour->load);
}

static void
take_type (FlTours *self, FlTour *tour, int index)
{
  FlTourType *type = &self->types[tour->type = index];
  type->n_idle--;
  tour->rate = type->rate;
  tour->rough_rate = (float)type->rate;
  tour->capacity = type->capacity;
  tour->fixed_cost = type->fixed_cost;
  find_spare (self, tour);
}

static void
close_tour (FlTours *self, FlTour *tour)
{
  self->types[tour->type].n_idle++;
  self->n_used--;
  *tour = (FlTour){ .index = tour->index, .edited = TRUE };
  self->spare[tour->index] = -1;
}

static inline void
settle (FlTours *self, FlTour *tour)
{
  if (G_LIKELY (tour->n > 0))
    find_spare (self, tour);
  else
    close_tour (self, tour);
}

FlTour *
fl_tours_open (FlTours *self, int type)
{
  FlTour *tour = self->tours + 1;
  while (tour->n > 0)
    tour++;
  self->n_tours = MAX (self->n_tours, tour->index + 1);
  self->n_used++;
  edit_tour (self, tour);
  take_type (self, tour, type);
  return tour;
}

void
fl_tours_retype (FlTours *self, FlTour *tour, int type)
{
  edit_tour (self, tour);
  self->types[tour->type].n_idle++;
  take_type (self, tour, type);
}

void
fl_tours_cut (FlTours *self, int after, int count)
{
  FlTourStop *first = edit_stop (self, after);
  FlTour *tour = &self->tours[first->tour];
  double distance = first->leg_out, load = 0;
  int next = first->after, *removed = self->removed + self->n_removed;
  edit_tour (self, tour);
  for (int i = 0; i < count; i++)
    {
      FlTourStop *stop = edit_stop (self, removed[i] = next);
      distance += stop->leg_out;
      load += self->load[next];
      next = stop->after;
      stop->leg_in = stop->leg_out = FL_NO_LEG;
      stop->tour = FL_NO_TOUR;
    }
  FlTourStop *last = edit_stop (self, next);
  join (first, last, fl_tours_distances (self, first->node)[last->node]);
  self->n_removed += count;
  tour->n -= count;
  tour->distance += first->leg_out - distance;
  tour->load -= load;
  settle (self, tour);
}

void
fl_tours_link (FlTours *self, int after, int job)
{
  FlTourStop *first = edit_stop (self, after), *last = edit_stop (self, first->after),
             *stop = edit_stop (self, job);
  FlTour *tour = &self->tours[stop->tour = first->tour];
  const float *distances = fl_tours_distances (self, stop->node);
  const float leg_in = distances[first->node], leg_out = distances[last->node];
  edit_tour (self, tour);
  tour->n++;
  tour->distance += (double)leg_in + leg_out - first->leg_out;
  tour->load += self->load[job];
  find_spare (self, tour);
  join (first, stop, leg_in);
  join (stop, last, leg_out);
}

int
fl_tours_read (const FlTours *self, const FlTour *tour, int *jobs)
{
  for (int i = 0, stop = fl_tours_port_of (self, tour); i < tour->n; i++)
    jobs[i] = stop = self->stops[stop].after;
  return tour->n;
}

void
fl_tours_write (FlTours *self, FlTour *tour, const int *jobs, int n_jobs)
{
  FlTourStop *port = edit_stop (self, fl_tours_port_of (self, tour)), *last = port;
  double distance = 0, load = 0;
  for (int i = 0; i < n_jobs; i++)
    {
      FlTourStop *stop = edit_stop (self, jobs[i]);
      float leg = fl_tours_distances (self, last->node)[stop->node];
      join (last, stop, leg);
      stop->tour = tour->index;
      distance += leg;
      load += self->load[jobs[i]];
      last = stop;
    }
  join (last, port, fl_tours_distances (self, last->node)[port->node]);
  edit_tour (self, tour);
  tour->n = n_jobs;
  tour->distance = distance + port->leg_in;
  tour->load = load;
  settle (self, tour);
}

int
fl_tours_neighbour_elsewhere (FlTours *self, int job)
{
  const FlProblem *problem = self->problem;
  const int *near = problem->orders[job].near;
  for (int i = fl_random_below (&self->random, MIN (problem->n_near, NEIGHBOURS_DRAWN)); i < problem->n_near;
       i++)
    if (self->stops[near[i]].tour != FL_NO_TOUR && self->stops[near[i]].tour != self->stops[job].tour)
      return near[i];
  return FL_NONE;
}

double
fl_tours_change (const FlTours *self)
{
  double cost = 0, excess = 0;
  for (const FlTour *was = self->saved; was < self->saved + self->n_edited; was++)
    {
      const FlTour *now = &self->tours[was->index];
      cost += fl_tour_cost (now) - fl_tour_cost (was);
      excess += fl_tour_excess (now) - fl_tour_excess (was);
    }
  return cost + self->penalty * excess;
}

void
fl_tours_commit (FlTours *self)
{
  for (const FlTour *was = self->saved; was < self->saved + self->n_edited; was++)
    {
      FlTour *now = &self->tours[was->index];
      self->cost += fl_tour_cost (now) - fl_tour_cost (was);
      self->excess += fl_tour_excess (now) - fl_tour_excess (was);
      self->n_overloaded += (now->load > now->capacity) - (was->load > was->capacity);
      now->edited = FALSE;
    }
  self->log_end = self->log;
  self->n_edited = self->n_removed = 0;
}

void
fl_tours_roll_back (FlTours *self)
{
  for (const FlTourStop *stop = self->log_end; stop-- > self->log;)
    self->stops[stop->index] = *stop;
  for (const FlTour *was = self->saved; was < self->saved + self->n_edited; was++)
    {
      FlTour *now = &self->tours[was->index];
      self->types[now->type].n_idle += now->n > 0;
      self->types[was->type].n_idle -= was->n > 0;
      self->n_used += (was->n > 0) - (now->n > 0);
      self->spare[was->index] = was->n > 0 ? was->spare : -1;
      *now = *was;
    }
  self->log_end = self->log;
  self->n_edited = self->n_removed = 0;
}

static void
clear (FlTours *self)
{
  const FlProblem *problem = self->problem;
  const int n_tours = most_tours (problem);
  for (int job = 0; job < self->first_port; job++)
    self->stops[job] = (FlTourStop){ FL_NO_LEG, FL_NO_LEG, .node = problem->orders[job].node, .index = job };
  for (int tour = 0, stop = self->first_port; tour < n_tours; tour++, stop++)
    {
      self->stops[stop] = (FlTourStop){ 0, 0, stop, stop, self->port, self->port, self->port, tour, stop };
      self->tours[tour] = (FlTour){ .index = tour };
    }
  self->tours[FL_NO_TOUR].rough_rate = 1;
  for (int tour = 0; tour < n_tours + SPARE_PADDING; tour++)
    self->spare[tour] = -1;
  /* Loads are subtracted from capacities, so none may be infinite. */
  for (int index = 0; index < problem->n_types; index++)
    {
      const FlShipType *type = &problem->types[index];
      self->types[index] =
          (FlTourType){ type->rate, MIN (*type->capacity, self->all_load + 1), type->vessel->fixed_cost, 0 };
    }
  self->n_tours = 1;
  self->n_used = self->n_overloaded = 0;
  self->cost = self->excess = 0;
}

void
fl_tours_load (FlTours *self, const FlSolution *solution)
{
  clear (self);
  self->jobs = &solution->jobs;
  for (int i = 0; i < solution->fleet.n; i++)
    self->types[solution->ships[solution->fleet.items[i]].type].n_idle++;
  for (int i = 0; i < solution->used.n; i++)
    {
      const FlShip *ship = &solution->ships[solution->used.items[i]];
      for (int visit = 1; visit <= ship->routes->n; visit++)
        self->sequences[0][visit - 1] = ship->routes->visits[visit].job;
      fl_tours_write (self, fl_tours_open (self, ship->type), self->sequences[0], ship->routes->n);
    }
  fl_tours_commit (self);
}
