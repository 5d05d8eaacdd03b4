ui_sources += files(
  'chart-view.c',
  'deck-view.c',
  'filter-button.c',
  'gantt-view.c',
  'gantt-viewport.c',
  'loading-list.c',
  'map-view.c',
  'picture-input.c',
  'picture-view.c',
)
