core_sources += files('brush.c', 'composite.c', 'resample.c', 'tone.c')
kernel_sources += files('blend.c', 'modes.c', 'shade.c')
