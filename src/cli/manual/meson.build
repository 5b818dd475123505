# Both files are made by a program that links the subcommands, so the build must be able to run it.
if not meson.can_run_host_binaries()
  subdir_done()
endif

fill_template = executable('fill-template', 'fill_template.c', c_args: strict, dependencies: [cli_all, cli_libraries])

man_page = custom_target(
  input: 'burin.1.in',
  output: 'burin.1',
  command: [fill_template, '@INPUT@'],
  capture: true,
  install: true,
  install_dir: get_option('mandir') / 'man1',
)
bash_completion = custom_target(
  input: 'burin.bash.in',
  output: 'burin',
  command: [fill_template, '@INPUT@'],
  capture: true,
  install: true,
  install_dir: get_option('datadir') / 'bash-completion' / 'completions',
)
