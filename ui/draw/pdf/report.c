#include "ui/draw/pdf/report.h"

#include "ui/draw/pdf/printing.h"

#include <cairo-pdf.h>
#include <gio/gio.h>
#include <glib/gi18n.h>

struct FlReport
{
  GArray *pages; /* of FlPage */
  char *title;
};

static gboolean
any_voyage (const FlPrinting *self, gboolean (*test) (const FlPrinting *, int voyage))
{
  for (int v = 0; v < self->plan->n_voyages; v++)
    if (fl_printing_shows_voyage (self, v) && test (self, v))
      return TRUE;
  return FALSE;
}

static gboolean
is_tug (const FlPrinting *self, int voyage)
{
  return self->scenario->vessels[self->plan->voyages[voyage].vessel].role == FL_ROLE_TUG;
}

static gboolean
carries_cargo (const FlPrinting *self, int voyage)
{
  return !is_tug (self, voyage);
}

static gboolean
burns_fuel (const FlPrinting *self, int voyage)
{
  return self->evaluation->voyages[voyage].fuel_t > 0;
}

static gboolean
sails (const FlPrinting *self)
{
  return any_voyage (self, fl_printing_shows_voyage);
}

static gboolean
sails_as_fleet (const FlPrinting *self)
{
  return self->scene.only_vessel == FL_NONE && sails (self);
}

static gboolean
has_closures (const FlPrinting *self)
{
  return self->scenario->n_closures > 0 || self->scenario->n_waves > 0;
}

static gboolean
has_berths (const FlPrinting *self)
{
  return self->scenario->has_berths && sails_as_fleet (self);
}

/* A part applies where its test holds, or else where its voyage test holds for some voyage. It is printed
 * either whole or voyage by voyage. */
static const struct
{
  const char *key, *title;
  gboolean (*test) (const FlPrinting *self);
  gboolean (*voyage_test) (const FlPrinting *self, int voyage);
  void (*print) (FlPrinting *self);
  void (*print_voyage) (FlPrinting *self, int voyage);
} parts[FL_N_REPORT_PARTS] = {
  { "summary", N_ ("Summary with map"), .print = fl_print_summary },
  { "gantt", N_ ("Schedule"), sails, .print = fl_print_gantt },
  { "problems", N_ ("Late and unserved work"), fl_has_problems, .print = fl_print_problems },
  { "sailing-orders", N_ ("Sailing orders"), .voyage_test = carries_cargo,
    .print_voyage = fl_print_sailing_order },
  { "manifests", N_ ("Cargo manifests"), .voyage_test = carries_cargo, .print_voyage = fl_print_manifest },
  { "deck-plans", N_ ("Deck plans"), .voyage_test = fl_has_deck_plan, .print_voyage = fl_print_deck_plan },
  { "calls", N_ ("Expected calls by site"), sails, .print = fl_print_calls },
  { "tugs", N_ ("Tug programme"), .voyage_test = is_tug, .print = fl_print_tugs },
  { "closures", N_ ("Closures and weather"), has_closures, .print = fl_print_closures },
  { "berths", N_ ("Berth use"), has_berths, .print = fl_print_berths },
  { "tanks", N_ ("Tank levels"), fl_has_tanks, .print = fl_print_tanks },
  { "fuel", N_ ("Fuel and CO₂"), .voyage_test = burns_fuel, .print = fl_print_fuel },
  { "stress-test", N_ ("Stress test"), sails, .print = fl_print_stress_test },
  { "fleet-study", N_ ("Fleet study"), sails_as_fleet, .print = fl_print_fleet_study },
};

FlPaper
fl_paper_of_locale (void)
{
  static const char *const territories[] = { "_US", "_CA", "_MX", "_CO", "_VE", "_CL", "_PH", "_PR" };
  const char *locale = g_getenv ("LC_PAPER") ? g_getenv ("LC_PAPER") : g_get_language_names ()[0];

  for (gsize i = 0; i < G_N_ELEMENTS (territories); i++)
    if (strstr (locale, territories[i]))
      return FL_PAPER_LETTER;
  return FL_PAPER_A4;
}

const char *
fl_report_part_key (FlReportPart part)
{
  return parts[part].key;
}

const char *
fl_report_part_title (FlReportPart part)
{
  return _ (parts[part].title);
}

static gboolean
applies (const FlPrinting *self, FlReportPart part)
{
  if (parts[part].test)
    return parts[part].test (self);
  return !parts[part].voyage_test || any_voyage (self, parts[part].voyage_test);
}

gboolean
fl_report_part_applies (FlReportPart part, const FlEvaluation *evaluation, int vessel)
{
  FlPrinting printing = fl_printing_make (evaluation, vessel);

  return applies (&printing, part);
}

static gboolean
is_wanted (const FlPrinting *self, FlReportPart part)
{
  return (self->options->parts & FL_REPORT_BIT (part))
         && !(self->options->stop && g_atomic_int_get (self->options->stop));
}

