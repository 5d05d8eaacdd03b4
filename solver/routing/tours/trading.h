/* Trades one or two ships for one or two others of about the same capacity in all. Swapping two unlike ships
 * leaves too much room in one area and too little in another, so a large ship seldom moves without this. */
#pragma once

#include "solver/routing/tours/tours.h"

/* The seed's tour, alone or with a neighbour, takes other ships, idle or used. Returns whether it did. */
gboolean fl_trade_ships (FlTours *tours, int seed);
