#include "ui/draw/ticks.h"

static FlScenario *
scenario_from (const char *zone, int year, int month, int day)
{
  FlScenario *scenario = fl_scenario_new ();
  g_autoptr (GDateTime) start = NULL;

  g_time_zone_unref (scenario->settings.timezone);
  scenario->settings.timezone = g_time_zone_new_identifier (zone);
  start = g_date_time_new (scenario->settings.timezone, year, month, day, 0, 0, 0);
  scenario->settings.has_start = TRUE;
  scenario->settings.start = g_date_time_to_unix (start);
  return scenario;
}

static void
assert_ticks (const GArray *ticks, const char *expected)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < ticks->len; i++)
    g_string_append_printf (text, "%s%g=%s", i > 0 ? ", " : "", g_array_index (ticks, FlTick, i).value,
                            g_array_index (ticks, FlTick, i).label);
  g_assert_cmpstr (text->str, ==, expected);
}

static void
test_clocks_go_forward (void)
{
  g_autoptr (FlScenario) oslo = scenario_from ("Europe/Oslo", 2027, 3, 27);
  g_auto (FlTimeTicks) days = fl_time_ticks (&oslo->settings, (FlPeriod){ 0, 60 }, 300);
  g_auto (FlTimeTicks) night = fl_time_ticks (&oslo->settings, (FlPeriod){ 24, 27 }, 150);

  assert_ticks (days.upper, "0=Sat 27 Mar, 24=Sun 28 Mar, 47=Mon 29 Mar");
  assert_ticks (days.lower, "0=00:00, 12=12:00, 24=00:00, 35=12:00, 47=00:00, 59=12:00");
  assert_ticks (night.lower, "24=00:00, 25=01:00, 26=03:00, 27=04:00");
}

static void
test_clocks_go_back (void)
{
  g_autoptr (FlScenario) oslo = scenario_from ("Europe/Oslo", 2027, 10, 31);
  g_auto (FlTimeTicks) days = fl_time_ticks (&oslo->settings, (FlPeriod){ 0, 30 }, 150);
  g_auto (FlTimeTicks) night = fl_time_ticks (&oslo->settings, (FlPeriod){ 1, 4 }, 150);

  assert_ticks (days.upper, "0=Sun 31 Oct, 25=Mon 1 Nov");
  assert_ticks (night.lower, "1=01:00, 2=02:00, 3=02:00, 4=03:00");
}

static void
test_day_without_midnight (void)
{
  g_autoptr (FlScenario) brazil = scenario_from ("America/Sao_Paulo", 2018, 11, 3);
  g_auto (FlTimeTicks) ticks = fl_time_ticks (&brazil->settings, (FlPeriod){ 12, 47 }, 175);

  assert_ticks (ticks.lower, "12=12:00, 24=01:00, 35=12:00, 47=00:00");
}

static void
test_forty_five_days (void)
{
  g_autoptr (FlScenario) oslo = scenario_from ("Europe/Oslo", 2027, 3, 10);
  g_auto (FlTimeTicks) ticks = fl_time_ticks (&oslo->settings, (FlPeriod){ 0, 45 * 24 }, 300);

  assert_ticks (ticks.upper, "0=March 2027, 527=April 2027");
  assert_ticks (ticks.lower, "120=15, 288=22, 455=29, 623=5, 791=12, 959=19");
}

static void
test_plain_hours (void)
{
  g_autoptr (FlScenario) scenario = fl_scenario_new ();
  g_auto (FlTimeTicks) ticks = fl_time_ticks (&scenario->settings, (FlPeriod){ -1, 40 }, 200);

  assert_ticks (ticks.lower, "0=0, 12=12, 24=24, 36=36");
}

static void
test_numbers (void)
{
  g_autoptr (GArray) ticks = fl_number_ticks (0.05, 0.6, fl_round_step (0.13));

  assert_ticks (ticks, "0.2=0.2, 0.4=0.4, 0.6=0.6");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/axis/clocks-go-forward", test_clocks_go_forward);
  g_test_add_func ("/axis/clocks-go-back", test_clocks_go_back);
  g_test_add_func ("/axis/day-without-midnight", test_day_without_midnight);
  g_test_add_func ("/axis/forty-five-days", test_forty_five_days);
  g_test_add_func ("/axis/plain-hours", test_plain_hours);
  g_test_add_func ("/axis/numbers", test_numbers);
  return g_test_run ();
}
