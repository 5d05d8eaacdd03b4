benchmark('redraw', executable('bench-redraw', 'redraw.c', dependencies: draw_dep))
benchmark(
  'drag-and-replay',
  executable('bench-drag-and-replay', 'drag-and-replay.c', dependencies: data_dep, build_by_default: false),
  timeout: 300,
)
benchmark(
  'project-file',
  executable('bench-project-file', 'project-file.c', dependencies: [data_dep, support_dep], build_by_default: false),
  timeout: 300,
)
benchmark(
  'paper-and-sheets',
  executable('bench-paper-and-sheets', 'paper-and-sheets.c', dependencies: ui_dep, build_by_default: false),
  timeout: 300,
)
