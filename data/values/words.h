/* Comparing headers and keywords whatever their case, accents, spaces and punctuation. */
#pragma once

#include <glib.h>

/* Lower case without accents, the words parted by single spaces: "Volume (m³)" gives "volume m3". */
char *fl_words_fold (const char *text);

/* Whether folded text is the spelling, not counting spaces and punctuation. A NULL spelling never is. */
gboolean fl_words_equal (const char *folded, const char *spelling);

/* The place of folded text among spellings in ASCII parted by "|", or -1. The list may be NULL. */
int fl_words_find (const char *folded, const char *spellings);

/* How well folded text names a thing: 0 by its key, then by its label in English or in the current language,
 * then by each of its spellings; -1 when it does not. */
int fl_words_rank (const char *folded, const char *key, const char *label, const char *spellings);
