/* Where the commands that study a plan, or add to a scenario, put their results. */
#pragma once

#include "app/cli/input.h"

/* The --out option of a command whose results are tables. */
GOptionEntry fl_results_option (char **out);

/* Writes the FlGrids to a folder, or to a workbook when the path ends in .xlsx. Does nothing for NULL. */
gboolean fl_results_write (GPtrArray *grids, const char *out, GError **error);

/* Where a changed scenario goes: a folder or workbook, the project itself, both, or nowhere. Start it zeroed.
 */
typedef struct
{
  char *out;
  gboolean save;
} FlDestination;

void fl_destination_clear (FlDestination *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FlDestination, fl_destination_clear)

GOptionEntry fl_destination_out_option (FlDestination *self);
GOptionEntry fl_destination_save_option (FlDestination *self);

/* Opens the input as the destination needs it. */
FlInput *fl_destination_open (const FlDestination *self, const char *path, GError **error);
/* Writes the input's tables, and says where they went. */
gboolean fl_destination_write (const FlDestination *self, FlInput *input, GError **error);
