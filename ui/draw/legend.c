#include "ui/draw/legend.h"

#include <math.h>

#define SAMPLE_HEIGHT 12.0
#define SAMPLE_GAP 5.0
#define ENTRY_GAP 13.0
#define MAX_LABEL_WIDTH 170.0

static FlTextStyle
label_style (const FlCanvas *canvas)
{
  return (FlTextStyle){ .size = 11, .color = canvas->theme->dim_text, .max_width = MAX_LABEL_WIDTH };
}

GArray *
fl_legend_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (FlLegendEntry));
}

void
fl_legend_add (GArray *legend, const char *label, FlSampleFunc draw_sample, int value, double sample_width)
{
  FlLegendEntry entry = { label, draw_sample, value, sample_width };

  g_array_append_val (legend, entry);
}

/* Moves the slot on to the entry, like the next word of a paragraph. */
static void
advance (FlCanvas *canvas, const FlLegendEntry *entry, double line_width, FlRect *slot)
{
  FlTextStyle style = label_style (canvas);

  if (slot->width > 0)
    slot->x = ceil (fl_rect_right (*slot) + ENTRY_GAP);
  slot->width = entry->sample_width + SAMPLE_GAP + fl_canvas_text_width (canvas, entry->label, &style);
  if (slot->x > 0 && fl_rect_right (*slot) > line_width)
    {
      slot->x = 0;
      slot->y += FL_LEGEND_LINE_HEIGHT;
    }
}

double
fl_legend_guess_width (const char *label)
{
  return 14 + SAMPLE_GAP + MIN (MAX_LABEL_WIDTH, 5.8 * g_utf8_strlen (label, -1)) + ENTRY_GAP;
}

int
fl_legend_guess_lines (const GArray *legend, double width)
{
  int n_lines = 0;
  double x = INFINITY;

  for (guint i = 0; i < legend->len; i++)
    {
      double length = fl_legend_guess_width (g_array_index (legend, FlLegendEntry, i).label);

      if (x + length > width)
        {
          n_lines++;
          x = 0;
        }
      x += length;
    }
  return n_lines;
}

int
fl_legend_count_lines (FlCanvas *canvas, const GArray *legend, double width)
{
  FlRect slot = { 0 };

  for (guint i = 0; i < legend->len; i++)
    advance (canvas, &g_array_index (legend, FlLegendEntry, i), width, &slot);
  return legend->len > 0 ? (int)(slot.y / FL_LEGEND_LINE_HEIGHT) + 1 : 0;
}

void
fl_legend_draw (FlCanvas *canvas, const GArray *legend, FlRect area)
{
  FlTextStyle style = label_style (canvas);
  FlRect slot = { .height = FL_LEGEND_LINE_HEIGHT };

  for (guint i = 0; i < legend->len; i++)
    {
      const FlLegendEntry *entry = &g_array_index (legend, FlLegendEntry, i);
      double x, middle;

      advance (canvas, entry, area.width, &slot);
      if (fl_rect_bottom (slot) > area.height + 0.5)
        return;
      x = round (area.x + slot.x);
      middle = round (area.y + slot.y + slot.height / 2);
      entry->draw_sample (canvas,
                          (FlRect){ x, middle - SAMPLE_HEIGHT / 2, entry->sample_width, SAMPLE_HEIGHT },
                          entry->value);
      fl_canvas_text (canvas, x + entry->sample_width + SAMPLE_GAP, middle, entry->label, &style);
    }
}

void
fl_legend_sample_line (FlCanvas *canvas, FlRect box, int value)
{
  fl_canvas_rounded_rect (canvas, (FlRect){ box.x, box.y + box.height / 2 - 2, box.width, 4 }, 2);
  fl_canvas_fill (canvas, fl_theme_color (canvas->theme, value));
}
