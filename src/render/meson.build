core_sources += files('centres.c', 'distance.c', 'edges.c', 'lcd.c', 'mono.c', 'render.c', 'spans.c')
kernel_sources += files('nearest.c')
core_sources += files('channels.c', 'clashes.c', 'multichannel.c', 'sides.c')
