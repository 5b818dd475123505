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

if find_program('python3', required: false).found()
  test('api-reference', find_program('../../tools/reference.py'), args: '--check')
endif

if 'arena' in examples
  test('example-arena', examples['arena'])
endif
foreach name : ['shortest', 'hello']
  if name in examples
    test('example-' + name, find_program('shortest.sh'), args: examples[name])
  endif
endforeach
if 'window' in examples and plain_build
  screenshot = executable('screenshot', 'screenshot.c',
    link_with: font_test_common,
    dependencies: [font_test_needs, text_internal],
  )
  test('example-window', find_program('window.sh'),
    args: [examples['window'], screenshot],
    timeout: 120,
  )
endif

if text_internal.found() and freetype.found()
  guide_code = custom_target('embedding.h',
    input: '../../docs/embedding.md',
    output: 'embedding.h',
    command: [find_program('extract-code.sh'), '@INPUT@'],
    capture: true,
  )
  test('embedding-guide', executable('test-guide', 'guide.c', guide_code,
    link_with: font_test_common,
    dependencies: [font_test_needs, text_internal],
  ))
endif

if text_internal.found() and is_variable('text_fixture')
  text_guide_code = custom_target('text_guide.h',
    input: '../../docs/text.md',
    output: 'text_guide.h',
    command: [find_program('extract-code.sh'), '@INPUT@'],
    capture: true,
  )
  test('text-guide', executable('test-text-guide', 'text_guide.c', text_guide_code,
    link_with: [text_fixture, font_test_common],
    dependencies: text_test_needs,
  ))
endif

building_tests = ['core-alone']
if freetype.found()
  building_tests += 'thread-sanitizer'
endif
if text_internal.found() and is_variable('burin_exe') and freetype.found() and stb.found()
  building_tests += ['dist', 'wrap']
endif
foreach name : building_tests
  test(name, find_program(name + '.sh'), suite: ['slow', 'install'], priority: 1, timeout: 600)
endforeach
