core_sources += files('bands.c', 'raster.c')
kernel_sources += files('accumulate.c', 'pick.c', 'portable.c', 'sweep.c')
