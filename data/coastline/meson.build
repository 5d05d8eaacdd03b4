coastline_resources = gnome.compile_resources(
  'coastline-resources',
  'coastline.gresource.xml',
  c_name: 'fl_coastline',
)
coastline_deps = [solver_dep, dependency('gio-2.0')]
coastline_dep = declare_dependency(
  link_with: static_library(
    'fairlead-coastline',
    ['coastline.c', coastline_resources],
    dependencies: coastline_deps,
  ),
  dependencies: coastline_deps,
)
