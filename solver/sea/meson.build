solver_sources += files('berth-use.c', 'replay.c', 'steps.c', 'stress.c', 'tanks.c', 'weather.c')
