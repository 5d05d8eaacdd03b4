#include "data/tables/tables.h"
#include "data/values/typed.h"

typedef struct
{
  const char *key, *text;
  const char *expected; /* NULL when it must be refused */
} Case;

static const FlColumn *
find_column (const char *key)
{
  for (FlTableId id = FL_TABLE_SITES; id < FL_N_TABLES; id++)
    for (int i = 0; i < fl_table_schema (id)->n_columns; i++)
      if (g_str_equal (fl_table_schema (id)->columns[i].key, key))
        return &fl_table_schema (id)->columns[i];
  g_assert_not_reached ();
}

/* The clean spelling of what was typed, in a week that starts on Monday 15 March 2027; NULL when refused. */
static char *
type (const FlColumn *column, const char *text, char **shown)
{
  g_autoptr (GTimeZone) zone = g_time_zone_new_utc ();
  FlSettings settings = { .currency = "BRL", .timezone = zone, .has_start = TRUE, .start = 1805068800 };
  g_autofree char *typed = g_strdup (text);
  FlValue value;

  if (!fl_value_parse_typed (typed, column, &settings, &value, NULL))
    return NULL;
  if (value.kind == FL_VALUE_NUMBER)
    value.number = round (value.number * 1e9) / 1e9;
  if (shown)
    *shown = fl_value_show (value, column);
  return fl_value_to_text (value, column);
}

static void
test_cases (gconstpointer cases)
{
  for (const Case *one = cases; one->key; one++)
    {
      g_autofree char *shown = NULL;
      g_autofree char *result = type (find_column (one->key), one->text, &shown);
      g_autofree char *again = shown ? type (find_column (one->key), shown, NULL) : NULL;

      if (g_strcmp0 (result, one->expected) != 0 || g_strcmp0 (again, result) != 0)
        g_error ("“%s” as %s gives %s, and %s once shown, not %s", one->text, one->key, result, again,
                 one->expected);
    }
}

/* clang-format off */
static const Case numbers[] = {
  { "weight_t", " 12.5 ", "12.5" }, { "weight_t", "12,5", "12.5" }, { "weight_t", "1.234,5", "1234.5" },
  { "weight_t", "1,234.5", "1234.5" }, { "weight_t", "1 234,5", "1234.5" }, { "weight_t", "1'234", "1234" },
  { "weight_t", "1.234.567", "1234567" }, { "weight_t", "0,125", "0.125" }, { "weight_t", "1,234", "1234" },
  { "weight_t", "1.5E3", "1500" }, { "weight_t", ".5", "0.5" }, { "x", "−3", "-3" }, { "weight_t", "-", "" },
  { "weight_t", "800 kg", "0.8" }, { "length_m", "20ft", "6.096" }, { "volume_m3", "2000 l", "2" },
  { "speed", "11,5 nós", "11.5" }, { "speed", "18.52 km/h", "10" }, { "service_h", "1:30", "1.5" },
  { "service_h", "1h15", "1.25" }, { "service_h", "45 min", "0.75" }, { "fixed_cost", "R$ 1.250,50", "1250.5" },
  { "sailing_cost_per_h", "24000 BRL/day", "1000" },
  { "weight_t", "1.2.3", NULL }, { "weight_t", "12 34", NULL }, { "weight_t", "1,23,4", NULL },
  { "weight_t", "12 m", NULL }, { "weight_t", "10-12", NULL }, { "weight_t", "nan", NULL },
  { "weight_t", "1e999", NULL }, { "weight_t", "0x10", NULL }, { "weight_t", "<5", NULL },
  { "weight_t", "~5", NULL }, { "weight_t", "5?", NULL }, { "weight_t", "(5)", NULL }, { "weight_t", "1:30", NULL },
  { "weight_t", "<5 t", NULL }, { "weight_t", "5 t+", NULL }, { "fixed_cost", "(R$ 5)", NULL },
  { "fixed_cost", "USD 300", NULL }, { "fixed_cost", "3k", NULL }, { "speed", "11 nm", NULL },
  { NULL },
};

