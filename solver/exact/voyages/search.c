/* Bounds of growing strength and cost: shares, walks, a set partitioning of single voyages, and where vessels
 * sail several times, one of whole schedules. */
#include "solver/exact/voyages/search.h"

#include "solver/exact/partition.h"
#include "solver/exact/voyages/realise.h"
#include "solver/exact/voyages/shares.h"

#define MOST_CHAINED_ORDERS 30
#define FIRST_BATCH 200

typedef struct
{
  FlIncumbent *best;
  int most_missing;
  const FlFleet *fleet;
  FlDeckOracle *oracle; /* NULL when layouts do not count */
  FlBudget *budget;
  double bound;
} Search;

/* A set partitioning. Its costs are those of plans less the offset. */
typedef struct
{
  FlVoyageColumns *columns;
  FlPartition *partition;
  double offset, target;
} Master;

static double
cutoff (const Search *search)
{
  return fl_incumbent_cutoff (search->best, search->most_missing);
}

static gboolean
is_done (const Search *search)
{
  return fl_bound_reaches (search->bound, cutoff (search)) || fl_budget_is_over (search->budget);
}

/* A missed order is a column of one more resource, after the voyages. */
static FlPartition *
new_partition (const FlVoyageColumns *columns, gboolean chained)
{
  const FlFleet *fleet = columns->fleet;
  FlPartition *partition = fl_partition_new (fleet->n_orders, fleet->n_kinds + 1);

  for (int k = 0; k < fleet->n_kinds; k++)
    fl_partition_set_limit (partition, k,
                            chained ? (int)fleet->kinds[k].vessels->len
                                    : fl_fleet_voyages_of (fleet, &fleet->kinds[k]));
  fl_partition_set_limit (partition, fleet->n_kinds, fleet->most_missing);
  for (guint index = 0; index < columns->columns->len; index++)
    {
      const FlVoyageColumn *column = fl_voyage_column (columns, index);
      int orders[FL_LABEL_ORDERS], n_orders = 0;

      for (guint64 left = column->orders; left; left &= left - 1)
        orders[n_orders++] = __builtin_ctzll (left);
      fl_partition_add_column (partition, column->cost, column->kind, orders, n_orders);
    }
  for (int order = 0; order < fleet->n_orders; order++)
    if (!fl_job_must_be_served (fl_fleet_order (fleet, order)))
      fl_partition_set_price (partition, order, fl_fleet_order (fleet, order)->unserved_cost);
    else if (fleet->most_missing > 0)
      fl_partition_add_column (partition, 0, fleet->n_kinds, &order, 1);
  return partition;
}

static double
upper_bound (const Search *search, const Master *master)
{
  return MIN (cutoff (search), master->target) - master->offset;
}

/* Returns whether the column's cost rose. */
static gboolean
settle (Search *search, Master *master, int index, FlColumnStage stage)
{
  FlVoyageColumn *column = fl_voyage_column (master->columns, index);
  double before = column->cost;

  if (column->stage >= stage || isinf (before))
    return FALSE;

  double room = upper_bound (search, master) - fl_partition_bound_with (master->partition, index);
  FlBudget share = fl_budget_part (search->budget, 0.4);

  fl_settle_column (master->columns, column, stage, before + room, search->oracle, &share);
  fl_partition_set_cost (master->partition, index, column->cost);
  return column->cost > before;
}

static int
compare_promise (gconstpointer a, gconstpointer b, gpointer partition)
{
  double first = fl_partition_bound_with (partition, *(const int *)a);
  double second = fl_partition_bound_with (partition, *(const int *)b);

  return (first > second) - (first < second);
}

/* Where one chosen column was too cheap its rivals are too, and timing them saves rounds. */
static void
time_promising_columns (Search *search, Master *master, guint n_wanted)
{
  g_autoptr (GArray) listed = g_array_new (FALSE, FALSE, sizeof (int));

  for (int index = 0; index < (int)master->columns->columns->len; index++)
    if (fl_voyage_column (master->columns, index)->stage == FL_COLUMN_LISTED
        && fl_partition_bound_with (master->partition, index) < upper_bound (search, master))
      g_array_append_val (listed, index);
  g_array_sort_with_data (listed, compare_promise, master->partition);
  for (guint i = 0; i < MIN (n_wanted, listed->len) && !fl_budget_is_over (search->budget); i++)
    settle (search, master, g_array_index (listed, int, i), FL_COLUMN_TIMED);
}

static int
settle_chosen (Search *search, Master *master, const int *chosen, int n_chosen, FlColumnStage stage)
{
  int n_risen = 0;

  for (int i = 0; i < n_chosen; i++)
    n_risen += settle (search, master, chosen[i], stage);
  return n_risen;
}

