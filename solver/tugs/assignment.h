/* The cheapest way to give each row of a square table a column of its own, by shortest augmenting paths. */
#pragma once

#define FL_MOST_ASSIGNED 24

/* Costs must be finite. */
void fl_assign (int n, double costs[][FL_MOST_ASSIGNED], int *row_of_column);
