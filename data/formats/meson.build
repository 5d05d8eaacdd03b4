data_sources += files(
  'csv-reader.c',
  'csv-writer.c',
  'grid.c',
  'number-format.c',
  'package.c',
  'safe-write.c',
  'text.c',
  'worksheet.c',
  'xlsx-reader.c',
  'xlsx-writer.c',
)
data_deps += [dependency('libarchive'), dependency('xlsxwriter')]
