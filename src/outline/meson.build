core_sources += files('bounds.c', 'builder.c', 'finish.c', 'packed.c', 'walk.c')
