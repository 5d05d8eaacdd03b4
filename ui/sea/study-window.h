/* What the windows of the sea studies share: they stay beside the main window, follow the plan on show, say
 * when they have nothing to show, and can export their results.
 *
 * Properties:
 *   document (FlDocument), set at construction
 *   body (GtkWidget), for a subclass's template to fill */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

#define FL_TYPE_STUDY_WINDOW (fl_study_window_get_type ())
G_DECLARE_DERIVABLE_TYPE (FlStudyWindow, fl_study_window, FL, STUDY_WINDOW, AdwWindow)

struct _FlStudyWindowClass
{
  AdwWindowClass parent_class;

  /* The tables or the plan have changed, or the window has opened. Not called during a run. */
  void (*refresh) (FlStudyWindow *self);
  /* The results as an array of FlGrid. */
  GPtrArray *(*tabulate) (FlStudyWindow *self);
};

/* Opens a window of a subclass, or raises the one that the parent has open. */
void fl_study_window_open (GType type, GtkWindow *parent, FlDocument *document);

FlDocument *fl_study_window_get_document (FlStudyWindow *self);
const FlEvaluation *fl_study_window_get_plan (FlStudyWindow *self);

/* Shows these words in place of the body; a NULL title brings the body back. */
void fl_study_window_show_empty (FlStudyWindow *self, const char *icon, const char *title,
                                 const char *advice);
void fl_study_window_set_exportable (FlStudyWindow *self, gboolean exportable);

/* Sets columns of a site, as one step of undo. Zero leaves a cell blank. */
void fl_study_window_edit_site (FlStudyWindow *self, int site, const char *const *keys, const double *values,
                                int n_values, const char *undo_label);
