#include "solver/routing/pool.h"

#include "solver/exact/partition.h"

#include <string.h>

#define MOST_COLUMNS 40000
/* A larger programme is not solved in time. */
#define MOST_JOBS 350
#define MOST_BYTES (48 << 20)
#define MOST_COLUMNS_BRANCHED 2000

typedef struct
{
  guint64 key; /* of the type and the set of jobs */
  double cost;
  double merit; /* the cost of the cheapest solution that it was met in */
  int type;
  int n_entries, n_items;
  int *entries; /* the jobs of each route, then FL_NONE */
  FlPlacement layout[];
} Column;

struct FlPool
{
  const FlProblem *problem;
  GHashTable *by_key;
  GPtrArray *columns; /* in a repeatable order */
  double worst_merit; /* that is still let in */
  gsize n_bytes;
};

gboolean
fl_pool_can_hold (const FlProblem *problem)
{
  return !problem->scenario->has_berths && problem->kept->n_voyages == 0 && problem->n_jobs <= MOST_JOBS;
}

FlPool *
fl_pool_new (const FlProblem *problem)
{
  if (!fl_pool_can_hold (problem))
    return NULL;
  FlPool *self = g_new0 (FlPool, 1);
  self->problem = problem;
  self->worst_merit = INFINITY;
  self->by_key = g_hash_table_new (g_int64_hash, g_int64_equal);
  self->columns = g_ptr_array_new_with_free_func (g_free);
  return self;
}

void
fl_pool_free (FlPool *self)
{
  g_hash_table_unref (self->by_key);
  g_ptr_array_unref (self->columns);
  g_free (self);
}

static gsize
column_size (int n_entries, int n_items)
{
  return sizeof (Column) + n_items * sizeof (FlPlacement) + n_entries * sizeof (int);
}

static int
best_first (gconstpointer a, gconstpointer b)
{
  const Column *first = *(Column *const *)a, *second = *(Column *const *)b;
  return (first->merit > second->merit) - (first->merit < second->merit);
}

static void
forget_worst (FlPool *self)
{
  g_ptr_array_sort (self->columns, best_first);
  guint n_kept = self->columns->len / 4 * 3;
  self->worst_merit = ((const Column *)self->columns->pdata[n_kept])->merit;
  for (guint i = n_kept; i < self->columns->len; i++)
    {
      const Column *column = self->columns->pdata[i];
      g_hash_table_remove (self->by_key, column);
      self->n_bytes -= column_size (column->n_entries, column->n_items);
    }
  g_ptr_array_set_size (self->columns, (int)n_kept);
}

/* The column to fill for this key, or NULL when the pool has one that is as cheap. */
static Column *
make_column (FlPool *self, const Column *wanted)
{
  Column *column = g_hash_table_lookup (self->by_key, &wanted->key);
  if (column)
    {
      column->merit = MIN (column->merit, wanted->merit);
      if (column->cost <= wanted->cost || column->n_entries != wanted->n_entries
          || column->n_items != wanted->n_items)
        return NULL;
      column->cost = wanted->cost;
      return column;
    }
  if (self->columns->len >= MOST_COLUMNS || self->n_bytes > MOST_BYTES)
    forget_worst (self);
  gsize size = column_size (wanted->n_entries, wanted->n_items);
  column = g_malloc (size);
  *column = *wanted;

  column->entries = (int *)(column->layout + column->n_items);
  self->n_bytes += size;
  g_hash_table_add (self->by_key, column);
  g_ptr_array_add (self->columns, column);
  return column;
}

static inline guint64
key_of_ship (int type, int n_routes)
{
  return fl_hash_mix (~(guint64)type) + n_routes;
}

static inline guint64
key_of_job (int job)
{
  return fl_hash_mix (job + 1);
}

void
fl_pool_add_voyage (FlPool *self, int type, double cost, const int *jobs, int n_jobs, double merit)
{
  if (merit > self->worst_merit)
    return;
  Column wanted = { key_of_ship (type, 1), cost, merit, type, n_jobs + 1 };
  for (int i = 0; i < n_jobs; i++)
    wanted.key += key_of_job (jobs[i]);
  Column *column = make_column (self, &wanted);
  if (!column)
    return;
  memcpy (column->entries, jobs, n_jobs * sizeof (int));
  column->entries[n_jobs] = FL_NONE;
}

void
fl_pool_add (FlPool *self, const FlShip *ship, const FlPlacement *placements, double merit)
{
  const FlProblem *problem = self->problem;
  if (ship->n_routes == 0 || ship->excess > 0 || merit > self->worst_merit)
    return;
  Column wanted = {
    .key = key_of_ship (ship->type, ship->n_routes), .cost = ship->cost, .merit = merit, .type = ship->type
  };
  for (const FlRoute *route = ship->routes; route < ship->routes + ship->n_routes; route++)
    {
      wanted.n_entries += route->n + 1;
      for (int i = 1; i <= route->n; i++)
        {
          wanted.key += key_of_job (route->visits[i].job);
          wanted.n_items += problem->has_layouts ? problem->scenario->jobs[route->visits[i].job].n_items : 0;
        }
    }
  Column *column = make_column (self, &wanted);
  if (!column)
    return;

  int *entry = column->entries;
  FlPlacement *layout = column->layout;
  for (const FlRoute *route = ship->routes; route < ship->routes + ship->n_routes; route++)
    {
      const FlPlacement *saved = route->layout;
      for (int i = 1; i <= route->n; i++)
        {
          const FlJob *job = &problem->scenario->jobs[ *entry++ = route->visits[i].job];
          for (int item = 0; problem->has_layouts && item < job->n_items; item++)
            *layout++ = placements ? placements[job->items[item]] : *saved++;
        }
      *entry++ = FL_NONE;
    }
}

