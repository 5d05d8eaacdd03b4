data_sources += files(
  'cell.c',
  'date.c',
  'number.c',
  'position.c',
  'typed.c',
  'unit.c',
  'words.c',
)
