/* Takes jobs off tours. */
#pragma once

#include "solver/routing/tours/tours.h"

/* Removes a string from each of a few tours near the seed. */
void fl_cut_strings (FlTours *tours, int seed);

/* Removes the whole of the seed's tour, unless it is long. */
void fl_cut_tour (FlTours *tours, int seed);

/* Removes a string from each edited tour that is overloaded, until it is not. */
void fl_cut_overloads (FlTours *tours);
