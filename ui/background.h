/* Work on a thread of its own that reports to the main loop and can be stopped. */
#pragma once

#include <glib.h>

typedef struct FlBackground FlBackground;

/* Runs on the thread. It reads its input from the data and leaves its result there. */
typedef void (*FlBackgroundWork) (FlBackground *background, gpointer data);
/* Runs on the main loop, and may free the background. */
typedef void (*FlBackgroundCall) (gpointer owner, gpointer data);

/* Calls `done` with the owner and the data when the work returns, also after a stop. */
FlBackground *fl_background_start (FlBackgroundWork work, FlBackgroundCall done, gpointer owner,
                                   gpointer data, GDestroyNotify free_data);

/* Stops the work and waits for it. No more calls reach the owner, so this belongs in its dispose. */
void fl_background_free (FlBackground *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlBackground, fl_background_free)

/* Asks the work to end soon. */
void fl_background_stop (FlBackground *self);
/* The atomic flag that fl_background_stop sets, in the form that the solver takes. */
const int *fl_background_stop_flag (FlBackground *self);

/* From any thread: has the main loop call the function with the owner and the report, in order. */
void fl_background_report (FlBackground *self, FlBackgroundCall call, gpointer report,
                           GDestroyNotify free_report);
