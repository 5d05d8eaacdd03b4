/* What one header means: a column of a table, and perhaps its unit or a part of it. */
#pragma once

#include "data/tables/schema.h"

/* A position or a time may be spread over several columns. */
typedef enum
{
  FL_PART_WHOLE, /* or the degrees, or the date */
  FL_PART_MINUTES,
  FL_PART_SECONDS,
  FL_PART_HEMISPHERE,
  FL_PART_CLOCK,
  FL_PART_PAIR, /* of the latitude: the cell holds the longitude too */
  FL_N_PARTS
} FlPart;

#define FL_MOST_HEADER_BYTES 200

typedef struct
{
  const FlColumn *spec; /* NULL when the header means nothing */
  FlPart part;
  int rank;                                  /* the lower, the surer */
  char key[FL_MOST_HEADER_BYTES + 16];       /* "speed", "tank_water" */
  char remark[2 * FL_MOST_HEADER_BYTES + 2]; /* what follows the name: "kg", "UTC", "S" */
} FlHeader;

FlHeader fl_header_read (const FlTableSchema *schema, const char *text);

/* A header that fl_header_read takes for this part of the column: "lat minutes". */
char *fl_header_spell (const char *key, FlPart part);

/* Takes the unit or other remark from the end of another header, whatever name stands before it. */
void fl_header_copy_remark (FlHeader *header, const char *text);
