benchmark('stack',
  executable('bench-stack', 'stack.c', dependencies: [bench_common, dependency('threads')]),
  timeout: 300,
)

freetype_draw = executable('bench-draw', 'draw.c', c_args: '-DWITH_FREETYPE', dependencies: bench_common)
benchmark('kernels', find_program('kernels.py'),
  args: [freetype_draw, meson.current_build_dir() / 'two-files'],
  timeout: 900,
)
