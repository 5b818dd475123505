if not font_internal.found()
  subdir_done()
endif

font_test_needs = [test_support, cmocka, font_internal]
font_tests = ['cff', 'cmap', 'damage', 'layers', 'memory', 'open', 'threads', 'truetype']
if freetype.found()
  font_tests += ['adapter', 'features']
  if stb.found()
    font_tests += 'agreement'
  endif
  if libpng.found()
    font_tests += 'pictures'
    font_test_needs += libpng
  endif
endif

font_test_common = static_library('font-test-common', 'common.c', 'maker.c',
  dependencies: font_test_needs,
)
foreach name : font_tests
  test('font-' + name,
    executable('test-font-' + name, name + '.c',
      link_with: font_test_common,
      dependencies: font_test_needs,
    ),
    timeout: 120,
  )
endforeach
