/* The colours of every picture. They only ever repeat what a shape, a pattern or a word also says. */
#pragma once

#include <glib.h>

typedef struct
{
  double red, green, blue, alpha;
} FlColor;

typedef enum
{
  FL_THEME_LIGHT,
  FL_THEME_DARK,
  FL_THEME_PRINT, /* on white, and still legible in greyscale */
} FlThemeKind;

typedef struct
{
  FlThemeKind kind;
  const char *font_family;
  FlColor background, panel; /* the page, and headers or stripes on it */
  FlColor text, dim_text;
  FlColor rule, grid; /* dividing lines, and the fainter ones behind data */
  FlColor accent, good, warning, error;
  FlColor sea, land, coast;
  FlColor hull, deck;
} FlTheme;

const FlTheme *fl_theme_get (FlThemeKind kind);

/* The colour of a vessel, by its index in the scenario, or of a chart's series. The first ten stay apart
 * for people with colour blindness; stronger and then fainter shades of them follow. */
FlColor fl_theme_color (const FlTheme *self, int index);
/* A pale fill that takes dark text, for the cargo of a voyage's n-th site. */
FlColor fl_theme_cargo_color (const FlTheme *self, int index);

FlColor fl_color_fade (FlColor color, double alpha);
/* The first colour with this share of the second mixed in. */
FlColor fl_color_mix (FlColor color, FlColor other, double share);
/* Black or white, whichever reads better on the colour. */
FlColor fl_color_ink (FlColor background);
