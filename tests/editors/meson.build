test(
  'sheet',
  executable('test-sheet', 'test-sheet.c', dependencies: [ui_dep, example_dep]),
  env: data_test_env,
  protocol: 'tap',
  suite: 'editors',
)
