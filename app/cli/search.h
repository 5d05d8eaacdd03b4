/* The options that say how to search, for every command that runs the solver. */
#pragma once

#include "solver/solver.h"

/* Start it zeroed. */
typedef struct
{
  char *seconds, *method;
  gint64 iterations, seed;
  int threads;
  GStrv settings;
  FlSolveOptions options; /* set by fl_search_read */
} FlSearch;

void fl_search_clear (FlSearch *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FlSearch, fl_search_clear)

/* The command's own options followed by --seconds, --iterations, --threads, --seed, --method and --set. */
GOptionEntry *fl_search_add_entries (FlSearch *self, const GOptionEntry *own);

/* Checks what was given and fills in the options. */
gboolean fl_search_read (FlSearch *self, GError **error);
