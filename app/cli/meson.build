cli_sources = files()
cli_deps = [data_dep]
