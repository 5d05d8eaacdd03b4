/* The zipped XML parts of a workbook, read as streams under one budget of bytes. Private to this folder. */
#pragma once

#include "data/formats/grid.h"

typedef struct
{
  const char *name; /* for messages */
  GBytes *bytes;
  gsize budget; /* what may still be unpacked or kept */
} FlPackage;

/* Element and attribute names come without their namespace prefix. Any function may be NULL. */
typedef struct
{
  void (*start) (gpointer data, const char *element, const char **names, const char **values, GError **error);
  void (*end) (gpointer data, const char *element, GError **error);
  void (*text) (gpointer data, const char *text, gsize length);
} FlPartReader;

gboolean fl_package_read (FlPackage *self, const char *part, const FlPartReader *reader, gpointer data,
                          GError **error);

/* Takes from the budget, or fails when it is used up. */
gboolean fl_package_spend (FlPackage *self, gsize bytes, GError **error);
/* Sets the error and returns FALSE. */
gboolean fl_package_fail (const FlPackage *self, GError **error);

/* "" when the element has no such attribute. */
const char *fl_xml_attribute (const char **names, const char **values, const char *name);
