data_sources += files(
  'sheets.c',
  'template.c',
)
