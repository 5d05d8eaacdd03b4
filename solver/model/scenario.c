#include "solver/model/scenario-private.h"

#include <string.h>

/* Room doubles at each power of two, so the count alone tells when to grow. */
static gpointer
make_room (gpointer rows, int n_rows, gsize row_size)
{
  if ((n_rows & (n_rows - 1)) == 0)
    return g_realloc_n (rows, MAX (1, 2 * (gsize)n_rows), row_size);
  return rows;
}

#define APPEND(rows, count) ((rows) = make_room (rows, count, sizeof *(rows)), &(rows)[(count)++])

static GHashTable *
name_table_new (void)
{
  return g_hash_table_new (g_str_hash, g_str_equal);
}

static const char *
register_name (FlScenario *self, GHashTable *names, const char *name, int index)
{
  const char *kept = fl_scenario_keep_text (self, name);
  g_hash_table_insert (names, (gpointer)kept, GINT_TO_POINTER (index + 1));
  return kept;
}

static int
find_name (GHashTable *names, const char *name)
{
  return name ? GPOINTER_TO_INT (g_hash_table_lookup (names, name)) - 1 : FL_NONE;
}

FlScenario *
fl_scenario_new (void)
{
  FlScenario *self = g_atomic_rc_box_new0 (FlScenario);
  self->settings = (FlSettings){
    .name = "", .currency = "", .timezone = g_time_zone_new_utc (), .deck_loading = FL_LOADING_FREE,
    .class_step_up = 1, .co2_per_fuel_t = 3.206,
    .weather = { .limit_m = 4.5, .moderate_m = 2.5, .moderate_work_factor = 1.2, .rough_m = 3.5, .rough_work_factor = 1.3,
                 .rough_knots_lost = 2, .storm_knots_lost = 3, .mean_m = 2.1, .deviation_m = 0.8, .persistence_h = 24, },
  };
  self->index = g_new0 (FlScenarioIndex, 1);
  self->index->texts = g_string_chunk_new (4096);
  self->index->sites = name_table_new ();
  self->index->vessels = name_table_new ();
  self->index->jobs = name_table_new ();
  self->index->items = name_table_new ();
  self->index->products = name_table_new ();
  self->index->hazards = name_table_new ();
  return self;
}

FlScenario *
fl_scenario_ref (const FlScenario *self)
{
  return g_atomic_rc_box_acquire ((gpointer)self);
}

static void
index_free (FlScenarioIndex *index)
{
  GHashTable *tables[] = { index->sites,    index->vessels, index->jobs, index->items,
                           index->products, index->hazards, index->legs, index->openings };
  for (gsize i = 0; i < G_N_ELEMENTS (tables); i++)
    g_clear_pointer (&tables[i], g_hash_table_unref);
  g_string_chunk_free (index->texts);
  g_free (index->items_by_job);
  g_free (index);
}

static void
scenario_clear (gpointer data)
{
  FlScenario *self = data;
  for (int i = 0; i < self->n_sites; i++)
    g_free (self->sites[i].closed.periods);
  for (int i = 0; i < self->n_vessels; i++)
    {
      g_free (self->vessels[i].tank_m3);
      g_free (self->vessels[i].out.periods);
    }
  for (int i = 0; i < self->n_jobs; i++)
    g_free (self->jobs[i].crew);
  for (int i = 0; i < self->n_legs; i++)
    g_free (self->legs[i].via);
  gpointer arrays[] = { self->sites,   self->vessels,  self->jobs,     self->items,
                        self->legs,    self->closures, self->waves,    self->products,
                        self->hazards, self->ports,    self->distances };
  for (gsize i = 0; i < G_N_ELEMENTS (arrays); i++)
    g_free (arrays[i]);
  g_time_zone_unref (self->settings.timezone);
  index_free (self->index);
}

void
fl_scenario_unref (FlScenario *self)
{
  g_atomic_rc_box_release_full (self, scenario_clear);
}

