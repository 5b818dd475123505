bench_dependencies = [
  font_internal,
  test_support,
  dependency('freetype2', include_type: 'system'),
  dependency('stb', include_type: 'system').partial_dependency(compile_args: true, includes: true),
]

bench_common = declare_dependency(
  link_with: static_library('bench-common', 'command.c', 'glyphs.c', 'stb.c', 'timer.c',
    c_args: '-Wno-unused-function',
    include_directories: '..',
    dependencies: bench_dependencies,
  ),
  include_directories: '..',
  dependencies: bench_dependencies,
)
