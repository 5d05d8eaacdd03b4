#include "data/coastline/coastline.h"

#include "data/coastline/coastline-resources.h"

#define STEPS_PER_DEGREE 500.0

typedef struct
{
  const guint8 *next;
  int east, north;
} Reader;

static int
read_number (Reader *reader)
{
  guint zigzag = 0;
  guint8 byte = 0x80;

  for (int shift = 0; byte & 0x80; shift += 7)
    {
      byte = *reader->next++;
      zigzag |= (guint)(byte & 0x7f) << shift;
    }
  return zigzag & 1 ? -(int)(zigzag >> 1) - 1 : (int)(zigzag >> 1);
}

static FlOutline
read_outline (Reader *reader, FlPoint *points)
{
  FlOutline outline = { points, read_number (reader), { 180, 90 }, { -180, -90 } };

  for (int i = 0; i < outline.n_points; i++)
    {
      reader->east += read_number (reader);
      reader->north += read_number (reader);
      points[i] = (FlPoint){ reader->east / STEPS_PER_DEGREE, reader->north / STEPS_PER_DEGREE };
      outline.min = (FlPoint){ MIN (outline.min.x, points[i].x), MIN (outline.min.y, points[i].y) };
      outline.max = (FlPoint){ MAX (outline.max.x, points[i].x), MAX (outline.max.y, points[i].y) };
    }
  return outline;
}

static gpointer
unpack (gpointer unused)
{
  g_autoptr (GBytes) bytes =
      g_resource_lookup_data (fl_coastline_get_resource (), "/org/fairlead/Fairlead/land.bin", 0, NULL);
  Reader reader = { g_bytes_get_data (bytes, NULL), 0, 0 };
  int n_outlines = read_number (&reader);
  int n_points = read_number (&reader);
  FlOutline *outlines = g_new (FlOutline, n_outlines);
  FlPoint *points = g_new (FlPoint, n_points);
  FlLand *land = g_new (FlLand, 1);

  for (int i = 0; i < n_outlines; i++)
    {
      outlines[i] = read_outline (&reader, points);
      points += outlines[i].n_points;
    }
  *land = (FlLand){ outlines, n_outlines };
  return land;
}

const FlLand *
fl_coastline_get (void)
{
  static GOnce once = G_ONCE_INIT;

  return g_once (&once, unpack, NULL);
}
