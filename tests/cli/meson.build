# The folders here mirror those of src/cli.
if not is_variable('burin_exe')
  subdir_done()
endif

cli_test_env = {'LSAN_OPTIONS': 'suppressions=@0@/leaks.txt:print_suppressions=0'.format(meson.current_source_dir())}

# Each script takes the command, and then any `args`.
cli_scripts = {'files/output': {'suite': 'slow'}, 'files/target': {}, 'path/path': {}, 'inspect/inspect': {}}
if is_variable('man_page')
  cli_scripts += {
    'manual/manual': {'suite': 'slow', 'args': man_page},
    'manual/completion': {'suite': 'slow', 'args': bash_completion},
  }
endif
if freetype.found() and text_internal.found()
  cli_scripts += {'info/info': {}}
endif
if cli_text.found() and freetype.found()
  cli_scripts += {'options/idle': {}, 'options/values': {}}
endif
if cli_text.found() and fontconfig.found()
  cli_scripts += {'font/open': {}, 'manual/docs': {'suite': 'slow'}}
endif
# Sanitizers cannot run in the small address space that the tests of limits allow.
if cli_text.found() and freetype.found() and get_option('b_sanitize') == 'none' and get_option('optimization') != '0'
  cli_scripts += {'options/limits': {}}
endif
foreach name, script : cli_scripts
  test('cli-' + name.replace('/', '-'), find_program(name + '.sh'),
    args: [burin_exe, script.get('args', [])],
    env: cli_test_env,
    suite: script.get('suite', []),
    timeout: 120,
  )
endforeach

# Shared libraries export only what is public, so this links only if the command needs no more.
if get_option('default_library') != 'static'
  test('cli-as-an-outsider',
    executable('burin-outsider', cli_main, dependencies: [cli_all, public_dependencies[libraries[-1]['name']]]),
    args: ['path', 'M0 0h9v9z', '-o', '/dev/null'],
  )
endif

subdir('atlas')
subdir('compare')

if not cli_text.found() or not is_variable('text_fixture')
  subdir_done()
endif

test('cli-font-opentype', executable('test-cli-font-opentype', 'font/opentype.c',
  dependencies: [test_support, cmocka, cli_common, cli_libraries],
))

cli_test_needs = [test_support, cmocka, font_internal, libpng, jansson]
cli_runner = static_library('cli-runner', 'runner.c', dependencies: cli_test_needs)
cli_programs = {
  'files/decode': [],
  'options/usage': [],
  'picture/formats': [],
  'text/batch': [],
  'text/frame': [],
  'text/glyph_kinds': [],
  'text/limits': 'slow',
  'text/markup': [],
  'text/pango': 'slow',
  'text/pictures': [],
}
foreach path, suite : cli_programs
  name = 'cli-' + path.replace('/', '-')
  test(name,
    executable('test-' + name, path + '.c',
      link_with: [cli_runner, font_test_common],
      dependencies: cli_test_needs,
    ),
    env: cli_test_env + {'BURIN': burin_exe.full_path()},
    depends: burin_exe,
    suite: suite,
    timeout: 120,
  )
endforeach
