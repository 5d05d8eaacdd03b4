/* Fairlead's own search for each fleet, with a proof or a bound where one is cheap. */
#pragma once

#include "solver/methods/methods.h"

extern const FlMethod fl_method_automatic;
