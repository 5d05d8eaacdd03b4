/* The text formats of the public routing benchmarks: VRPLIB, OR-Library, Taillard's and Iori's. */
#pragma once

#include "data/tables/tables.h"

gboolean fl_benchmark_is_one (const char *text);

/* Node n becomes the site Sn with the order On, counted from 0, and each vehicle a vessel of speed 1. */
FlTables *fl_benchmark_read (const char *name, const char *text, GError **error);
