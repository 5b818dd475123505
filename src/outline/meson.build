core_sources += files('bounds.c', 'builder.c', 'finish.c', 'points.c', 'walk.c')
kernel_sources += files('packed.c', 'segmenting.c')
