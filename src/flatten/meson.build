core_sources += files('clipped.c', 'lines.c', 'polyline.c', 'walk.c')
kernel_sources += files('equal_steps.c', 'flatten.c', 'forward.c', 'horner.c', 'subdivision.c')
