/* What the compact models have in common: arcs, who visits which job, and capacities. */
#pragma once

#include "solver/exact/mip.h"

typedef struct
{
  const FlScenario *scenario;
  FlMip *mip;
  int *jobs, *vessels;
  int n_jobs, n_vessels;
  int *visits;   /* columns by vessel and job of the fleet; FL_NONE where it cannot */
  int *left_out; /* columns by job of the fleet; FL_NONE where it must be served */
} FlCompact;

/* Between the jobs of the fleet; FL_NONE is the vessel's start or the end port. */
typedef struct
{
  int vessel, from, to, end_port;
  int column;
  double sailing_h, hours; /* the latter from the start of one job to that of the next */
  double cost;             /* of sailing, and the fixed cost if it leaves the start */
} FlCompactArc;

static inline const FlJob *
fl_compact_job (const FlCompact *self, int job)
{
  return &self->scenario->jobs[self->jobs[job]];
}

static inline const FlVessel *
fl_compact_vessel (const FlCompact *self, int vessel)
{
  return &self->scenario->vessels[self->vessels[vessel]];
}

static inline int
fl_compact_visit (const FlCompact *self, int vessel, int job)
{
  return self->visits[vessel * self->n_jobs + job];
}

/* The job's number in names. */
static inline int
fl_compact_number (const FlCompact *self, int job)
{
  return job == FL_NONE ? 0 : self->jobs[job] + 1;
}

/* Adds the visits, and the rows that serve each job, crew each task and keep each capacity. */
void fl_compact_add_visits (FlCompact *self);

/* Every arc (FlCompactArc) of the vessel, without a column. */
GArray *fl_compact_list_arcs (const FlCompact *self, int vessel);

/* The models of theses 002 and 003, and that of thesis 004. */
void fl_compact_add_timed_arcs (FlCompact *self);
void fl_compact_add_loaded_arcs (FlCompact *self);
