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
  g_autoptr (GRegex) spaces = g_regex_new ("[ \\n\\x{a0}]+", 0, 0, NULL);

  return g_regex_replace_literal (spaces, text, -1, 0, " ", 0, NULL);
}

char *
pdf_inspect (const char *tool, const char *option, const char *path)
{
  return output_of (option ? (const char *[]){ tool, option, path, NULL }
                           : (const char *[]){ tool, path, NULL });
}
