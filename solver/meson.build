solver_sources = files('margin.c', 'run.c', 'solver.c')

subdir('edit')
subdir('exact')
subdir('explain')
subdir('methods')
subdir('model')
subdir('routing')
subdir('sea')
subdir('stowage')
subdir('tugs')

solver_deps = [glib_dep, math_dep, glpk_dep]
solver_lib = static_library(
  'fairlead-solver',
  solver_sources,
  include_directories: root_include,
  dependencies: solver_deps,
  # Sanitizer builds are not optimised, to compile quickly; the search would then crawl.
  override_options: get_option('b_sanitize') == 'none' ? [] : ['optimization=1'],
)
solver_dep = declare_dependency(
  link_with: solver_lib,
  include_directories: root_include,
  dependencies: solver_deps,
)
