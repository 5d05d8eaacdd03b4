support_lib = static_library(
  'test-support',
  files('random-scenario.c', 'scratch.c'),
  dependencies: solver_dep,
)
support_dep = declare_dependency(link_with: support_lib, dependencies: solver_dep)
