data_sources += files(
  'header.c',
  'import.c',
  'mapping.c',
  'read.c',
  'rows.c',
  'sheet.c',
  'source.c',
  'style.c',
  'times.c',
)
