#include "solver/tugs/assignment.h"

#include "solver/model/scenario.h"

typedef struct
{
  int n;
  double (*costs)[FL_MOST_ASSIGNED];
  double prices[FL_MOST_ASSIGNED]; /* by column; at these each row that has a column has its cheapest */
  int *row_of_column;
} Market;

/* Finds the nearest free column, and moves each row on the way to it one column on. */
static void
seat_row (Market *market, int row)
{
  double distance[FL_MOST_ASSIGNED];
  int came_from[FL_MOST_ASSIGNED], open[FL_MOST_ASSIGNED], n_open = market->n, column;

  for (int k = 0; k < market->n; k++)
    {
      distance[k] = market->costs[row][k] + market->prices[k];
      came_from[k] = FL_NONE;
      open[k] = k;
    }
  for (;;)
    {
      int nearest = 0;

      for (int i = 1; i < n_open; i++)
        nearest = distance[open[i]] < distance[open[nearest]] ? i : nearest;
      column = open[nearest];
      open[nearest] = open[--n_open];
      open[n_open] = column;
      if (market->row_of_column[column] == FL_NONE)
        break;

      const double *costs = market->costs[market->row_of_column[column]];
      const double base = distance[column] - costs[column] - market->prices[column];

      for (int i = 0; i < n_open; i++)
        if (base + costs[open[i]] + market->prices[open[i]] < distance[open[i]])
          {
            distance[open[i]] = base + costs[open[i]] + market->prices[open[i]];
            came_from[open[i]] = column;
          }
    }
  for (int i = n_open; i < market->n; i++)
    market->prices[open[i]] += distance[column] - distance[open[i]];
  for (; came_from[column] != FL_NONE; column = came_from[column])
    market->row_of_column[column] = market->row_of_column[came_from[column]];
  market->row_of_column[column] = row;
}

void
fl_assign (int n, double costs[][FL_MOST_ASSIGNED], int *row_of_column)
{
  Market market = { n, costs, { 0 }, row_of_column };

  for (int column = 0; column < n; column++)
    row_of_column[column] = FL_NONE;
  for (int row = 0; row < n; row++)
    seat_row (&market, row);
}
