#include "data/project/plan-store.h"

/* Of hours and metres: beyond any plan, and still safe to compute with. */
#define LARGEST_NUMBER 1e15

/* For the rows of the named tables: the scenario's index of each, and the other way round the row's id. */
typedef struct
{
  const FlTables *tables;
  int *indices[FL_N_TABLES]; /* by row; FL_NONE where the scenario lacks it */
  gint64 *ids[FL_N_TABLES];  /* by index; 0 where the tables lack it */
} Links;

static void
link_table (Links *links, FlTableId id, const FlScenario *scenario, int n_indices,
            int (*find) (const FlScenario *, const char *))
{
  const FlTable *table = fl_tables_get (links->tables, id);
  links->indices[id] = g_new (int, table->n_rows + 1);
  links->ids[id] = g_new0 (gint64, n_indices + 1);
  for (int r = 0; r < table->n_rows; r++)
    {
      int index = find (scenario, fl_table_text (table, r, 0));
      links->indices[id][r] = index;
      if (index != FL_NONE)
        links->ids[id][index] = table->rows[r].id;
    }
}

static Links
link_rows (const FlTables *tables, const FlScenario *scenario)
{
  Links links = { tables };
  link_table (&links, FL_TABLE_SITES, scenario, scenario->n_sites, fl_scenario_find_site);
  link_table (&links, FL_TABLE_VESSELS, scenario, scenario->n_vessels, fl_scenario_find_vessel);
  link_table (&links, FL_TABLE_ORDERS, scenario, scenario->n_jobs, fl_scenario_find_job);
  link_table (&links, FL_TABLE_TASKS, scenario, scenario->n_jobs, fl_scenario_find_job);
  link_table (&links, FL_TABLE_ITEMS, scenario, scenario->n_items, fl_scenario_find_item);
  return links;
}

static void
clear_links (Links *links)
{
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    {
      g_free (links->indices[id]);
      g_free (links->ids[id]);
    }
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Links, clear_links)

static int
read_index (const Links *links, FlTableId table, sqlite3_stmt *query, int column)
{
  int row = fl_table_find_id (fl_tables_get (links->tables, table), sqlite3_column_int64 (query, column));
  return row < 0 ? FL_NONE : links->indices[table][row];
}

static double
read_number (sqlite3_stmt *query, int column, double fallback)
{
  if (sqlite3_column_type (query, column) == SQLITE_NULL)
    return fallback;
  return CLAMP (sqlite3_column_double (query, column), -LARGEST_NUMBER, LARGEST_NUMBER);
}

static void
free_info (gpointer info)
{
  g_free (((FlPlanInfo *)info)->name);
  g_free (info);
}

GPtrArray *
fl_plan_store_list (FlDatabase *db)
{
  GPtrArray *plans = g_ptr_array_new_with_free_func (free_info);
  g_autoptr (sqlite3_stmt) query =
      fl_database_prepare (db, "SELECT id, name, saved, cost, out_of_date, issued FROM plans ORDER BY id");
  while (fl_database_step (db, query))
    {
      FlPlanInfo info = { .id = sqlite3_column_int64 (query, 0),
                          .name = g_strdup (fl_database_text (db, query, 1)),
                          .saved = CLAMP (sqlite3_column_int64 (query, 2), 0, (gint64)1 << 36),
                          .cost = read_number (query, 3, 0),
                          .out_of_date = sqlite3_column_int (query, 4) != 0,
                          .issued = sqlite3_column_int (query, 5) != 0 };
      g_ptr_array_add (plans, g_memdup2 (&info, sizeof info));
      if (info.id <= 0 || !info.name || strlen (info.name) > FL_MOST_TEXT_BYTES)
        fl_database_fail (db, FL_PROJECT_ERROR_DAMAGED);
      if (plans->len > FL_MOST_PLANS)
        fl_database_fail (db, FL_PROJECT_ERROR_TOO_LARGE);
    }
  return plans;
}

