core_sources += files('chains.c', 'order.c', 'piece.c', 'row.c', 'sweep_line.c', 'tracer.c')
core_sources += files('contacts.c', 'local.c', 'probe.c')
kernel_sources += files('sift.c', 'survey.c')
