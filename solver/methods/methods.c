#include "solver/methods/methods.h"

#include "solver/exact/exact.h"
#include "solver/methods/automatic.h"
#include "solver/methods/mip-insertion.h"
#include "solver/methods/published.h"

static const FlMethod *const methods[] = {
  &fl_method_automatic,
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
