/* Rows of cells as a spreadsheet holds them, before anything is known about their meaning.
 * The CSV and XLSX readers make grids, and the writers take them. */
#pragma once

#include <glib.h>

#define FL_FORMAT_ERROR (fl_format_error_quark ())
GQuark fl_format_error_quark (void);

typedef enum
{
  FL_FORMAT_ERROR_INVALID,
  FL_FORMAT_ERROR_TOO_LARGE,
} FlFormatError;

/* The most that is read from one file, or unpacked from one workbook. */
#define FL_MAX_FILE_MB 256
#define FL_MAX_FILE_BYTES ((gsize)FL_MAX_FILE_MB << 20)
/* The most cells in one grid, or in all sheets of a workbook. */
#define FL_MAX_CELLS 8000000

/* Every kind is held as text, in one spelling that no locale changes. A CSV file has only FL_CELL_TEXT. */
typedef enum
{
  FL_CELL_TEXT,
  FL_CELL_NUMBER,    /* -1234.5 */
  FL_CELL_DATE_TIME, /* 2027-03-02 12:30, with seconds where they are not zero */
  FL_CELL_CLOCK,     /* 07:00, or a duration such as 36:30 */
  FL_CELL_FAULT,     /* a formula that failed or was never calculated: #N/A */
} FlCellKind;

typedef struct
{
  const char *text; /* never NULL */
  FlCellKind kind;
} FlCell;

typedef struct FlGrid FlGrid;

/* The name is the sheet's, or the file's with its extension. */
FlGrid *fl_grid_new (const char *name);
void fl_grid_free (FlGrid *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlGrid, fl_grid_free)

const char *fl_grid_name (const FlGrid *self);
void fl_grid_rename (FlGrid *self, const char *name);
int fl_grid_n_rows (const FlGrid *self);
int fl_grid_n_columns (const FlGrid *self);
int fl_grid_n_cells (const FlGrid *self);
int fl_grid_row_length (const FlGrid *self, int row);
/* As a spreadsheet counts it, from 1. Readers leave empty rows out, so numbers may skip. */
int fl_grid_row_number (const FlGrid *self, int row);
/* Empty text beyond the end of the row and for a negative column. */
FlCell fl_grid_cell (const FlGrid *self, int row, int column);
const char *fl_grid_text (const FlGrid *self, int row, int column);

/* The character between the cells of the file that the grid was read from; 0 for any other grid. */
char fl_grid_separator (const FlGrid *self);
void fl_grid_set_separator (FlGrid *self, char separator);

/* Cells are added to the last row, left to right. */
void fl_grid_add_row (FlGrid *self);
void fl_grid_add_numbered_row (FlGrid *self, int number);
/* A row of texts, ended by NULL. */
void fl_grid_add_header (FlGrid *self, ...) G_GNUC_NULL_TERMINATED;
/* NULL gives an empty cell. */
void fl_grid_add_cell (FlGrid *self, FlCellKind kind, const char *text);
void fl_grid_add_text (FlGrid *self, const char *text);
/* With exactly this many decimals, or as few as give the same value again when decimals is negative.
 * NAN and the infinities give an empty cell. */
void fl_grid_add_number (FlGrid *self, double value, int decimals);
/* The clock reading in the date-time's own zone; NULL gives an empty cell. */
void fl_grid_add_date_time (FlGrid *self, GDateTime *date_time);

/* "A", "B", … "AA", for a column counted from 0. */
char *fl_grid_column_letters (int column);

/* As few digits as give the same number again. The buffer has G_ASCII_DTOSTR_BUF_SIZE bytes. */
char *fl_number_spell (double number, char *buffer);

/* Fails when the named file has more than FL_MAX_CELLS. */
gboolean fl_grid_check_size (const char *name, int n_cells, GError **error);
