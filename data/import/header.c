#include "data/import/header.h"

#include "data/values/cell.h"
#include "data/values/position.h"
#include "data/values/unit.h"
#include "data/values/words.h"

#include <string.h>

#define GAPS " _,:/\n"
/* After every spelling, so that "weight_t" wins over "Weight (kg)". */
#define RANK_OF_REMARK 100

static const char *const part_names[FL_N_PARTS] = {
  "degrees|deg|d|dd|decimal|decimal degrees|graus|grau|graus decimais|grader|date|data|dato",
  "minutes|min|m|minutos|minutter",
  "seconds|sec|seg|segundos|sekunder",
  "hemisphere|hem|dir|ns|ew|lo|hemisferio",
  "clock|time|hora|horario|klokkeslett",
  "position|coordinates|lat lon|lat long|latitude longitude|posicao|coordenadas|posisjon",
};

static gboolean
is_position (const FlColumn *column)
{
  return column->type == FL_COLUMN_LATITUDE || column->type == FL_COLUMN_LONGITUDE;
}

/* Whether the name is the key without its unit, as "weight" is of "weight_t". */
static gboolean
is_stem (const char *folded, const char *key)
{
  for (const char *gap = strchr (key, '_'); gap && *folded == *key; gap = strchr (gap + 1, '_'))
    {
      g_autofree char *stem = g_strndup (key, (gsize)(gap - key));

      if (fl_words_equal (folded, stem) && fl_unit_is_known (gap + 1) && !g_str_has_suffix (stem, "_per"))
        return TRUE;
    }
  return FALSE;
}

static gboolean
match_name (const FlTableSchema *schema, const char *name, FlHeader *header)
{
  g_autofree char *folded = fl_words_fold (name);

  header->spec = NULL;
  for (const FlColumn *column = schema->columns; column < schema->columns + schema->n_columns; column++)
    {
      int rank = fl_words_rank (folded, column->key, column->label, column->spellings);

      if (rank != 0 && is_stem (folded, column->key))
        rank = 1;
      if (rank >= 0 && !(column->flags & FL_COLUMN_FAMILY) && (!header->spec || rank < header->rank))
        {
          header->spec = column;
          header->rank = rank;
        }
    }
  if (header->spec)
    g_strlcpy (header->key, header->spec->key, sizeof header->key);
  return header->spec != NULL;
}

/* The part that the remark names, or -1. */
static int
find_part (const FlColumn *column, const char *remark)
{
  g_autofree char *folded = fl_words_fold (remark);

  if (fl_column_holds_dates (column) && fl_words_find (folded, part_names[FL_PART_CLOCK]) >= 0)
    return FL_PART_CLOCK;
  if (fl_column_holds_dates (column))
    return fl_words_find (folded, "date|data|dato") >= 0 ? FL_PART_WHOLE : -1;
  for (int part = 0; part <= FL_PART_HEMISPHERE && is_position (column); part++)
    if (fl_words_find (folded, part_names[part]) >= 0)
      return part;
  return -1;
}

static gboolean
fits_without_brackets (const FlColumn *column, const char *remark)
{
  if (find_part (column, remark) >= 0)
    return TRUE;
  if (is_position (column))
    return fl_position_hemisphere (remark) != 0;
  return (fl_column_holds_dates (column) && g_ascii_strcasecmp (remark, "utc") == 0)
         || (fl_column_holds_numbers (column) && fl_unit_is_known (remark));
}

/* "Weight kg", "weight_kg", "Peso em kg", "Cost/day", "Lat min". */
static gboolean
match_name_and_remark (const FlTableSchema *schema, const char *text, FlHeader *header)
{
  int tries = 0;

  for (gsize gap = strlen (text); gap-- > 1 && tries < 4;)
    if (strchr (GAPS, text[gap]))
      {
        g_autofree char *name = g_strndup (text, gap);
        const char *remark = text + gap + (text[gap] != '/');

        tries++;
        if (g_str_has_suffix (name, " in") || g_str_has_suffix (name, " em"))
          name[gap - 3] = '\0';
        if (match_name (schema, name, header) && fits_without_brackets (header->spec, remark))
          {
            g_strlcpy (header->remark, remark, sizeof header->remark);
            header->rank += RANK_OF_REMARK;
            return TRUE;
          }
      }
  header->spec = NULL;
  return FALSE;
}

static gboolean
names_family (const FlColumn *family, const char *text, gsize length)
{
  g_autofree char *name = g_strndup (text, length);
  g_autofree char *folded = fl_words_fold (name);

  return fl_words_rank (folded, family->key, family->label, family->spellings) >= 0;
}

/* "water" of "tank_water", "Tanque de água" or "Water tank"; NULL when the text is not of the family. */
static char *
find_member (const FlColumn *family, const char *text)
{
  const char *last_gap = strrchr (text, ' ');

  if (g_str_has_prefix (text, family->key))
    return g_strdup (text + strlen (family->key));
  for (const char *p = text + strlen (text); p-- > text;)
    if ((strchr (GAPS "-", *p) || (g_ascii_isdigit (*p) && p > text && g_ascii_isalpha (p[-1])))
        && names_family (family, text, (gsize)(p - text)))
      {
        p += strspn (p, GAPS "-");
        return g_strdup (g_ascii_strncasecmp (p, "de ", 3) == 0 ? p + 3 : p);
      }
  if (last_gap && names_family (family, last_gap, strlen (last_gap)))
    return g_strndup (text, (gsize)(last_gap - text));
  return NULL;
}

