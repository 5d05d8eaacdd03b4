/* A row of small samples, each with its meaning. */
#pragma once

#include "ui/draw/canvas.h"

#define FL_LEGEND_LINE_HEIGHT 18.0

/* Draws the sample of an entry into the box. */
typedef void (*FlSampleFunc) (FlCanvas *canvas, FlRect box, int value);

typedef struct
{
  const char *label;
  FlSampleFunc draw_sample;
  int value;
  double sample_width;
} FlLegendEntry;

/* An empty array of FlLegendEntry. It borrows the labels. */
GArray *fl_legend_new (void);
void fl_legend_add (GArray *legend, const char *label, FlSampleFunc draw_sample, int value,
                    double sample_width);

/* Roughly what an entry takes of a line, and how many lines all take, for a layout that is made before text
 * can be measured. */
double fl_legend_guess_width (const char *label);
int fl_legend_guess_lines (const GArray *legend, double width);
/* How many lines the entries fill at this width. */
int fl_legend_count_lines (FlCanvas *canvas, const GArray *legend, double width);
/* Entries for which there is no room are left out. */
void fl_legend_draw (FlCanvas *canvas, const GArray *legend, FlRect area);

/* A short line in fl_theme_color (value). */
void fl_legend_sample_line (FlCanvas *canvas, FlRect box, int value);
