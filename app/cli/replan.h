/* The options of solve that go on from an earlier plan. */
#pragma once

#include "app/cli/input.h"

/* Start it zeroed. */
typedef struct
{
  char *from, *freeze_until;
  GStrv pins, pinned_voyages, pinned_starts;
  gboolean unpin;
  FlEvaluation *before, *start; /* set by fl_replan_read: the earlier plan, without and with the options */
} FlReplan;

void fl_replan_clear (FlReplan *self);

/* The command's own options followed by --from, --freeze-until and the pins. */
GOptionEntry *fl_replan_add_entries (FlReplan *self, const GOptionEntry *own);

gboolean fl_replan_read (FlReplan *self, const FlInput *input, GError **error);

/* Prints what changed, if there was an earlier plan. */
void fl_replan_report (const FlReplan *self, const FlEvaluation *after);