const char *
fl_scenario_keep_text (FlScenario *self, const char *text)
{
  return g_string_chunk_insert (self->index->texts, text);
}

FlSite *
fl_scenario_add_site (FlScenario *self, const char *name)
{
  name = register_name (self, self->index->sites, name, self->n_sites);
  FlSite *site = APPEND (self->sites, self->n_sites);
  *site = (FlSite){
    .name = name, .kind = FL_SITE_PLATFORM, .opens = FL_NONE, .closes = FL_NONE, .wave_limit_m = NAN
  };
  return site;
}

FlVessel *
fl_scenario_add_vessel (FlScenario *self, const char *name)
{
  name = register_name (self, self->index->vessels, name, self->n_vessels);
  FlVessel *vessel = APPEND (self->vessels, self->n_vessels);
  *vessel = (FlVessel){
    .name = name,
    .end = FL_NONE,
    .speed = 1,
    .available_until = INFINITY,
    .max_voyages = G_MAXINT,
    .max_voyage_h = INFINITY,
    .max_weight_t = INFINITY,
    .deck_area_m2 = NAN,
    .tank_m3 = g_new0 (double, self->n_products),
  };
  return vessel;
}

FlJob *
fl_scenario_add_job (FlScenario *self, const char *name)
{
  name = register_name (self, self->index->jobs, name, self->n_jobs);
  FlJob *job = APPEND (self->jobs, self->n_jobs);
  *job = (FlJob){
    .name = name,
    .to_site = FL_NONE,
    .port = FL_NONE,
    .weight_t = NAN,
    .area_m2 = NAN,
    .product = FL_NONE,
    .earliest = -INFINITY,
    .due = INFINITY,
    .latest = INFINITY,
    .unserved_cost = NAN,
  };
  return job;
}

FlItem *
fl_scenario_add_item (FlScenario *self, const char *name)
{
  name = register_name (self, self->index->items, name, self->n_items);
  FlItem *item = APPEND (self->items, self->n_items);
  *item = (FlItem){ .name = name, .rotatable = TRUE, .hazard = FL_NONE };
  return item;
}

FlLeg *
fl_scenario_add_leg (FlScenario *self)
{
  FlLeg *leg = APPEND (self->legs, self->n_legs);
  *leg = (FlLeg){ 0 };
  return leg;
}

FlClosure *
fl_scenario_add_closure (FlScenario *self)
{
  FlClosure *closure = APPEND (self->closures, self->n_closures);
  *closure =
      (FlClosure){ .site = FL_NONE, .vessel = FL_NONE, .from = -INFINITY, .until = INFINITY, .reason = "" };
  return closure;
}

FlWave *
fl_scenario_add_wave (FlScenario *self)
{
  FlWave *wave = APPEND (self->waves, self->n_waves);
  *wave = (FlWave){ .site = FL_NONE };
  return wave;
}

int
fl_scenario_add_product (FlScenario *self, const char *name)
{
  int product = find_name (self->index->products, name);
  if (product != FL_NONE)
    return product;
  product = self->n_products;
  *APPEND (self->products, self->n_products) = register_name (self, self->index->products, name, product);
  for (int i = 0; i < self->n_vessels; i++)
    {
      self->vessels[i].tank_m3 = g_renew (double, self->vessels[i].tank_m3, self->n_products);
      self->vessels[i].tank_m3[product] = 0;
    }
  return product;
}

int
fl_scenario_add_hazard (FlScenario *self, const char *name)
{
  int hazard = find_name (self->index->hazards, name);
  if (hazard != FL_NONE)
    return hazard;
  hazard = self->n_hazards;
  *APPEND (self->hazards, self->n_hazards) = register_name (self, self->index->hazards, name, hazard);
  return hazard;
}

void
fl_scenario_set_tank (FlScenario *self, int vessel, int product, double volume_m3)
{
  self->vessels[vessel].tank_m3[product] = volume_m3;
}

