support_lib = static_library(
  'test-support',
  files('plain-scenario.c', 'random-scenario.c', 'scenario-tables.c', 'scratch.c', 'valid.c'),
  dependencies: solver_dep,
)
support_dep = declare_dependency(link_with: support_lib, dependencies: solver_dep)

zip_lib = static_library('test-zip', 'zip.c', dependencies: data_dep)
zip_dep = declare_dependency(link_with: zip_lib)
