#include "solver/exact/compact/parts.h"

#include "solver/exact/tugs/crew.h"

static int
add_crew_row (FlCompact *self, int job, const FlCrewLimit *limit, double least)
{
  int row = fl_mip_add_row (self->mip, least, limit->most_tugs);

  fl_mip_add_term (self->mip, row, self->left_out[job], limit->most_tugs);
  for (int vessel = 0; vessel < self->n_vessels; vessel++)
    if (fl_crew_limit_counts (limit, fl_compact_vessel (self, vessel)))
      fl_mip_add_term (self->mip, row, fl_compact_visit (self, vessel, job), 1);
  return row;
}

static void
add_job (FlCompact *self, int index)
{
  const FlJob *job = fl_compact_job (self, index);
  g_autoptr (GArray) limits = fl_crew_limits (self->scenario, job);
  int number = fl_compact_number (self, index), size = MAX (job->crew_size, 1);

  self->left_out[index] =
      fl_job_must_be_served (job) ? FL_NONE : fl_mip_add_binary (self->mip, job->unserved_cost);
  if (self->left_out[index] != FL_NONE)
    fl_mip_name_column (self->mip, self->left_out[index], "unserved_j%d", number);
  for (int vessel = 0; vessel < self->n_vessels; vessel++)
    {
      int *visit = &self->visits[vessel * self->n_jobs + index];

      *visit = FL_NONE;
      if (job->kind == FL_JOB_TASK && !fl_tug_suits (self->scenario, job, fl_compact_vessel (self, vessel)))
        continue;
      *visit = fl_mip_add_binary (self->mip, 0);
      fl_mip_name_column (self->mip, *visit, "visit_v%d_j%d", self->vessels[vessel] + 1, number);
    }
  fl_mip_name_row (self->mip, add_crew_row (self, index, &(FlCrewLimit){ G_MININT, G_MAXINT, size }, size),
                   "serve_j%d", number);
  for (guint i = 0; i < limits->len; i++)
    fl_mip_name_row (self->mip,
                     add_crew_row (self, index, &g_array_index (limits, FlCrewLimit, i), -INFINITY),
                     "classes_j%d_%u", number, i + 1);
}

/* The amount is a field of the job; a tank only holds its own product. */
static void
add_capacity (FlCompact *self, int vessel, const char *name, double capacity, gsize amount_field, int product)
{
  int row = FL_NONE;

  for (int index = 0; index < self->n_jobs && isfinite (capacity); index++)
    {
      const FlJob *job = fl_compact_job (self, index);
      double amount = G_STRUCT_MEMBER (double, job, amount_field);

      if (!(amount > 0) || (product != FL_NONE && job->product != product))
        continue;
      if (row == FL_NONE)
        {
          row = fl_mip_add_row (self->mip, -INFINITY, capacity);
          fl_mip_name_row (self->mip, row, "%s%.0d_v%d", name, product + 1, self->vessels[vessel] + 1);
        }
      fl_mip_add_term (self->mip, row, fl_compact_visit (self, vessel, index), amount);
    }
}

void
fl_compact_add_visits (FlCompact *self)
{
  for (int job = 0; job < self->n_jobs; job++)
    add_job (self, job);
  for (int vessel = 0; vessel < self->n_vessels; vessel++)
    {
      const FlVessel *ship = fl_compact_vessel (self, vessel);

      add_capacity (self, vessel, "weight", ship->max_weight_t, G_STRUCT_OFFSET (FlJob, weight_t), FL_NONE);
      add_capacity (self, vessel, "area", ship->deck_area_m2, G_STRUCT_OFFSET (FlJob, area_m2), FL_NONE);
      for (int product = 0; product < self->scenario->n_products; product++)
        add_capacity (self, vessel, "tank", ship->tank_m3[product], G_STRUCT_OFFSET (FlJob, volume_m3),
                      product);
    }
}

static void
add_arc (const FlCompact *self, GArray *arcs, FlCompactArc arc)
{
  const FlVessel *ship = fl_compact_vessel (self, arc.vessel);
  const FlJob *from = arc.from == FL_NONE ? NULL : fl_compact_job (self, arc.from);
  const FlJob *to = arc.to == FL_NONE ? NULL : fl_compact_job (self, arc.to);
  int from_site = from ? from->to_site : ship->start, to_site = to ? to->site : arc.end_port;
  double distance = fl_scenario_distance (self->scenario, from_site, to_site);
  gboolean sets_up = to && to->kind != FL_JOB_TASK && to_site != from_site;

  arc.sailing_h = distance / ship->speed;
  arc.hours =
      (from ? from->duration_h : 0) + arc.sailing_h + (sets_up ? self->scenario->sites[to_site].call_h : 0);
  arc.cost = ship->distance_rate * distance + (from ? 0 : ship->fixed_cost);
  g_array_append_val (arcs, arc);
}

GArray *
fl_compact_list_arcs (const FlCompact *self, int vessel)
{
  GArray *arcs = g_array_new (FALSE, FALSE, sizeof (FlCompactArc));

  for (int from = FL_NONE; from < self->n_jobs; from++)
    {
      if (from != FL_NONE && fl_compact_visit (self, vessel, from) == FL_NONE)
        continue;
      for (int to = 0; to < self->n_jobs; to++)
        if (to != from && fl_compact_visit (self, vessel, to) != FL_NONE)
          add_arc (self, arcs, (FlCompactArc){ vessel, from, to, FL_NONE });
      for (int site = 0; site < self->scenario->n_sites && from != FL_NONE; site++)
        if (fl_vessel_may_end_at (self->scenario, self->vessels[vessel], site))
          add_arc (self, arcs, (FlCompactArc){ vessel, from, FL_NONE, site });
    }
  return arcs;
}
