/* Undo and redo, as the row changes that SQLite's session extension records. */
#pragma once

#include "data/project/database.h"

typedef struct FlHistory FlHistory;

typedef enum
{
  FL_HISTORY_UNDO,
  FL_HISTORY_REDO,
} FlHistoryDirection;

FlHistory *fl_history_new (void);
void fl_history_free (FlHistory *self);

/* The changes made between these two calls; NULL when there are none or something failed. */
void fl_history_start_recording (FlHistory *self, FlDatabase *db);
GBytes *fl_history_stop_recording (FlHistory *self, FlDatabase *db);

/* Adds committed changes as a new step, or to the step of the open group. */
void fl_history_add (FlHistory *self, const char *label, GBytes *changes);
void fl_history_begin_group (FlHistory *self, const char *label);
void fl_history_end_group (FlHistory *self);

/* Of the next step in this direction; NULL when there is none. */
const char *fl_history_label (const FlHistory *self, FlHistoryDirection direction);
/* Makes that step's changes in the database, and returns whether they touch the scenario's tables. */
gboolean fl_history_apply (const FlHistory *self, FlDatabase *db, FlHistoryDirection direction);
/* Takes the step, once its changes are committed. */
void fl_history_move (FlHistory *self, FlHistoryDirection direction);
