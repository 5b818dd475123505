if not is_variable('cli_commands') or 'compare' not in cli_commands
  subdir_done()
endif

benchmark('compare',
  executable('bench-compare', 'main.c', c_args: '-D_DEFAULT_SOURCE', dependencies: bench_common),
  args: [burin_exe, cli_default_font, meson.current_build_dir()],
  timeout: 1200,
)
