solver_sources += files('berth-use.c', 'coast.c', 'fleet-study.c', 'passage.c', 'replay.c', 'sea-routes.c', 'slack.c', 'steps.c', 'stress.c', 'tanks.c', 'weather.c')
