/* Dynamic programming over labels, one layer for each number of orders served. */
#include "solver/exact/voyages/columns.h"

#include "solver/random.h"

#define MOST_LAYER_LABELS 500000
#define MOST_COLUMNS 1000000
#define MOST_TRAIL 6000000
#define STEPS_PER_LABEL 150

/* Labels of earlier layers are dropped, and only the trail of their steps is kept. */
typedef struct
{
  int previous, step;
} Footprint;

typedef struct
{
  FlLabel label; /* its site is FL_NONE once it is dominated */
  Footprint footprint;
  int next_in_bucket;
} Entry;

typedef struct
{
  GArray *entries;
  int *buckets;
  guint mask;
  gboolean by_site; /* else only the cheapest label of each set of orders is kept */
} Layer;

typedef struct
{
  FlVoyageColumns *result;
  const FlLabelRules *rules;
  const FlWalks *walks;
  double target;
  FlBudget *budget;
  GArray *trail;
  gboolean has_failed;
} Listing;

static void layer_fill_buckets (Layer *layer, guint n_buckets);

static Layer
layer_make (gboolean by_site)
{
  Layer layer = { .entries = g_array_new (FALSE, FALSE, sizeof (Entry)), .by_site = by_site };

  layer_fill_buckets (&layer, 256);
  return layer;
}

static void
layer_clear (Layer *layer)
{
  g_clear_pointer (&layer->entries, g_array_unref);
  g_clear_pointer (&layer->buckets, g_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Layer, layer_clear)

static Entry *
layer_entry (const Layer *layer, int index)
{
  return &g_array_index (layer->entries, Entry, index);
}

static int *
layer_bucket (const Layer *layer, const FlLabel *label)
{
  guint64 place = layer->by_site ? label->site * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15) : 0;

  return &layer->buckets[fl_hash_mix (label->orders + place) & layer->mask];
}

static void
layer_link (Layer *layer, int index)
{
  int *bucket = layer_bucket (layer, &layer_entry (layer, index)->label);

  layer_entry (layer, index)->next_in_bucket = *bucket;
  *bucket = index;
}

static void
layer_fill_buckets (Layer *layer, guint n_buckets)
{
  layer->buckets = g_renew (int, layer->buckets, n_buckets);
  layer->mask = n_buckets - 1;
  memset (layer->buckets, 0xff, n_buckets * sizeof (int));
  for (guint index = 0; index < layer->entries->len; index++)
    if (layer_entry (layer, index)->label.site != FL_NONE)
      layer_link (layer, index);
}

static gboolean
dominates (const Layer *layer, const FlLabelRules *rules, const FlLabel *first, const FlLabel *second)
{
  return layer->by_site ? fl_label_dominates (rules, first, second) : first->cost <= second->cost;
}

static void
layer_add (Layer *layer, const FlLabelRules *rules, const FlLabel *label, Footprint footprint)
{
  Entry entry = { *label, footprint, FL_NONE };
  int vacant = FL_NONE;

  for (int *link = layer_bucket (layer, label); *link != FL_NONE;)
    {
      Entry *other = layer_entry (layer, *link);
      gboolean is_rival =
          other->label.orders == label->orders && (!layer->by_site || other->label.site == label->site);

      if (is_rival && dominates (layer, rules, &other->label, label))
        return;
      if (is_rival && dominates (layer, rules, label, &other->label))
        {
          vacant = *link;
          other->label.site = FL_NONE;
          *link = other->next_in_bucket;
        }
      else
        link = &other->next_in_bucket;
    }
  if (vacant == FL_NONE)
    {
      vacant = (int)layer->entries->len;
      g_array_set_size (layer->entries, vacant + 1);
    }
  *layer_entry (layer, vacant) = entry;
  layer_link (layer, vacant);
  if (layer->entries->len > layer->mask)
    layer_fill_buckets (layer, 4 * (layer->mask + 1));
}

static gboolean
is_promising (const Listing *listing, const FlLabel *label, int last)
{
  if (!listing->walks)
    return label->cost < listing->target;
  return fl_walks_bound_with (listing->walks, listing->rules->kind_index, label->orders, last, label->cost)
         < listing->target;
}

static int
leave_footprint (Listing *listing, Footprint footprint)
{
  g_array_append_val (listing->trail, footprint);
  return (int)listing->trail->len - 1;
}

static void
serve_each (Listing *listing, const FlLabel *label, int trail, Layer *at_sea)
{
  FlLabel next;
  int n_served = 0;

  for (int order = 0; order < listing->rules->fleet->n_orders; order++)
    if (!(label->orders >> order & 1) && fl_label_serve (listing->rules, label, order, &next)
        && is_promising (listing, &next, order))
      {
        layer_add (at_sea, listing->rules, &next, (Footprint){ trail, order });
        n_served++;
      }
  fl_budget_spend (listing->budget, 15.0 * listing->rules->fleet->n_orders + STEPS_PER_LABEL * n_served);
  listing->has_failed |= at_sea->entries->len > MOST_LAYER_LABELS || listing->trail->len > MOST_TRAIL
                         || (trail % 64 == 0 && fl_budget_is_over (listing->budget));
}

