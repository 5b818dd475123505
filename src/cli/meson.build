cli_common = dependency('', required: false)
libpng = dependency('libpng', required: get_option('cli'))
if not libpng.found()
  subdir_done()
endif

# What the subcommands share.
cli_common_args = ['-D_XOPEN_SOURCE=700', '-D_DEFAULT_SOURCE']
cli_common_needs = [text_internal, font_internal, core_internal, libpng, dependency('zlib'), dependency('threads')]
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

# Loading shared libraries takes most of the time that a line of text does, ICU's and its C++
# runtime above all. Archives that come first on the linker's line leave those libraries unneeded.
quick_start = get_option('quick_start').require(cli_text.found() and cc.get_linker_id() == 'ld.bfd',
  error_message: 'it needs burin text and the GNU linker',
).disable_auto_if(get_option('b_sanitize') != 'none' or get_option('optimization') == '0')
archives = []
quick_parts = []
if not quick_start.disabled()
  archives = ['-static-libgcc']
  foreach name : ['icuuc', 'stdc++', 'jansson'] + (fontconfig.found() ? ['fontconfig', 'expat'] : [])
    archives += '-l:lib@0@.a'.format(name)
  endforeach
  # icu_data.c finds the data by name, so they must be where the loader looks by itself.
  icu_version = icu.version().split('.')[0]
  data_loads = not meson.is_cross_build() and cc.run(
    '#include <dlfcn.h>\nint main(void) { return !dlopen("libicudata.so.@0@", RTLD_LAZY); }'.format(icu_version),
    dependencies: cc.find_library('dl', required: false),
    name: 'loading the data of ICU',
  ).returncode() == 0
  if data_loads and cc.has_multi_link_arguments(archives)
    quick_parts = declare_dependency(
      sources: 'icu_data.c',
      link_args: [
        '-Wl,--wrap=udata_open_@0@,--wrap=udata_openChoice_@0@'.format(icu_version),
        cc.get_supported_link_arguments('-Wl,--gc-sections', '-Wl,-z,now', '-Wl,-z,pack-relative-relocs'),
      ],
      dependencies: cc.find_library('dl', required: false),
    )
  else
    assert(quick_start.auto(), 'quick_start needs a system ICU and these archives: ' + ' '.join(archives))
    archives = []
  endif
endif

burin_exe = executable('burin', 'main.c',
  c_args: strict,
  link_args: archives,
  dependencies: [cli_all, quick_parts],
  install: true,
)

subdir('manual')
