if not is_variable('cli_text') or not cli_text.found()
  subdir_done()
endif

benchmark('commands',
  executable('bench-commands', 'inputs.c', 'main.c', c_args: '-D_DEFAULT_SOURCE', dependencies: bench_common),
  args: [burin_exe, meson.current_build_dir()],
  timeout: 600,
)
