language_source = files('language.c')

subdir('cli')
# Here, not in cli/, so that the program is built as app/fairlead-cli.
fairlead_cli = executable('fairlead-cli', cli_sources, language_source, dependencies: cli_deps, install: true)

app_sources = files(
  'advanced-dialog.c',
  'application.c',
  'notice-bar.c',
  'pages.c',
  'plan-actions.c',
  'planner.c',
  'preferences.c',
  'project-actions.c',
  'project-files.c',
  'project-view.c',
  'run-actions.c',
  'run-bar.c',
  'sample-project.c',
  'sidebar-row.c',
  'sidebar.c',
  'start-page.c',
  'window-actions.c',
  'window.c',
)

# A library, so that tests can drive the same window.
app_lib = static_library('fairlead-app', app_sources, dependencies: ui_dep)
app_resources = static_library(
  'fairlead-app-resources',
  gnome.compile_resources('app-resources', 'app.gresource.xml', c_name: 'fl_app'),
  dependencies: gtk_dep,
)
app_dep = declare_dependency(link_with: app_lib, link_whole: app_resources, dependencies: ui_dep)
executable('fairlead', 'main.c', language_source, dependencies: app_dep, install: true)
