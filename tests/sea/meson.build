foreach name : ['coast', 'studies', 'weather']
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', 'fixtures.c', dependencies: [data_dep, coastline_dep, support_dep]),
    protocol: 'tap',
    suite: 'sea',
    timeout: 300,
  )
endforeach
