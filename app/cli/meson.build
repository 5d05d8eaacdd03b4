cli_sources = files(
  'check.c',
  'command.c',
  'commands.c',
  'input.c',
  'main.c',
  'methods.c',
  'progress.c',
  'replan.c',
  'report.c',
  'search.c',
  'solve.c',
)
cli_deps = [data_dep]
