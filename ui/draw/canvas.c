#include "ui/draw/canvas.h"

#include <math.h>
#include <pango/pangocairo.h>

#define USUAL_TEXT_SIZE 12.0
#define MAX_CACHED_TEXTS 4000

struct FlTextCache
{
  PangoContext *context;
  GHashTable *layouts; /* by font, width and text */
  GString *key;
  char *family;
};

FlCanvas *
fl_canvas_new (cairo_t *cr, const FlTheme *theme)
{
  FlCanvas *self = g_new0 (FlCanvas, 1);
  cairo_font_options_t *options = cairo_font_options_create ();

  self->cr = cr;
  self->theme = theme;
  self->texts = g_new0 (FlTextCache, 1);
  self->texts->context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  self->texts->layouts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_object_unref);
  self->texts->key = g_string_new (NULL);

  /* Without hinted metrics a text is as wide on paper as on screen, so one layout serves every target. */
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_SLIGHT);
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options (self->texts->context, options);
  pango_context_set_round_glyph_positions (self->texts->context, FALSE);
  cairo_font_options_destroy (options);
  return self;
}

void
fl_canvas_free (FlCanvas *self)
{
  g_hash_table_unref (self->texts->layouts);
  g_object_unref (self->texts->context);
  g_string_free (self->texts->key, TRUE);
  g_free (self->texts->family);
  g_free (self->texts);
  g_free (self);
}

gboolean
fl_canvas_is_document (const FlCanvas *self)
{
  return self->theme->kind == FL_THEME_PRINT
         || cairo_surface_get_type (cairo_get_target (self->cr)) == CAIRO_SURFACE_TYPE_SVG;
}

void
fl_canvas_set_font_family (FlCanvas *self, const char *family)
{
  if (g_strcmp0 (family, self->texts->family) == 0)
    return;
  g_free (self->texts->family);
  self->texts->family = g_strdup (family);
  g_hash_table_remove_all (self->texts->layouts);
}

static double
size_of (const FlTextStyle *style)
{
  return style->size > 0 ? style->size : USUAL_TEXT_SIZE;
}

