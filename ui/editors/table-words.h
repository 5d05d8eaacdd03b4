/* What an editor says round its sheet. All is translated plain text. */
#pragma once

#include "ui/editors/sheet.h"

char *fl_sheet_title (FlSheet *sheet);
/* "151", "12 of 151", "3 of 151 selected". */
char *fl_sheet_count (FlSheet *sheet);
const char *fl_sheet_add_label (FlSheet *sheet);

/* For a sheet without rows: what is missing, and what to do next. */
void fl_sheet_advise (FlSheet *sheet, const char **title, const char **advice);

/* What is wrong at the cursor, or else what its column is for. */
char *fl_sheet_help (FlSheet *sheet, gboolean *is_problem);
