solver_sources += files(
  'assignment.c',
  'dispatch.c',
  'exchange.c',
  'insertion.c',
  'plans.c',
  'problem.c',
  'rebuild.c',
  'roster.c',
  'times.c',
  'tugs.c',
)
