data_sources += files(
  'database.c',
  'file.c',
  'format.c',
  'history.c',
  'plan-store.c',
  'plans.c',
  'project.c',
  'table-load.c',
  'table-save.c',
)