static const Case positions[] = {
  { "lat", "-22,43", "-22.43" }, { "lat", "22.43 S", "-22.43" }, { "lat", "22°25.8'S", "-22.43" },
  { "lat", "S 22º 25,8′", "-22.43" }, { "lat", "22°25'48\"S", "-22.43" }, { "lat", "22 25 48 sul", "-22.43" },
  { "lat", "-22:25:48", "-22.43" }, { "lat", "22-25.8S", "-22.43" }, { "lat", "2225.8S", "-22.43" },
  { "lat", "22d 25m 48s", "22.43" }, { "lat", "22o25'48''N", "22.43" }, { "lat", "-0°30'", "-0.5" },
  { "lon", "040°01.8'W", "-40.03" }, { "lon", "40°01,8' O", "-40.03" }, { "lon", "5°18'Ø", "5.3" },
  { "lon", "0400148W", "-40.03" },
  { "lat", "22°25'W", NULL }, { "lat", "-22°25'N", NULL }, { "lat", "22°65'S", NULL },
  { "lat", "22.5°30'S", NULL }, { "lat", "22°30\"S", NULL }, { "lat", "22.25.48", NULL }, { "lat", "S", NULL },
  { NULL },
};

static const Case dates[] = {
  { "due", "2027-03-16T06:00:00", "2027-03-16 06:00" }, { "due", "2027/3/16", "2027-03-16 00:00" },
  { "due", "16/03/27 6h", "2027-03-16 06:00" }, { "due", "3/16/2027 6:30 PM", "2027-03-16 18:30" },
  { "due", "3/16/2027 12:00 AM", "2027-03-16 00:00" }, { "due", "03.04.2027 kl. 06.00", "2027-04-03 06:00" },
  { "due", "16-Mar-27 0600", "2027-03-16 06:00" }, { "due", "Mar 16th, 2027 6 am", "2027-03-16 06:00" },
  { "due", "terça-feira, 16 de março de 2027 às 06h30", "2027-03-16 06:30" },
  { "due", "2027-03-16 24:00", "2027-03-17 00:00" }, { "due", "2027-10-31 02:30+01:00", "2027-10-31 02:30+01:00" },
  { "due", "Wed 14:00", "2027-03-17 14:00" }, { "due", "17/3 08:00", "2027-03-17 08:00" },
  { "due", "36.5", "36.5" }, { "due", "2 days", "48" },
  { "due", "03/04/2027", NULL }, { "due", "2027-02-29", NULL }, { "due", "27-03-15", NULL },
  { "due", "Mon 16 Mar 2027", NULL }, { "due", "2027-03-16 25:00", NULL }, { "due", "14:00", NULL },
  { "due", "2027-03-16 06:00-14:00", NULL }, { "due", "March 2027", NULL }, { "due", "15-16 Mar", NULL },
  { "opens", "7", "07:00" }, { "opens", "0730", "07:30" }, { "opens", "7:30 pm", "19:30" }, { "opens", "19h", "19:00" },
  { "opens", "24:00", "24:00" }, { "opens", "7.5", NULL }, { "opens", "0.25", NULL }, { "opens", "7:61", NULL },
  { NULL },
};

static const Case words[] = {
  { "kind", "SONDA", "rig" }, { "role", "Navio aliviador", "tanker" }, { "rotatable", "Não", "no" },
  { "name", "\xc2\xa0" "0012 ", "0012" }, { "end", "Qualquer", "any" }, { "kind", "boat", NULL },
  { NULL },
};
/* clang-format on */

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/values/numbers", numbers, test_cases);
  g_test_add_data_func ("/values/positions", positions, test_cases);
  g_test_add_data_func ("/values/dates", dates, test_cases);
  g_test_add_data_func ("/values/words", words, test_cases);
  return g_test_run ();
}
