/* The ways to plan, described as data for the command line and the window. */
#pragma once

#include "solver/run.h"

typedef struct
{
  const char *key;
  const char *label; /* to be translated */
  double standard, least, most;
  gboolean whole;
} FlParameter;

typedef struct
{
  const char *name;             /* as after --method */
  const char *label, *summary;  /* to be translated */
  FlEngine engines[FL_N_ROLES]; /* NULL leaves that fleet to auto */
  const FlParameter *parameters;
  int n_parameters;
} FlMethod;

/* The first is auto. */
const FlMethod *const *fl_methods (int *n_methods);
const FlMethod *fl_method_find (const char *name);

/* The value that the run has for the parameter, or its standard one. */
double fl_run_parameter (const FlRun *run, const FlParameter *parameter);
