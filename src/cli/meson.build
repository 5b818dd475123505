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

# Loading shared libraries takes most of the time that a line of text does, ICU's and its C++
# runtime above all. Archives that come first on the linker's line leave those libraries unneeded.
quick_start = get_option('quick_start').require(cli_text.found() and cc.get_linker_id() == 'ld.bfd',
  error_message: 'it needs burin text and the GNU linker',
).disable_auto_if(get_option('b_sanitize') != 'none' or get_option('optimization') == '0')
archives = []
if not quick_start.disabled()
  foreach name : ['icuuc', 'icudata', 'stdc++', 'jansson'] + (fontconfig.found() ? ['fontconfig', 'expat'] : [])
    archives += '-l:lib@0@.a'.format(name)
  endforeach
  archives += '-static-libgcc'
  if not cc.has_multi_link_arguments(archives)
    assert(quick_start.auto(), 'quick_start needs these static libraries: ' + ' '.join(archives))
    archives = []
  endif
endif

burin_exe = executable('burin', 'main.c',
  c_args: strict,
  link_args: archives,
  dependencies: cli_all,
  install: true,
)

subdir('manual')
