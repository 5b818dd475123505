core_sources += files('bounds.c', 'builder.c', 'finish.c', 'packed.c', 'points.c', 'walk.c')
