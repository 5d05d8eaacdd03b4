data_tests = [
  'manual',
  'plan-files',
  'project',
  'project-safety',
  'table-edits',
  'tables',
]

example_dep = declare_dependency(
  link_with: static_library('test-example', 'example.c', dependencies: [data_dep, support_dep]),
  dependencies: [data_dep, support_dep],
)

data_test_env = {'G_TEST_SRCDIR': meson.project_source_root() / 'tests'}
# Every change to a project waits for the disk, and these tests make thousands.
if import('fs').is_dir('/dev/shm')
  data_test_env += {'TMPDIR': '/dev/shm'}
endif

foreach name : data_tests
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: example_dep),
    env: data_test_env,
    protocol: 'tap',
    suite: 'data',
    timeout: 300,
  )
endforeach
