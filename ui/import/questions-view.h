/* What an import has to ask, each question with a list of answers. */
#pragma once

#include "data/import/import.h"

#include <adwaita.h>

/* Signal "answered": after it has changed the mapping. */
#define FL_TYPE_QUESTIONS_VIEW (fl_questions_view_get_type ())
G_DECLARE_FINAL_TYPE (FlQuestionsView, fl_questions_view, FL, QUESTIONS_VIEW, AdwBin)

/* The mapping must last as long as the view. */
void fl_questions_view_show (FlQuestionsView *self, const FlImport *import, FlMapping *mapping);
