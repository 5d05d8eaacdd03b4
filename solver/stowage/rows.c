#include "solver/stowage/rows.h"

#include <stdlib.h>
#include <string.h>

typedef struct
{
  int piece;
  int group; /* in loading order */
  FlSize size;
  double weight;
} Entry;

typedef struct
{
  const FlCargo *cargo;
  FlRect *layout;
  int used;      /* length of deck */
  double moment; /* about the centreline */
} Deck;

static int
compare_entries (const void *a, const void *b)
{
  const Entry *first = a, *second = b;

  if (first->group != second->group)
    return first->group - second->group;
  if (first->size.length != second->size.length)
    return second->size.length - first->size.length;
  return first->piece - second->piece;
}

/* Fore and aft, as cargo is usually landed, unless only the other way fits. */
static FlSize
usual_way (const FlCargo *cargo, const FlCargoPiece *piece)
{
  FlSize size = fl_size_turned (piece->size, piece->rotatable && piece->size.width > piece->size.length);

  return fl_size_turned (size, piece->rotatable && !fl_size_holds (cargo->deck, size));
}

static gboolean
may_join (const FlCargo *cargo, const Entry *row, int n_in_row, FlRowStyle style)
{
  const Entry *next = &row[n_in_row];
  int width = next->size.width;

  for (int i = 0; i < n_in_row; i++)
    {
      width += row[i].size.width;
      if (cargo->hazard_gap > 0
          && fl_hazards_clash (&cargo->pieces[row[i].piece], &cargo->pieces[next->piece]))
        return FALSE;
    }
  return width <= cargo->deck.width && (next->group > 0) == (row->group > 0)
         && (style == FL_ROWS_FULL || next->group == row->group)
         && (style != FL_ROWS_EVEN || 2 * (gint64)next->size.length > row->size.length);
}

static int
row_start (const Deck *deck, const Entry *row, int n_in_row)
{
  int spare = deck->cargo->deck.width;

  for (int i = 0; i < n_in_row; i++)
    spare -= row[i].size.width;
  return spare / 2;
}

static double
moment_with (const Deck *deck, const Entry *row, int n_in_row)
{
  double moment = deck->moment, y = row_start (deck, row, n_in_row) - deck->cargo->deck.width / 2.0;

  for (int i = 0; i < n_in_row; y += row[i++].size.width)
    moment += row[i].weight * (y + row[i].size.width / 2.0);
  return moment;
}

static void
reverse (Entry *first, Entry *last)
{
  for (; first < last; first++, last--)
    {
      Entry entry = *first;

      *first = *last;
      *last = entry;
    }
}

/* Turning the whole row round keeps like next to like. */
static void
balance_row (Deck *deck, Entry *row, int n_in_row)
{
  double moment = moment_with (deck, row, n_in_row);

  if (fabs (2 * deck->moment - moment) < fabs (moment))
    reverse (row, row + n_in_row - 1);
  deck->moment = moment_with (deck, row, n_in_row);
}

/* Backload that shares the deck with deliveries begins at the stern, unless it would block them there. */
static gboolean
place_row (Deck *deck, const Entry *row, int n_in_row, int x)
{
  const FlCargo *cargo = deck->cargo;
  gboolean from_stern = cargo->mixed && !cargo->sequential && row->group > 0, whole = TRUE;

  for (int i = 0, y = row_start (deck, row, n_in_row); i < n_in_row; y += row[i++].size.width)
    {
      FlRect spot = fl_rect_at (from_stern ? cargo->deck.length - x - row[i].size.length : x, y, row[i].size);
      gboolean admitted = fl_cargo_admits (cargo, deck->layout, cargo->n_pieces, row[i].piece, spot);

      deck->layout[row[i].piece] = admitted ? spot : (FlRect){ 0 };
      deck->used = MAX (deck->used, MIN (x + row[i].size.length, cargo->deck.length));
      whole &= admitted;
    }
  return whole;
}

int
fl_rows_lay_out (const FlCargo *cargo, const double *weights, FlRowStyle style, FlRect *layout)
{
  g_autofree Entry *entries = g_new (Entry, cargo->n_pieces);
  Deck deck = { cargo, layout };
  int n_left = 0;

  memset (layout, 0, cargo->n_pieces * sizeof (FlRect));
  for (int i = 0; i < cargo->n_pieces; i++)
    {
      const FlCargoPiece *piece = &cargo->pieces[i];

      entries[i] =
          (Entry){ i, piece->delivery ? -piece->call : piece->call, usual_way (cargo, piece), weights[i] };
    }
  qsort (entries, cargo->n_pieces, sizeof (Entry), compare_entries);

  for (int first = 0, n_in_row; first < cargo->n_pieces; first += n_in_row)
    {
      Entry *row = entries + first;

      if (first > 0 && row->group > 0 && row[-1].group < 0)
        deck = (Deck){ cargo, layout };
      for (n_in_row = 1; first + n_in_row < cargo->n_pieces && may_join (cargo, row, n_in_row, style);)
        n_in_row++;
      balance_row (&deck, row, n_in_row);

      int x = deck.used;

      if (!place_row (&deck, row, n_in_row, x) && cargo->hazard_gap > 0)
        place_row (&deck, row, n_in_row, x + cargo->hazard_gap);
    }
  for (int i = 0; i < cargo->n_pieces; i++)
    n_left += !fl_rect_is_placed (layout[i]);
  return n_left;
}
