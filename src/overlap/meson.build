core_sources += files('chains.c', 'order.c', 'piece.c', 'row.c', 'sweep.c', 'tracer.c')
