core_sources += files('clipped.c', 'lines.c', 'polyline.c')
kernel_sources += files('forward.c', 'horner.c', 'subdivision.c')
