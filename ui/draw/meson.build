draw_sources = files(
  'canvas.c',
  'scene.c',
  'theme.c',
)

draw_deps = [data_dep, coastline_dep, dependency('cairo'), dependency('pangocairo')]
draw_dep = declare_dependency(
  link_with: static_library('fairlead-draw', draw_sources, dependencies: draw_deps),
  dependencies: draw_deps,
)
