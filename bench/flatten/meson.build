# The chart is saved by the command's own code.
if not cli_common.found()
  subdir_done()
endif

benchmark('flatten',
  executable('bench-flatten', 'chart.c', 'drift.c', 'main.c', 'schemes.c', 'trial.c', sketch_sources,
    dependencies: [bench_common, cli_common],
  ),
  args: meson.current_build_dir(),
  timeout: 600,
)
