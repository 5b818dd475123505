cairo = dependency('cairo', required: false, include_type: 'system')

benchmark('speed',
  executable('bench-speed', 'main.c', 'racers.c', 'targets.c', 'rivals.c', 'scaling.c',
    cairo.found() ? 'cairo_racer.c' : [],
    c_args: cairo.found() ? '-DHAVE_CAIRO' : [],
    dependencies: [bench_common, cairo, dependency('threads')],
  ),
  timeout: 900,
)
