/* Dual feasible functions (Fekete and Schepers) stretch some sizes and shrink others in such a way that
 * whatever fitted side by side still does. The stretched area must then fit too, and it adds up by order. */
#include "solver/stowage/bounds.h"

#define N_MEASURES 16

typedef enum
{
  TRUE_SIZE,
  HALVES,
  THIRDS,
  QUARTERS,
  NO_FIFTH,
  NO_THIRD
} Scale;

/* Along and across the deck. */
static const Scale scales[N_MEASURES][2] = {
  { TRUE_SIZE, TRUE_SIZE }, { TRUE_SIZE, HALVES },   { TRUE_SIZE, THIRDS },   { TRUE_SIZE, QUARTERS },
  { TRUE_SIZE, NO_FIFTH },  { TRUE_SIZE, NO_THIRD }, { HALVES, TRUE_SIZE },   { THIRDS, TRUE_SIZE },
  { QUARTERS, TRUE_SIZE },  { NO_FIFTH, TRUE_SIZE }, { NO_THIRD, TRUE_SIZE }, { NO_FIFTH, NO_FIFTH },
  { NO_THIRD, NO_THIRD },   { THIRDS, THIRDS },      { NO_FIFTH, NO_THIRD },  { NO_THIRD, NO_FIFTH },
};

/* Shares of a deck. The first is the plain area, and 0 until they have been worked out. */
typedef struct
{
  float share[N_MEASURES];
} Measures;

typedef struct
{
  FlSize size;
  Measures *by_job;
} Deck;

struct FlBounds
{
  const FlScenario *scenario;
  Deck *decks; /* the different ones */
  int n_decks;
  Deck **by_vessel;
};

FlBounds *
fl_bounds_new (const FlScenario *scenario)
{
  FlBounds *self = g_new0 (FlBounds, 1);

  self->scenario = scenario;
  self->decks = g_new0 (Deck, scenario->n_vessels);
  self->by_vessel = g_new0 (Deck *, scenario->n_vessels);
  return self;
}

void
fl_bounds_free (FlBounds *self)
{
  for (int i = 0; i < self->n_decks; i++)
    g_free (self->decks[i].by_job);
  g_free (self->decks);
  g_free (self->by_vessel);
  g_free (self);
}

static Deck *
find_deck (FlBounds *self, FlSize size)
{
  for (int i = 0; i < self->n_decks; i++)
    if (self->decks[i].size.length == size.length && self->decks[i].size.width == size.width)
      return &self->decks[i];
  self->decks[self->n_decks] = (Deck){ size, g_new0 (Measures, self->scenario->n_jobs) };
  return &self->decks[self->n_decks++];
}

static double
stretch (Scale scale, gint64 size, gint64 room)
{
  double share = (double)size / (double)room;

  if (scale == TRUE_SIZE)
    return share;
  if (scale == NO_FIFTH || scale == NO_THIRD)
    {
      int parts = scale == NO_FIFTH ? 5 : 3;

      if ((room - size) * parts < room)
        return 1;
      return size * parts < room ? 0 : share;
    }

  int parts = 2 + (int)(scale - HALVES);
  gint64 covered = size * parts / room;

  return size * parts % room == 0 ? share : (double)covered / (parts - 1);
}

static double
stretched_area (const Scale *scale, FlSize size, FlSize deck)
{
  if (!fl_size_holds (deck, size))
    return 2 * FL_FULL_DECK;
  return stretch (scale[0], size.length, deck.length) * stretch (scale[1], size.width, deck.width);
}

static void
measure_job (const FlScenario *scenario, const FlJob *job, FlSize deck, Measures *measures)
{
  for (int m = 0; m < N_MEASURES; m++)
    {
      double sum = 0;

      for (int i = 0; i < job->n_items; i++)
        {
          FlSize size = fl_item_size (scenario, job->items[i]);
          FlSize turned = fl_size_turned (size, scenario->items[job->items[i]].rotatable);

          sum += fmin (stretched_area (scales[m], size, deck), stretched_area (scales[m], turned, deck));
        }
      measures->share[m] = (float)sum;
    }
}

static void
add_measures (Measures *restrict sum, const Measures *restrict more, float sign)
{
  for (int m = 0; m < N_MEASURES; m++)
    sum->share[m] += sign * more->share[m];
}

static float
largest (const Measures *measures, float least)
{
  for (int m = 0; m < N_MEASURES; m++)
    least = MAX (least, measures->share[m]);
  return least;
}

float
fl_bounds_fill (FlBounds *self, int vessel, const FlLot *lots, int n_lots)
{
  const FlJob *jobs = self->scenario->jobs;
  Measures aboard = { 0 };
  gboolean has_backload = FALSE;

  if (!self->by_vessel[vessel])
    self->by_vessel[vessel] = find_deck (self, fl_deck_size (self->scenario, vessel));

  const Deck *deck = self->by_vessel[vessel];

  for (int i = 0; i < n_lots; i++)
    {
      Measures *measures = &deck->by_job[lots[i].job];

      if (measures->share[0] == 0)
        measure_job (self->scenario, &jobs[lots[i].job], deck->size, measures);
      if (jobs[lots[i].job].kind == FL_JOB_DELIVERY)
        add_measures (&aboard, measures, 1);
      else
        has_backload = TRUE;
    }

  float fill = largest (&aboard, 0);

  for (int i = 0; has_backload && i < n_lots; i++)
    {
      gboolean delivery = jobs[lots[i].job].kind == FL_JOB_DELIVERY;

      add_measures (&aboard, &deck->by_job[lots[i].job], delivery ? -1 : 1);
      if (!delivery)
        fill = largest (&aboard, fill);
    }
  return fill;
}
