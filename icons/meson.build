icon_resources = gnome.compile_resources('icon-resources', 'icons.gresource.xml', c_name: 'fl_icons')

icon_dir = get_option('datadir') / 'icons' / 'hicolor'
install_data('scalable/apps' / app_id + '.svg', install_dir: icon_dir / 'scalable/apps')
install_data('symbolic/apps' / app_id + '-symbolic.svg', install_dir: icon_dir / 'symbolic/apps')
install_data('scalable/mimetypes/application-x-fairlead.svg', install_dir: icon_dir / 'scalable/mimetypes')
