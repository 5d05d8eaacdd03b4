data_sources += files(
  'benchmark.c',
  'header.c',
  'import.c',
  'instance.c',
  'mapping.c',
  'read.c',
  'rows.c',
  'sheet.c',
  'source.c',
  'style.c',
  'times.c',
  'vrplib.c',
)