static gboolean
match_family (const FlTableSchema *schema, const char *text, FlHeader *header)
{
  const FlColumn *family = fl_table_schema_family (schema);
  g_autofree char *member = family ? find_member (family, text) : NULL;
  char *last_word = member ? MAX (strrchr (member, ' '), strrchr (member, '_')) : NULL;

  if (last_word && !isnan (fl_unit_factor (last_word, family->unit, NULL)))
    {
      g_strlcpy (header->remark, last_word + 1, sizeof header->remark);
      *last_word = '\0';
    }
  if (!member || !*g_strstrip (member)
      || (family->type == FL_COLUMN_INTEGER && member[strspn (member, "0123456789")]))
    return FALSE;
  header->spec = family;
  header->rank = 0;
  g_snprintf (header->key, sizeof header->key, "%s%s", family->key, member);
  return TRUE;
}

/* Headers that name a part without its column. */
static gboolean
match_lone_part (const FlTableSchema *schema, const char *text, FlHeader *header)
{
  g_autofree char *folded = fl_words_fold (text);
  gboolean is_pair = fl_words_find (folded, part_names[FL_PART_PAIR]) >= 0;
  int axis = is_pair ? 0 : fl_words_find (folded, "ns|ew");

  if (axis < 0 || !match_name (schema, axis == 0 ? "lat" : "lon", header))
    return FALSE;
  header->part = is_pair ? FL_PART_PAIR : FL_PART_HEMISPHERE;
  return TRUE;
}

static gboolean
match (const FlTableSchema *schema, const char *text, FlHeader *header)
{
  *header = (FlHeader){ 0 };
  if (match_lone_part (schema, text, header))
    return TRUE;
  if (!match_name (schema, text, header))
    return match_name_and_remark (schema, text, header) || match_family (schema, text, header);
  /* Some spellings hold a unit, as "Cost per km" does. */
  if (header->rank > 0 && fl_column_holds_numbers (header->spec))
    fl_header_copy_remark (header, text);
  return TRUE;
}

/* "Weight (kg)" and "Late cost per day [USD]". */
static gboolean
match_with_brackets (const FlTableSchema *schema, const char *text, FlHeader *header)
{
  gsize opening = strcspn (text, "([");
  g_autofree char *name = g_strstrip (g_strndup (text, opening));
  g_autofree char *inside = NULL;
  g_autofree char *remark = NULL;

  if (!text[opening] || !match (schema, name, header))
    return FALSE;
  inside = g_strdelimit (g_strdup (text + opening), "()[]*", ' ');
  /* The brackets of "tank_Brine (heavy)" are part of the product's name. */
  if (header->spec->flags & FL_COLUMN_FAMILY && g_str_has_prefix (text, header->spec->key)
      && !fl_unit_is_known (inside))
    return FALSE;
  remark = g_strjoin (" ", g_strstrip (inside), header->remark, NULL);
  /* "Cost per hour (USD/h)" says one thing twice, and "Due date (UTC)" is about the brackets. */
  if (!fl_unit_is_known (remark)
      && (fl_unit_factor (inside, header->remark, NULL) == 1
          || find_part (header->spec, header->remark) == FL_PART_WHOLE))
    g_strlcpy (header->remark, inside, sizeof header->remark);
  else if (find_part (header->spec, header->remark) < 0)
    g_strlcpy (header->remark, g_strstrip (remark), sizeof header->remark);
  header->rank += RANK_OF_REMARK;
  return TRUE;
}

FlHeader
fl_header_read (const FlTableSchema *schema, const char *text)
{
  gsize length = strlen (text);
  gboolean enclosed = text[0] == '[' && text[length - 1] == ']';
  g_autofree char *bare = NULL;
  FlHeader header = { 0 };
  int part;

  if (length == 0 || length > FL_MOST_HEADER_BYTES)
    return header;
  bare = g_strndup (text + enclosed, length - 2 * (gsize)enclosed);
  if (!match_with_brackets (schema, bare, &header) && !match (schema, bare, &header))
    return (FlHeader){ 0 };
  /* A spelling may name a part, as "Time" does beside "Date". */
  part =
      find_part (header.spec, *header.remark || !fl_column_holds_dates (header.spec) ? header.remark : bare);
  if (part >= 0 && header.part == FL_PART_WHOLE)
    {
      header.part = part;
      header.remark[0] = '\0';
    }
  return header;
}

char *
fl_header_spell (const char *key, FlPart part)
{
  int length = (int)strcspn (part_names[part], "|");

  if (part == FL_PART_WHOLE)
    return g_strdup (key);
  if (part == FL_PART_PAIR)
    return g_strndup (part_names[part], (gsize)length);
  return g_strdup_printf ("%s %.*s", key, length, part_names[part]);
}

void
fl_header_copy_remark (FlHeader *header, const char *text)
{
  const char *bracket = *text ? strpbrk (text + 1, "([") : NULL;
  const char *wanted = fl_column_base_unit (header->spec, FL_UNIT_NM);
  const char *remark = bracket;

  for (const char *gap = text; gap && *gap && !remark; gap = strpbrk (gap + 1, GAPS))
    if (!isnan (fl_unit_factor (gap, wanted, NULL)))
      remark = gap + (gap > text && *gap != '/');
  if (remark && strlen (remark) < sizeof header->remark)
    g_strstrip (g_strdelimit (strcpy (header->remark, remark), "()[]*", ' '));
}