/* The papers of one voyage stay together, to be handed to its master. */
static void
print_voyages (FlPrinting *self)
{
  for (int v = 0; v < self->plan->n_voyages; v++)
    for (FlReportPart part = 0; part < FL_N_REPORT_PARTS && fl_printing_shows_voyage (self, v); part++)
      if (parts[part].print_voyage && is_wanted (self, part) && parts[part].voyage_test (self, v))
        parts[part].print_voyage (self, v);
}

static void
print_parts (FlPrinting *self)
{
  for (FlReportPart part = 0; part < FL_N_REPORT_PARTS; part++)
    if (part == FL_REPORT_SAILING_ORDERS)
      print_voyages (self);
    else if (parts[part].print && is_wanted (self, part) && applies (self, part))
      parts[part].print (self);
  if (self->pages->pages->len == 0)
    fl_pages_begin (self->pages, FALSE, _ ("Nothing to print"),
                    _ ("This plan has none of the parts that were chosen."));
}

static void
number_pages (FlPrinting *self, const char *title)
{
  g_autoptr (GDateTime) now = g_date_time_new_now (self->settings->timezone);
  /* Translators: when the PDF was made, in the format of g_date_time_format. */
  g_autofree char *made = g_date_time_format (now, _ ("Made %-d %b %Y %H:%M"));
  g_autoptr (GString) foot = g_string_new (_ ("Not for navigation."));

  if (self->options->out_of_date)
    fl_printing_list (foot, " ", g_strdup (_ ("The data has changed since this plan was made.")));
  if (self->settings->has_start)
    fl_printing_list (foot, " ",
                      g_strdup_printf (_ ("Times are local to %s."),
                                       g_time_zone_get_identifier (self->settings->timezone)));
  fl_pages_number (self->pages, title, made ? made : "", foot->str);
}

FlReport *
fl_report_new (const FlEvaluation *evaluation, const FlReportOptions *options)
{
  FlReport *self = g_new (FlReport, 1);
  FlPrinting printing = fl_printing_make (evaluation, options->vessel);
  g_autoptr (FlCanvas) canvas = fl_canvas_new (NULL, fl_theme_get (FL_THEME_PRINT));
  GString *title = g_string_new (options->project);

  fl_printing_list (title, " · ", g_strdup (options->plan));
  self->title = g_strdelimit (g_string_free (title, FALSE), "\r\n", ' ');
  printing.options = options;
  printing.canvas = canvas;
  printing.pages =
      options->paper == FL_PAPER_LETTER ? fl_pages_new (612, 792) : fl_pages_new (595.276, 841.89);
  print_parts (&printing);
  number_pages (&printing, self->title);
  self->pages = g_array_ref (printing.pages->pages);
  fl_pages_free (printing.pages);
  return self;
}

void
fl_report_free (FlReport *self)
{
  g_array_unref (self->pages);
  g_free (self->title);
  g_free (self);
}

static const FlPage *
page_at (const FlReport *self, int page)
{
  return &g_array_index (self->pages, FlPage, page);
}

int
fl_report_n_pages (const FlReport *self)
{
  return (int)self->pages->len;
}

void
fl_report_page_size (const FlReport *self, int page, double *width, double *height)
{
  *width = page_at (self, page)->width;
  *height = page_at (self, page)->height;
}

void
fl_report_draw_page (const FlReport *self, int page, cairo_t *cr)
{
  cairo_set_source_surface (cr, page_at (self, page)->drawing, 0, 0);
  cairo_paint (cr);
}

static cairo_status_t
append_bytes (void *bytes, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

static void
add_bookmark (const FlReport *self, int page, cairo_surface_t *surface)
{
  g_autofree char *link = g_strdup_printf ("page=%d", page + 1);

  if (page == 0 || !g_str_equal (page_at (self, page)->title, page_at (self, page - 1)->title))
    cairo_pdf_surface_add_outline (surface, CAIRO_PDF_OUTLINE_ROOT, page_at (self, page)->title, link, 0);
}

GBytes *
fl_report_to_pdf (const FlReport *self, GError **error)
{
  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  cairo_surface_t *surface = cairo_pdf_surface_create_for_stream (append_bytes, bytes, 1, 1);
  cairo_status_t status;

  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE, self->title);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Fairlead");
  for (int page = 0; page < fl_report_n_pages (self); page++)
    {
      cairo_t *cr;

      cairo_pdf_surface_set_size (surface, page_at (self, page)->width, page_at (self, page)->height);
      cr = cairo_create (surface);
      fl_report_draw_page (self, page, cr);
      cairo_show_page (cr);
      cairo_destroy (cr);
      add_bookmark (self, page, surface);
    }
  cairo_surface_finish (surface);
  status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    return g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
  g_set_error (error, G_IO_ERROR, G_IO_ERROR_FAILED, _ ("The PDF could not be made: %s"),
               cairo_status_to_string (status));
  return NULL;
}
