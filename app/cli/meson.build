cli_sources = files(
  'check.c',
  'command.c',
  'commands.c',
  'import.c',
  'input.c',
  'main.c',
  'methods.c',
  'progress.c',
  'replan.c',
  'report.c',
  'search.c',
  'solve.c',
  'template.c',
)
cli_deps = [data_dep]