static PangoLayout *
create_layout (FlCanvas *self, const char *text, const FlTextStyle *style, int width)
{
  PangoLayout *layout = pango_layout_new (self->texts->context);
  PangoFontDescription *font = pango_font_description_new ();

  pango_font_description_set_family (font,
                                     self->texts->family ? self->texts->family : self->theme->font_family);
  pango_font_description_set_absolute_size (font, size_of (style) * PANGO_SCALE);
  pango_font_description_set_weight (font, style->bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  pango_layout_set_font_description (layout, font);
  pango_font_description_free (font);
  pango_layout_set_single_paragraph_mode (layout, TRUE);
  pango_layout_set_text (layout, text, -1);
  if (width > 0)
    {
      pango_layout_set_width (layout, width * PANGO_SCALE);
      pango_layout_set_ellipsize (layout, style->keep_end ? PANGO_ELLIPSIZE_MIDDLE : PANGO_ELLIPSIZE_END);
    }
  return layout;
}

static PangoLayout *
cached_layout (FlCanvas *self, const char *text, const FlTextStyle *style, int width)
{
  FlTextCache *cache = self->texts;

  char prefix[48];
  PangoLayout *layout;

  g_snprintf (prefix, sizeof prefix, "%d %d %d %d ", self->theme->kind, (int)(size_of (style) * 10),
              style->bold, style->keep_end ? -width : width);
  g_string_append (g_string_assign (cache->key, prefix), text);
  layout = g_hash_table_lookup (cache->layouts, cache->key->str);
  if (layout)
    return layout;
  if (g_hash_table_size (cache->layouts) >= MAX_CACHED_TEXTS)
    g_hash_table_remove_all (cache->layouts);
  layout = create_layout (self, text, style, width);
  g_hash_table_insert (cache->layouts, g_strdup (cache->key->str), layout);
  return layout;
}

static double
layout_width (PangoLayout *layout)
{
  int width;

  pango_layout_get_size (layout, &width, NULL);
  return (double)width / PANGO_SCALE;
}

static PangoLayout *
fitted_layout (FlCanvas *self, const char *text, const FlTextStyle *style)
{
  PangoLayout *whole = cached_layout (self, text, style, 0);

  if (style->max_width == 0 || layout_width (whole) <= style->max_width)
    return whole;
  return cached_layout (self, text, style, MAX (1, (int)style->max_width));
}

double
fl_canvas_text_width (FlCanvas *self, const char *text, const FlTextStyle *style)
{
  return layout_width (fitted_layout (self, text, style));
}

/* Offset copies are many times quicker than a stroked outline on screen, but in a document they would
 * repeat the text. */
static void
draw_halo (FlCanvas *self, PangoLayoutLine *line, double x, double y, FlColor color)
{
  static const int offsets[][2] = { { -1, -1 }, { 1, -1 }, { -1, 1 }, { 1, 1 }, { -2, 0 }, { 2, 0 } };

  if (fl_canvas_is_document (self))
    {
      cairo_move_to (self->cr, x, y);
      pango_cairo_layout_line_path (self->cr, line);
      fl_canvas_stroke (self, color, 3, 0);
      return;
    }
  fl_canvas_set_color (self, color);
  for (gsize i = 0; i < G_N_ELEMENTS (offsets); i++)
    {
      cairo_move_to (self->cr, x + offsets[i][0], y + offsets[i][1]);
      pango_cairo_show_layout_line (self->cr, line);
    }
}

double
fl_canvas_text (FlCanvas *self, double x, double y, const char *text, const FlTextStyle *style)
{
  PangoLayout *layout = fitted_layout (self, text, style);
  PangoLayoutLine *line = pango_layout_get_line_readonly (layout, 0);
  double width = layout_width (layout);
  double left = round (x - width * style->align / 2);
  /* Centred on the height of capitals, which is much the same in all fonts. */
  double baseline = round (y + 0.35 * size_of (style));

  cairo_new_path (self->cr);
  if (style->halo.alpha > 0)
    draw_halo (self, line, left, baseline, style->halo);
  fl_canvas_set_color (self, style->color.alpha > 0 ? style->color : self->theme->text);
  cairo_move_to (self->cr, left, baseline);
  pango_cairo_show_layout_line (self->cr, line);
  cairo_new_path (self->cr);
  return width;
}

void
fl_canvas_set_color (FlCanvas *self, FlColor color)
{
  cairo_set_source_rgba (self->cr, color.red, color.green, color.blue, color.alpha);
}

void
fl_canvas_fill_rect (FlCanvas *self, FlRect rect, FlColor color)
{
  cairo_rectangle (self->cr, rect.x, rect.y, rect.width, rect.height);
  fl_canvas_fill (self, color);
}

void
fl_canvas_hatch (FlCanvas *self, FlRect rect, FlColor color, double spacing)
{
  double step = fabs (spacing);
  double from_y = spacing > 0 ? fl_rect_bottom (rect) : rect.y;
  double to_y = spacing > 0 ? rect.y : fl_rect_bottom (rect);
  int n_lines = (int)((rect.width + rect.height) / step) + 1;

  fl_canvas_clip (self, rect);
  for (int i = 0; i < n_lines; i++)
    {
      cairo_move_to (self->cr, rect.x - rect.height + i * step, from_y);
      cairo_line_to (self->cr, rect.x + i * step, to_y);
    }
  fl_canvas_stroke (self, color, 1, 0);
  fl_canvas_unclip (self);
}

void
fl_canvas_clip (FlCanvas *self, FlRect rect)
{
  cairo_save (self->cr);
  cairo_rectangle (self->cr, rect.x, rect.y, rect.width, rect.height);
  cairo_clip (self->cr);
}

void
fl_canvas_unclip (FlCanvas *self)
{
  cairo_restore (self->cr);
}

void
fl_canvas_rounded_rect (FlCanvas *self, FlRect rect, double radius)
{
  double r = MIN (radius, MIN (rect.width, rect.height) / 2);

  cairo_new_sub_path (self->cr);
  cairo_arc (self->cr, fl_rect_right (rect) - r, rect.y + r, r, -G_PI_2, 0);
  cairo_arc (self->cr, fl_rect_right (rect) - r, fl_rect_bottom (rect) - r, r, 0, G_PI_2);
  cairo_arc (self->cr, rect.x + r, fl_rect_bottom (rect) - r, r, G_PI_2, G_PI);
  cairo_arc (self->cr, rect.x + r, rect.y + r, r, G_PI, 3 * G_PI_2);
  cairo_close_path (self->cr);
}

void
fl_canvas_fill (FlCanvas *self, FlColor color)
{
  fl_canvas_set_color (self, color);
  cairo_fill (self->cr);
}

void
fl_canvas_stroke (FlCanvas *self, FlColor color, double width, double dash)
{
  fl_canvas_set_color (self, color);
  cairo_set_line_width (self->cr, width);
  cairo_set_line_join (self->cr, CAIRO_LINE_JOIN_ROUND);
  if (dash > 0)
    cairo_set_dash (self->cr, (double[]){ dash, MAX (2, dash * 0.6) }, 2, 0);
  cairo_stroke (self->cr);
  cairo_set_dash (self->cr, NULL, 0, 0);
}

void
fl_canvas_fill_and_stroke (FlCanvas *self, FlColor fill, FlColor line, double width)
{
  fl_canvas_set_color (self, fill);
  cairo_fill_preserve (self->cr);
  fl_canvas_stroke (self, line, width, 0);
}
