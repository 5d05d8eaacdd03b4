#include "ui/draw/pdf/pages.h"

#include "ui/draw/theme.h"

#include <glib/gi18n.h>

#define TOP 52.0
#define FOOT 46.0
#define GAP 10.0
#define FACT_PADDING 7.0
/* A heading never stands alone at the foot of a page. */
#define HEADING_ROOM 80.0

static const struct
{
  double size;
  PangoWeight weight;
  double red, green, blue;
} styles[FL_N_TYPES] = {
  [FL_TYPE_BODY] = { 8.5, PANGO_WEIGHT_NORMAL, 0.08, 0.09, 0.11 },
  [FL_TYPE_STRONG] = { 8.5, PANGO_WEIGHT_BOLD, 0.08, 0.09, 0.11 },
  [FL_TYPE_NOTE] = { 8, PANGO_WEIGHT_NORMAL, 0.33, 0.35, 0.39 },
  [FL_TYPE_LABEL] = { 7.5, PANGO_WEIGHT_BOLD, 0.28, 0.31, 0.36 },
  [FL_TYPE_HEADING] = { 11, PANGO_WEIGHT_BOLD, 0.07, 0.21, 0.36 },
  [FL_TYPE_FIGURE] = { 13, PANGO_WEIGHT_BOLD, 0.08, 0.09, 0.11 },
  [FL_TYPE_TITLE] = { 17, PANGO_WEIGHT_BOLD, 0.07, 0.21, 0.36 },
};

static void
clear_page (gpointer data)
{
  FlPage *page = data;

  cairo_surface_destroy (page->drawing);
  g_free (page->title);
}

/* Paper has no pixels, so glyphs keep their true widths. */
static PangoContext *
new_unhinted_context (void)
{
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  cairo_font_options_t *options = cairo_font_options_create ();

  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  pango_cairo_context_set_font_options (context, options);
  cairo_font_options_destroy (options);
  pango_context_set_round_glyph_positions (context, FALSE);
  return context;
}

FlPages *
fl_pages_new (double paper_width, double paper_height)
{
  FlPages *self = g_new0 (FlPages, 1);

  self->pages = g_array_new (FALSE, FALSE, sizeof (FlPage));
  g_array_set_clear_func (self->pages, clear_page);
  self->paper_width = paper_width;
  self->paper_height = paper_height;
  self->pango = new_unhinted_context ();
  for (int style = 0; style < FL_N_TYPES; style++)
    {
      self->fonts[style] = pango_font_description_new ();
      pango_font_description_set_family (self->fonts[style], fl_theme_get (FL_THEME_PRINT)->font_family);
      pango_font_description_set_weight (self->fonts[style], styles[style].weight);
      pango_font_description_set_absolute_size (self->fonts[style], styles[style].size * PANGO_SCALE);
    }
  /* Ligatures and added hyphens would keep a reader's search from finding a name. */
  self->features = pango_attr_list_new ();
  pango_attr_list_insert (self->features, pango_attr_font_features_new ("liga 0"));
  pango_attr_list_insert (self->features, pango_attr_insert_hyphens_new (FALSE));
  return self;
}

void
fl_pages_free (FlPages *self)
{
  g_clear_pointer (&self->cr, cairo_destroy);
  g_array_unref (self->pages);
  for (int style = 0; style < FL_N_TYPES; style++)
    pango_font_description_free (self->fonts[style]);
  pango_attr_list_unref (self->features);
  g_object_unref (self->pango);
  g_free (self);
}

PangoLayout *
fl_pages_layout (const FlPages *self, FlTypeStyle style, const char *text, double width)
{
  PangoLayout *layout = pango_layout_new (self->pango);

  pango_layout_set_font_description (layout, self->fonts[style]);
  pango_layout_set_attributes (layout, self->features);
  pango_layout_set_wrap (layout, PANGO_WRAP_WORD_CHAR);
  pango_layout_set_width (layout, width < 0 ? -1 : pango_units_from_double (width));
  /* No block of text may be taller than a page. */
  if (strlen (text) > 1000 || strchr (text, '\n'))
    {
      pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_END);
      pango_layout_set_height (layout, 200 * PANGO_SCALE);
    }
  pango_layout_set_text (layout, text, -1);
  return layout;
}

double
fl_layout_width (PangoLayout *layout)
{
  int width;

  pango_layout_get_size (layout, &width, NULL);
  return pango_units_to_double (width);
}

