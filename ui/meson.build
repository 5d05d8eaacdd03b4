subdir('draw')

ui_sources = files(
  'background.c',
  'current-theme.c',
  'dialogs.c',
  'document.c',
  'result-table.c',
  'short-choice.c',
  'view-state.c',
)

subdir('editors')
subdir('export')
subdir('import')
subdir('pictures')
subdir('plan')
subdir('sea')

gtk_dep = declare_dependency(
  dependencies: [dependency('gtk4', version: '>= 4.8'), dependency('libadwaita-1', version: '>= 1.2')],
  compile_args: [
    '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
    '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
    '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
    '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  ],
)
ui_deps = [draw_dep, gtk_dep]
ui_lib = static_library('fairlead-ui', ui_sources, dependencies: ui_deps)

# Resources register themselves, so nothing refers to them and the linker must be told to keep them.
ui_resources = static_library(
  'fairlead-ui-resources',
  [gnome.compile_resources('ui-resources', 'ui.gresource.xml', c_name: 'fl_ui'), icon_resources],
  dependencies: gtk_dep,
)
ui_dep = declare_dependency(link_with: ui_lib, link_whole: ui_resources, dependencies: ui_deps)
