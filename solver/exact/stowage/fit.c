/* The search decides for each pair of items which lies forward of, or to port of, the other, and keeps the
 * least distance that follows between any two of them (Moffitt and Pollack 2006). Gaps, backloads and the way
 * to the stern only change which choices a pair has. */
#include "solver/exact/stowage/fit.h"

#include "solver/model/deck.h"

#define MOST_ITEMS 48
/* Sizes are whole tenths of a millimetre, which is the evaluator's tolerance, in units of their common
 * divisor. */
#define GRAINS_PER_METRE 1e4
#define LONGEST_DECK_M 1e4
#define FORBIDDEN (-1)
#define N_CHOICES 4

/* Choice c puts item [c % 2] before the other along axis c / 2. */
typedef struct
{
  int items[2];
  int gaps[N_CHOICES];
} Pair;

typedef struct
{
  int least[2][MOST_ITEMS], most[2][MOST_ITEMS]; /* sizes along x and y; equal once the item's turn is set */
  int distances[];                               /* by axis, item and item; the origin is the last item */
} State;

typedef struct
{
  const FlScenario *scenario;
  FlBudget *budget;
  const FlDeckBox *boxes; /* largest first */
  int n_items;
  int unit, deck[2], sizes[MOST_ITEMS][2];
  GArray *pairs;
  gsize state_size;
  State *solution;
} Packing;

static int *
distance (const Packing *packing, State *state, int axis, int from, int to)
{
  int n = packing->n_items + 1;

  return &state->distances[(axis * n + from) * n + to];
}

/* Requires that `to` lies at least this far beyond `from`. Returns FALSE when it cannot. */
static gboolean
require (const Packing *packing, State *state, int axis, int from, int to, int length)
{
  const int *beyond = distance (packing, state, axis, to, 0);

  if (length + beyond[from] > 0)
    return FALSE;
  for (int a = 0; a <= packing->n_items; a++)
    {
      int *row = distance (packing, state, axis, a, 0);
      int reach = row[from] + length;

      if (reach > row[to])
        for (int b = 0; b <= packing->n_items; b++)
          row[b] = MAX (row[b], reach + beyond[b]);
    }
  return TRUE;
}

static gboolean
set_turn (const Packing *packing, State *state, int item, int rotated)
{
  for (int axis = 0; axis < 2; axis++)
    {
      int size = state->least[axis][item] = state->most[axis][item] = packing->sizes[item][axis ^ rotated];

      if (!require (packing, state, axis, item, packing->n_items, size - packing->deck[axis]))
        return FALSE;
    }
  return TRUE;
}

typedef struct
{
  int axis, first, second;
  int length; /* with the least size that the first item may have */
  int slack;  /* negative when the choice is not open */
} Choice;

static Choice
choice_of (const Packing *packing, State *state, const Pair *pair, int index)
{
  Choice choice = { index / 2, pair->items[index % 2], pair->items[1 - index % 2], 0, -1 };

  choice.length = state->least[choice.axis][choice.first] + pair->gaps[index];
  if (pair->gaps[index] != FORBIDDEN)
    choice.slack = -choice.length - *distance (packing, state, choice.axis, choice.second, choice.first);
  return choice;
}

/* Items that must all lie one after another along the axis may not be longer than their part of the deck. */
static gboolean
rows_fit (const Packing *packing, State *state, int axis, const guint64 *in_line)
{
  int origin = packing->n_items;

  for (int seed = 0; seed < packing->n_items; seed++)
    {
      int length = 0, from = G_MAXINT, until = 0;

      for (guint64 open = G_GUINT64_CONSTANT (1) << seed, others = in_line[seed]; open; open = others)
        {
          int item = __builtin_ctzll (open);

          for (guint64 rest = open; rest; rest &= rest - 1)
            if (state->least[axis][__builtin_ctzll (rest)] > state->least[axis][item])
              item = __builtin_ctzll (rest);
          length += state->least[axis][item];
          from = MIN (from, *distance (packing, state, axis, origin, item));
          until = MAX (until, state->most[axis][item] - *distance (packing, state, axis, item, origin));
          if (length > MIN (until, packing->deck[axis]) - from)
            return FALSE;
          others &= in_line[item];
        }
    }
  return TRUE;
}

/* What one pass over the pairs finds. */
typedef struct
{
  const Pair *next; /* the pair to decide; NULL when all are apart */
  double weight;
  gboolean has_changed;
  guint64 in_line[2][MOST_ITEMS];
} Survey;

