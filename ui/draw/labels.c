#include "ui/draw/labels.h"

#include <math.h>

/* Space is kept as a grid of cells, so that a question costs the same however many labels there are. */
#define CELL 2.0
#define GAP (CELL + 0.5)

struct FlLabelSpace
{
  FlRect area;
  int columns, rows;
  guint8 *taken;
};

typedef struct
{
  int left, right, top, bottom; /* right and bottom are the first outside */
} Cells;

FlLabelSpace *
fl_label_space_new (FlRect area)
{
  FlLabelSpace *self = g_new (FlLabelSpace, 1);

  self->area = area;
  self->columns = (int)ceil (MAX (area.width, CELL) / CELL);
  self->rows = (int)ceil (MAX (area.height, CELL) / CELL);
  self->taken = g_new0 (guint8, (gsize)self->columns * self->rows);
  return self;
}

void
fl_label_space_free (FlLabelSpace *self)
{
  g_free (self->taken);
  g_free (self);
}

static Cells
cells_under (const FlLabelSpace *self, FlRect rect)
{
  double x = (rect.x - self->area.x) / CELL, y = (rect.y - self->area.y) / CELL;

  return (Cells){ (int)CLAMP (floor (x), 0, self->columns),
                  (int)CLAMP (ceil (x + rect.width / CELL), 0, self->columns),
                  (int)CLAMP (floor (y), 0, self->rows),
                  (int)CLAMP (ceil (y + rect.height / CELL), 0, self->rows) };
}

void
fl_label_space_reserve (FlLabelSpace *self, FlRect rect)
{
  Cells cells = cells_under (self, rect);

  for (int row = cells.top; row < cells.bottom; row++)
    for (int column = cells.left; column < cells.right; column++)
      self->taken[row * self->columns + column] = TRUE;
}

gboolean
fl_label_space_claim (FlLabelSpace *self, FlRect rect)
{
  Cells cells = cells_under (self, rect);

  if (!fl_rect_contains (self->area, rect.x, rect.y)
      || !fl_rect_contains (self->area, fl_rect_right (rect), fl_rect_bottom (rect)))
    return FALSE;
  for (int row = cells.top; row < cells.bottom; row++)
    if (memchr (&self->taken[row * self->columns + cells.left], TRUE, cells.right - cells.left))
      return FALSE;
  fl_label_space_reserve (self, rect);
  return TRUE;
}

gboolean
fl_label_space_place (FlLabelSpace *self, FlRect symbol, FlRect *label)
{
  double right = fl_rect_right (symbol) + GAP, left = symbol.x - GAP - label->width;
  double below = fl_rect_bottom (symbol) + GAP, above = symbol.y - GAP - label->height;
  double centre = symbol.x + (symbol.width - label->width) / 2;
  double middle = symbol.y + (symbol.height - label->height) / 2;
  double nudge = label->height * 0.55;
  const double places[][2] = {
    { right, middle },        { left, middle },         { right, middle - nudge }, { right, middle + nudge },
    { left, middle - nudge }, { left, middle + nudge }, { centre, above },         { centre, below },
    { symbol.x, above },      { symbol.x, below },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (places); i++)
    {
      label->x = places[i][0];
      label->y = places[i][1];
      if (fl_label_space_claim (self, *label))
        return TRUE;
    }
  return FALSE;
}
