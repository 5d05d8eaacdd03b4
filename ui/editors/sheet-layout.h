/* Where a sheet's cells lie in its view. The headings, the line numbers and the column of names stay put. */
#pragma once

#include "ui/draw/canvas.h"
#include "ui/editors/sheet.h"

/* As the line of a place: the headings. As its column: the line numbers. */
#define FL_SHEET_MARGIN (-1)
#define FL_SHEET_PADDING 8.0
#define FL_SHEET_ARROW_WIDTH 18.0

typedef struct
{
  FlSheet *sheet;
  double text_size, line_height, head_height;
  GArray *edges;       /* of double: the left of each column, then the right of the last; unscrolled */
  GHashTable *dragged; /* column key to the width that the user gave it */
  FlRect view;         /* how far the sheet is scrolled, and the size of the view */
} FlSheetLayout;

void fl_sheet_layout_init (FlSheetLayout *self, FlSheet *sheet);
void fl_sheet_layout_clear (FlSheetLayout *self);

/* Sizes the columns by their headings and texts. */
void fl_sheet_layout_measure (FlSheetLayout *self, FlCanvas *canvas, double text_size);
void fl_sheet_layout_set_width (FlSheetLayout *self, int column, double width);

double fl_sheet_layout_width (const FlSheetLayout *self);
double fl_sheet_layout_height (const FlSheetLayout *self);
/* How many columns stay put, and where they end. */
int fl_sheet_layout_n_frozen (const FlSheetLayout *self);
double fl_sheet_layout_frozen_width (const FlSheetLayout *self);

FlRect fl_sheet_layout_cell (const FlSheetLayout *self, FlCellPlace place);
/* The place may lie past the last line or column. */
FlCellPlace fl_sheet_layout_pick (const FlSheetLayout *self, double x, double y);
/* The column whose heading has its right edge here, or -1. */
int fl_sheet_layout_pick_edge (const FlSheetLayout *self, double x, double y);
