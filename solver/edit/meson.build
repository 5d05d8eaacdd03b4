solver_sources += files('cargo-move.c', 'deck-move.c', 'diff.c', 'drag.c', 'move.c', 'piece.c', 'pins.c', 'tug-move.c')
