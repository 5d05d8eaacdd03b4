#include "ui/import/targets.h"

#include "data/values/cell.h"
#include "data/values/unit.h"

#include <glib/gi18n.h>

#define USUAL_TUG_CLASSES 4

FlChoices *
fl_choices_new (void)
{
  FlChoices *self = g_new0 (FlChoices, 1);

  self->labels = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  self->values = g_ptr_array_new_with_free_func (g_free);
  return self;
}

void
fl_choices_free (FlChoices *self)
{
  g_ptr_array_unref (self->labels);
  g_ptr_array_unref (self->values);
  g_free (self);
}

void
fl_choices_add (FlChoices *self, const char *label, const char *value, gboolean is_current)
{
  if (is_current)
    self->current = self->values->len;
  g_ptr_array_add (self->labels, g_strdup (label));
  g_ptr_array_add (self->values, g_strdup (value));
}

static gboolean
has_part (const FlColumn *spec, FlPart part)
{
  if (part == FL_PART_CLOCK)
    return fl_column_holds_dates (spec);
  return part == FL_PART_WHOLE || spec->type == FL_COLUMN_LATITUDE
         || (spec->type == FL_COLUMN_LONGITUDE && part != FL_PART_PAIR);
}

static void
add_column (FlChoices *choices, const FlTable *table, int index, const FlHeader *current)
{
  static const char *const part_labels[FL_N_PARTS] = {
    [FL_PART_MINUTES] = N_ ("minutes"),       [FL_PART_SECONDS] = N_ ("seconds"),
    [FL_PART_HEMISPHERE] = N_ ("hemisphere"), [FL_PART_CLOCK] = N_ ("time of day"),
    [FL_PART_PAIR] = N_ ("with longitude"),
  };
  const FlTableColumn *column = &table->columns[index];
  g_autofree char *name = fl_table_column_label (table, index);

  for (FlPart part = 0; part < FL_N_PARTS; part++)
    if (has_part (column->spec, part))
      {
        g_autofree char *label =
            part ? g_strdup_printf ("%s, %s", name, _ (part_labels[part])) : g_strdup (name);
        g_autofree char *value = fl_header_spell (column->key, part);

        fl_choices_add (choices, label, value,
                        current->spec && current->part == part && g_str_equal (current->key, column->key));
      }
}

static void
add_new_member (FlChoices *choices, const FlTable *table, const char *member)
{
  const FlColumn *family = fl_table_schema_family (table->schema);
  g_autofree char *key = g_strconcat (family->key, member, NULL);
  g_autofree char *label = g_strdup_printf ("%s: %s", _ (family->label), member);

  if (fl_table_find_column (table, key) < 0)
    fl_choices_add (choices, label, key, FALSE);
}

FlChoices *
fl_import_meanings (const FlTable *table, const FlSourceColumn *column)
{
  const FlColumn *family = fl_table_schema_family (table->schema);
  FlChoices *choices = fl_choices_new ();
  g_autofree char *product = g_strstrip (g_strndup (column->label, strcspn (column->label, "([")));

  fl_choices_add (choices, _ ("Left out"), "", TRUE);
  for (int i = 0; i < table->n_columns; i++)
    add_column (choices, table, i, &column->header);
  if (family && family->type == FL_COLUMN_INTEGER)
    for (char tug_class[2] = "1"; *tug_class < '1' + USUAL_TUG_CLASSES; tug_class[0]++)
      add_new_member (choices, table, tug_class);
  else if (family && column->header.spec != family && *product)
    add_new_member (choices, table, product);
  return choices;
}

FlChoices *
fl_import_units (const FlHeader *header, FlDistanceUnit distance_unit)
{
  /* A mapping holds them in English. */
  static const char *const units[] = {
    "t",
    "kg",
    "lb",
    "m",
    "cm",
    "mm",
    "ft",
    N_ ("nm"),
    "km",
    "m²",
    "ft²",
    "m³",
    "l",
    "bbl",
    "h",
    "min",
    N_ ("days"),
    N_ ("kn"),
    "km/h",
    N_ ("per hour"),
    N_ ("per day"),
    N_ ("per nm"),
    N_ ("per km"),
    N_ ("t/day"),
    N_ ("m³/day"),
    N_ ("bbl/day"),
  };
  FlChoices *choices = fl_choices_new ();
  const char *base = header->spec && header->spec->type == FL_COLUMN_NUMBER
                         ? fl_column_base_unit (header->spec, distance_unit)
                         : NULL;
  double factor = base && *header->remark ? fl_unit_factor (header->remark, base, NULL) : 1;
  gboolean found = FALSE;

  for (gsize i = 0; base && i < G_N_ELEMENTS (units); i++)
    {
      g_autofree char *value = g_strdup_printf ("%s (%s)", header->key, units[i]);
      double own = fl_unit_factor (units[i], base, NULL);

      /* Things on deck are not measured in miles. */
      if (isnan (own) || (own >= 1000 && g_str_equal (base, "m")))
        continue;
      fl_choices_add (choices, _ (units[i]), value, own == factor);
      found |= own == factor;
    }
  if (choices->values->len > 0 && !found)
    fl_choices_add (choices, header->remark, header->key, TRUE);
  return choices;
}
