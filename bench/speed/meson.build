speed_sources = files('from_file.c', 'hb_racer.c', 'main.c', 'racers.c', 'rivals.c', 'scaling.c', 'targets.c')
speed_flags = []

cairo = dependency('cairo', required: false, include_type: 'system')
if cairo.found()
  speed_sources += files('cairo_racer.c')
  speed_flags += '-DHAVE_CAIRO'
endif

hb_raster = dependency('harfbuzz-raster', required: false, include_type: 'system')
if hb_raster.found()
  speed_flags += '-DHAVE_HB_RASTER'
endif

benchmark('speed',
  executable('bench-speed', speed_sources,
    c_args: speed_flags,
    dependencies: [bench_common, cairo, hb_raster, dependency('threads')],
  ),
  timeout: 900,
)
