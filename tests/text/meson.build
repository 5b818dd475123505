if not text_internal.found() or not freetype.found() or not stb.found()
  subdir_done()
endif

text_test_needs = [test_support, cmocka, text_internal, reference]
text_fixture = static_library('text-fixture', 'fixture.c', dependencies: text_test_needs)

foreach name : ['boxes', 'bulk', 'caret', 'fallback', 'faults', 'itemize', 'joints', 'lines', 'opentype', 'runs', 'shaping', 'styles'] + (fontconfig.found() ? ['installed'] : [])
  test('text-' + name,
    executable('test-text-' + name, name + '.c',
      link_with: [text_fixture, font_test_common],
      dependencies: text_test_needs,
    ),
    timeout: 60,
  )
endforeach
