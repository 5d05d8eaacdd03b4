#include "data/values/words.h"

#include <glib/gi18n.h>
#include <string.h>

char *
fl_words_fold (const char *text)
{
  g_autofree char *parts = g_str_is_ascii (text) ? NULL : g_utf8_normalize (text, -1, G_NORMALIZE_NFKD);
  GString *folded = g_string_sized_new (strlen (text));
  gboolean gap = FALSE;

  for (const char *p = parts ? parts : text; *p; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);

      if (g_unichar_isalnum (c))
        {
          if (gap && folded->len > 0)
            g_string_append_c (folded, ' ');
          g_string_append_unichar (folded, g_unichar_tolower (c));
          gap = FALSE;
        }
      else if (!g_unichar_ismark (c))
        gap = TRUE;
    }
  return g_string_free (folded, FALSE);
}

static const char *
skip_punctuation (const char *p)
{
  while (*p && *p != '|' && (guchar)*p < 0x80 && !g_ascii_isalnum (*p))
    p++;
  return p;
}

/* Compares up to the end of one spelling. */
static gboolean
same_letters (const char *folded, const char *spelling)
{
  for (;; folded++, spelling++)
    {
      folded = skip_punctuation (folded);
      spelling = skip_punctuation (spelling);
      if (!*folded || !*spelling || *spelling == '|')
        return !*folded && (!*spelling || *spelling == '|');
      if (*folded != g_ascii_tolower (*spelling))
        return FALSE;
    }
}

gboolean
fl_words_equal (const char *folded, const char *spelling)
{
  g_autofree char *plain = spelling && !g_str_is_ascii (spelling) ? fl_words_fold (spelling) : NULL;

  return *folded && spelling && same_letters (folded, plain ? plain : spelling);
}

int
fl_words_find (const char *folded, const char *spellings)
{
  for (int place = 0; *folded && spellings; place++)
    {
      const char *bar = strchr (spellings, '|');

      if (same_letters (folded, spellings))
        return place;
      spellings = bar ? bar + 1 : NULL;
    }
  return -1;
}

int
fl_words_rank (const char *folded, const char *key, const char *label, const char *spellings)
{
  int place;

  if (fl_words_equal (folded, key))
    return 0;
  if (label && (fl_words_equal (folded, label) || fl_words_equal (folded, _ (label))))
    return 1;
  place = fl_words_find (folded, spellings);
  return place < 0 ? -1 : place + 2;
}
