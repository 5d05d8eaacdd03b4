#include "solver/stowage/stower.h"

#include <string.h>

void
fl_stow_tidy (FlStower *self, const FlVoyage *voyage, FlPlacement *placements)
{
  g_autofree int *jobs = g_new (int, voyage->n_stops);

  for (int i = 0; i < voyage->n_stops; i++)
    jobs[i] = voyage->stops[i].job;
  fl_stower_take (self, voyage->vessel, jobs, voyage->n_stops);
  if (self->n_lots == 0)
    return;
  fl_stower_unpack (self);
  memset (self->layout, 0, self->cargo.n_pieces * sizeof (FlRect));
  if (fl_packer_complete (self->packer, &self->cargo, self->layout, 4, &self->random))
    fl_cargo_write (&self->cargo, self->layout, placements);
}
