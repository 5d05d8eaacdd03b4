/* VRPLIB, with the sections that PyVRP adds. The whole file is read into series of numbers first, because its
 * sections may come in any order. */
#include "data/import/instance.h"

#include "data/values/words.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

typedef enum
{
  NODE_X,
  NODE_Y,
  DEMAND,
  EARLIEST,
  LATEST,
  SERVICE,
  RELEASE,
  PRIZE,
  IS_DEPOT,
  CAPACITY, /* from here on they are about vehicles */
  FIXED_COST,
  DISTANCE_COST,
  MAX_DURATION,
  MAX_RELOADS,
  HOME,
  RELOAD_DEPOT,
  N_SERIES
} Series;

/* Each comes as NAME_SECTION with a line for each node or vehicle, or as "NAME: value" for all of them. */
static const struct
{
  const char *name;
  Series first;
  int width;
} sections[] = {
  { "NODE_COORD", NODE_X, 2 },
  { "DISPLAY_DATA", NODE_X, 2 },
  { "DEMAND", DEMAND, 1 },
  { "TIME_WINDOW", EARLIEST, 2 },
  { "SERVICE_TIME", SERVICE, 1 },
  { "RELEASE_TIME", RELEASE, 1 },
  { "PRIZE", PRIZE, 1 },
  { "CAPACITY", CAPACITY, 1 },
  { "VEHICLES_FIXED_COST", FIXED_COST, 1 },
  { "VEHICLES_UNIT_DISTANCE_COST", DISTANCE_COST, 1 },
  { "VEHICLES_MAX_DURATION", MAX_DURATION, 1 },
  { "DISTANCE", MAX_DURATION, 1 },
  { "VEHICLES_MAX_RELOADS", MAX_RELOADS, 1 },
  { "VEHICLES_DEPOT", HOME, 1 },
  { "VEHICLES_RELOAD_DEPOT", RELOAD_DEPOT, 1 },
};

#define TYPES                                                                                                \
  "cvrp|acvrp|dcvrp|vrp|hfvrp|mdvrp|mtvrp|pcvrp|vrptw|cvrptw|hfvrptw|mdvrptw|mtvrptw|mtvrptwr|pcvrptw"
#define WEIGHT_TYPES "euc_2d|exact_2d|explicit"
/* In the order of Shape. */
#define SHAPES "full_matrix|lower_row|upper_row|lower_diag_row|upper_diag_row|function"

typedef enum
{
  FULL,
  LOWER,
  UPPER,
  LOWER_WITH_DIAGONAL,
  UPPER_WITH_DIAGONAL,
} Shape;

typedef struct
{
  FlInstance *file;
  int n_nodes, n_vehicles;
  double *series[N_SERIES]; /* NAN where a section has no line */
  double common[N_SERIES];
  Shape shape;
  double *matrix;
  gboolean needs_matrix, exact;
  const char *rounding;
} Vrplib;

static double
value_at (const Vrplib *self, Series series, int index)
{
  return self->series[series] ? self->series[series][index] : self->common[series];
}

static gboolean
is_given (const Vrplib *self, Series series)
{
  return self->series[series] || !isnan (self->common[series]);
}

static int
series_length (const Vrplib *self, Series series)
{
  return series >= CAPACITY ? self->n_vehicles : self->n_nodes;
}

static void
start_series (Vrplib *self, Series series)
{
  g_free (self->series[series]);
  self->series[series] = g_new (double, series_length (self, series));
  for (int i = 0; i < series_length (self, series); i++)
    self->series[series][i] = NAN;
}

/* Moves on; TRUE when the new line belongs to the same section. */
static gboolean
next_numbers (FlInstance *file)
{
  return fl_instance_next_line (file) && !g_ascii_isalpha (*file->line);
}

static void
read_series (Vrplib *self, const char *name, Series first, int width)
{
  int length = series_length (self, first), n_lines = 0;

  for (int i = 0; i < width; i++)
    start_series (self, first + i);
  for (; next_numbers (self->file); n_lines++)
    {
      int number = fl_instance_integer (self->file, 1, length);

      if (number > 0 && !isnan (self->series[first][number - 1]))
        fl_instance_fail (self->file, _ ("%s has two lines for %d."), name, number);
      for (int i = 0; i < width && !self->file->error; i++)
        self->series[first + i][number - 1] = fl_instance_number (self->file);
      if (first != RELOAD_DEPOT || fl_instance_line_is_done (self->file))
        fl_instance_end_line (self->file);
      else
        fl_instance_fail (self->file, _ ("reloading at another depot is not supported."));
    }
  if (n_lines < length && first != RELOAD_DEPOT)
    fl_instance_fail (self->file, _ ("%s has %d of its %d lines."), name, n_lines, length);
}

