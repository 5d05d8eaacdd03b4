test('install', find_program('test-install'), args: [meson.project_build_root(), get_option('prefix')],
     suite: 'package', timeout: 120)
test('translations', find_program('../../scripts/translations.py'), args: 'check', suite: 'package', timeout: 120)

# Looked up when the tests run, so that building does not need them.
env_program = find_program('env')
test('desktop-entry', env_program, args: ['desktop-file-validate', desktop_file], suite: 'package')
test('appstream', env_program, args: ['appstreamcli', 'validate', '--no-net', metainfo_file], suite: 'package')