void
fl_scenario_add_crew (FlScenario *self, int job, int tug_class, int count)
{
  FlJob *task = &self->jobs[job];
  task->crew = g_renew (int, task->crew, task->crew_size + count);
  for (int added = 0; added < count; added++)
    {
      int place = task->crew_size++;
      for (; place > 0 && task->crew[place - 1] > tug_class; place--)
        task->crew[place] = task->crew[place - 1];
      task->crew[place] = tug_class;
    }
}

static void
copy_fleet_and_sites (FlScenario *copy, const FlScenario *self)
{
  for (int i = 0; i < self->n_sites; i++)
    {
      FlSite *site = fl_scenario_add_site (copy, self->sites[i].name);
      const char *name = site->name;
      *site = self->sites[i];
      site->name = name;
      site->closed = (FlPeriods){ 0 };
      site->open = NULL;
    }
  for (int i = 0; i < self->n_vessels; i++)
    {
      FlVessel *vessel = fl_scenario_add_vessel (copy, self->vessels[i].name);
      const char *name = vessel->name;
      g_free (vessel->tank_m3);
      *vessel = self->vessels[i];
      vessel->name = name;
      vessel->tank_m3 = g_memdup2 (vessel->tank_m3, self->n_products * sizeof (double));
      vessel->out = (FlPeriods){ 0 };
    }
}

static void
copy_work (FlScenario *copy, const FlScenario *self)
{
  for (int i = 0; i < self->n_jobs; i++)
    {
      FlJob *job = fl_scenario_add_job (copy, self->jobs[i].name);
      const char *name = job->name;
      *job = self->jobs[i];
      job->name = name;
      job->crew = g_memdup2 (job->crew, job->crew_size * sizeof (int));
      job->items = NULL;
      job->n_items = 0;
    }
  for (int i = 0; i < self->n_items; i++)
    {
      FlItem *item = fl_scenario_add_item (copy, self->items[i].name);
      const char *name = item->name;
      *item = self->items[i];
      item->name = name;
    }
}

FlScenario *
fl_scenario_copy (const FlScenario *self)
{
  FlScenario *copy = fl_scenario_new ();
  g_time_zone_unref (copy->settings.timezone);
  copy->settings = self->settings;
  copy->settings.timezone = g_time_zone_ref (self->settings.timezone);
  copy->settings.name = fl_scenario_keep_text (copy, self->settings.name);
  copy->settings.currency = fl_scenario_keep_text (copy, self->settings.currency);
  for (int i = 0; i < self->n_products; i++)
    fl_scenario_add_product (copy, self->products[i]);
  for (int i = 0; i < self->n_hazards; i++)
    fl_scenario_add_hazard (copy, self->hazards[i]);
  copy_fleet_and_sites (copy, self);
  copy_work (copy, self);
  for (int i = 0; i < self->n_legs; i++)
    {
      FlLeg *leg = fl_scenario_add_leg (copy);
      *leg = self->legs[i];
      leg->via = g_memdup2 (leg->via, leg->n_via * sizeof (FlPoint));
    }
  for (int i = 0; i < self->n_closures; i++)
    {
      FlClosure *closure = fl_scenario_add_closure (copy);
      *closure = self->closures[i];
      closure->reason = fl_scenario_keep_text (copy, closure->reason);
    }
  for (int i = 0; i < self->n_waves; i++)
    *fl_scenario_add_wave (copy) = self->waves[i];
  return copy;
}

static void
group_items (FlScenario *self)
{
  int *grouped = self->index->items_by_job = g_new (int, self->n_items + 1);
  for (int i = 0; i < self->n_items; i++)
    self->jobs[self->items[i].job].n_items++;
  for (int i = 0, first = 0; i < self->n_jobs; i++)
    {
      self->jobs[i].items = grouped + first;
      first += self->jobs[i].n_items;
      self->jobs[i].n_items = 0;
    }
  for (int i = 0; i < self->n_items; i++)
    {
      FlJob *job = &self->jobs[self->items[i].job];
      grouped[job->items - grouped + job->n_items++] = i;
    }
}

