data_sources += gnome.compile_resources('sample-resources', 'sample.gresource.xml', c_name: 'fl_sample')

# For the command line; the window has its own copy in the resource.
install_subdir(
  meson.current_source_dir(),
  exclude_files: ['meson.build', 'sample.gresource.xml'],
  install_dir: get_option('datadir') / 'fairlead',
)