static void
read_depots (Vrplib *self)
{
  start_series (self, IS_DEPOT);
  while (next_numbers (self->file))
    while (!fl_instance_line_is_done (self->file) && !self->file->error)
      {
        int number = fl_instance_integer (self->file, -1, self->n_nodes);

        if (number > 0)
          self->series[IS_DEPOT][number - 1] = 1;
      }
}

static gboolean
shape_has (Shape shape, int from, int to)
{
  if (from == to)
    return shape != LOWER && shape != UPPER;
  return shape == FULL || (shape == LOWER || shape == LOWER_WITH_DIAGONAL) == (to < from);
}

static void
read_matrix (Vrplib *self)
{
  FlInstance *file = self->file;
  int n = self->n_nodes, most_rows = fl_table_schema (FL_TABLE_DISTANCES)->most_rows;

  if ((gint64)n * (n - 1) / 2 > most_rows)
    {
      fl_instance_fail (file, _ ("a matrix of %d nodes is more than the limit of %d distances."), n,
                        most_rows);
      return;
    }
  g_free (self->matrix);
  self->matrix = g_new0 (double, (gsize)n *n);
  for (int from = 0; from < n && !file->error; from++)
    for (int to = 0; to < n; to++)
      if (shape_has (self->shape, from, to))
        {
          if (fl_instance_line_is_done (file))
            fl_instance_need_line (file);
          self->matrix[from * n + to] = fl_instance_number (file);
          if (self->shape != FULL)
            self->matrix[to * n + from] = self->matrix[from * n + to];
        }
  fl_instance_end_line (file);
  fl_instance_next_line (file);
}

static int
find_section (const char *name, gsize length)
{
  for (gsize i = 0; i < G_N_ELEMENTS (sections); i++)
    if (strlen (sections[i].name) == length && strncmp (sections[i].name, name, length) == 0)
      return (int)i;
  return -1;
}

/* Leaves the file at the first line after the section. */
static void
read_section (Vrplib *self, const char *name)
{
  int section = find_section (name, strlen (name) - strlen ("_SECTION"));
  gboolean of_vehicles = section >= 0 && sections[section].first >= CAPACITY;

  fl_instance_end_line (self->file);
  if (section < 0 && !g_str_equal (name, "DEPOT_SECTION") && !g_str_equal (name, "EDGE_WEIGHT_SECTION"))
    fl_instance_fail (self->file, _ ("%s is not supported."), name);
  else if ((of_vehicles ? self->n_vehicles : self->n_nodes) == 0)
    fl_instance_fail (self->file, _ ("%s must come before %s."), of_vehicles ? "VEHICLES" : "DIMENSION",
                      name);
  else if (section >= 0)
    read_series (self, name, sections[section].first, sections[section].width);
  else if (g_str_equal (name, "DEPOT_SECTION"))
    read_depots (self);
  else
    read_matrix (self);
}

/* The place of the word among the choices. */
static int
read_choice (Vrplib *self, const char *name, const char *word, const char *choices)
{
  g_autofree char *folded = fl_words_fold (word);
  int choice = fl_words_find (folded, choices);

  if (choice < 0)
    fl_instance_fail (self->file, _ ("%s %s is not supported."), name, word);
  return MAX (choice, 0);
}

/* The files do not say how distances are rounded: each family of benchmarks has its custom. */
static const char *
customary_rounding (const char *type)
{
  if (g_str_has_prefix (type, "HF") || g_str_has_prefix (type, "MD"))
    return NULL;
  return strstr (type, "TW") ? "tenth_down" : "integer";
}

