# The chart is saved by the command's own code.
if not cli_common.found()
  subdir_done()
endif

bench_flatten = executable('bench-flatten',
  'chart.c', 'drift.c', 'main.c', 'paired.c', 'schemes.c', 'trial.c', sketch_sources,
  dependencies: [bench_common, cli_common, cli_libraries],
)
benchmark('flatten', bench_flatten, args: meson.current_build_dir(), timeout: 600)
run_target('flattening-docs', command: [find_program('update-docs.sh'), bench_flatten])
