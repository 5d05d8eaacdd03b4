data_sources += files(
  'cell.c',
  'columns.c',
  'from-scenario.c',
  'names.c',
  'problems.c',
  'rules.c',
  'schema.c',
  'tables.c',
  'to-scenario.c',
  'validate.c',
  'value.c',
)
