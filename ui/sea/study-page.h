/* What the pages of the sea studies share: they follow the plan on show while they can be seen, say when they
 * have nothing to show, and can export their results.
 *
 * Properties:
 *   document (FlDocument), set at construction
 *   introduction (string) and body (GtkWidget), for a subclass's template to fill */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

#define FL_TYPE_STUDY_PAGE (fl_study_page_get_type ())
G_DECLARE_DERIVABLE_TYPE (FlStudyPage, fl_study_page, FL, STUDY_PAGE, AdwBin)

struct _FlStudyPageClass
{
  AdwBinClass parent_class;

  /* The tables or the plan have changed, or the page has come into view. Not called during a run. */
  void (*refresh) (FlStudyPage *self);
  /* Of the exported workbook; to be translated. */
  const char *file_name;
  /* The results as an array of FlGrid. */
  GPtrArray *(*tabulate) (FlStudyPage *self);
};

FlDocument *fl_study_page_get_document (FlStudyPage *self);
const FlEvaluation *fl_study_page_get_plan (FlStudyPage *self);

/* Shows these words in place of the body; a NULL title brings the body back. */
void fl_study_page_show_empty (FlStudyPage *self, const char *icon, const char *title, const char *advice);
void fl_study_page_set_exportable (FlStudyPage *self, gboolean exportable);

/* Sets columns of a site, as one step of undo. Zero leaves a cell blank. */
void fl_study_page_edit_site (FlStudyPage *self, int site, const char *const *keys, const double *values,
                              int n_values, const char *undo_label);
