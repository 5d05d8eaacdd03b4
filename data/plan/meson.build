data_sources += files(
  'read.c',
  'sheet.c',
  'write.c',
)
