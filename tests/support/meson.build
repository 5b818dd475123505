test_support = declare_dependency(
  include_directories: include_directories('..'),
  compile_args: [
    '-D_XOPEN_SOURCE=700',
    '-DSOURCE_ROOT="@0@"'.format(meson.project_source_root()),
  ],
  dependencies: core_internal,
)

with_fonttools = find_program('with-fonttools.sh')
