cli_common = dependency('', required: false)
libpng = dependency('libpng', required: get_option('cli'))
if not libpng.found()
  subdir_done()
endif

subdir('common')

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
burin_exe = executable('burin', 'main.c', c_args: strict, dependencies: cli_all, install: true)

subdir('manual')
