#include "solver/stowage/spaces.h"

#include <string.h>

static void
reserve (FlSpaces *self, int n_rects)
{
  if (n_rects <= self->capacity)
    return;
  self->capacity = 2 * n_rects;
  self->rects = g_renew (FlRect, self->rects, self->capacity);
}

void
fl_spaces_reset (FlSpaces *self, FlSize deck, FlSize least)
{
  reserve (self, 1);
  self->rects[0] = fl_rect_at (0, 0, deck);
  self->n_rects = 1;
  self->least = least;
}

void
fl_spaces_copy (FlSpaces *self, const FlSpaces *source)
{
  reserve (self, source->n_rects + 1);
  memcpy (self->rects, source->rects, source->n_rects * sizeof (FlRect));
  self->n_rects = source->n_rects;
  self->least = source->least;
}

/* Writes what is left of a space on each side of the taken rectangle, where that is of any use. */
static int
split (FlRect space, FlRect taken, FlSize least, FlRect *parts)
{
  int n = 0;

  parts[n] = (FlRect){ space.x0, taken.x0, space.y0, space.y1 };
  n += taken.x0 - space.x0 >= least.length;
  parts[n] = (FlRect){ taken.x1, space.x1, space.y0, space.y1 };
  n += space.x1 - taken.x1 >= least.length;
  parts[n] = (FlRect){ space.x0, space.x1, space.y0, taken.y0 };
  n += taken.y0 - space.y0 >= least.width;
  parts[n] = (FlRect){ space.x0, space.x1, taken.y1, space.y1 };
  n += space.y1 - taken.y1 >= least.width;
  return n;
}

static gboolean
any_holds (const FlRect *rects, int n_rects, FlRect inner)
{
  for (int i = 0; i < n_rects; i++)
    if (fl_rect_holds (rects[i], inner))
      return TRUE;
  return FALSE;
}

void
fl_spaces_take (FlSpaces *self, FlRect taken)
{
  reserve (self, 5 * self->n_rects + 1);

  FlRect *rects = self->rects, *parts = rects + self->n_rects;
  int n_kept = 0, n_parts = 0;

  for (int i = 0; i < self->n_rects; i++)
    if (fl_rects_meet (rects[i], taken))
      n_parts += split (rects[i], taken, self->least, parts + n_parts);
    else
      rects[n_kept++] = rects[i];

  for (int i = 0; i < n_parts; i++)
    if (!any_holds (parts + i + 1, n_parts - i - 1, parts[i]) && !any_holds (rects, n_kept, parts[i]))
      rects[n_kept++] = parts[i];
  self->n_rects = n_kept;
}

void
fl_spaces_clear (FlSpaces *self)
{
  g_free (self->rects);
  *self = (FlSpaces){ 0 };
}