double
fl_layout_height (PangoLayout *layout)
{
  int height;

  pango_layout_get_size (layout, NULL, &height);
  return pango_units_to_double (height);
}

void
fl_page_show (cairo_t *cr, PangoLayout *layout, FlTypeStyle style, double x, double y)
{
  cairo_set_source_rgb (cr, styles[style].red, styles[style].green, styles[style].blue);
  cairo_move_to (cr, x, y);
  pango_cairo_show_layout (cr, layout);
  cairo_new_path (cr);
}

void
fl_page_rule (cairo_t *cr, double x, double y, double width, gboolean heavy)
{
  double grey = heavy ? 0.25 : 0.8;

  cairo_set_source_rgb (cr, grey, grey, grey);
  cairo_set_line_width (cr, heavy ? 0.7 : 0.35);
  cairo_move_to (cr, x, y);
  cairo_rel_line_to (cr, width, 0);
  cairo_stroke (cr);
}

void
fl_page_shade (cairo_t *cr, double x, double y, double width, double height)
{
  cairo_set_source_rgb (cr, 0.925, 0.945, 0.965);
  cairo_rectangle (cr, x, y, width, height);
  cairo_fill (cr);
}

static FlPage *
last_page (FlPages *self)
{
  return &g_array_index (self->pages, FlPage, self->pages->len - 1);
}

static void
add_page (FlPages *self, gboolean landscape, const char *title)
{
  FlPage page = {
    .width = landscape ? self->paper_height : self->paper_width,
    .height = landscape ? self->paper_width : self->paper_height,
    .title = g_strdup (title),
  };
  cairo_rectangle_t extents = { 0, 0, page.width, page.height };

  page.drawing = cairo_recording_surface_create (CAIRO_CONTENT_COLOR_ALPHA, &extents);
  g_array_append_val (self->pages, page);
  g_clear_pointer (&self->cr, cairo_destroy);
  self->cr = cairo_create (page.drawing);
  self->left = FL_PAGE_MARGIN;
  self->width = page.width - 2 * FL_PAGE_MARGIN;
  self->y = TOP;
  self->bottom = page.height - FOOT;
}

static void
add_text (FlPages *self, FlTypeStyle style, const char *text, double space_after)
{
  g_autoptr (PangoLayout) layout = fl_pages_layout (self, style, text, self->width);

  fl_pages_need (self, fl_layout_height (layout));
  fl_page_show (self->cr, layout, style, self->left, self->y);
  self->y += fl_layout_height (layout) + space_after;
}

static void
add_title (FlPages *self, const char *title, const char *subtitle)
{
  add_text (self, FL_TYPE_TITLE, title, subtitle ? 3 : GAP);
  if (subtitle)
    add_text (self, FL_TYPE_NOTE, subtitle, GAP);
}

void
fl_pages_begin (FlPages *self, gboolean landscape, const char *title, const char *subtitle)
{
  add_page (self, landscape, title);
  add_title (self, title, subtitle);
}

void
fl_pages_begin_below (FlPages *self, double room, const char *title, const char *subtitle)
{
  if (self->pages->len == 0 || last_page (self)->width > last_page (self)->height
      || self->y + room > self->bottom)
    {
      fl_pages_begin (self, FALSE, title, subtitle);
      return;
    }
  g_free (last_page (self)->title);
  last_page (self)->title = g_strdup (title);
  self->y += 2 * GAP;
  add_title (self, title, subtitle);
}

gboolean
fl_pages_need (FlPages *self, double room)
{
  const FlPage *page = last_page (self);
  g_autofree char *reminder = NULL;
  g_autoptr (PangoLayout) layout = NULL;

  if (self->y + room <= self->bottom || self->y <= TOP)
    return FALSE;
  /* Translators: the title of a part of the PDF, at the top of its further pages. */
  reminder = g_strdup_printf (_ ("%s (continued)"), page->title);
  add_page (self, page->width > page->height, page->title);
  layout = fl_pages_layout (self, FL_TYPE_HEADING, reminder, self->width);
  fl_page_show (self->cr, layout, FL_TYPE_HEADING, self->left, self->y);
  self->y += fl_layout_height (layout) + GAP;
  return TRUE;
}

void
fl_pages_heading (FlPages *self, const char *text)
{
  if (!fl_pages_need (self, HEADING_ROOM))
    self->y += 4;
  add_text (self, FL_TYPE_HEADING, text, 5);
}

