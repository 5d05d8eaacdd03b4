/* A small, fast, seedable generator (SplitMix64), inlined because searches draw from it in their inner loops.
 */
#pragma once

#include <glib.h>

typedef struct
{
  guint64 state;
} FlRandom;

static inline guint64
fl_hash_mix (guint64 value)
{
  value = (value ^ (value >> 30)) * G_GUINT64_CONSTANT (0xbf58476d1ce4e5b9);
  value = (value ^ (value >> 27)) * G_GUINT64_CONSTANT (0x94d049bb133111eb);
  return value ^ (value >> 31);
}

/* Different streams of one seed are independent. */
static inline FlRandom
fl_random_seeded (guint64 seed, guint64 stream)
{
  return (FlRandom){ fl_hash_mix (fl_hash_mix (seed + 1) + stream) };
}

static inline guint64
fl_random_next (FlRandom *self)
{
  self->state += G_GUINT64_CONSTANT (0x9e3779b97f4a7c15);
  return fl_hash_mix (self->state);
}

/* From 0 to bound - 1. */
static inline int
fl_random_below (FlRandom *self, int bound)
{
  return (int)(((fl_random_next (self) >> 32) * (guint64)bound) >> 32);
}

/* Strictly between 0 and 1, so its logarithm is finite. */
static inline double
fl_random_unit (FlRandom *self)
{
  return ((double)(fl_random_next (self) >> 12) + 0.5) * 0x1p-52;
}

static inline gboolean
fl_random_chance (FlRandom *self, double chance)
{
  return fl_random_unit (self) < chance;
}

static inline void
fl_random_shuffle (FlRandom *self, int *values, int n_values)
{
  for (int i = n_values - 1; i > 0; i--)
    {
      int j = fl_random_below (self, i + 1);
      int value = values[i];
      values[i] = values[j];
      values[j] = value;
    }
}