static gboolean
survey_pair (const Packing *packing, State *state, const Pair *pair, Survey *survey)
{
  int n_open[2] = { 0, 0 };
  gboolean is_apart = FALSE;
  Choice open = { 0 };

  for (int index = 0; index < N_CHOICES; index++)
    {
      Choice choice = choice_of (packing, state, pair, index);

      if (choice.slack < 0)
        continue;
      n_open[choice.axis]++;
      open = choice;
      is_apart |= *distance (packing, state, choice.axis, choice.first, choice.second)
                  >= state->most[choice.axis][choice.first] + pair->gaps[index];
    }

  int n = n_open[0] + n_open[1];

  if (n == 0)
    return FALSE;
  if (n == n_open[open.axis])
    for (int side = 0; side < 2; side++)
      survey->in_line[open.axis][pair->items[side]] |= G_GUINT64_CONSTANT (1) << pair->items[1 - side];
  if (is_apart)
    return TRUE;
  if (n == 1 && *distance (packing, state, open.axis, open.first, open.second) < open.length)
    {
      survey->has_changed = TRUE;
      return require (packing, state, open.axis, open.first, open.second, open.length);
    }

  const int *first = packing->sizes[pair->items[0]], *second = packing->sizes[pair->items[1]];
  double weight = (double)first[0] * first[1] * second[0] * second[1] / (n * n);

  if (!survey->next || weight > survey->weight)
    {
      survey->next = pair;
      survey->weight = weight;
    }
  return TRUE;
}

/* Makes the choices that are forced. Returns FALSE at a dead end. */
static gboolean
propagate (const Packing *packing, State *state, const Pair **next)
{
  Survey survey;

  do
    {
      survey = (Survey){ NULL };
      fl_budget_spend (packing->budget, 20.0 * packing->pairs->len);
      for (guint i = 0; i < packing->pairs->len; i++)
        if (!survey_pair (packing, state, &g_array_index (packing->pairs, Pair, i), &survey))
          return FALSE;
    }
  while (survey.has_changed);
  *next = survey.next;
  return rows_fit (packing, state, 0, survey.in_line[0]) && rows_fit (packing, state, 1, survey.in_line[1]);
}

static gboolean
is_loose (const State *state, int item)
{
  return state->least[0][item] != state->most[0][item];
}

/* An item whose turn must be set before the pair is decided, or before the layout is complete. */
static int
find_loose_item (const Packing *packing, const State *state, const Pair *pair)
{
  for (int i = 0; i < (pair ? 2 : packing->n_items); i++)
    if (is_loose (state, pair ? pair->items[i] : i))
      return pair ? pair->items[i] : i;
  return FL_NONE;
}

static Choice
roomiest_choice (const Packing *packing, State *state, const Pair *pair)
{
  Choice best = choice_of (packing, state, pair, 0);

  for (int index = 1; index < N_CHOICES; index++)
    {
      Choice choice = choice_of (packing, state, pair, index);

      if (choice.slack > best.slack)
        best = choice;
    }
  return best;
}

/* Tries one side of a decision on a copy, and goes on with its opposite in the state itself. */
static FlFit
search (Packing *packing, State *state)
{
  g_autofree State *trial = g_malloc (packing->state_size);
  const Pair *pair;

  while (propagate (packing, state, &pair))
    {
      int loose = find_loose_item (packing, state, pair);

      memcpy (trial, state, packing->state_size);
      if (!pair && loose == FL_NONE)
        {
          packing->solution = g_steal_pointer (&trial);
          return FL_FIT_YES;
        }
      if (fl_budget_is_over (packing->budget))
        return FL_FIT_UNKNOWN;

      Choice choice = loose == FL_NONE ? roomiest_choice (packing, state, pair) : (Choice){ 0 };
      gboolean is_open =
          loose == FL_NONE ? require (packing, trial, choice.axis, choice.first, choice.second, choice.length)
                           : set_turn (packing, trial, loose, FALSE);
      FlFit fit = is_open ? search (packing, trial) : FL_FIT_NO;

      if (fit != FL_FIT_NO)
        return fit;
      if (loose == FL_NONE
              ? !require (packing, state, choice.axis, choice.second, choice.first, 1 - choice.length)
              : !set_turn (packing, state, loose, TRUE))
        break;
    }
  return FL_FIT_NO;
}

static int
to_grains (double metres)
{
  return (int)floor (MIN (metres, 2 * LONGEST_DECK_M) * GRAINS_PER_METRE + 1e-4);
}

