#include "solver/exact/mip-private.h"

FlMip *
fl_mip_new (void)
{
  FlMip *self = g_new0 (FlMip, 1);

  self->rows = g_array_new (FALSE, FALSE, sizeof (FlMipLine));
  self->columns = g_array_new (FALSE, FALSE, sizeof (FlMipLine));
  self->terms = g_array_new (FALSE, FALSE, sizeof (FlMipTerm));
  self->names = g_string_chunk_new (4096);
  self->objective = INFINITY;
  self->bound = -INFINITY;
  return self;
}

void
fl_mip_free (FlMip *self)
{
  g_array_unref (self->rows);
  g_array_unref (self->columns);
  g_array_unref (self->terms);
  g_string_chunk_free (self->names);
  g_free (self);
}

static int
add_line (GArray *lines, double lower, double upper, double cost)
{
  FlMipLine line = { .lower = lower, .upper = upper, .cost = cost, .last_term = FL_NONE };

  g_array_append_val (lines, line);
  return (int)lines->len - 1;
}

int
fl_mip_add_row (FlMip *self, double lower, double upper)
{
  return add_line (self->rows, lower, upper, 0);
}

int
fl_mip_add_column (FlMip *self, double lower, double upper, double cost)
{
  return add_line (self->columns, lower, upper, cost);
}

int
fl_mip_add_binary (FlMip *self, double cost)
{
  int column = fl_mip_add_column (self, 0, 1, cost);

  fl_mip_column (self, column)->integer = TRUE;
  return column;
}

void
fl_mip_add_term (FlMip *self, int row, int column, double factor)
{
  if (column == FL_NONE || factor == 0)
    return;

  FlMipLine *line = fl_mip_column (self, column);
  FlMipTerm term = { row, line->last_term, factor };

  line->last_term = (int)self->terms->len;
  g_array_append_val (self->terms, term);
}

void
fl_mip_add_cost (FlMip *self, int column, double cost)
{
  if (column != FL_NONE)
    fl_mip_column (self, column)->cost += cost;
}

void
fl_mip_set_cost (FlMip *self, int column, double cost)
{
  fl_mip_column (self, column)->cost = cost;
}

void
fl_mip_set_column_bounds (FlMip *self, int column, double lower, double upper)
{
  fl_mip_column (self, column)->lower = lower;
  fl_mip_column (self, column)->upper = upper;
}

gboolean
fl_mip_fix_column (FlMip *self, int column, double value)
{
  if (value < fl_mip_column (self, column)->lower || value > fl_mip_column (self, column)->upper)
    return FALSE;
  fl_mip_set_column_bounds (self, column, value, value);
  return TRUE;
}

void
fl_mip_set_row_bounds (FlMip *self, int row, double lower, double upper)
{
  fl_mip_row (self, row)->lower = lower;
  fl_mip_row (self, row)->upper = upper;
}

G_GNUC_PRINTF (3, 0)
static void
name_line (FlMip *self, FlMipLine *line, const char *format, va_list arguments)
{
  char name[64];

  g_vsnprintf (name, sizeof name, format, arguments);
  line->name = g_string_chunk_insert (self->names, name);
}

void
fl_mip_name_row (FlMip *self, int row, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  name_line (self, fl_mip_row (self, row), format, arguments);
  va_end (arguments);
}

void
fl_mip_name_column (FlMip *self, int column, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  name_line (self, fl_mip_column (self, column), format, arguments);
  va_end (arguments);
}

int
fl_mip_n_rows (const FlMip *self)
{
  return (int)self->rows->len;
}

int
fl_mip_n_columns (const FlMip *self)
{
  return (int)self->columns->len;
}

double
fl_mip_objective (const FlMip *self)
{
  return self->objective;
}

double
fl_mip_bound (const FlMip *self)
{
  return self->bound;
}

double
fl_mip_value (const FlMip *self, int column)
{
  return column == FL_NONE ? 0 : fl_mip_column (self, column)->result;
}

double
fl_mip_reduced_cost (const FlMip *self, int column)
{
  return fl_mip_column (self, column)->reduced_cost;
}

double
fl_mip_dual (const FlMip *self, int row)
{
  return fl_mip_row (self, row)->result;
}

/* The columns, and then the rows. */
static FlMipLine *
line_at (const FlMip *self, guint index)
{
  return index < self->columns->len ? fl_mip_column (self, index)
                                    : fl_mip_row (self, index - self->columns->len);
}

GBytes *
fl_mip_save_basis (const FlMip *self)
{
  guint n_lines = self->columns->len + self->rows->len;
  guint8 *statuses = g_malloc (n_lines);

  for (guint i = 0; i < n_lines; i++)
    statuses[i] = line_at (self, i)->status;
  return g_bytes_new_take (statuses, n_lines);
}

void
fl_mip_restore_basis (FlMip *self, GBytes *basis)
{
  gsize n_saved;
  const guint8 *statuses = g_bytes_get_data (basis, &n_saved);

  for (guint i = 0; i < self->columns->len + self->rows->len; i++)
    line_at (self, i)->status = i < n_saved ? statuses[i] : 0;
}
