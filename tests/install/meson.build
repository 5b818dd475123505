bash = find_program('bash', required: false)
if not bash.found() or meson.is_cross_build()
  subdir_done()
endif

# Instrumented builds gain symbols of their own.
plain_build = get_option('b_sanitize') == 'none' and not get_option('b_coverage')
foreach entry : plain_build ? libraries : []
  test('headers-' + entry['name'], find_program('headers.sh'), args: entry['headers'])
  if get_option('default_library') == 'both'
    built = built_libraries[entry['name']]
    test('symbols-' + entry['name'], find_program('symbols.sh'),
      args: [built.get_shared_lib(), built.get_static_lib(), entry['headers']],
    )
  endif
endforeach

building_tests = ['core-alone']
if font_internal.found()
  building_tests += 'thread-sanitizer'
endif
if text_internal.found() and is_variable('burin_exe') and freetype.found() and stb.found()
  building_tests += ['dist', 'stb-alone', 'wrap']
endif
foreach name : building_tests
  test(name, find_program(name + '.sh'), suite: 'slow', timeout: 600)
endforeach
