/* Numbers with either decimal mark and any thousands marks. */
#pragma once

#include <glib.h>

/* "1.234" can be read in two ways, so both are given. A reading that the digits rule out is NAN. */
typedef struct
{
  double with_point, with_comma;
  const char *rest; /* what follows the number, after any spaces */
} FlNumberReading;

/* Reads the number at the start of the text; FALSE when neither way gives one. */
gboolean fl_number_scan (const char *text, FlNumberReading *reading);

/* The decimal mark that the number proves, '.' or ','; 0 when it could be written so with either. */
char fl_number_mark (const FlNumberReading *reading);

/* The length in bytes of the minus sign or dash at the start of the text, or 0. */
int fl_minus_length (const char *text);
/* Past spaces of any width. */
const char *fl_skip_spaces (const char *text);
