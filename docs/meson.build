install_man('man/fairlead.1')
custom_target(
  input: 'man/fairlead-cli.1.in',
  output: 'fairlead-cli.1',
  command: [
    find_program('../scripts/write-man-page.py'),
    '@INPUT@',
    fairlead_cli,
    get_option('prefix') / get_option('datadir') / 'fairlead' / 'sample',
  ],
  capture: true,
  install: true,
  install_dir: get_option('mandir') / 'man1',
)

install_subdir(
  meson.current_source_dir(),
  exclude_directories: 'man',
  exclude_files: 'meson.build',
  strip_directory: true,
  install_dir: get_option('datadir') / 'doc' / 'fairlead',
)