/* Columns begin too cheap. Those that get chosen are settled, until a choice stands. */
static void
solve_master (Search *search, Master *master)
{
  for (guint batch = FIRST_BATCH; !is_done (search);)
    {
      gboolean found =
          fl_partition_solve (master->partition, upper_bound (search, master), 0, search->budget);
      int n_chosen;
      const int *chosen = fl_partition_chosen (master->partition, &n_chosen);
      g_autofree int *voyages = g_new (int, n_chosen);
      int n_voyages = 0;

      search->bound = fmax (search->bound, master->offset + fl_partition_bound (master->partition));
      if (!found)
        return;
      for (int i = 0; i < n_chosen; i++)
        if (chosen[i] < (int)master->columns->columns->len)
          voyages[n_voyages++] = chosen[i];

      int n_risen = settle_chosen (search, master, voyages, n_voyages, FL_COLUMN_TIMED);

      if (n_risen > 0)
        {
          time_promising_columns (search, master, batch);
          batch = MIN (2 * batch, G_MAXINT / 2);
        }
      else if (settle_chosen (search, master, voyages, n_voyages, FL_COLUMN_STOWED) == 0)
        {
          fl_realise_columns (master->columns, voyages, n_voyages, search->oracle, search->best,
                              search->budget);
          return;
        }
    }
}

/* Looks among the plans that cost less than the target, and returns whether there proved to be none. */
static gboolean
partition_below (Search *search, gboolean chained, const FlWalks *walks, double target)
{
  double offset = search->fleet->forced_cost + (chained ? 0 : search->fleet->shared_fixed);
  FlBudget share = fl_budget_part (search->budget, 0.6);
  g_autoptr (FlVoyageColumns) columns =
      fl_voyage_columns_new (search->fleet, chained, walks, target - offset, &share);

  if (!columns)
    return FALSE;

  g_autoptr (FlPartition) partition = new_partition (columns, chained);

  solve_master (search, &(Master){ columns, partition, offset, target });
  return fl_bound_reaches (search->bound, target);
}

/* The number of voyages that the walks let through grows fast with the target, so it rises by stages. */
static void
partition_voyages (Search *search, const FlWalks *walks)
{
  static const double stages[] = { 0.1, 0.25, 0.45, 0.7, 1 };
  double base = search->bound, gap = cutoff (search) - base;

  if (!walks)
    partition_below (search, FALSE, NULL, cutoff (search));
  for (guint i = 0; walks && i < G_N_ELEMENTS (stages) && !is_done (search); i++)
    if (!partition_below (search, FALSE, walks, MIN (base + stages[i] * gap, cutoff (search))))
      return;
}

/* Few orders make few voyages, so rough prices will do. With many, the walks are the last bound. */
static double
share_for_walks (const FlFleet *fleet)
{
  return fleet->n_orders > FL_LABEL_ORDERS ? 0.95 : fleet->n_orders > MOST_CHAINED_ORDERS ? 0.3 : 0.13;
}

static void
search_fleet (Search *search)
{
  const FlFleet *fleet = search->fleet;
  double offset = fleet->forced_cost + fleet->shared_fixed;
  g_autofree double *shares = g_new (double, fleet->n_orders);
  g_autoptr (FlWalks) walks = NULL;

  search->bound = offset + fl_bound_by_shares (fleet, shares, search->budget);
  if (!is_done (search) && isfinite (cutoff (search)))
    {
      FlBudget share = fl_budget_part (search->budget, share_for_walks (fleet));

      walks = fl_walks_new (fleet, shares, cutoff (search) - offset, &share);
    }
  if (walks)
    search->bound = fmax (search->bound, offset + fl_walks_bound (walks));
  if (!is_done (search))
    partition_voyages (search, walks);
  if (!is_done (search) && fleet->sails_again && fleet->n_orders <= MOST_CHAINED_ORDERS)
    partition_below (search, TRUE, NULL, cutoff (search));
}

double
fl_search_voyages (FlIncumbent *best, int most_missing, FlBudget *budget)
{
  const FlScenario *scenario = best->run->scenario;
  g_autoptr (FlFleet) fleet = fl_fleet_new (scenario, best->run->role, most_missing, budget);

  if (!fleet)
    return 0;
  if (fleet->most_missing < 0)
    return INFINITY;
  if (fleet->n_orders == 0)
    return fleet->forced_cost;

  gboolean has_layouts = scenario->n_items > 0 && scenario->settings.deck_loading != FL_LOADING_AREA;
  g_autoptr (FlDeckOracle) oracle = has_layouts ? fl_deck_oracle_new (scenario, best->plan) : NULL;
  Search search = { best, most_missing, fleet, oracle, budget, 0 };

  search_fleet (&search);
  return MIN (search.bound, cutoff (&search));
}
