/* What the user does to a sheet. Each function is one step of undo, or changes nothing. */
#pragma once

#include "ui/editors/catalogue.h"
#include "ui/editors/sheet.h"

/* Reads a text as it was typed and puts it in a cell of the draft. The error is the cause alone. */
gboolean fl_draft_enter_text (FlTables *draft, const FlSettings *settings, FlTableId table, int row,
                              int field, const char *text, GError **error);
/* A cause such as "no site is named “P-81”" as a sentence of its own. */
char *fl_cause_to_sentence (const char *cause);

/* A new row in the draft, which belongs to the sheet's order if there is one; -1 when the table is full. */
int fl_sheet_draft_row (FlSheet *self, FlTables *draft, GError **error);

/* Into the cursor's cell; on the blank line this adds a row. */
gboolean fl_sheet_enter_text (FlSheet *self, const char *text, GError **error);
/* These work on the selected cells. */
gboolean fl_sheet_clear (FlSheet *self, GError **error);
gboolean fl_sheet_fill_down (FlSheet *self, GError **error);

gboolean fl_sheet_add_unit (FlSheet *self, const FlCargoUnit *unit, GError **error);
gboolean fl_sheet_duplicate (FlSheet *self, GError **error);
/* What else deleting the selected rows would change; NULL when nothing. */
char *fl_sheet_describe_deletion (FlSheet *self);
void fl_sheet_delete (FlSheet *self);

/* Adds the column of a tank product or tug class, and moves the cursor to it. */
gboolean fl_sheet_add_member (FlSheet *self, const char *member, GError **error);

/* Gives a site a position in degrees or in the plane. With an id that no site has, it adds one. */
gboolean fl_sheet_place_site (FlSheet *self, gint64 site_id, FlPoint position, GError **error);
