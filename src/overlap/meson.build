core_sources += files('chains.c', 'order.c', 'piece.c', 'proof.c', 'row.c', 'sweep.c', 'tracer.c')
kernel_sources += files('apart.c', 'nesting.c')
