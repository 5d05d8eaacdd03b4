solver_sources += files(
  'methods.c',
)
