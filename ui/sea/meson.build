ui_sources += files(
  'berths-window.c',
  'fleet-window.c',
  'result-table.c',
  'sea-distances.c',
  'stress-window.c',
  'study-window.c',
  'tanks-window.c',
)
