/* Saves a drawing as a picture file. */
#pragma once

#include "ui/draw/canvas.h"

typedef void (*FlDrawFunc) (FlCanvas *canvas, FlRect area, gpointer data);

/* As SVG when the name ends in .svg, and else as PNG with two pixels to the unit. A failed write leaves the
 * old file as it was. */
gboolean fl_picture_save (const char *path, int width, int height, const FlTheme *theme, FlDrawFunc draw,
                          gpointer data, GError **error);