/* The columns of the query in load_voyages. */
enum
{
  VESSEL,
  NUMBER,
  FROM_SITE,
  END_SITE,
  DEPART,
  BACK,
  PINNED,
  ORDER,
  TASK,
  START,
  PINS
};

static FlVoyage *
read_voyage (FlPlan *plan, const FlScenario *scenario, const Links *links, sqlite3_stmt *query, int vessel)
{
  FlVoyage *voyage = fl_plan_add_voyage (plan, scenario, vessel, FL_NONE);
  int from_site = read_index (links, FL_TABLE_SITES, query, FROM_SITE);
  int end_site = read_index (links, FL_TABLE_SITES, query, END_SITE);
  if (from_site != FL_NONE)
    voyage->from_site = from_site;
  if (end_site != FL_NONE)
    voyage->end_site = end_site;
  voyage->depart = read_number (query, DEPART, 0);
  voyage->back = read_number (query, BACK, 0);
  voyage->pinned = sqlite3_column_int (query, PINNED) != 0;
  return voyage;
}

static void
load_voyages (FlDatabase *db, gint64 id, const Links *links, const FlScenario *scenario, FlPlan *plan)
{
  g_autoptr (sqlite3_stmt) query = fl_database_query (
      db,
      "SELECT vessel, number, from_site, end_site, depart, back, pinned, \"order\", task, start, pins"
      " FROM stops JOIN voyages USING (plan, vessel, number) WHERE plan = ? ORDER BY vessel, number, "
      "position",
      "l", id);
  g_autofree int *visits = g_new0 (int, scenario->n_jobs + 1);
  FlVoyage *voyage = NULL;
  gint64 number = 0;
  while (fl_database_step (db, query))
    {
      gboolean is_task = sqlite3_column_type (query, ORDER) == SQLITE_NULL;
      int vessel = read_index (links, FL_TABLE_VESSELS, query, VESSEL);
      int job = read_index (links, is_task ? FL_TABLE_TASKS : FL_TABLE_ORDERS, query, is_task ? TASK : ORDER);
      /* A forged file could repeat work without end; a few repeats still show as broken rules. */
      if (vessel == FL_NONE || job == FL_NONE || ++visits[job] > scenario->jobs[job].crew_size + 8)
        continue;
      if (!voyage || voyage->vessel != vessel || number != sqlite3_column_int64 (query, NUMBER))
        voyage = read_voyage (plan, scenario, links, query, vessel);
      number = sqlite3_column_int64 (query, NUMBER);
      fl_voyage_add_stop (voyage, FL_NONE, job, read_number (query, START, 0))->pins =
          sqlite3_column_int (query, PINS) & (FL_PIN_VESSEL | FL_PIN_START);
    }
}

static void
load_placements (FlDatabase *db, gint64 id, const Links *links, FlPlan *plan)
{
  g_autoptr (sqlite3_stmt) query =
      fl_database_query (db, "SELECT item, x_m, y_m, rotated FROM placements WHERE plan = ?", "l", id);
  while (fl_database_step (db, query))
    {
      int item = read_index (links, FL_TABLE_ITEMS, query, 0);
      if (item != FL_NONE)
        plan->placements[item] = (FlPlacement){ .x_m = read_number (query, 1, 0),
                                                .y_m = read_number (query, 2, 0),
                                                .rotated = sqlite3_column_int (query, 3) != 0,
                                                .placed = TRUE };
    }
}

FlPlan *
fl_plan_store_load (FlDatabase *db, gint64 id, const FlTables *tables, const FlScenario *scenario)
{
  FlPlan *plan = fl_plan_new (scenario);
  g_autoptr (sqlite3_stmt) query = fl_database_query (
      db, "SELECT frozen_until, out_of_date, lower_bound, proven_optimal FROM plans WHERE id = ?", "l", id);
  if (!fl_database_step (db, query))
    return plan;
  plan->frozen_until = read_number (query, 0, -INFINITY);
  /* A bound or a proof says nothing about other data. */
  if (!sqlite3_column_int (query, 1))
    {
      plan->lower_bound = read_number (query, 2, NAN);
      plan->proven_optimal = sqlite3_column_int (query, 3) != 0;
    }

  g_auto (Links) links = link_rows (tables, scenario);
  load_voyages (db, id, &links, scenario, plan);
  load_placements (db, id, &links, plan);
  return plan;
}