static void
depart_and_serve (Listing *listing, const FlLabel *label, Footprint footprint, Layer *at_sea)
{
  g_autoptr (GArray) departures = g_array_new (FALSE, FALSE, sizeof (FlLabel));
  int trail = leave_footprint (listing, footprint);

  fl_label_depart (listing->rules, label, departures);
  for (guint i = 0; i < departures->len; i++)
    serve_each (listing, &g_array_index (departures, FlLabel, i), trail, at_sea);
}

static void
return_to_each (Listing *listing, const FlLabel *label, int trail, Layer *in_port, Layer *cheapest)
{
  const FlLabelRules *rules = listing->rules;
  FlLabel next;

  for (guint i = 0; i < rules->kind->ends->len; i++)
    {
      int port = g_array_index (rules->kind->ends, int, i);
      Footprint footprint = { trail, fl_step_of_port (port) };

      if (!fl_label_return (rules, label, port, &next) || !is_promising (listing, &next, FL_NONE))
        continue;
      layer_add (cheapest, rules, &next, footprint);
      if (rules->chained && next.n_voyages < rules->kind->most_voyages)
        layer_add (in_port, rules, &next, footprint);
    }
}

static void
add_column (Listing *listing, const Entry *entry)
{
  GArray *steps = listing->result->steps;
  FlVoyageColumn column = { entry->label.orders, entry->label.cost, listing->rules->kind_index,
                            FL_COLUMN_LISTED,    steps->len,        1 };
  const Footprint *trail = (const Footprint *)listing->trail->data;

  for (int at = entry->footprint.previous; at != FL_NONE; at = trail[at].previous)
    column.n_steps++;
  g_array_set_size (steps, steps->len + column.n_steps);

  guint place = steps->len - 1;

  g_array_index (steps, int, place) = entry->footprint.step;
  for (int at = entry->footprint.previous; at != FL_NONE; at = trail[at].previous)
    g_array_index (steps, int, --place) = trail[at].step;
  g_array_append_val (listing->result->columns, column);
  listing->has_failed |= listing->result->columns->len > MOST_COLUMNS;
}

static Layer
next_layer (Listing *listing, const Layer *at_sea)
{
  g_auto (Layer) in_port = layer_make (TRUE);
  g_auto (Layer) cheapest = layer_make (FALSE);
  Layer next = layer_make (TRUE);

  for (guint i = 0; i < at_sea->entries->len && !listing->has_failed; i++)
    {
      const Entry *entry = layer_entry (at_sea, i);

      if (entry->label.site == FL_NONE)
        continue;

      int trail = leave_footprint (listing, entry->footprint);

      return_to_each (listing, &entry->label, trail, &in_port, &cheapest);
      serve_each (listing, &entry->label, trail, &next);
    }
  for (guint i = 0; i < in_port.entries->len && !listing->has_failed; i++)
    if (layer_entry (&in_port, i)->label.site != FL_NONE)
      depart_and_serve (listing, &layer_entry (&in_port, i)->label, layer_entry (&in_port, i)->footprint,
                        &next);
  for (guint i = 0; i < cheapest.entries->len && !listing->has_failed; i++)
    add_column (listing, layer_entry (&cheapest, i));
  return next;
}

static void
list_kind (Listing *listing)
{
  g_autoptr (GArray) roots = g_array_new (FALSE, FALSE, sizeof (FlLabel));
  g_auto (Layer) layer = layer_make (TRUE);

  g_array_set_size (listing->trail, 0);
  fl_label_begin (listing->rules, roots);
  for (guint i = 0; i < roots->len; i++)
    {
      const FlLabel *root = &g_array_index (roots, FlLabel, i);

      depart_and_serve (listing, root, (Footprint){ FL_NONE, fl_step_of_port (root->site) }, &layer);
    }
  while (layer.entries->len > 0 && !listing->has_failed)
    {
      Layer next = next_layer (listing, &layer);

      layer_clear (&layer);
      layer = next;
    }
}

FlVoyageColumns *
fl_voyage_columns_new (const FlFleet *fleet, gboolean chained, const FlWalks *walks, double target,
                       FlBudget *budget)
{
  g_autoptr (FlVoyageColumns) self = g_new0 (FlVoyageColumns, 1);
  g_autoptr (GArray) trail = g_array_new (FALSE, FALSE, sizeof (Footprint));
  Listing listing = { self, NULL, walks, target, budget, trail, fleet->n_orders > FL_LABEL_ORDERS };

  self->fleet = fleet;
  self->rules = g_new0 (FlLabelRules, fleet->n_kinds);
  self->columns = g_array_new (FALSE, FALSE, sizeof (FlVoyageColumn));
  self->steps = g_array_new (FALSE, FALSE, sizeof (int));
  for (int kind = 0; kind < fleet->n_kinds && !listing.has_failed; kind++)
    {
      fl_label_rules_init (&self->rules[kind], fleet, kind, chained);
      listing.rules = &self->rules[kind];
      list_kind (&listing);
    }
  return listing.has_failed ? NULL : g_steal_pointer (&self);
}

void
fl_voyage_columns_free (FlVoyageColumns *self)
{
  for (int kind = 0; kind < self->fleet->n_kinds; kind++)
    fl_label_rules_clear (&self->rules[kind]);
  g_free (self->rules);
  g_array_unref (self->columns);
  g_array_unref (self->steps);
  g_free (self);
}
