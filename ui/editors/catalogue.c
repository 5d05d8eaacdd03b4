#include "ui/editors/catalogue.h"

#include "solver/model/format.h"

#include <glib/gi18n.h>

static const FlCargoUnit units[] = {
  { N_ ("Mini container"), 1.83, 1.6 },
  { N_ ("10 ft container"), 2.99, 2.44 },
  { N_ ("20 ft container"), 6.06, 2.44 },
  { N_ ("20 ft half-height"), 6.06, 2.44 },
  { N_ ("4 m basket"), 4, 1.2 },
  { N_ ("8 m basket"), 8, 1.2 },
  { N_ ("12 m basket"), 12, 1.2 },
  { N_ ("Chemical tank"), 2.3, 2.3 },
  { N_ ("Waste skip"), 3.9, 1.9 },
  { N_ ("Pipe bundle"), 13, 1.4 },
  { NULL },
};

const FlCargoUnit *
fl_catalogue (void)
{
  return units;
}

const FlCargoUnit *
fl_catalogue_find (const char *name)
{
  for (const FlCargoUnit *unit = units; unit->name; unit++)
    if (g_str_equal (_ (unit->name), name))
      return unit;
  return NULL;
}

char *
fl_cargo_unit_size (const FlCargoUnit *unit)
{
  g_autofree char *length = fl_format_amount (unit->length_m);
  g_autofree char *width = fl_format_amount (unit->width_m);

  return g_strdup_printf ("%s × %s m", length, width);
}

static char *
next_name (const FlTable *items, const char *stem)
{
  guint64 highest = 0, number;

  for (int row = 0; row < items->n_rows; row++)
    {
      const char *name = fl_table_text (items, row, 0);

      if (name && g_str_has_prefix (name, stem)
          && g_ascii_string_to_unsigned (name + strlen (stem), 10, 0, G_MAXINT64, &number, NULL))
        highest = MAX (highest, number);
    }
  return g_strdup_printf ("%s%" G_GUINT64_FORMAT, stem, highest + 1);
}

void
fl_cargo_unit_apply (const FlCargoUnit *unit, FlTable *items, int row)
{
  g_autofree char *stem = g_strconcat (_ (unit->name), " ", NULL);
  g_autofree char *name = next_name (items, stem);

  fl_table_put (items, row, "name", fl_value_text (name));
  fl_table_put (items, row, "length_m", fl_value_number (unit->length_m));
  fl_table_put (items, row, "width_m", fl_value_number (unit->width_m));
}