void
fl_pages_paragraph (FlPages *self, FlTypeStyle style, const char *text)
{
  add_text (self, style, text, GAP / 2);
}

static void
add_fact_row (FlPages *self, FlTypeStyle style, int n_columns, const FlFact *facts, int n_facts)
{
  double pitch = self->width / n_columns, room = pitch - FACT_PADDING - 2;
  double label_height = 0, value_height = 0;
  g_autoptr (GPtrArray) labels = g_ptr_array_new_with_free_func (g_object_unref);
  g_autoptr (GPtrArray) values = g_ptr_array_new_with_free_func (g_object_unref);

  for (int i = 0; i < n_facts; i++)
    {
      g_ptr_array_add (labels, fl_pages_layout (self, FL_TYPE_NOTE, facts[i].label, room));
      g_ptr_array_add (values, fl_pages_layout (self, style, facts[i].value, room));
      label_height = MAX (label_height, fl_layout_height (labels->pdata[i]));
      value_height = MAX (value_height, fl_layout_height (values->pdata[i]));
    }

  double height = label_height + value_height + 2 * FACT_PADDING;
  fl_pages_need (self, height);
  fl_page_shade (self->cr, self->left, self->y, self->width, height);
  for (int i = 0; i < n_facts; i++)
    {
      double x = self->left + i * pitch + FACT_PADDING, y = self->y + FACT_PADDING - 1;

      fl_page_show (self->cr, labels->pdata[i], FL_TYPE_NOTE, x, y);
      fl_page_show (self->cr, values->pdata[i], style, x, y + label_height + 3);
    }
  self->y += height + 1.5;
}

void
fl_pages_facts (FlPages *self, FlTypeStyle style, int n_columns, FlFact *facts, int n_facts)
{
  int n_known = 0;

  for (int i = 0; i < n_facts; i++)
    if (facts[i].value)
      facts[n_known++] = facts[i];
  for (int first = 0; first < n_known; first += n_columns)
    add_fact_row (self, style, n_columns, facts + first, MIN (n_columns, n_known - first));
  for (int i = 0; i < n_known; i++)
    g_free (facts[i].value);
  self->y += GAP;
}

cairo_t *
fl_pages_picture (FlPages *self, double height)
{
  cairo_t *cr;

  fl_pages_need (self, height);
  cr = cairo_create (cairo_get_target (self->cr));
  cairo_translate (cr, self->left, self->y);
  cairo_rectangle (cr, 0, 0, self->width, height);
  cairo_clip (cr);
  self->y += height + GAP;
  return cr;
}

/* Two texts on one line, of which the left gives way. */
static void
show_margin_line (FlPages *self, cairo_t *cr, double width, double y, const char *left, const char *right)
{
  g_autoptr (PangoLayout) second = fl_pages_layout (self, FL_TYPE_NOTE, right, width / 2);
  g_autoptr (PangoLayout) first = NULL;

  pango_layout_set_ellipsize (second, PANGO_ELLIPSIZE_END);
  first = fl_pages_layout (self, FL_TYPE_NOTE, left, width - fl_layout_width (second) - GAP);
  pango_layout_set_ellipsize (first, PANGO_ELLIPSIZE_END);
  fl_page_show (cr, first, FL_TYPE_NOTE, FL_PAGE_MARGIN, y);
  fl_page_show (cr, second, FL_TYPE_NOTE, FL_PAGE_MARGIN + width - fl_layout_width (second), y);
}

void
fl_pages_number (FlPages *self, const char *head_left, const char *head_right, const char *foot)
{
  for (guint i = 0; i < self->pages->len; i++)
    {
      const FlPage *page = &g_array_index (self->pages, FlPage, i);
      g_autofree char *number = g_strdup_printf (_ ("Page %u of %u"), i + 1, self->pages->len);
      double width = page->width - 2 * FL_PAGE_MARGIN;
      cairo_t *cr = cairo_create (page->drawing);

      show_margin_line (self, cr, width, TOP - 25, head_left, head_right);
      fl_page_rule (cr, FL_PAGE_MARGIN, TOP - 12, width, FALSE);
      fl_page_rule (cr, FL_PAGE_MARGIN, page->height - FOOT + 8, width, FALSE);
      show_margin_line (self, cr, width, page->height - FOOT + 12, foot, number);
      cairo_destroy (cr);
    }
}
