#include "solver/methods/methods.h"

#include "solver/exact/exact.h"
#include "solver/methods/mip-insertion.h"
#include "solver/methods/published.h"
#include "solver/routing/routing.h"
#include "solver/tugs/tugs.h"

#include <glib/gi18n.h>

static const FlMethod automatic = {
  .name = "auto",
  .label = N_ ("Automatic"),
  .summary = N_ ("Fairlead’s own search, for every fleet and every rule."),
  .engines = { fl_routing_solve, fl_routing_solve, fl_tugs_solve },
};

static const FlMethod *const methods[] = {
  &automatic,
  &fl_method_rtr,
  &fl_method_scatter,
  &fl_method_alns,
  &fl_method_annealing,
  &fl_method_mip_insertion,
  &fl_method_mip_insertion_penalty,
  &fl_method_exact,
};

const FlMethod *const *
fl_methods (int *n_methods)
{
  *n_methods = G_N_ELEMENTS (methods);
  return methods;
}

const FlMethod *
fl_method_find (const char *name)
{
  for (gsize i = 0; i < G_N_ELEMENTS (methods); i++)
    if (g_str_equal (methods[i]->name, name))
      return methods[i];
  return NULL;
}

double
fl_run_parameter (const FlRun *run, const FlParameter *parameter)
{
  const double *value = run->parameters ? g_hash_table_lookup (run->parameters, parameter->key) : NULL;
  return value ? CLAMP (*value, parameter->least, parameter->most) : parameter->standard;
}
