/* Keys and wheel movements that mean the same in every picture. */
#pragma once

#include <gtk/gtk.h>

/* Each number is −1, 0 or 1. */
typedef struct
{
  int right, down;
  int zoom;
  gboolean fit;
} FlKeyMeaning;

FlKeyMeaning fl_key_meaning (guint key);

/* A scroll distance in clicks of a wheel, also when it comes from a touchpad. */
double fl_scroll_clicks (GtkEventControllerScroll *controller, double distance);
