#include "solver/model/berths.h"

#define SLACK_H 1e-7

typedef struct
{
  double from, until;
  int vessel;
} Use;

struct FlBerths
{
  const FlScenario *scenario;
  GArray **uses; /* by site; NULL where berths are not limited */
};

FlBerths *
fl_berths_new (const FlScenario *scenario)
{
  FlBerths *self = g_new (FlBerths, 1);
  self->scenario = scenario;
  self->uses = g_new0 (GArray *, scenario->n_sites);
  for (int site = 0; site < scenario->n_sites; site++)
    if (scenario->sites[site].berths > 0)
      self->uses[site] = g_array_new (FALSE, FALSE, sizeof (Use));
  return self;
}

void
fl_berths_free (FlBerths *self)
{
  if (!self)
    return;
  for (int site = 0; site < self->scenario->n_sites; site++)
    g_clear_pointer (&self->uses[site], g_array_unref);
  g_free (self->uses);
  g_free (self);
}

static void
add_use (FlBerths *self, int site, Use use)
{
  GArray *uses = self->uses[site];
  if (!uses || !(use.from < use.until))
    return;
  guint index = uses->len;
  while (index > 0 && g_array_index (uses, Use, index - 1).from > use.from)
    index--;
  g_array_insert_val (uses, index, use);
}

void
fl_berths_book (FlBerths *self, const FlVoyage *voyage)
{
  const FlScenario *scenario = self->scenario;
  if (scenario->vessels[voyage->vessel].role == FL_ROLE_TUG)
    return;
  double loading = voyage->depart - scenario->sites[voyage->from_site].call_h;
  add_use (self, voyage->from_site, (Use){ loading, voyage->depart, voyage->vessel });
  for (int i = 0; i < voyage->n_stops; i++)
    {
      const FlStop *stop = &voyage->stops[i];
      const FlJob *job = &scenario->jobs[stop->job];
      add_use (self, job->site, (Use){ stop->start, stop->start + job->duration_h, voyage->vessel });
    }
}

static void
drop_uses (GArray *list, int vessel)
{
  if (!list)
    return;
  Use *uses = (Use *)list->data;
  guint kept = 0;
  for (guint i = 0; i < list->len; i++)
    if (uses[i].vessel != vessel)
      uses[kept++] = uses[i];
  g_array_set_size (list, kept);
}

void
fl_berths_release (FlBerths *self, const FlVoyage *voyage)
{
  drop_uses (self->uses[voyage->from_site], voyage->vessel);
  for (int i = 0; i < voyage->n_stops; i++)
    drop_uses (self->uses[self->scenario->jobs[voyage->stops[i].job].site], voyage->vessel);
}

/* By their start. */
static const Use *
uses_of (const FlBerths *self, int site, int *n_uses)
{
  const GArray *uses = self->uses[site];
  *n_uses = uses ? (int)uses->len : 0;
  return uses ? (const Use *)uses->data : NULL;
}

/* How many other vessels are alongside at the hour, and when the first of them leaves. */
static int
count_alongside (const Use *uses, int n_uses, int vessel, double hour, double *first_leaves)
{
  int count = 0;
  *first_leaves = INFINITY;
  for (int i = 0; i < n_uses && uses[i].from <= hour; i++)
    if (uses[i].vessel != vessel && uses[i].until > hour + SLACK_H)
      {
        count++;
        *first_leaves = MIN (*first_leaves, uses[i].until);
      }
  return count;
}

gboolean
fl_berths_find_full (const FlBerths *self, int site, int vessel, double start, double end, FlPeriod *full)
{
  int n_uses, n_met = 0, berths = self->scenario->sites[site].berths;
  const Use *uses = uses_of (self, site, &n_uses);
  if (!(start < end))
    return FALSE;
  /* The count alongside can only rise where a use begins. */
  for (int i = 0; i < n_uses && uses[i].from < end - SLACK_H; i++)
    {
      if (uses[i].vessel == vessel || uses[i].until <= start + SLACK_H || ++n_met < berths)
        continue;
      full->from = uses[i].from;
      if (count_alongside (uses, n_uses, vessel, MAX (start, uses[i].from), &full->until) >= berths)
        return TRUE;
    }
  return FALSE;
}
