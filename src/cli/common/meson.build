cli_common_args = ['-D_XOPEN_SOURCE=700', '-D_DEFAULT_SOURCE']
cli_common_needs = [text_internal, font_internal, core_internal, libpng, dependency('zlib'), dependency('threads')]
cli_default_font = meson.project_source_root() / 'fonts' / 'NotoSans-Regular.ttf'

cli_common = declare_dependency(
  link_with: static_library('cli-common',
    files(
      'color.c', 'default_font.c', 'deflate.c', 'error.c', 'font.c', 'groups.c', 'help.c', 'input.c',
      'options.c', 'output.c', 'pgm.c', 'picture.c', 'png.c', 'preview.c', 'progress.c', 'rows.c',
      'scene.c', 'suggest.c', 'values.c',
    ),
    c_args: strict + cli_common_args + ['-DDEFAULT_FONT="@0@"'.format(cli_default_font)],
    dependencies: cli_common_needs,
  ),
  compile_args: cli_common_args,
  dependencies: cli_common_needs,
)
