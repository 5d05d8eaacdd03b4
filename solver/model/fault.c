#include "solver/model/fault.h"

#include "solver/model/format.h"

#include <glib/gi18n.h>

typedef enum
{
  AS_AMOUNT,
  AS_TIME,
  AS_DURATION
} Quantity;

/* A sentence takes up to four arguments, named by letters: vessel, job, site, product, item, other item,
 * = for the value and < for the limit. */
static const struct
{
  const char *key, *sentence, *arguments;
  Quantity quantity;
} rules[FL_N_RULES] = {
  [FL_RULE_NONE] = { "none", N_ ("No rule is broken."), "" },
  [FL_RULE_EMPTY_VOYAGE] = { "empty_voyage", N_ ("%s makes a voyage with no work."), "v" },
  [FL_RULE_START_PORT] = { "start_port", N_ ("%s is at %s, but the voyage leaves from elsewhere."), "vs" },
  [FL_RULE_END_PORT] = { "end_port", N_ ("%s may not end a voyage at %s."), "vs" },
  [FL_RULE_ROLE] = { "role", N_ ("%s is not work for a vessel like %s."), "jv" },
  [FL_RULE_SERVED_TWICE] = { "served_twice", N_ ("%s is served more than once."), "j" },
  [FL_RULE_ORDER_PORT] = { "order_port",
                           N_ ("%s must be loaded or landed at %s, which this voyage of %s does not use."),
                           "jsv" },
  [FL_RULE_NOT_FREE] = { "not_free", N_ ("%s would start a voyage at %s, but is not free until %s."), "v=<",
                         AS_TIME },
  [FL_RULE_NOT_READY] = { "not_ready", N_ ("%s would be loaded at %s, but is not on the quay until %s."),
                          "j=<", AS_TIME },
  [FL_RULE_PORT_CLOSED] = { "port_closed", N_ ("%s departs at %s, outside the opening hours of %s."), "v=s",
                            AS_TIME },
  [FL_RULE_TOO_SOON] = { "too_soon", N_ ("%s starts at %s, but %s cannot begin until %s."), "j=v<", AS_TIME },
  [FL_RULE_BEFORE_WINDOW] = { "before_window", N_ ("%s starts at %s, before its window opens at %s."), "j=<",
                              AS_TIME },
  [FL_RULE_AFTER_WINDOW] = { "after_window", N_ ("%s starts at %s, after its window closes at %s."), "j=<",
                             AS_TIME },
  [FL_RULE_OPENING_HOURS] = { "opening_hours", N_ ("%s does not fit within the opening hours of %s."), "js" },
  [FL_RULE_RETURN_TOO_SOON] = { "return_too_soon", N_ ("%s returns at %s, but cannot be back until %s."),
                                "v=<", AS_TIME },
  [FL_RULE_WEIGHT] = { "weight", N_ ("%s carries a weight of %s t, but may carry %s t."), "v=<" },
  [FL_RULE_AREA] = { "deck_area", N_ ("%s carries %s m² of deck cargo, but has room for %s m²."), "v=<" },
  [FL_RULE_TANK] = { "tank", N_ ("%s carries %s m³ of %s, but its tank holds %s m³."), "v=p<" },
  [FL_RULE_NO_POSITION] = { "no_position", N_ ("%s has no position on the deck of %s."), "iv" },
  [FL_RULE_ROTATION] = { "rotation", N_ ("%s may not be rotated."), "i" },
  [FL_RULE_OFF_DECK] = { "off_deck", N_ ("%s lies outside the deck of %s."), "iv" },
  [FL_RULE_GAP] = { "gap", N_ ("%s and %s stand closer than the least gap of %s m."), "io<" },
  [FL_RULE_BLOCKED] = { "blocked", N_ ("%s blocks the way of %s to the stern."), "oi" },
  [FL_RULE_CREW] = { "crew", N_ ("%s does not have the number and classes of tugs that it needs."), "j" },
  [FL_RULE_NOT_TOGETHER] = { "not_"
                             "togeth"
                             "er",
                             N_ ("The tugs of %s do not start together: one at %s, another at %s."),
                             "j<"
                             "=",
                             AS_TIME },
  [FL_RULE_BACK_TOO_LATE] = { "ba"
                              "ck"
                              "_t"
                              "oo"
                              "_l"
                              "at"
                              "e",
                              N_ ("%s is back at %s, but is only available until %s."), "v=<", AS_TIME },
  [FL_RULE_TOO_MANY_VOYAGES] = { "too_many_voyages", N_ ("%s makes %s voyages, but may make %s."), "v=<" },
  [FL_RULE_VOYAGE_TOO_LONG] = { "voyage_too_long", N_ ("A voyage of %s lasts %s, but may last %s."), "v=<",
                                AS_DURATION },
  [FL_RULE_SITE_CLOSED] = { "site_closed", N_ ("%s would work at %s while it is closed, from %s until %s."),
                            "vs=<", AS_TIME },
  [FL_RULE_VESSEL_OUT] = { "vessel_out", N_ ("%s would sail or work while it is out, from %s until %s."),
                           "v=<", AS_TIME },
  [FL_RULE_BERTHS] = { "berths", N_ ("%s finds every berth of %s taken at %s."), "vs=", AS_TIME },
};

const char *
fl_rule_key (FlRule rule)
{
  return rules[rule].key;
}

static char *
format_quantity (const FlScenario *scenario, Quantity quantity, double value)
{
  if (quantity == AS_TIME)
    return fl_format_time (&scenario->settings, value, FL_TIME_DATE);
  return quantity == AS_DURATION ? fl_format_duration (value) : fl_format_amount (value);
}

static char *
format_argument (const FlFault *fault, const FlScenario *scenario, char letter)
{
  if (letter == '=' || letter == '<')
    return format_quantity (scenario, rules[fault->rule].quantity,
                            letter == '=' ? fault->value : fault->limit);
  if (letter == 'v' && fault->vessel != FL_NONE)
    return g_strdup (scenario->vessels[fault->vessel].name);
  if (letter == 'j' && fault->job != FL_NONE)
    return g_strdup (scenario->jobs[fault->job].name);
  if (letter == 's' && fault->site != FL_NONE)
    return g_strdup (scenario->sites[fault->site].name);
  if (letter == 'p' && fault->product != FL_NONE)
    return g_strdup (scenario->products[fault->product]);
  if (letter == 'i' && fault->item != FL_NONE)
    return g_strdup (scenario->items[fault->item].name);
  if (letter == 'o' && fault->other_item != FL_NONE)
    return g_strdup (scenario->items[fault->other_item].name);
  return g_strdup ("–");
}

char *
fl_fault_describe (const FlFault *fault, const FlScenario *scenario)
{
  const char *sentence = _ (rules[fault->rule].sentence), *letters = rules[fault->rule].arguments;
  if (fault->rule == FL_RULE_GAP && fault->value < 0)
    sentence = _ ("%s and %s overlap.");
  else if (fault->rule == FL_RULE_TANK && fault->limit == 0)
    sentence = _ ("%s carries %s m³ of %s, but has no tank for it.");
  else if (fault->rule == FL_RULE_VESSEL_OUT && isinf (fault->limit))
    sentence = _ ("%s would sail or work while it is out, from %s on.");

  g_auto (GStrv) arguments = g_new0 (char *, 5);
  for (int i = 0; letters[i]; i++)
    arguments[i] = format_argument (fault, scenario, letters[i]);
  return g_strdup_printf (sentence, arguments[0], arguments[1], arguments[2], arguments[3]);
}
