draw_sources = files(
  'activity.c',
  'canvas.c',
  'chart-costs.c',
  'chart-lines.c',
  'chart.c',
  'deck-cargo.c',
  'deck-hull.c',
  'deck-plan.c',
  'details.c',
  'export.c',
  'gantt-bands.c',
  'gantt-drag.c',
  'gantt-pick.c',
  'gantt-plot.c',
  'gantt-rows.c',
  'gantt-signs.c',
  'gantt.c',
  'hairlines.c',
  'labels.c',
  'legend.c',
  'map-frame.c',
  'map-grid.c',
  'map-land.c',
  'map-legend.c',
  'map-routes.c',
  'map.c',
  'picture.c',
  'scene.c',
  'sea-charts.c',
  'symbols.c',
  'theme.c',
  'ticks.c',
  'time-axis.c',
  'wording.c',
)

subdir('pdf')

draw_deps = [data_dep, coastline_dep, dependency('cairo'), dependency('pangocairo')]
draw_dep = declare_dependency(
  link_with: static_library('fairlead-draw', draw_sources, dependencies: draw_deps),
  dependencies: draw_deps,
)
