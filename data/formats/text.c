#include "data/formats/text.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>

#define MOST_ACCENTS_IN_A_ROW 3

GBytes *
fl_read_file (const char *path, GError **error)
{
  g_autofree char *name = g_filename_display_name (path);
  GStatBuf status;
  char *contents;
  gsize length;

  if (g_stat (path, &status) != 0)
    {
      int cause = errno;

      g_set_error (error, G_FILE_ERROR, g_file_error_from_errno (cause), _ ("Cannot read “%s”: %s."), name,
                   g_strerror (cause));
      return NULL;
    }
  if (!g_file_test (path, G_FILE_TEST_IS_REGULAR))
    {
      g_set_error (error, FL_FORMAT_ERROR, FL_FORMAT_ERROR_INVALID, _ ("“%s” is not a file."), name);
      return NULL;
    }
  if ((guint64)status.st_size > FL_MAX_FILE_BYTES)
    {
      g_set_error (error, FL_FORMAT_ERROR, FL_FORMAT_ERROR_TOO_LARGE,
                   _ ("“%s” is too large: the limit is %d MB."), name, FL_MAX_FILE_MB);
      return NULL;
    }
  return g_file_get_contents (path, &contents, &length, error) ? g_bytes_new_take (contents, length) : NULL;
}

/* The encoding that a byte-order mark names, or that the zero bytes of UTF-16 give away; else NULL. */
static const char *
marked_encoding (const char *data, gsize length, gsize *mark_length)
{
  static const struct
  {
    const char *encoding, *mark;
    gsize length;
  } marks[] = {
    { "UTF-8", "\xef\xbb\xbf", 3 }, { "UTF-32LE", "\xff\xfe\0\0", 4 }, { "UTF-32BE", "\0\0\xfe\xff", 4 },
    { "UTF-16LE", "\xff\xfe", 2 },  { "UTF-16BE", "\xfe\xff", 2 },
  };
  gsize sample = MIN (length, 400);
  gsize zeros[2] = { 0, 0 };

  for (gsize i = 0; i < G_N_ELEMENTS (marks); i++)
    if (length >= marks[i].length && memcmp (data, marks[i].mark, marks[i].length) == 0)
      {
        *mark_length = marks[i].length;
        return marks[i].encoding;
      }
  for (gsize i = 0; i < sample; i++)
    zeros[i % 2] += data[i] == 0;
  if (MAX (zeros[0], zeros[1]) > sample / 4)
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
  return NULL;
}

/* The first byte that speaks against Windows-1252, or NULL: a UTF-8 letter, so that the file is a mixture; a
 * word in another alphabet; or a sign that is a letter in the DOS and Macintosh code pages and would spoil a
 * name unseen. */
static const char *
find_foreign_byte (const char *data, gsize length)
{
  int run = 0;

  for (gsize i = 0; i < length; i++)
    {
      gboolean ends_word = i > 0 && g_ascii_islower (data[i - 1]);
      gboolean inside_word = ends_word && i + 1 < length && g_ascii_islower (data[i + 1]);

      run = (guchar)data[i] < 0x80 || data[i] == '\xa0' ? 0 : run + 1;
      if (run == 0)
        continue;
      if (run > MOST_ACCENTS_IN_A_ROW
          || strchr ("\x81\x82\x83\x86\x87\x88\x89\x8b\x8d\x8f\x90\x98\x9b\x9d", data[i])
          || (ends_word && strchr ("\x8c\x8e\xbf", data[i]))
          || (inside_word && strchr ("\xa1\xa2\xa3\xa4", data[i]))
          || (data[i] == '\xc3' && i + 1 < length && (data[i + 1] & 0xc0) == 0x80))
        return data + i;
    }
  return NULL;
}

static char *
refuse_encoding (const char *name, const char *data, const char *place, GError **error)
{
  int line = 1;

  for (const char *p = data; p < place; p++)
    line += *p == '\n';
  g_set_error (error, FL_FORMAT_ERROR, FL_FORMAT_ERROR_INVALID,
               _ ("%s, line %d: the text is in an unknown or mixed encoding. Save the file as “CSV UTF-8”."),
               name, line);
  return NULL;
}

char *
fl_text_decode (const char *name, GBytes *bytes, GError **error)
{
  gsize length, mark_length = 0, written = 0;
  const char *data = g_bytes_get_data (bytes, &length);
  const char *encoding = marked_encoding (data, length, &mark_length);
  const char *stop = NULL;
  g_autofree char *text = NULL;

  if (length == mark_length)
    return g_strdup ("");
  data += mark_length;
  length -= mark_length;
  if (!encoding || g_str_equal (encoding, "UTF-8"))
    {
      if (g_utf8_validate_len (data, length, &stop))
        return g_strndup (data, length);
      if (!memchr (data, 0, length) && (encoding || (stop = find_foreign_byte (data, length))))
        return refuse_encoding (name, data, stop, error);
    }
  text =
      g_convert (data, (gssize)length, "UTF-8", encoding ? encoding : "WINDOWS-1252", NULL, &written, NULL);
  if (text && g_utf8_validate_len (text, written, NULL))
    return g_steal_pointer (&text);
  g_set_error (error, FL_FORMAT_ERROR, FL_FORMAT_ERROR_INVALID,
               _ ("%s is not a text file, or is damaged. Save it as CSV or as an Excel workbook (.xlsx)."),
               name);
  return NULL;
}

static gboolean
is_blank (const char *character)
{
  gunichar c = (guchar)*character;

  if (c < 0x80)
    return c != 0 && c <= ' ';
  c = g_utf8_get_char (character);
  return g_unichar_isspace (c) || g_unichar_type (c) == G_UNICODE_FORMAT;
}

char *
fl_text_trim (char *text)
{
  char *start = text;
  char *end = text + strlen (text);

  while (is_blank (start))
    start = g_utf8_next_char (start);
  while (end > start && is_blank (g_utf8_prev_char (end)))
    end = g_utf8_prev_char (end);
  *end = '\0';
  return start == text ? text : memmove (text, start, (gsize)(end - start) + 1);
}
