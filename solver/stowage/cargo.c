#include "solver/stowage/cargo.h"

/* Sums of a few sizes stay within an int. */
#define LONGEST_MM (1 << 27)
/* Forgives the binary error of a decimal size. */
#define NOISE_MM 1e-3

static int
whole (double millimetres)
{
  return millimetres > 0 ? (int)MIN (millimetres, LONGEST_MM) : 0;
}

static int
round_up (double metres)
{
  return whole (ceil (metres * 1000 - NOISE_MM));
}

static int
round_down (double metres)
{
  return whole (metres * 1000 + NOISE_MM);
}

FlSize
fl_deck_size (const FlScenario *scenario, int vessel)
{
  const FlVessel *row = &scenario->vessels[vessel];
  int clearance = round_up (scenario->settings.clearance_m);

  return (FlSize){ MIN (round_down (row->deck_length_m), LONGEST_MM - 1) + clearance,
                   MIN (round_down (row->deck_width_m), LONGEST_MM - 1) + clearance };
}

FlSize
fl_item_size (const FlScenario *scenario, int item)
{
  int length = round_up (scenario->items[item].length_m);
  int width = round_up (scenario->items[item].width_m);
  int clearance = round_up (scenario->settings.clearance_m);

  return (FlSize){ MAX (length, 1) + clearance, MAX (width, 1) + clearance };
}

int
fl_lots_list (const FlScenario *scenario, const int *jobs, int n_jobs, FlLot *lots)
{
  int n_lots = 0, phase = 0, call = 0, site = FL_NONE;
  gboolean new_call = TRUE, after_backload = FALSE;

  for (int i = 0; i < n_jobs; i++)
    {
      const FlJob *job = &scenario->jobs[jobs[i]];
      gboolean delivery = job->kind == FL_JOB_DELIVERY;

      new_call |= job->site != site;
      site = job->site;
      if (job->n_items == 0)
        continue;
      call += new_call;
      phase += delivery && after_backload;
      new_call = FALSE;
      after_backload = !delivery;
      lots[n_lots++] = (FlLot){ jobs[i], phase, call };
    }
  return n_lots;
}

static void
sort_lots (FlLot *lots, int n_lots)
{
  for (int i = 1; i < n_lots; i++)
    {
      FlLot lot = lots[i];
      int k = i;

      for (; k > 0 && lots[k - 1].job > lot.job; k--)
        lots[k] = lots[k - 1];
      lots[k] = lot;
    }
}

static void
add_lot (FlCargo *self, const FlScenario *scenario, FlLot lot)
{
  const FlJob *job = &scenario->jobs[lot.job];
  gboolean delivery = job->kind == FL_JOB_DELIVERY;

  if (self->n_pieces + job->n_items > self->capacity)
    {
      self->capacity = 2 * (self->n_pieces + job->n_items);
      self->pieces = g_renew (FlCargoPiece, self->pieces, self->capacity);
    }
  if (!self->sizes)
    self->sizes = g_new0 (FlSize, scenario->n_items);
  for (int i = self->sizes[job->items[0]].length > 0 ? job->n_items : 0; i < job->n_items; i++)
    self->sizes[job->items[i]] = fl_item_size (scenario, job->items[i]);
  for (int i = 0; i < job->n_items; i++)
    self->pieces[self->n_pieces++] = (FlCargoPiece){
      .item = job->items[i],
      .size = self->sizes[job->items[i]],
      .rotatable = scenario->items[job->items[i]].rotatable,
      .delivery = delivery,
      .hazard = scenario->items[job->items[i]].hazard,
      .on = delivery ? 0 : lot.phase + 1,
      .off = delivery ? lot.phase + 1 : G_MAXINT,
      .call = lot.call,
    };
}

void
fl_cargo_fill (FlCargo *self, const FlScenario *scenario, int vessel, FlLot *lots, int n_lots)
{
  const FlSettings *settings = &scenario->settings;
  const FlCargoPiece *hazardous = NULL;

  self->deck = fl_deck_size (scenario, vessel);
  self->sequential = settings->deck_loading == FL_LOADING_SEQUENTIAL;
  self->mixed = FALSE;
  self->hazard_gap = 0;
  self->n_pieces = 0;
  sort_lots (lots, n_lots);
  for (int i = 0; i < n_lots; i++)
    add_lot (self, scenario, lots[i]);

  for (int i = 0; i < self->n_pieces; i++)
    {
      const FlCargoPiece *piece = &self->pieces[i];

      self->mixed |= piece->delivery != self->pieces[0].delivery;
      if (hazardous && fl_hazards_clash (piece, hazardous) && settings->hazard_gap_m > settings->clearance_m)
        self->hazard_gap = round_up (settings->hazard_gap_m) - round_up (settings->clearance_m);
      if (piece->hazard != FL_NONE)
        hazardous = piece;
    }
}

void
fl_cargo_clear (FlCargo *self)
{
  g_free (self->pieces);
  g_free (self->sizes);
  *self = (FlCargo){ 0 };
}

gboolean
fl_cargo_admits (const FlCargo *self, const FlRect *layout, int n_others, int piece, FlRect spot)
{
  const FlCargoPiece *own = &self->pieces[piece];

  if (!fl_rect_holds (fl_rect_at (0, 0, self->deck), spot))
    return FALSE;
  /* Most pieces are far away, which is quick to see. */
  for (int i = 0, y0 = spot.y0 - self->hazard_gap, y1 = spot.y1 + self->hazard_gap; i < n_others; i++)
    if (((layout[i].y0 < y1) & (y0 < layout[i].y1)
         & (self->sequential
            | ((layout[i].x0 < spot.x1 + self->hazard_gap) & (spot.x0 - self->hazard_gap < layout[i].x1))))
        && fl_rects_meet (spot, fl_cargo_keep_out (self, own, &self->pieces[i], layout[i])) && i != piece
        && fl_rect_is_placed (layout[i]) && fl_pieces_share_deck (own, &self->pieces[i]))
      return FALSE;
  return TRUE;
}

int
fl_cargo_read (const FlCargo *self, const FlPlacement *placements, FlRect *layout)
{
  int n_missing = 0;

  for (int i = 0; i < self->n_pieces; i++)
    {
      const FlCargoPiece *piece = &self->pieces[i];
      const FlPlacement *hint = &placements[piece->item];
      FlRect spot = fl_rect_at (whole (hint->x_m * 1000 + 0.5), whole (hint->y_m * 1000 + 0.5),
                                fl_size_turned (piece->size, hint->rotated && piece->rotatable));
      gboolean kept = hint->placed && fl_cargo_admits (self, layout, i, i, spot);

      layout[i] = kept ? spot : (FlRect){ 0 };
      n_missing += !kept;
    }
  return n_missing;
}

void
fl_cargo_write (const FlCargo *self, const FlRect *layout, FlPlacement *placements)
{
  for (int i = 0; i < self->n_pieces; i++)
    placements[self->pieces[i].item] = (FlPlacement){
      .x_m = layout[i].x0 / 1000.0,
      .y_m = layout[i].y0 / 1000.0,
      .rotated = layout[i].x1 - layout[i].x0 != self->pieces[i].size.length,
      .placed = TRUE,
    };
}
