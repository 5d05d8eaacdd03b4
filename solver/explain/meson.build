solver_sources += files('lateness.c', 'obstacle-task.c', 'obstacle.c', 'precheck.c', 'reasons.c')