static void
save_voyages (FlDatabase *db, gint64 id, const Links *links, const FlEvaluation *evaluation)
{
  g_autoptr (sqlite3_stmt) put_voyage =
      fl_database_prepare (db, "INSERT INTO voyages VALUES (?,?,?,?,?,?,?,?)");
  g_autoptr (sqlite3_stmt) put_stop = fl_database_prepare (db, "INSERT INTO stops VALUES (?,?,?,?,?,?,?,?)");
  const gint64 *sites = links->ids[FL_TABLE_SITES];
  for (int v = 0; v < evaluation->plan->n_voyages; v++)
    {
      const FlVoyage *voyage = &evaluation->plan->voyages[v];
      gint64 vessel = links->ids[FL_TABLE_VESSELS][voyage->vessel];
      int number = evaluation->voyages[v].number;
      if (!vessel)
        continue;
      fl_database_run (db, put_voyage, "llirrddi", id, vessel, number, sites[voyage->from_site],
                       sites[voyage->end_site], voyage->depart, voyage->back, voyage->pinned);
      for (int s = 0; s < voyage->n_stops; s++)
        {
          const FlStop *stop = &voyage->stops[s];
          gint64 order = links->ids[FL_TABLE_ORDERS][stop->job], task = links->ids[FL_TABLE_TASKS][stop->job];
          if (order || task)
            fl_database_run (db, put_stop, "lliirrdi", id, vessel, number, s + 1, order, task, stop->start,
                             stop->pins);
        }
    }
}

void
fl_plan_store_save (FlDatabase *db, gint64 id, const FlTables *tables, const FlEvaluation *plan)
{
  g_auto (Links) links = link_rows (tables, plan->scenario);
  save_voyages (db, id, &links, plan);

  g_autoptr (sqlite3_stmt) put = fl_database_prepare (db, "INSERT INTO placements VALUES (?, ?, ?, ?, ?)");
  for (int i = 0; i < plan->plan->n_items; i++)
    {
      const FlPlacement *place = &plan->plan->placements[i];
      gint64 item = links.ids[FL_TABLE_ITEMS][i];
      if (place->placed && item)
        fl_database_run (db, put, "llddi", id, item, place->x_m, place->y_m, place->rotated);
    }
}

void
fl_plan_store_clear (FlDatabase *db, gint64 id)
{
  fl_database_ask (db, "DELETE FROM placements WHERE plan = ?", "l", id);
  fl_database_ask (db, "DELETE FROM stops WHERE plan = ?", "l", id);
  fl_database_ask (db, "DELETE FROM voyages WHERE plan = ?", "l", id);
}

void
fl_plan_store_drop_orphans (FlDatabase *db)
{
  fl_database_exec (db, "DELETE FROM placements WHERE item NOT IN (SELECT id FROM items);"
                        "DELETE FROM stops WHERE vessel NOT IN (SELECT id FROM vessels)"
                        " OR (\"order\" NOT NULL AND \"order\" NOT IN (SELECT id FROM orders))"
                        " OR (task NOT NULL AND task NOT IN (SELECT id FROM tasks));"
                        "DELETE FROM voyages WHERE vessel NOT IN (SELECT id FROM vessels);"
                        "UPDATE voyages SET from_site = NULL WHERE from_site NOT IN (SELECT id FROM sites);"
                        "UPDATE voyages SET end_site = NULL WHERE end_site NOT IN (SELECT id FROM sites)");
}

void
fl_plan_store_outdate (FlDatabase *db)
{
  fl_database_exec (db, "UPDATE plans SET out_of_date = 1 WHERE NOT out_of_date");
}
