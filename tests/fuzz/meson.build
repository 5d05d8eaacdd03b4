# scripts/fuzz instruments a build of its own for libFuzzer; any other build replays the seeds.
with_libfuzzer = '-fsanitize=fuzzer-no-link' in get_option('c_args')

foreach name : ['benchmark', 'plan', 'tables', 'values', 'workbook']
  target = executable(
    'fuzz-' + name,
    ['fuzz.c', 'fuzz-' + name + '.c'] + (with_libfuzzer ? [] : ['replay.c']),
    c_args: [
      '-DFL_FUZZ_FOLDER="@0@"'.format(meson.current_source_dir()),
      '-DFL_FUZZ_SEEDS="@0@"'.format(meson.current_source_dir() / 'seeds' / name),
    ],
    link_args: with_libfuzzer ? ['-fsanitize=fuzzer'] : [],
    dependencies: [data_dep, zip_dep],
  )
  if not with_libfuzzer
    test('fuzz-' + name, target, suite: 'fuzz')
  endif
endforeach
