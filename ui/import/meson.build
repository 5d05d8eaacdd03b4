ui_sources += files(
  'choice-list.c',
  'columns-view.c',
  'import-dialog.c',
  'import-reader.c',
  'questions-view.c',
  'targets.c',
)