static int
common_divisor (int a, int b)
{
  return b == 0 ? a : common_divisor (b, a % b);
}

static const FlItem *
item_at (const Packing *packing, int index)
{
  return &packing->scenario->items[packing->boxes[index].item];
}

/* Items are rounded down, so a no is sure. Pushed forward and to port they all stand on whole units. */
static void
measure (Packing *packing, const FlVessel *ship)
{
  const FlSettings *settings = &packing->scenario->settings;
  int unit = common_divisor (to_grains (settings->clearance_m), to_grains (settings->hazard_gap_m));

  for (int i = 0; i < packing->n_items; i++)
    unit = common_divisor (common_divisor (unit, to_grains (item_at (packing, i)->length_m)),
                           to_grains (item_at (packing, i)->width_m));
  packing->unit = MAX (unit, 1);
  packing->deck[0] = to_grains (ship->deck_length_m) / packing->unit;
  packing->deck[1] = to_grains (ship->deck_width_m) / packing->unit;
  for (int i = 0; i < packing->n_items; i++)
    {
      packing->sizes[i][0] = to_grains (item_at (packing, i)->length_m) / packing->unit;
      packing->sizes[i][1] = to_grains (item_at (packing, i)->width_m) / packing->unit;
    }
}

static gboolean
are_aboard_together (const FlDeckBox *a, const FlDeckBox *b)
{
  return a->on < b->off && b->on < a->off;
}

static gboolean
stays_during (const FlDeckBox *box, int call)
{
  return box->delivery ? box->call > call : box->call < call;
}

/* An item that stays while another is lifted is either forward of it or out of its lane. */
static void
add_pair (Packing *packing, int a, int b, gboolean sequential)
{
  const FlDeckBox *boxes[2] = { &packing->boxes[a], &packing->boxes[b] };
  int gap = to_grains (fl_deck_least_gap (packing->scenario, boxes[0]->item, boxes[1]->item)) / packing->unit;
  Pair apart = { { a, b }, { gap, gap, gap, gap } }, clear = { { a, b }, { gap, gap, 0, 0 } };
  gboolean can_block = FALSE;

  if (!are_aboard_together (boxes[0], boxes[1]))
    return;
  for (int lifted = 0; lifted < 2 && sequential; lifted++)
    if (stays_during (boxes[1 - lifted], boxes[lifted]->call))
      {
        clear.gaps[lifted] = FORBIDDEN;
        can_block = TRUE;
      }
  if (can_block)
    g_array_append_val (packing->pairs, clear);
  if (!can_block || gap > 0)
    g_array_append_val (packing->pairs, apart);
}

static gboolean
are_twins (const Packing *packing, int a, int b, gboolean sequential)
{
  const FlDeckBox *first = &packing->boxes[a], *second = &packing->boxes[b];

  for (int i = 0; i < packing->n_items; i++)
    if (are_aboard_together (first, &packing->boxes[i]) != are_aboard_together (second, &packing->boxes[i]))
      return FALSE;
  return packing->sizes[a][0] == packing->sizes[b][0] && packing->sizes[a][1] == packing->sizes[b][1]
         && item_at (packing, a)->rotatable == item_at (packing, b)->rotatable
         && item_at (packing, a)->hazard == item_at (packing, b)->hazard
         && first->delivery == second->delivery && (!sequential || first->call == second->call);
}

/* Twins stand in order from the bow, and of a layout and its mirror image only one is searched. */
static void
break_symmetry (const Packing *packing, State *state, gboolean sequential)
{
  gboolean can_mirror[2] = { !sequential, TRUE };

  for (int a = 0; a < packing->n_items; a++)
    for (int b = a + 1; b < packing->n_items; b++)
      if (are_twins (packing, a, b, sequential))
        {
          require (packing, state, 0, a, b, 0);
          can_mirror[0] &= a > 0;
        }
  for (int axis = 0; axis < 2; axis++)
    if (can_mirror[axis])
      require (packing, state, axis, 0, packing->n_items,
               -((packing->deck[axis] - state->least[axis][0]) / 2));
}

