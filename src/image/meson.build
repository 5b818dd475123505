core_sources += files('composite.c', 'resample.c', 'tone.c')
kernel_sources += files('blend.c')
