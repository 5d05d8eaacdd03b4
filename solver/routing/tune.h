/* A constant of the search that the environment can override while it is being tuned. */
#pragma once

#include <glib.h>
#include <math.h>

#define TUNE(name, standard)                                                                                 \
  (__extension__({                                                                                           \
    static __thread double tuned = NAN;                                                                      \
    if (G_UNLIKELY (isnan (tuned)))                                                                          \
      tuned = g_getenv ("T_" #name) ? g_ascii_strtod (g_getenv ("T_" #name), NULL) : -1e300;                 \
    tuned == -1e300 ? (standard) : tuned;                                                                    \
  }))