static void
finish_job (const FlScenario *self, FlJob *job)
{
  double weight = 0, area = 0;
  for (int i = 0; i < job->n_items; i++)
    {
      const FlItem *item = &self->items[job->items[i]];
      weight += item->weight_t;
      area += item->length_m * item->width_m;
    }
  if (isnan (job->weight_t))
    job->weight_t = weight;
  if (isnan (job->area_m2))
    job->area_m2 = area;
  if (job->to_site == FL_NONE)
    job->to_site = job->site;
}

static void
finish_vessel (FlVessel *vessel)
{
  if (vessel->end == FL_NONE)
    vessel->end = vessel->start;
  if (isnan (vessel->deck_area_m2))
    vessel->deck_area_m2 = vessel->deck_length_m * vessel->deck_width_m;
  if (vessel->role == FL_ROLE_TUG)
    vessel->max_voyages = 1;
  vessel->distance_rate = vessel->cost_per_distance + vessel->sailing_cost_per_h / vessel->speed;
}

void
fl_scenario_finish (FlScenario *self)
{
  g_return_if_fail (self->index->items_by_job == NULL);

  group_items (self);
  for (int i = 0; i < self->n_jobs; i++)
    finish_job (self, &self->jobs[i]);
  for (int i = 0; i < self->n_vessels; i++)
    finish_vessel (&self->vessels[i]);
  for (int i = 0; i < self->n_sites; i++)
    {
      self->has_berths |= self->sites[i].berths > 0;
      if (fl_site_is_port (&self->sites[i]))
        *APPEND (self->ports, self->n_ports) = i;
    }
  fl_distances_build (self);
  fl_calendar_build (self);
}

int
fl_scenario_find_site (const FlScenario *self, const char *name)
{
  return find_name (self->index->sites, name);
}

int
fl_scenario_find_vessel (const FlScenario *self, const char *name)
{
  return find_name (self->index->vessels, name);
}

int
fl_scenario_find_job (const FlScenario *self, const char *name)
{
  return find_name (self->index->jobs, name);
}

int
fl_scenario_find_item (const FlScenario *self, const char *name)
{
  return find_name (self->index->items, name);
}

gboolean
fl_vessel_may_end_at (const FlScenario *self, int vessel, int site)
{
  const FlVessel *ship = &self->vessels[vessel];
  if (ship->end != FL_ANY_PORT)
    return site == ship->end;
  return fl_site_is_port (&self->sites[site]) && self->sites[site].kind == self->sites[ship->start].kind;
}

gboolean
fl_vessels_are_alike (const FlScenario *self, int first, int second)
{
  const FlVessel *a = &self->vessels[first], *b = &self->vessels[second];
  if (first == second)
    return TRUE;
  gboolean alike = a->role == b->role && a->start == b->start && a->end == b->end && a->speed == b->speed
                   && a->available_from == b->available_from && a->available_until == b->available_until
                   && a->max_voyages == b->max_voyages && a->max_voyage_h == b->max_voyage_h
                   && a->max_weight_t == b->max_weight_t && a->deck_length_m == b->deck_length_m
                   && a->deck_width_m == b->deck_width_m && a->deck_area_m2 == b->deck_area_m2
                   && a->tug_class == b->tug_class && a->fixed_cost == b->fixed_cost
                   && a->distance_rate == b->distance_rate && a->idle_cost_per_h == b->idle_cost_per_h
                   && a->out.n_periods == 0 && b->out.n_periods == 0;
  for (int product = 0; alike && product < self->n_products; product++)
    alike = a->tank_m3[product] == b->tank_m3[product];
  return alike;
}
