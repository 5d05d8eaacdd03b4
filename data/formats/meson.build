data_sources += files(
  'csv-reader.c',
  'csv-writer.c',
  'grid.c',
  'safe-write.c',
  'text.c',
)
