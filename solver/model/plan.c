#include "solver/model/plan.h"

#include <string.h>

FlPlan *
fl_plan_new (const FlScenario *scenario)
{
  FlPlan *self = g_new (FlPlan, 1);
  *self = (FlPlan){
    .placements = g_new0 (FlPlacement, scenario->n_items),
    .n_items = scenario->n_items,
    .frozen_until = -INFINITY,
    .lower_bound = NAN,
  };
  return self;
}

static FlVoyage
voyage_copy (const FlVoyage *voyage)
{
  FlVoyage copy = *voyage;
  copy.stops = g_memdup2 (voyage->stops, voyage->n_stops * sizeof (FlStop));
  return copy;
}

FlPlan *
fl_plan_copy (const FlPlan *self)
{
  FlPlan *copy = g_memdup2 (self, sizeof *self);
  copy->placements = g_memdup2 (self->placements, self->n_items * sizeof (FlPlacement));
  copy->voyages = g_new (FlVoyage, self->n_voyages);
  for (int i = 0; i < self->n_voyages; i++)
    copy->voyages[i] = voyage_copy (&self->voyages[i]);
  return copy;
}

void
fl_plan_free (FlPlan *self)
{
  if (!self)
    return;
  for (int i = 0; i < self->n_voyages; i++)
    g_free (self->voyages[i].stops);
  g_free (self->voyages);
  g_free (self->placements);
  g_free (self);
}

static int
count_voyages_before (const FlPlan *self, int vessel)
{
  int low = 0, high = self->n_voyages;
  while (low < high)
    {
      int middle = (low + high) / 2;
      if (self->voyages[middle].vessel < vessel)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

int
fl_plan_vessel_voyages (const FlPlan *self, int vessel, int *first)
{
  int before = count_voyages_before (self, vessel);
  if (first)
    *first = before;
  return count_voyages_before (self, vessel + 1) - before;
}

FlVoyage *
fl_plan_add_voyage (FlPlan *self, const FlScenario *scenario, int vessel, int rank)
{
  const FlVessel *ship = &scenario->vessels[vessel];
  int first, count = fl_plan_vessel_voyages (self, vessel, &first);
  int index = first + (rank == FL_NONE ? count : MIN (rank, count));
  self->voyages = g_renew (FlVoyage, self->voyages, self->n_voyages + 1);
  FlVoyage *voyage = &self->voyages[index];
  memmove (voyage + 1, voyage, (self->n_voyages++ - index) * sizeof *voyage);
  int from = index > first ? voyage[-1].end_site : ship->start;
  *voyage = (FlVoyage){
    .vessel = vessel,
    .from_site = from,
    .end_site = ship->end == FL_ANY_PORT ? from : ship->end,
    .depart = NAN,
    .back = NAN,
  };
  return voyage;
}

void
fl_plan_remove_voyage (FlPlan *self, int voyage)
{
  FlVoyage *removed = &self->voyages[voyage];
  g_free (removed->stops);
  memmove (removed, removed + 1, (--self->n_voyages - voyage) * sizeof *removed);
}

FlStop *
fl_voyage_add_stop (FlVoyage *voyage, int position, int job, double start)
{
  if (position == FL_NONE)
    position = voyage->n_stops;
  voyage->stops = g_renew (FlStop, voyage->stops, voyage->n_stops + 1);
  FlStop *stop = &voyage->stops[position];
  memmove (stop + 1, stop, (voyage->n_stops++ - position) * sizeof *stop);
  *stop = (FlStop){ .job = job, .start = start };
  return stop;
}

void
fl_voyage_remove_stop (FlVoyage *voyage, int position)
{
  FlStop *stop = &voyage->stops[position];
  memmove (stop, stop + 1, (--voyage->n_stops - position) * sizeof *stop);
}

void
fl_plan_take_fleet (FlPlan *self, const FlPlan *source, const FlScenario *scenario, FlRole role)
{
  FlVoyage *merged = g_new (FlVoyage, self->n_voyages + source->n_voyages);
  int n_merged = 0, own = 0, taken = 0;
  for (int vessel = 0; vessel < scenario->n_vessels; vessel++)
    {
      gboolean replaced = scenario->vessels[vessel].role == role;
      for (; own < self->n_voyages && self->voyages[own].vessel == vessel; own++)
        if (replaced)
          g_free (self->voyages[own].stops);
        else
          merged[n_merged++] = self->voyages[own];
      for (; taken < source->n_voyages && source->voyages[taken].vessel == vessel; taken++)
        if (replaced)
          merged[n_merged++] = voyage_copy (&source->voyages[taken]);
    }
  g_free (self->voyages);
  self->voyages = merged;
  self->n_voyages = n_merged;
  for (int item = 0; item < self->n_items; item++)
    if (fl_job_role (&scenario->jobs[scenario->items[item].job]) == role)
      self->placements[item] = source->placements[item];
}
