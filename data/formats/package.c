#include "data/formats/package.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>
#include <string.h>

#define MOST_DEPTH 64
#define MOST_ENTRIES 20000
/* The parser holds a whole tag or text in memory, so one without an end must not take the whole budget. */
#define MOST_BYTES_IN_ONE_PIECE (1 << 20)

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Archive, archive_read_free)

typedef struct
{
  FlPackage *package;
  const FlPartReader *reader;
  gpointer data;
  int depth;
  gsize since_element;
} Parse;

gboolean
fl_package_fail (const FlPackage *self, GError **error)
{
  g_set_error (error, FL_FORMAT_ERROR, FL_FORMAT_ERROR_INVALID,
               _ ("%s is damaged, or is not an Excel workbook. Save it again as .xlsx or as CSV."),
               self->name);
  return FALSE;
}

gboolean
fl_package_spend (FlPackage *self, gsize bytes, GError **error)
{
  if (bytes > self->budget)
    {
      g_set_error (error, FL_FORMAT_ERROR, FL_FORMAT_ERROR_TOO_LARGE,
                   _ ("%s is too large: it unpacks to more than the limit of %d MB."), self->name,
                   FL_MAX_FILE_MB);
      return FALSE;
    }
  self->budget -= bytes;
  return TRUE;
}

static const char *
local_name (const char *name)
{
  const char *colon = strchr (name, ':');

  return colon ? colon + 1 : name;
}

const char *
fl_xml_attribute (const char **names, const char **values, const char *name)
{
  for (int i = 0; names[i]; i++)
    if (g_str_equal (local_name (names[i]), name) && !g_str_has_prefix (names[i], "xmlns:"))
      return values[i];
  return "";
}

static void
on_start (GMarkupParseContext *context, const char *element, const char **names, const char **values,
          gpointer data, GError **error)
{
  Parse *self = data;

  self->since_element = 0;
  if (++self->depth > MOST_DEPTH)
    fl_package_fail (self->package, error);
  else if (self->reader->start)
    self->reader->start (self->data, local_name (element), names, values, error);
}

static void
on_end (GMarkupParseContext *context, const char *element, gpointer data, GError **error)
{
  Parse *self = data;

  self->depth--;
  if (self->reader->end)
    self->reader->end (self->data, local_name (element), error);
}

static void
on_text (GMarkupParseContext *context, const char *text, gsize length, gpointer data, GError **error)
{
  Parse *self = data;

  if (self->reader->text)
    self->reader->text (self->data, text, length);
}

static struct archive_entry *
find_part (Archive *archive, GBytes *bytes, const char *part)
{
  struct archive_entry *entry;

  archive_read_support_format_zip_seekable (archive);
  if (archive_read_open_memory (archive, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes))
      != ARCHIVE_OK)
    return NULL;
  for (int i = 0; i < MOST_ENTRIES; i++)
    {
      int status = archive_read_next_header (archive, &entry);

      if (status != ARCHIVE_OK && status != ARCHIVE_WARN)
        break;
      if (archive_entry_pathname (entry) && g_ascii_strcasecmp (archive_entry_pathname (entry), part) == 0)
        return entry;
    }
  return NULL;
}

/* FALSE without an error when the part is damaged. */
static gboolean
parse_part (Archive *archive, Parse *self, GError **error)
{
  static const GMarkupParser parser = { on_start, on_end, on_text };
  g_autoptr (GMarkupParseContext) context =
      g_markup_parse_context_new (&parser, G_MARKUP_TREAT_CDATA_AS_TEXT, self, NULL);
  char buffer[32768];
  la_ssize_t length;

  for (gboolean first = TRUE; (length = archive_read_data (archive, buffer, sizeof buffer)) > 0;
       first = FALSE)
    {
      int mark = first && length >= 3 && memcmp (buffer, "\xef\xbb\xbf", 3) == 0 ? 3 : 0;

      self->since_element += (gsize)length;
      if (self->since_element > MOST_BYTES_IN_ONE_PIECE || memchr (buffer, 0, (gsize)length)
          || !fl_package_spend (self->package, (gsize)length, error)
          || !g_markup_parse_context_parse (context, buffer + mark, length - mark, error))
        return FALSE;
    }
  return length == 0 && g_markup_parse_context_end_parse (context, error);
}

gboolean
fl_package_read (FlPackage *self, const char *part, const FlPartReader *reader, gpointer data, GError **error)
{
  g_autoptr (Archive) archive = archive_read_new ();
  struct archive_entry *entry = find_part (archive, self->bytes, part);
  Parse parse = { self, reader, data };
  g_autoptr (GError) cause = NULL;

  if (!entry)
    return fl_package_fail (self, error);
  /* The stated size gives a quick refusal, but only the bytes that really come are trusted. */
  if (archive_entry_size (entry) > (gint64)self->budget)
    return fl_package_spend (self, G_MAXSIZE, error);
  if (parse_part (archive, &parse, &cause))
    return TRUE;
  if (!cause || cause->domain != FL_FORMAT_ERROR)
    return fl_package_fail (self, error);
  g_propagate_error (error, g_steal_pointer (&cause));
  return FALSE;
}
