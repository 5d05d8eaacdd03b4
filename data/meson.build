data_sources = files('sample.c')
data_deps = [solver_dep, dependency('gio-2.0', version: '>= 2.74'), dependency('sqlite3', version: '>= 3.37')]

subdir('formats')
subdir('tables')
subdir('values')
subdir('import')
subdir('export')
subdir('project')
subdir('sea')
subdir('plan')
subdir('sample')

data_lib = static_library('fairlead-data', data_sources, dependencies: data_deps)
data_dep = declare_dependency(link_with: data_lib, dependencies: data_deps)
