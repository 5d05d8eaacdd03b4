solver_sources += files(
  'alns.c',
  'annealing.c',
  'automatic.c',
  'methods.c',
  'mip-insertion-model.c',
  'mip-insertion.c',
  'moves.c',
  'neighbourhoods.c',
  'rtr.c',
  'scatter.c',
  'tug-routes.c',
  'workshop.c',
)
