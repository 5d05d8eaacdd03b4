/* Comma-separated text and its relatives. */
#pragma once

#include "data/formats/grid.h"

/* The readers find the encoding and the separator, trim every cell and leave out empty rows. */
FlGrid *fl_csv_read (const char *path, GError **error);
FlGrid *fl_csv_read_bytes (const char *name, GBytes *bytes, GError **error);
/* From UTF-8, such as the clipboard's. A separator of 0 is found from the text. */
FlGrid *fl_csv_parse (const char *name, const char *text, char separator, GError **error);

/* No quoting stops a spreadsheet from calculating =1+1, and any mark that does stop it changes the name for
 * other programs. So files for programs and files for spreadsheets are different dialects. */
typedef enum
{
  FL_CSV_EXACT,       /* for programs: commas, decimal points, every text exactly as it is */
  FL_CSV_SPREADSHEET, /* the same with a byte-order mark, and an apostrophe before what looks like a formula
                       */
  FL_CSV_BRAZILIAN,   /* as FL_CSV_SPREADSHEET, with semicolons, decimal commas and day/month/year */
} FlCsvDialect;

GBytes *fl_csv_format (const FlGrid *grid, FlCsvDialect dialect);

/* Writes each grid as NAME.csv, all or none, and makes the folder if need be. A grid without any row, not
 * even a header, removes the file of that name. */
gboolean fl_csv_write_folder (const char *folder, GPtrArray *grids, FlCsvDialect dialect, GError **error);

/* Whether a spreadsheet would calculate the text, so that it needs an apostrophe in front. Text that already
 * begins like a guarded one needs another, or it would not come back the same. */
gboolean fl_csv_needs_guard (const char *text);
/* The text without that apostrophe. */
const char *fl_csv_unguard (const char *text);
