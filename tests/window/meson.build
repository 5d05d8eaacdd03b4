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
  'journeys',
  'plans',
  'projects',
  'sea',
  'views',
]

foreach name : window_tests
  test(
    'window-' + name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: [window_harness, pdf_text_dep, support_dep]),
    protocol: 'tap',
    suite: 'window',
    timeout: 600,
  )
endforeach