static void
read_specification (Vrplib *self, const char *name)
{
  FlInstance *file = self->file;
  g_autofree char *word = g_strstrip (g_utf8_make_valid (file->line, MIN (file->line_end - file->line, 100)));
  int section = find_section (name, strlen (name));

  if (g_str_equal (name, "DIMENSION") && self->n_nodes == 0)
    self->n_nodes = fl_instance_count (file, FL_TABLE_SITES);
  else if (g_str_equal (name, "VEHICLES") && self->n_vehicles == 0)
    self->n_vehicles = fl_instance_count (file, FL_TABLE_VESSELS);
  else if (section >= 0 && sections[section].width == 1)
    {
      self->common[sections[section].first] = fl_instance_number (file);
      fl_instance_end_line (file);
    }
  else if (g_str_equal (name, "NAME"))
    fl_instance_put_setting (file, "name", word);
  else if (g_str_equal (name, "TYPE"))
    {
      read_choice (self, name, word, TYPES);
      self->rounding = customary_rounding (word);
    }
  else if (g_str_equal (name, "EDGE_WEIGHT_TYPE"))
    {
      self->exact = read_choice (self, name, word, WEIGHT_TYPES) > 0;
      self->needs_matrix = g_ascii_strcasecmp (word, "EXPLICIT") == 0;
    }
  else if (g_str_equal (name, "EDGE_WEIGHT_FORMAT"))
    self->shape = read_choice (self, name, word, SHAPES) % (UPPER_WITH_DIAGONAL + 1);
  else if (!g_str_equal (name, "COMMENT") && !g_str_equal (name, "DISPLAY_DATA_TYPE")
           && !g_str_equal (name, "NODE_COORD_TYPE"))
    fl_instance_fail (file, _ ("%s is not supported."), name);
}

static void
read_parts (Vrplib *self)
{
  FlInstance *file = self->file;

  while (!fl_instance_line_is_done (file) && !file->error)
    {
      gsize length = strcspn (file->line, ": \t\r\n");
      g_autofree char *name = g_utf8_make_valid (file->line, (gssize)MIN (length, 60));

      file->line += length + strspn (file->line + length, ": \t");
      if (g_str_equal (name, "EOF"))
        return;
      if (g_str_has_suffix (name, "_SECTION"))
        read_section (self, name);
      else
        {
          read_specification (self, name);
          fl_instance_next_line (file);
        }
    }
}

static gboolean
is_depot (const Vrplib *self, int node)
{
  return self->series[IS_DEPOT] ? self->series[IS_DEPOT][node] == 1 : node == 0;
}

