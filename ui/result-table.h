/* A table of results that can be read and picked from, but not changed.
 *
 * Signal "picked": the user has moved the selection. */
#pragma once

#include <adwaita.h>

#define FL_TYPE_RESULT_TABLE (fl_result_table_get_type ())
G_DECLARE_FINAL_TYPE (FlResultTable, fl_result_table, FL, RESULT_TABLE, AdwBin)

/* Names take the spare width, and figures stand to the right. */
void fl_result_table_add_names (FlResultTable *self, const char *title);
void fl_result_table_add_figures (FlResultTable *self, const char *title);

void fl_result_table_clear (FlResultTable *self);
/* Takes over one newly allocated text for each column. The key is the caller's. */
void fl_result_table_add_row (FlResultTable *self, int key, ...);

/* The key of the selected row, or -1. */
int fl_result_table_get_picked (FlResultTable *self);
/* Selects the row with this key, or else the first, without a signal. */
void fl_result_table_pick (FlResultTable *self, int key);
