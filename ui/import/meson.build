ui_sources += files(
  'choice-list.c',
  'columns-view.c',
  'import-dialog.c',
  'questions-view.c',
  'targets.c',
)