/* Returns the first depot. */
static int
check_whole (Vrplib *self)
{
  int first = 0, n_depots = 0;

  for (int node = self->n_nodes - 1; node >= 0; node--)
    if (is_depot (self, node))
      {
        first = node;
        n_depots++;
      }
  if (self->n_nodes == 0)
    fl_instance_fail (self->file, _ ("%s is missing."), "DIMENSION");
  else if (self->needs_matrix ? !self->matrix : !self->series[NODE_X])
    fl_instance_fail (self->file, _ ("%s is missing."),
                      self->needs_matrix ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION");
  else if (!is_given (self, DEMAND) && is_given (self, CAPACITY))
    fl_instance_fail (self->file, _ ("%s is missing."), "DEMAND_SECTION");
  else if (n_depots == 0 || (n_depots > 1 && !self->series[HOME]))
    fl_instance_fail (self->file, _ ("%s is missing."),
                      n_depots ? "VEHICLES_DEPOT_SECTION" : "DEPOT_SECTION");
  return first;
}

static void
add_node (Vrplib *self, int node, int depot)
{
  static const struct
  {
    Series series;
    const char *key;
  } columns[] = {
    { EARLIEST, "earliest" },
    { LATEST, "latest" },
    { SERVICE, "service_h" },
    { RELEASE, "ready" },
  };
  double x = value_at (self, NODE_X, node), y = value_at (self, NODE_Y, node);
  int row;

  /* The map needs some position: round the depot, at the given distance from it. */
  if (!self->series[NODE_X])
    {
      double radius = node == depot ? 0 : self->matrix[depot * self->n_nodes + node];

      x = round (1000 * radius * cos (2 * G_PI * node / self->n_nodes)) / 1000;
      y = round (1000 * radius * sin (2 * G_PI * node / self->n_nodes)) / 1000;
    }
  fl_instance_add_site (self->file, is_depot (self, node), x, y);
  if (is_depot (self, node))
    return;
  row = fl_instance_add_order (self->file, node, value_at (self, DEMAND, node));
  for (gsize i = 0; i < G_N_ELEMENTS (columns); i++)
    fl_instance_put (self->file, FL_TABLE_ORDERS, row, columns[i].key,
                     value_at (self, columns[i].series, node));
  /* A customer without a prize must be served. */
  if (value_at (self, PRIZE, node) > 0)
    fl_instance_put (self->file, FL_TABLE_ORDERS, row, "unserved_cost", value_at (self, PRIZE, node));
}

static void
add_vehicle (Vrplib *self, int vehicle, int first_depot)
{
  FlInstance *file = self->file;
  double home = is_given (self, HOME) ? value_at (self, HOME, vehicle) - 1 : first_depot;
  double reload_depot = value_at (self, RELOAD_DEPOT, vehicle) - 1;
  int row;

  if (home < 0 || home >= self->n_nodes || !is_depot (self, (int)home))
    fl_instance_fail (file, _ ("vehicle %d does not start at a depot."), vehicle + 1);
  else if (!isnan (reload_depot) && reload_depot != home)
    fl_instance_fail (file, _ ("reloading at another depot is not supported."));
  else if (!isnan (reload_depot) && is_given (self, MAX_DURATION))
    fl_instance_fail (file, _ ("VEHICLES_MAX_DURATION over several voyages is not supported."));
  if (file->error)
    return;
  row = fl_instance_add_vessel (file, (int)home, value_at (self, CAPACITY, vehicle));
  fl_instance_put (file, FL_TABLE_VESSELS, row, "fixed_cost", value_at (self, FIXED_COST, vehicle));
  fl_instance_put (file, FL_TABLE_VESSELS, row, "cost_per_distance", value_at (self, DISTANCE_COST, vehicle));
  fl_instance_put (file, FL_TABLE_VESSELS, row, "max_voyage_h", value_at (self, MAX_DURATION, vehicle));
  fl_instance_put (file, FL_TABLE_VESSELS, row, "available_until", value_at (self, LATEST, (int)home));
  if (value_at (self, EARLIEST, (int)home) > 0)
    fl_instance_put (file, FL_TABLE_VESSELS, row, "available_from", value_at (self, EARLIEST, (int)home));
  if (isnan (reload_depot))
    return;
  fl_table_put (fl_tables_get (file->tables, FL_TABLE_VESSELS), row, "max_voyages", FL_BLANK);
  fl_instance_put (file, FL_TABLE_VESSELS, row, "max_voyages", value_at (self, MAX_RELOADS, vehicle) + 1);
}

/* A distance holds both ways unless the way back has its own row. */
static void
add_distances (Vrplib *self)
{
  int n = self->n_nodes;

  for (int from = 0; from < n; from++)
    for (int to = 0; to < n; to++)
      if (from < to || self->matrix[from * n + to] != self->matrix[to * n + from])
        {
          int row = fl_table_add_row (fl_tables_get (self->file->tables, FL_TABLE_DISTANCES), 0);

          fl_instance_put_name (self->file, FL_TABLE_DISTANCES, row, "from", 'S', from);
          fl_instance_put_name (self->file, FL_TABLE_DISTANCES, row, "to", 'S', to);
          fl_instance_put (self->file, FL_TABLE_DISTANCES, row, "distance", self->matrix[from * n + to]);
        }
}

static void
fill_tables (Vrplib *self, int depot)
{
  int n_vehicles = self->n_vehicles;

  if (!self->exact)
    fl_instance_put_setting (self->file, "rounding", self->rounding);
  for (int node = 0; node < self->n_nodes; node++)
    add_node (self, node, depot);
  if (n_vehicles == 0)
    n_vehicles = fl_instance_ample_fleet (self->file, self->common[CAPACITY],
                                          is_given (self, LATEST) || is_given (self, MAX_DURATION));
  for (int vehicle = 0; vehicle < n_vehicles; vehicle++)
    add_vehicle (self, vehicle, depot);
  if (self->matrix)
    add_distances (self);
}

void
fl_instance_read_vrplib (FlInstance *self)
{
  Vrplib vrplib = { .file = self, .rounding = "integer" };
  int depot;

  for (Series series = 0; series < N_SERIES; series++)
    vrplib.common[series] = NAN;
  read_parts (&vrplib);
  depot = check_whole (&vrplib);
  if (!self->error)
    fill_tables (&vrplib, depot);
  for (Series series = 0; series < N_SERIES; series++)
    g_free (vrplib.series[series]);
  g_free (vrplib.matrix);
}
