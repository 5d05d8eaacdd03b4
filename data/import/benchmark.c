#include "data/import/benchmark.h"

#include "data/import/instance.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

/* OR-Library's way to say that voyages have no limit. */
#define NO_TIME_LIMIT 999999

static void
read_node (FlInstance *self, int node, gboolean numbered)
{
  double x, y;

  fl_instance_need_line (self);
  if (numbered)
    fl_instance_integer (self, node, node);
  x = fl_instance_number (self);
  y = fl_instance_number (self);
  fl_instance_add_site (self, node == 0, x, y);
  if (node > 0)
    fl_instance_add_order (self, node, fl_instance_number (self));
  else if (numbered)
    fl_instance_integer (self, 0, 0);
  fl_instance_end_line (self);
}

static void
read_nodes (FlInstance *self, int n_customers, gboolean numbered)
{
  for (int node = 0; node <= n_customers && !self->error; node++)
    read_node (self, node, numbered);
}

/* Customers, capacity, longest route and time at each stop; the depot; then x, y and demand. */
static void
read_or_library (FlInstance *self)
{
  int n_customers = fl_instance_count (self, FL_TABLE_SITES);
  double capacity = fl_instance_number (self);
  double longest = fl_instance_number (self);
  double stop = fl_instance_number (self);
  gboolean limited = longest > 0 && longest < NO_TIME_LIMIT;

  read_nodes (self, n_customers, FALSE);
  fl_instance_end_file (self);
  for (int row = 0; row < n_customers && stop != 0; row++)
    fl_instance_put (self, FL_TABLE_ORDERS, row, "service_h", stop);
  for (int i = fl_instance_ample_fleet (self, capacity, limited); i > 0; i--)
    fl_instance_put (self, FL_TABLE_VESSELS, fl_instance_add_vessel (self, 0, capacity), "max_voyage_h",
                     limited ? longest : NAN);
}

/* Capacity, fixed cost, cost of a unit of distance, and the least and most vehicles. */
static void
read_vehicle_type (FlInstance *self, int n_customers)
{
  double capacity = fl_instance_number (self);
  double fixed_cost = fl_instance_number (self);
  double rate = fl_instance_number (self);
  int most;

  if (fl_instance_number (self) != 0)
    fl_instance_fail (self, _ ("a least number of vehicles is not supported."));
  most = fl_instance_integer (self, 0, G_MAXINT);
  fl_instance_end_line (self);
  for (int i = 0; i < MIN (most, n_customers) && !self->error; i++)
    {
      int row = fl_instance_add_vessel (self, 0, capacity);

      fl_instance_put (self, FL_TABLE_VESSELS, row, "fixed_cost", fixed_cost != 0 ? fixed_cost : NAN);
      fl_instance_put (self, FL_TABLE_VESSELS, row, "cost_per_distance", rate);
    }
}

static void
read_taillard (FlInstance *self)
{
  int n_customers = fl_instance_count (self, FL_TABLE_SITES);

  read_nodes (self, n_customers, TRUE);
  fl_instance_need_line (self);
  for (int types = fl_instance_count (self, FL_TABLE_VESSELS); types > 0; types--)
    {
      fl_instance_need_line (self);
      read_vehicle_type (self, n_customers);
    }
  fl_instance_end_file (self);
}

/* The node, its number of items, and the length and width of each. */
static void
read_items (FlInstance *self, int node, int n_claimed)
{
  FlTable *items = fl_tables_get (self->tables, FL_TABLE_ITEMS);
  int n_items;

  fl_instance_need_line (self);
  fl_instance_integer (self, node, node);
  n_items = fl_instance_integer (self, 0, node > 0 ? n_claimed - items->n_rows : 0);
  for (int i = 1; i <= n_items && !self->error; i++)
    {
      g_autofree char *name = g_strdup_printf ("I%d-%d", node, i);
      int row = fl_table_add_row (items, 0);

      fl_table_put (items, row, "name", fl_value_text (name));
      fl_table_put (items, row, "rotatable", fl_value_text ("no"));
      fl_instance_put_name (self, FL_TABLE_ITEMS, row, "order", 'O', node);
      fl_instance_put (self, FL_TABLE_ITEMS, row, "length_m", fl_instance_number (self));
      fl_instance_put (self, FL_TABLE_ITEMS, row, "width_m", fl_instance_number (self));
    }
  fl_instance_end_line (self);
}

