solver_sources += files(
  'bounds.c',
  'cargo.c',
  'memo.c',
  'packer.c',
  'rows.c',
  'rules.c',
  'skyline.c',
  'spaces.c',
  'stowage.c',
  'tidy.c',
)
