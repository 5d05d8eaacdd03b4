#include "tests/export/pdf-text.h"

static char *
output_of (const char *const *argv)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *complaints = NULL;
  char *output = NULL;
  int status;

  g_spawn_sync (NULL, (char **)argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &output, &complaints, &status,
                &error);
  g_assert_no_error (error);
  g_assert_cmpstr (complaints, ==, "");
  g_assert_cmpint (status, ==, 0);
  return output;
}

char *
pdf_text (const char *path)
{
  g_autofree char *text =
      output_of ((const char *[]){ "pdftotext", "-layout", "-enc", "UTF-8", path, "-", NULL });
  GString *squeezed = g_string_new (NULL);

  for (const char *next = text; *next; next = g_utf8_next_char (next))
    if (*next == '\f' || !g_unichar_isspace (g_utf8_get_char (next)))
      g_string_append_unichar (squeezed, g_utf8_get_char (next));
    else if (squeezed->len > 0 && squeezed->str[squeezed->len - 1] != ' ')
      g_string_append_c (squeezed, ' ');
  return g_string_free (squeezed, FALSE);
}

char *
pdf_inspect (const char *tool, const char *option, const char *path)
{
  return output_of (option ? (const char *[]){ tool, option, path, NULL }
                           : (const char *[]){ tool, path, NULL });
}