static int
read_count_line (FlInstance *self, FlTableId table)
{
  fl_instance_need_line (self);
  return fl_instance_count (self, table);
}

static void
read_iori_fleet (FlInstance *self, int n_vessels)
{
  double capacity = fl_instance_number (self);
  double length = fl_instance_number (self);
  double width = fl_instance_number (self);

  for (int i = 0; i < n_vessels; i++)
    {
      int row = fl_instance_add_vessel (self, 0, capacity);

      fl_instance_put (self, FL_TABLE_VESSELS, row, "deck_length_m", length);
      fl_instance_put (self, FL_TABLE_VESSELS, row, "deck_width_m", width);
    }
}

/* The lines that are read without a number are the instance's class and the captions. */
static void
read_iori (FlInstance *self)
{
  int n_customers, n_vessels, n_items;

  fl_instance_put_setting (self, "deck_loading", "sequential");
  fl_instance_need_line (self);
  n_customers = read_count_line (self, FL_TABLE_SITES);
  n_vessels = read_count_line (self, FL_TABLE_VESSELS);
  n_items = read_count_line (self, FL_TABLE_ITEMS);
  fl_instance_need_line (self);
  fl_instance_need_line (self);
  read_iori_fleet (self, n_vessels);
  fl_instance_need_line (self);
  read_nodes (self, n_customers, TRUE);
  fl_instance_need_line (self);
  for (int node = 0; node <= n_customers && !self->error; node++)
    read_items (self, node, n_items);
  fl_instance_end_file (self);
}

typedef void (*Reader) (FlInstance *self);

static Reader
find_reader (const char *text)
{
  static const struct
  {
    const char *opening;
    Reader read;
  } formats[] = {
    { "\\A\\s*Instance:.*\\s+Class:", read_iori },
    { "\\A\\s*[A-Z_]+[ \\t]*:(?s:.*)^[ \\t]*[A-Z_]+_SECTION", fl_instance_read_vrplib },
    { "\\A\\s*(NAME|COMMENT|TYPE)[ \\t]*:(?s:.*)^DIMENSION|\\A\\s*DIMENSION[ \\t]*:",
      fl_instance_read_vrplib },
    { "\\A\\s*\\d+([ \\t]+[\\d.]+){3}[ \\t]*\\R\\s*[-\\d.]+[ \\t]+[-\\d.]+[ \\t]*$", read_or_library },
    { "\\A\\s*\\d+[ \\t]*\\R\\s*0([ \\t]+[-\\d.]+){3}[ \\t]*$", read_taillard },
  };
  const char *first = text + strspn (text, " \t\r\n");
  gsize first_length = strcspn (first, "\r\n");
  g_autofree char *opening = NULL;

  /* Most files are tables, whose first line has neither a digit in front nor a colon. */
  if (!g_ascii_isdigit (*first) && !memchr (first, ':', first_length))
    return NULL;
  opening = g_strndup (text, 4000);
  for (gsize i = 0; i < G_N_ELEMENTS (formats); i++)
    if (g_regex_match_simple (formats[i].opening, opening, G_REGEX_RAW | G_REGEX_MULTILINE, 0))
      return formats[i].read;
  return NULL;
}

gboolean
fl_benchmark_is_one (const char *text)
{
  return find_reader (text) != NULL;
}

FlTables *
fl_benchmark_read (const char *name, const char *text, GError **error)
{
  g_autoptr (FlTables) tables = fl_tables_new ();
  FlInstance instance = { .name = name, .line = text, .line_end = text, .tables = tables };
  const char *dot = strrchr (name, '.');
  g_autofree char *stem = g_strndup (name, dot ? (gsize)(dot - name) : strlen (name));

  fl_instance_put_setting (&instance, "name", stem);
  fl_instance_need_line (&instance);
  find_reader (text) (&instance);
  if (instance.error)
    {
      g_propagate_error (error, instance.error);
      return NULL;
    }
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    fl_tables_get (tables, id)->source = fl_tables_keep_text (tables, name);
  return g_steal_pointer (&tables);
}
