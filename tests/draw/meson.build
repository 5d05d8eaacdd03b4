draw_fixture = static_library('test-draw-fixture', 'fixture.c', dependencies: draw_dep)

draw_tests = {
  'axis': draw_dep,
  'deck-plan': draw_dep,
  'gantt': draw_dep,
  'map': draw_dep,
  'pictures': draw_dep,
  'view-state': ui_dep,
}

foreach name, dependency : draw_tests
  test(
    name,
    executable(
      'test-' + name,
      'test-' + name + '.c',
      link_with: draw_fixture,
      dependencies: [dependency, support_dep],
    ),
    protocol: 'tap',
    suite: 'draw',
    timeout: 300,
  )
endforeach