void
fl_pool_add_roster (FlPool *self, const FlRoster *roster)
{
  for (int ship = 0; ship < self->problem->n_ships; ship++)
    fl_pool_add (self, &roster->ships[ship], NULL, -INFINITY);
}

void
fl_pool_take (FlPool *self, FlPool *other)
{
  for (guint i = 0; i < other->columns->len; i++)
    {
      const Column *source = other->columns->pdata[i];
      Column *column = source->merit <= self->worst_merit ? make_column (self, source) : NULL;
      if (column)
        memcpy (column->layout, source->layout,
                column_size (source->n_entries, source->n_items) - sizeof (Column));
    }
  g_hash_table_remove_all (other->by_key);
  g_ptr_array_set_size (other->columns, 0);
  other->n_bytes = 0;
  other->worst_merit = self->worst_merit;
}

/* Only what the best plan misses may be missed, so no choice misses more. */
static FlPartition *
partition_new (const FlPool *self, const FlSolution *best)
{
  const FlProblem *problem = self->problem;
  FlPartition *partition = fl_partition_new (problem->n_jobs, problem->n_types);
  g_autofree int *row_of = g_new (int, problem->scenario->n_jobs);
  g_autofree int *rows = g_new (int, problem->n_jobs);
  for (int row = 0; row < problem->n_jobs; row++)
    {
      int job = problem->jobs[row];
      row_of[job] = row;
      if (!isnan (problem->orders[job].price))
        fl_partition_set_price (partition, row, problem->orders[job].price);
      else if (!best->ship_of[job])
        fl_partition_set_price (partition, row, 0);
    }
  for (int type = 0; type < problem->n_types; type++)
    fl_partition_set_limit (partition, type, problem->types[type].n_ships);
  for (guint i = 0; i < self->columns->len; i++)
    {
      const Column *column = self->columns->pdata[i];
      int n_rows = 0;
      for (int entry = 0; entry < column->n_entries; entry++)
        if (column->entries[entry] != FL_NONE)
          rows[n_rows++] = row_of[column->entries[entry]];
      fl_partition_add_column (partition, column->cost, column->type, rows, n_rows);
    }
  return partition;
}

static void
sail_column (FlSolution *solution, const Column *column)
{
  const FlProblem *problem = solution->problem;
  FlShip *ship = fl_solution_idle_ship (solution, column->type);
  const FlPlacement *layout = column->layout;
  fl_solution_edit (solution, ship);
  for (const int *entry = column->entries; entry < column->entries + column->n_entries; entry++)
    {
      FlRoute *route = fl_ship_open_route (ship, problem, ship->n_routes);
      for (; *entry != FL_NONE; entry++)
        {
          const FlJob *job = &problem->scenario->jobs[*entry];
          fl_route_append (route, problem, *entry);
          for (int item = 0; problem->has_layouts && item < job->n_items; item++)
            solution->placements[job->items[item]] = *layout++;
        }
    }
  fl_solution_settle (solution, ship);
  for (int rank = 0; rank < ship->n_routes; rank++)
    ship->routes[rank].restow = FALSE;
}

static gboolean
sail_chosen (const FlPool *self, const FlPartition *partition, FlSolution *solution)
{
  fl_solution_empty (solution);
  int n_chosen;
  const int *chosen = fl_partition_chosen (partition, &n_chosen);
  for (int i = 0; i < n_chosen; i++)
    sail_column (solution, self->columns->pdata[chosen[i]]);
  for (; solution->removed.n > 0; solution->removed.n--)
    if (!solution->ship_of[solution->removed.items[solution->removed.n - 1]])
      fl_solution_leave_out (solution, solution->removed.items[solution->removed.n - 1]);
  fl_solution_polish (solution);
  return fl_solution_settle_all (solution);
}

gboolean
fl_pool_recombine (FlPool *self, FlSolution *solution, FlRoster *best, FlBudget *budget)
{
  fl_pool_add_roster (self, best);
  fl_solution_load (solution, best, NULL, NULL);
  g_autoptr (FlPartition) partition = partition_new (self, solution);
  if (!fl_partition_solve (partition, best->score.cost * (1 - 1e-9), MOST_COLUMNS_BRANCHED, budget))
    return FALSE;
  if (!sail_chosen (self, partition, solution))
    {
      fl_solution_roll_back (solution);
      return FALSE;
    }
  fl_solution_commit (solution);
  if (solution->n_overloaded > 0 || !fl_score_is_better (solution->score, best->score))
    return FALSE;
  fl_solution_copy_to (solution, best);
  return TRUE;
}
