font_test_needs = [test_support, cmocka, font_internal]
font_tests = ['damage', 'layers', 'memory', 'open', 'pixels', 'threads']
font_tests += ['decode/cff', 'decode/cmap', 'decode/glyf', 'decode/variations']
font_tests += ['color/draw', 'color/walk']
if judge_harfbuzz.found()
  font_tests += 'decode/harfbuzz'
  font_test_needs += reference_glyphs
endif
if freetype.found()
  font_tests += ['adapter', 'features', 'strikes', 'woff']
  if judge_harfbuzz.found()
    font_tests += 'module'
    font_test_needs += reference
  endif
  if stb.found()
    font_tests += 'agreement'
  endif
  if libpng.found()
    font_tests += 'pictures'
    font_test_needs += libpng
  endif
endif

font_test_common = static_library('font-test-common', 'color/paints.c', 'common.c', 'maker.c',
  dependencies: font_test_needs,
)
# These stand in for a FreeType that was built without a codec.
font_test_mocks = {'woff': '-Wl,--wrap=FT_Open_Face', 'pictures': '-Wl,--wrap=FT_Load_Glyph'}
foreach name : font_tests
  test('font-' + name.replace('/', '-'),
    executable('test-font-' + name.replace('/', '-'), name + '.c',
      link_with: font_test_common,
      link_args: font_test_mocks.get(name, []),
      dependencies: font_test_needs,
    ),
    timeout: 120,
  )
endforeach
