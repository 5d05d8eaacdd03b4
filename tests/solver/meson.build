solver_tests = [
  'edit',
  'evaluator',
  'exact',
  'explain',
  'fit',
  'methods',
  'mip-insertion',
  'partition',
  'routing',
  'stowage',
  'tours',
  'tugs',
]

foreach name : solver_tests
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep),
    protocol: 'tap',
    suite: 'solver',
    timeout: 300,
  )
endforeach
