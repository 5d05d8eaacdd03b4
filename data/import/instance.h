/* What the benchmark readers share: the lines of the file, and the tables they fill. Private to this folder.
 */
#pragma once

#include "data/tables/tables.h"

typedef struct
{
  const char *name;
  const char *line, *line_end; /* what is left of the current line */
  int line_number;
  FlTables *tables;
  GError *error; /* the first; from then on every number reads as 0, so that loops end by themselves */
} FlInstance;

/* Moves to the next line that is not blank; FALSE at the end or after an error. */
gboolean fl_instance_next_line (FlInstance *self);
/* The same, where the file must not end. */
void fl_instance_need_line (FlInstance *self);
gboolean fl_instance_line_is_done (FlInstance *self);
/* Fails unless the line, or the whole file, has been read. */
void fl_instance_end_line (FlInstance *self);
void fl_instance_end_file (FlInstance *self);

/* The next number of the line. */
double fl_instance_number (FlInstance *self);
int fl_instance_integer (FlInstance *self, int least, int most);
/* A number of rows, within the limit of that table. */
int fl_instance_count (FlInstance *self, FlTableId table);
void fl_instance_fail (FlInstance *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

void fl_instance_put_setting (FlInstance *self, const char *key, const char *text);
void fl_instance_put (FlInstance *self, FlTableId table, int row, const char *key, double number);
/* Puts a name such as "S12". */
void fl_instance_put_name (FlInstance *self, FlTableId table, int row, const char *key, char letter,
                           int number);

/* Each returns the new row. Sites are added in the order of their nodes. */
int fl_instance_add_site (FlInstance *self, gboolean is_depot, double x, double y);
int fl_instance_add_order (FlInstance *self, int node, double demand);
/* For one voyage, at a cost of 1 for each unit of distance. */
int fl_instance_add_vessel (FlInstance *self, int depot, double capacity);

/* How many vessels stand for a fleet without a limit. Short voyages need more than their cargo tells. */
int fl_instance_ample_fleet (FlInstance *self, double capacity, gboolean short_voyages);

/* vrplib.c */
void fl_instance_read_vrplib (FlInstance *self);
