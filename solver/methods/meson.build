solver_sources += files(
  'methods.c',
  'mip-insertion-model.c',
  'mip-insertion.c',
  'tug-routes.c',
)
