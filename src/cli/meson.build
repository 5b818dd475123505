cli_common = dependency('', required: false)
cli_feature = get_option('cli').disable_auto_if(meson.is_subproject())
libpng = dependency('libpng', required: cli_feature)
cli_icu = dependency('icu-uc', include_type: 'system', required: cli_feature)
if not libpng.found() or not cli_icu.found()
  subdir_done()
endif

# What the subcommands share.
cli_common_args = ['-D_XOPEN_SOURCE=700', '-D_DEFAULT_SOURCE']
# It is compiled against the libraries' headers, and whoever links it supplies their code.
cli_libraries = [text_internal, font_internal, core_internal]
cli_headers = declare_dependency(dependencies: cli_libraries).partial_dependency(compile_args: true, includes: true)
cli_common_needs = [cli_headers, libm, libpng, cli_icu, dependency('zlib'), dependency('threads')]
cli_default_font = meson.project_source_root() / 'fonts' / 'NotoSans-Regular.ttf'
cli_common_sources = []
foreach folder : ['messages', 'options', 'files', 'picture', 'font']
  subdir(folder)
endforeach
cli_common = declare_dependency(
  link_with: static_library('cli-common', cli_common_sources,
    c_args: strict + cli_common_args + ['-DDEFAULT_FONT="@0@"'.format(cli_default_font)],
    dependencies: cli_common_needs,
  ),
  compile_args: cli_common_args,
  dependencies: cli_common_needs,
)

# A subcommand's folder adds its name to `cli_commands`, and to the other two what it needs. Its
# sources define `const cli_command NAME_command`.
cli_commands = []
cli_sources = []
cli_dependencies = []
foreach folder : ['text', 'path', 'compare', 'atlas', 'inspect', 'info']
  subdir(folder)
endforeach

command_list = ''
foreach name : cli_commands
  command_list += 'COMMAND(@0@) '.format(name)
endforeach
command_list_header = configure_file(
  output: 'command_list.h',
  configuration: {'COMMAND_LIST': command_list},
)

cli_all = declare_dependency(
  link_with: static_library('cli-commands', 'commands.c', command_list_header, cli_sources,
    c_args: strict,
    dependencies: [cli_common, cli_dependencies],
  ),
  dependencies: [cli_common, cli_dependencies],
)

# The command carries its own copy of the libraries, so that it runs from wherever it is put.
cli_main = files('main.c')
burin_exe = executable('burin', cli_main, c_args: strict, dependencies: [cli_all, cli_libraries], install: true)

subdir('manual')
