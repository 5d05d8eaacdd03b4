#include "data/values/unit.h"

#include "data/values/words.h"

#include <math.h>
#include <string.h>

typedef enum
{
  LENGTH,
  AREA,
  VOLUME,
  MASS,
  TIME,
  SPEED,
  SHARE,
  MONEY,
  ANYTHING
} Quantity;

typedef struct
{
  Quantity quantity;
  double size;
  const char *spellings;
} Unit;

#define BARREL_M3 0.158987294928

/* Miles and gallons are left out: each has two sizes. A currency's first spelling is its code. */
static const Unit units[] = {
  { LENGTH, 1, "m|meter|meters|metre|metres|metro|metros|mts" },
  { LENGTH, 0.01, "cm|centimetres|centimeters|centimetros" },
  { LENGTH, 0.001, "mm|millimetres|millimeters|milimetros" },
  { LENGTH, 0.3048, "ft|foot|feet|fot|pe|pes" },
  { LENGTH, 0.0254, "in|inch|inches|pol|polegadas" },
  { LENGTH, 1000, "km|kilometres|kilometers|quilometro|quilometros" },
  { LENGTH, 1852, "nm|nmi|mn|nautical mile|nautical miles|milha nautica|milhas nauticas" },
  { AREA, 1, "m2|sqm|square metres|square meters|metros quadrados" },
  { AREA, 0.09290304, "ft2|sq ft|square feet" },
  { VOLUME, 1, "m3|sm3|cbm|cu m|cubic metres|cubic meters|metros cubicos" },
  { VOLUME, 1000, "mil m3|1000 m3" },
  { VOLUME, 0.001, "l|litre|litres|liter|liters|litro|litros" },
  { VOLUME, 0.028316846592, "ft3|cu ft|cubic feet|pes3|pes cubicos" },
  { VOLUME, BARREL_M3, "bbl|bbls|barrel|barrels|barril|barris" },
  { MASS, 1, "t|te|mt|ton|tons|tonn|tonne|tonnes|tonelada|toneladas" },
  { MASS, 0.001, "kg|kgs|kilo|kilos|kilograms|quilo|quilos|quilogramas" },
  { MASS, 0.00045359237, "lb|lbs|pounds|libras" },
  { TIME, 1, "h|hr|hrs|hs|hour|hours|hora|horas|timer|hh mm|h mm|hh mm ss" },
  { TIME, 1 / 60.0, "min|mins|minute|minutes|minuto|minutos|minutter" },
  { TIME, 1 / 3600.0, "s|sec|seconds|seg|segundos" },
  { TIME, 24, "d|day|days|dia|dias|dager" },
  { SPEED, 1852, "kn|kt|kts|knot|knots|knop|no|nos" },
  { SPEED, 1000, "kmh|kph" },
  { SHARE, 1, "pct|percent|por cento" },
  { MONEY, 1, "money|kr|currency|moeda" },
  { MONEY, 1, "usd|us money|u money|dollars|dolares" },
  { MONEY, 1, "brl|r money|reais" },
  { MONEY, 1, "eur|euro|euros" },
  { MONEY, 1, "gbp" },
  { MONEY, 1, "nok" },
  { MONEY, 1, "dkk" },
  { MONEY, 1, "cad" },
  { MONEY, 1, "aud" },
};

/* One unit, or one for each of another. */
typedef struct
{
  const Unit *above, *below;
} Ratio;

static const Unit *
find_unit (const char *folded)
{
  for (gsize i = 0; i < G_N_ELEMENTS (units); i++)
    if (fl_words_find (folded, units[i].spellings) >= 0)
      return &units[i];
  return NULL;
}

/* Folding drops signs, so they are spelled out first. */
static char *
fold_unit (const char *text)
{
  static const char *const signs[][2] = {
    { "/", " per " },   { "%", " pct " }, { FL_UNIT_MONEY, " money " },
    { "$", " money " }, { "€", " eur " }, { "£", " gbp " },
  };
  g_autoptr (GString) spelled = g_string_new (text);

  for (gsize i = 0; i < G_N_ELEMENTS (signs); i++)
    g_string_replace (spelled, signs[i][0], signs[i][1], 2);
  return fl_words_fold (spelled->str);
}

static gboolean
parse_ratio (const char *text, Ratio *ratio)
{
  g_autofree char *folded = fold_unit (text);
  char *per = strstr (folded, " per ");

  /* Folding would hide that "<5 t" is no exact figure, and that "(R$ 5)" is negative. */
  if (strpbrk (text, "<>~+?()=*") || strstr (text, "≈") || strstr (text, "±"))
    return FALSE;
  *ratio = (Ratio){ find_unit (folded), NULL };
  if (ratio->above)
    return TRUE;
  if (!per)
    per = strstr (folded, " por ");
  if (per)
    {
      *per = '\0';
      *ratio = (Ratio){ find_unit (folded), find_unit (per + strlen (" per ")) };
    }
  else if (g_str_has_prefix (folded, "per ") || g_str_has_prefix (folded, "por "))
    *ratio = (Ratio){ find_unit ("money"), find_unit (folded + strlen ("per ")) };
  return ratio->above && ratio->below;
}

static Quantity
quantity_above (Ratio ratio)
{
  return ratio.above->quantity == SPEED ? LENGTH : ratio.above->quantity;
}

static Quantity
quantity_below (Ratio ratio)
{
  if (ratio.below)
    return ratio.above->quantity == SPEED ? SPEED : ratio.below->quantity;
  return ratio.above->quantity == SPEED ? TIME : ANYTHING;
}

static gboolean
is_other_currency (const Unit *unit, const char *currency)
{
  const Unit *unnamed = find_unit ("money");
  Ratio own;

  return unit != unnamed && currency && parse_ratio (currency, &own) && own.above->quantity == MONEY
         && own.above != unnamed && own.above != unit;
}

double
fl_unit_factor (const char *given, const char *wanted, const char *currency)
{
  Ratio from, to;

  if (!wanted || !parse_ratio (given, &from) || !parse_ratio (wanted, &to)
      || quantity_above (from) != quantity_above (to))
    return NAN;
  if (from.above->quantity == MONEY && is_other_currency (from.above, currency))
    return NAN;
  /* "Cost per hour (USD)" names only the upper half. */
  if (!from.below && to.below && quantity_above (to) != LENGTH)
    from.below = to.below;
  if (quantity_below (from) != quantity_below (to))
    return NAN;
  return from.above->size / to.above->size
         * ((to.below ? to.below->size : 1) / (from.below ? from.below->size : 1));
}

gboolean
fl_unit_is_known (const char *text)
{
  Ratio ratio;

  return parse_ratio (text, &ratio);
}
