render_tests = {'contract': [], 'modes': [], 'distance': [], 'multichannel': [font_internal]}
if font_internal.found() and freetype.found()
  render_tests += {'glyphs': [font_internal, freetype.as_system()]}
endif

foreach name, needs : render_tests
  test('render-' + name, executable('test-' + name, name + '.c', dependencies: [reference, cmocka, needs]))
endforeach
