# These need Xvfb and xdotool.
window_harness = declare_dependency(
  link_with: static_library(
    'window-harness',
    files('harness.c', 'input.c', 'steps.c', 'widgets.c'),
    dependencies: ui_dep,
  ),
  dependencies: app_dep,
)

window_tests = [
  'editing',
  'exporting',
  'import',
  'journeys',
  'pins',
  'plans',
  'projects',
  'sea',
  'views',
]

foreach name : window_tests
  test(
    'window-' + name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: [window_harness, pdf_text_dep, support_dep]),
    env: {'G_TEST_SRCDIR': meson.project_source_root() / 'tests'},
    protocol: 'tap',
    suite: 'window',
    timeout: 600,
  )
endforeach

benchmark(
  'open-window',
  executable('bench-open-window', '../bench/open-window.c', dependencies: [window_harness, support_dep], build_by_default: false),
  timeout: 300,
)
executable('screenshots', 'screenshots.c', dependencies: window_harness, build_by_default: false)
