#include "app/cli/command.h"
#include "app/cli/results.h"
#include "data/coastline/coastline.h"
#include "data/sea/sea-tables.h"

#include <glib/gi18n.h>

static FlExit
run (const FlCommand *self, char **argv, GError **error)
{
  g_auto (FlDestination) destination = { 0 };
  const GOptionEntry entries[] = {
    fl_destination_out_option (&destination),
    fl_destination_save_option (&destination),
    { NULL },
  };
  g_auto (GStrv) arguments = fl_command_parse (self, argv, entries, 1, 1, error);
  g_autoptr (FlInput) input = arguments ? fl_destination_open (&destination, arguments[0], error) : NULL;
  g_autoptr (FlSeaRoutes) routes =
      input ? fl_sea_routes_find (input->scenario, fl_coastline_get (), NULL, error) : NULL;
  if (!routes)
    return FL_EXIT_BAD_INPUT;

  g_autofree char *text = fl_sea_routes_describe (routes, input->scenario);
  g_print ("%s\n", text);
  fl_tables_set_sea_routes (input->tables, input->scenario, routes);
  return fl_destination_write (&destination, input, error) ? FL_EXIT_DONE : FL_EXIT_BAD_INPUT;
}

static const char summary[] =
    N_ ("Route legs round the coastline and fill the distances table. Given distances are kept.");

const FlCommand fl_sea_distances_command = { "sea-distances", "INPUT", summary, run };
