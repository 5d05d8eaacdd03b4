ui_sources += files(
  'berths-page.c',
  'fleet-page.c',
  'sea-distances.c',
  'stress-page.c',
  'study-page.c',
  'tanks-page.c',
)
