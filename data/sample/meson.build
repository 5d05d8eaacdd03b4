data_sources += gnome.compile_resources('sample-resources', 'sample.gresource.xml', c_name: 'fl_sample')
