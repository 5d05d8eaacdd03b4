/* A table on paper. It sizes its columns from their text, leaves out those that stay empty and repeats its
 * head on every page. */
#pragma once

#include "ui/draw/pdf/pages.h"

typedef enum
{
  FL_PAPER_TEXT,
  FL_PAPER_NUMBER,
  FL_PAPER_TICK, /* for fl_paper_table_tick */
} FlPaperAlign;

typedef struct
{
  const char *title; /* marked with N_ */
  FlPaperAlign align;
} FlPaperColumn;

typedef enum
{
  FL_LINE_PLAIN,
  FL_LINE_STRONG,
  FL_LINE_QUIET,
  FL_LINE_BAND,  /* strong and shaded; it stays with the line after it */
  FL_LINE_TOTAL, /* strong, under a rule */
} FlLineStyle;

typedef struct FlPaperTable FlPaperTable;

FlPaperTable *fl_paper_table_new (FlPages *pages, const FlPaperColumn *columns, int n_columns);

/* Starts a line, whose cells are then added from left to right. NULL is an empty cell. */
void fl_paper_table_line (FlPaperTable *self, FlLineStyle style);
void fl_paper_table_cell (FlPaperTable *self, const char *text);
void fl_paper_table_take (FlPaperTable *self, char *text);
/* An empty box to tick with a pen. */
void fl_paper_table_tick (FlPaperTable *self);
/* A band with one text across all columns. Frees the text. */
void fl_paper_table_band (FlPaperTable *self, char *text);

/* Prints the table, unless it has no lines, and frees it. */
void fl_paper_table_finish (FlPaperTable *self);
