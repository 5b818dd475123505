core_sources += files('status.c', 'transform.c')
