/* From the text of one cell to the value of a column. */
#pragma once

#include "data/formats/grid.h"
#include "data/values/date.h"
#include "solver/model/scenario.h"

#define FL_CELL_ERROR (fl_cell_error_quark ())
GQuark fl_cell_error_quark (void);

/* The message is the cause alone. All but the first can be settled by asking. */
typedef enum
{
  FL_CELL_ERROR_INVALID,
  FL_CELL_ERROR_WHICH_MARK,
  FL_CELL_ERROR_WHICH_ORDER,
  FL_CELL_ERROR_WHICH_WORD,
} FlCellError;

/* What the cell's surroundings say about it. All of it may be left zero. */
typedef struct
{
  char decimal_mark; /* '.' or ',': settles 1.234 */
  char likely_mark;  /* without a decimal mark: 1.234 is a fraction when this is its mark */
  FlDateOrder date_order;
  gboolean strict_order; /* a date in the other order is a mistake */
  double unit_factor;    /* converts numbers that name no unit; 0 leaves them */
  char hemisphere;       /* of positions that name none */
  gboolean utc;          /* date-times without an offset are in UTC, not local */
  FlDistanceUnit distance_unit;
  const char *currency;
  const gint64 *near_wall_seconds; /* a date without a year is the one near this; NULL refuses it */
} FlCellStyle;

/* The cell must be trimmed. A text value borrows the cell's text. Ranges are not checked. */
gboolean fl_cell_parse (FlCell cell, const FlColumn *column, const FlCellStyle *style, FlValue *value,
                        GError **error);

/* The date-time, to the minute, of a day count as spreadsheets hold it; FALSE outside this century. */
gboolean fl_value_from_serial (double days, FlValue *value);

/* The decimal mark that the cell proves, or 0. */
char fl_cell_decimal_mark (FlCell cell);

/* The unit that the column's numbers are converted to, as fl_unit_factor takes it; NULL without one. */
const char *fl_column_base_unit (const FlColumn *column, FlDistanceUnit distance_unit);

gboolean fl_column_holds_numbers (const FlColumn *column);
gboolean fl_column_holds_dates (const FlColumn *column);
