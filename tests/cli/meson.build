cli_tests = [
  'export',
  'import',
  'language',
  'solve',
  'studies',
]

foreach name : cli_tests
  test(
    'cli-' + name,
    executable('test-' + name, 'test-' + name + '.c', 'program.c', dependencies: [example_dep, pdf_text_dep]),
    depends: [fairlead_cli, catalogues],
    env: data_test_env + {'G_TEST_BUILDDIR': meson.project_build_root() / 'tests'},
    protocol: 'tap',
    suite: 'cli',
    timeout: 300,
  )
endforeach
