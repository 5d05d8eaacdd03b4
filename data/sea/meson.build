data_sources += files('sea-grids.c', 'sea-tables.c')
