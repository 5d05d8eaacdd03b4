/* One table of a document as its editor shows it: which rows stand on which lines, which columns are on show,
 * and the cursor. "Row" and "field" are indices into the table, "line" and "column" into the sheet. After the
 * last row comes a blank line, on which a new row is typed.
 *
 * Signals:
 *   changed: lines, columns or values
 *   cursor-moved */
#pragma once

#include "ui/document.h"
#include "ui/editors/cursor.h"

#define FL_TYPE_SHEET (fl_sheet_get_type ())
G_DECLARE_FINAL_TYPE (FlSheet, fl_sheet, FL, SHEET, GObject)

/* Read the fields; change them through the functions. */
struct _FlSheet
{
  GObject parent_instance;

  FlDocument *document;
  FlTableId id;
  const FlTable *table;
  FlScenario *scenario; /* of the same moment as the table */
  GArray *rows;         /* the row of each line */
  GArray *fields;       /* the field of each column */
  FlCursor cursor;

  char *search;   /* folded; NULL when there is none */
  char *sort_key; /* a column's key; NULL keeps the order of entry */
  gboolean descending;
  gboolean of_one_order; /* only the items of the order with order_id */
  gint64 order_id;

  GHashTable *shown;    /* column key to the user's choice */
  GHashTable *problems; /* row to its first FlProblem */
  GArray *ids;          /* the row id of each line, which outlives a change */
  gint64 newest_id;
  gboolean committing;
};

FlSheet *fl_sheet_new (FlDocument *document, FlTableId id);

/* FALSE between a change of the project and the document's signal, when the table must not be read. */
gboolean fl_sheet_is_current (FlSheet *self);

/* The row on a line, or -1 for the blank line. */
int fl_sheet_row (FlSheet *self, int line);
int fl_sheet_field (FlSheet *self, int column);
const FlColumn *fl_sheet_spec (FlSheet *self, int column);
gboolean fl_sheet_has_blank_line (FlSheet *self);
/* The selected rows (int), from the top. */
GArray *fl_sheet_selected_rows (FlSheet *self);
/* The name of the order whose items are shown, or NULL. */
const char *fl_sheet_order_name (FlSheet *self);

char *fl_sheet_cell_text (FlSheet *self, FlCellPlace place);
const char *fl_sheet_unit (FlSheet *self, int field);
/* The column's label with its unit: "Speed (kn)". */
char *fl_sheet_heading (FlSheet *self, int field);

/* The first problem on a line, and the one in a cell; NULL when there is none. */
const FlProblem *fl_sheet_line_problem (FlSheet *self, int line);
const FlProblem *fl_sheet_cell_problem (FlSheet *self, FlCellPlace place);

void fl_sheet_move_cursor (FlSheet *self, FlCellPlace place, FlCursorMode mode);
void fl_sheet_select_lines (FlSheet *self, int first, int last);
/* Moves the cursor to the row, and to the field unless that is -1. FALSE when the row is not on show. */
gboolean fl_sheet_reveal (FlSheet *self, int row, int field);

void fl_sheet_set_search (FlSheet *self, const char *text);
/* A field of -1 restores the order of entry. */
void fl_sheet_sort (FlSheet *self, int field, gboolean descending);
/* From now on, shows only the items of the order with this row id, which may be 0 for none. */
void fl_sheet_set_order (FlSheet *self, gint64 order_id);

gboolean fl_sheet_shows_field (FlSheet *self, int field);
/* The choice is kept with the project. */
void fl_sheet_show_column (FlSheet *self, const char *key, gboolean shown);

/* Commits a draft. Rows keep their lines, so that none jumps away while it is being filled in. */
gboolean fl_sheet_commit (FlSheet *self, FlTables *draft, const char *undo_label);
