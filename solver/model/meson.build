solver_sources += files(
  'berths.c',
  'calendar.c',
  'deck.c',
  'distances.c',
  'evaluator-voyage.c',
  'evaluator.c',
  'fault.c',
  'format.c',
  'load.c',
  'plan.c',
  'scenario.c',
  'timing.c',
)
