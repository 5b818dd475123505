# Debian 12 has neither rival. They race if pkg-config finds them.
color_dependencies = [bench_common]
color_flags = []

hb_raster = dependency('harfbuzz-raster', include_type: 'system', required: false)
if hb_raster.found()
  color_dependencies += hb_raster
  color_flags += '-DHAS_HB_RASTER'
endif

new_cairo = dependency('cairo-ft', version: '>= 1.18', include_type: 'system', required: false)
hb_cairo = dependency('harfbuzz-cairo', include_type: 'system', required: false)
if new_cairo.found() and hb_cairo.found()
  color_dependencies += [new_cairo, hb_cairo]
  color_flags += '-DHAS_CAIRO'
endif

benchmark('color',
  executable('bench-color', 'cairo.c', 'hb_raster.c', 'main.c',
    c_args: color_flags,
    dependencies: color_dependencies,
  ),
  timeout: 300,
)