static gboolean
start_state (const Packing *packing, State *state)
{
  int origin = packing->n_items;

  for (int axis = 0; axis < 2; axis++)
    for (int from = 0; from <= origin; from++)
      for (int to = 0; to <= origin; to++)
        *distance (packing, state, axis, from, to) = from == to || from == origin ? 0 : -packing->deck[axis];
  for (int item = 0; item < packing->n_items; item++)
    {
      const int *size = packing->sizes[item];
      int shorter = MIN (size[0], size[1]), longer = MAX (size[0], size[1]);
      gboolean fits_unturned = size[0] <= packing->deck[0] && size[1] <= packing->deck[1];
      gboolean may_turn =
          item_at (packing, item)->rotatable && size[1] <= packing->deck[0] && size[0] <= packing->deck[1];

      if (!(fits_unturned && may_turn) && !set_turn (packing, state, item, may_turn))
        return FALSE;
      for (int axis = 0; axis < 2 && fits_unturned && may_turn; axis++)
        {
          state->least[axis][item] = shorter;
          state->most[axis][item] = longer;
          require (packing, state, axis, item, origin, shorter - packing->deck[axis]);
        }
    }
  return TRUE;
}

static void
read_solution (const Packing *packing, FlPlacement *placements)
{
  double metres = packing->unit / GRAINS_PER_METRE;

  for (int i = 0; i < packing->n_items; i++)
    placements[packing->boxes[i].item] = (FlPlacement){
      .x_m = metres * *distance (packing, packing->solution, 0, packing->n_items, i),
      .y_m = metres * *distance (packing, packing->solution, 1, packing->n_items, i),
      .rotated = packing->solution->least[0][i] != packing->sizes[i][0],
      .placed = TRUE,
    };
}

static double
grown_area (const FlDeckBox *box, double margin)
{
  return (box->x1 - box->x0 + margin) * (box->y1 - box->y0 + margin);
}

static int
compare_areas_descending (gconstpointer a, gconstpointer b)
{
  return (grown_area (a, 0) < grown_area (b, 0)) - (grown_area (a, 0) > grown_area (b, 0));
}

/* Whether at some step the items with their clearance cover more than the deck. */
static gboolean
is_too_full (const FlScenario *scenario, const FlVoyage *voyage, const GArray *boxes)
{
  const FlVessel *ship = &scenario->vessels[voyage->vessel];
  double margin = scenario->settings.clearance_m;

  for (int step = 0; step <= voyage->n_stops; step++)
    {
      double room = (ship->deck_length_m + margin + 0.01) * (ship->deck_width_m + margin + 0.01);

      for (guint i = 0; i < boxes->len; i++)
        {
          const FlDeckBox *box = &g_array_index (boxes, FlDeckBox, i);

          if (box->on <= step && step < box->off)
            room -= grown_area (box, margin);
        }
      if (room < 0)
        return TRUE;
    }
  return FALSE;
}

static GArray *
list_boxes (const FlScenario *scenario, const FlVoyage *voyage)
{
  g_autofree FlPlacement *anywhere = g_new (FlPlacement, scenario->n_items);

  for (int item = 0; item < scenario->n_items; item++)
    anywhere[item] = (FlPlacement){ .placed = TRUE };

  GArray *boxes = fl_deck_boxes (scenario, voyage, anywhere);

  g_array_sort (boxes, compare_areas_descending);
  return boxes;
}

FlFit
fl_fit_exactly (const FlScenario *scenario, const FlVoyage *voyage, gboolean sequential,
                FlPlacement *placements, FlBudget *budget)
{
  const FlVessel *ship = &scenario->vessels[voyage->vessel];
  g_autoptr (GArray) boxes = list_boxes (scenario, voyage);
  g_autoptr (GArray) pairs = g_array_new (FALSE, FALSE, sizeof (Pair));
  int n = (int)boxes->len;

  if (n == 0)
    return FL_FIT_YES;
  if (is_too_full (scenario, voyage, boxes))
    return FL_FIT_NO;
  if (n > MOST_ITEMS || MAX (ship->deck_length_m, ship->deck_width_m) > LONGEST_DECK_M)
    return FL_FIT_UNKNOWN;

  Packing packing = {
    scenario, budget,         (const FlDeckBox *)boxes->data,
    n,        .pairs = pairs, .state_size = sizeof (State) + 2 * sizeof (int) * (n + 1) * (n + 1)
  };
  g_autofree State *state = g_malloc0 (packing.state_size);

  measure (&packing, ship);
  for (int b = 0; b < n; b++)
    for (int a = 0; a < b; a++)
      add_pair (&packing, a, b, sequential);
  if (!start_state (&packing, state))
    return FL_FIT_NO;
  break_symmetry (&packing, state, sequential);

  FlFit fit = search (&packing, state);

  if (fit == FL_FIT_YES)
    read_solution (&packing, placements);
  g_free (packing.solution);
  return fit;
}
