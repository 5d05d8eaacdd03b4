project(
  'fairlead',
  'c',
  version: '1.0.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=release'],
)

app_id = 'org.fairlead.Fairlead'
cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')

add_project_arguments(
  '-DGETTEXT_PACKAGE="fairlead"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  cc.get_supported_arguments(
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wmissing-prototypes',
    '-Wformat-security',
    '-Wpointer-arith',
    '-Wvla',
    '-fno-math-errno',
    # Fused multiply-add would make a seed give other plans on other processors.
    '-ffp-contract=off',
  ),
  language: 'c',
)

config = configuration_data()
config.set_quoted('FL_APP_ID', app_id)
config.set_quoted('FL_VERSION', meson.project_version())
config.set_quoted('FL_LOCALE_DIR', get_option('prefix') / get_option('localedir'))
configure_file(output: 'config.h', configuration: config)

root_include = include_directories('.')
glib_dep = dependency('glib-2.0', version: '>= 2.74')
math_dep = cc.find_library('m', required: false)
glpk_dep = cc.find_library('glpk', has_headers: ['glpk.h'])

subdir('solver')
subdir('data/coastline')
subdir('data')
subdir('icons')
subdir('ui')
subdir('app')
subdir('data/desktop')
subdir('po')
subdir('docs')
subdir('tests')
