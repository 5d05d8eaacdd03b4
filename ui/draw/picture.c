#include "ui/draw/picture.h"

#include "data/formats/safe-write.h"

#include <cairo-svg.h>
#include <gio/gio.h>
#include <glib/gi18n.h>

#define PNG_SCALE 2

static cairo_status_t
append_bytes (void *contents, const unsigned char *bytes, unsigned int length)
{
  g_byte_array_append (contents, bytes, length);
  return CAIRO_STATUS_SUCCESS;
}

static cairo_status_t
paint (cairo_surface_t *surface, FlRect area, const FlTheme *theme, FlDrawFunc draw, gpointer data)
{
  cairo_t *cr = cairo_create (surface);
  g_autoptr (FlCanvas) canvas = fl_canvas_new (cr, theme);
  cairo_status_t status;

  fl_canvas_fill_rect (canvas, area, theme->background);
  draw (canvas, area, data);
  status = cairo_status (cr);
  cairo_destroy (cr);
  return status;
}

gboolean
fl_picture_save (const char *path, int width, int height, const FlTheme *theme, FlDrawFunc draw,
                 gpointer data, GError **error)
{
  g_autofree char *lower_path = g_ascii_strdown (path, -1);
  gboolean svg = g_str_has_suffix (lower_path, ".svg");
  GByteArray *contents = g_byte_array_new ();
  g_autoptr (GBytes) bytes = NULL;
  cairo_surface_t *surface;
  cairo_status_t status;

  if (svg)
    surface = cairo_svg_surface_create_for_stream (append_bytes, contents, width, height);
  else
    {
      surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, width * PNG_SCALE, height * PNG_SCALE);
      cairo_surface_set_device_scale (surface, PNG_SCALE, PNG_SCALE);
    }
  status = paint (surface, (FlRect){ 0, 0, width, height }, theme, draw, data);
  if (status == CAIRO_STATUS_SUCCESS && !svg)
    status = cairo_surface_write_to_png_stream (surface, append_bytes, contents);
  cairo_surface_destroy (surface);
  bytes = g_byte_array_free_to_bytes (contents);
  if (status != CAIRO_STATUS_SUCCESS)
    {
      g_set_error (error, G_IO_ERROR, G_IO_ERROR_FAILED, _ ("The picture could not be drawn: %s"),
                   cairo_status_to_string (status));
      return FALSE;
    }
  return fl_write_file (path, bytes, error);
}
