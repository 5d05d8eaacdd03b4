#include "ui/draw/hairlines.h"

struct FlHairlines
{
  FlRect area;
  int width, height;
  guint32 *pixels; /* as CAIRO_FORMAT_ARGB32 */
};

FlHairlines *
fl_hairlines_new (FlRect area)
{
  FlHairlines *self = g_new (FlHairlines, 1);

  *self = (FlHairlines){ area, MAX (1, (int)area.width), MAX (1, (int)area.height) };
  self->pixels = g_new0 (guint32, (gsize)self->width * self->height);
  return self;
}

void
fl_hairlines_free (FlHairlines *self)
{
  g_free (self->pixels);
  g_free (self);
}

/* Two channels at a time; the cover runs from 0 to 256. */
static inline void
blend (guint32 *pixel, guint32 color, guint32 cover)
{
  guint32 even = ((color & 0xff00ff) * cover + (*pixel & 0xff00ff) * (256 - cover)) >> 8;
  guint32 odd = (color >> 8 & 0xff00ff) * cover + (*pixel >> 8 & 0xff00ff) * (256 - cover);

  *pixel = (even & 0xff00ff) | (odd & 0xff00ff00);
}

/* Wu's method: each step along the longer axis is shared between the two nearest pixels across it. */
void
fl_hairlines_add (FlHairlines *self, FlPoint from, FlPoint to, FlColor color)
{
  guint32 argb = 0xffu << 24 | (guint32)(color.red * 255) << 16 | (guint32)(color.green * 255) << 8
                 | (guint32)(color.blue * 255);
  gboolean steep = fabs (to.y - from.y) > fabs (to.x - from.x);
  FlPoint start = { from.x - self->area.x - 0.5, from.y - self->area.y - 0.5 };
  double along = steep ? start.y : start.x, across = steep ? start.x : start.y;
  double length = steep ? to.y - from.y : to.x - from.x;
  double slope = length == 0 ? 0 : (steep ? to.x - from.x : to.y - from.y) / length;
  int n_along = steep ? self->height : self->width, n_across = steep ? self->width : self->height;
  gsize step_along = steep ? self->width : 1, step_across = steep ? 1 : self->width;
  int last = (int)MIN (n_along - 1, MAX (along, along + length));

  for (int i = (int)MAX (0, ceil (MIN (along, along + length))); i <= last; i++)
    {
      double at = across + (i - along) * slope;
      guint32 *pixel, cover;

      if (at < 0 || at >= n_across - 1)
        continue;
      pixel = self->pixels + i * step_along + (int)at * step_across;
      cover = (int)(at * 256) & 0xff;
      blend (pixel, argb, 256 - cover);
      blend (pixel + step_across, argb, cover);
    }
}

void
fl_hairlines_paint (FlCanvas *canvas, FlHairlines *self)
{
  cairo_surface_t *surface =
      cairo_image_surface_create_for_data ((guchar *)self->pixels, CAIRO_FORMAT_ARGB32, self->width,
                                           self->height, self->width * (int)sizeof (guint32));

  cairo_set_source_surface (canvas->cr, surface, self->area.x, self->area.y);
  cairo_paint (canvas->cr);
  fl_canvas_set_color (canvas, canvas->theme->text);
  /* A recording that still refers to the pixels takes its own copy now. */
  cairo_surface_finish (surface);
  cairo_surface_destroy (surface);
}
