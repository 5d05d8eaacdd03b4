foreach name : ['benchmarks', 'csv', 'export', 'import', 'values', 'workbook']
  test(
    name,
    executable(
      'test-' + name,
      ['test-' + name + '.c', 'trying.c'],
      c_args: '-DFL_TESTS_FOLDER="@0@"'.format(meson.project_source_root() / 'tests'),
      dependencies: [data_dep, support_dep, zip_dep],
    ),
    protocol: 'tap',
    suite: 'import',
    timeout: 120,
  )
endforeach
