ui_sources += files(
  'choice-list.c',
  'columns-view.c',
  'questions-view.c',
  'targets.c',
)
