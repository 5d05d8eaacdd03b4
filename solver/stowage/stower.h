/* The inside of an FlStower, for the files of this folder. */
#pragma once

#include "solver/stowage/bounds.h"
#include "solver/stowage/memo.h"
#include "solver/stowage/packer.h"
#include "solver/stowage/skyline.h"
#include "solver/stowage/stowage.h"

#define FL_STOW_ROUNDS 9
#define FL_STOW_SIZE_CLASSES 4
#define FL_STOW_FILL_CLASSES 51

/* How loads of one kind have fared lately. */
typedef struct
{
  float n_searched, n_failed;
} FlStowRecord;

struct FlStower
{
  const FlScenario *scenario;
  FlRandom random;
  FlBounds *bounds;
  FlMemo *memo;
  FlPacker *packer;
  FlSkyline *skyline;
  FlStowRecord records[FL_STOW_ROUNDS][FL_STOW_SIZE_CLASSES][FL_STOW_FILL_CLASSES];

  /* The load in hand. */
  int vessel;
  FlLot *lots;
  int n_lots, lot_capacity;
  FlCargo cargo;
  FlRect *layout;
};

/* Takes a load in hand. Bounds and the memo need only its lots; the rest need it unpacked into pieces. */
void fl_stower_take (FlStower *self, int vessel, const int *jobs, int n_jobs);
void fl_stower_unpack (FlStower *self);
