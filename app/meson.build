language_source = files('language.c')

subdir('cli')
# Here, not in cli/, so that the program is built as app/fairlead-cli.
fairlead_cli = executable('fairlead-cli', cli_sources, language_source, dependencies: cli_deps, install: true)
