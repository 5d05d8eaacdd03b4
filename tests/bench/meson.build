benchmark('redraw', executable('bench-redraw', 'redraw.c', dependencies: draw_dep, build_by_default: false))
