render_tests = {
  'contract': {},
  'modes': {'dependencies': reference},
  'distance': {'sources': 'true_distance.c'},
}
if font_internal.found() and freetype.found()
  render_tests += {
    'glyphs': {'sources': 'true_distance.c', 'dependencies': [font_internal, freetype.as_system()]},
  }
endif

foreach name, needs : render_tests
  test('render-' + name, executable('test-' + name, name + '.c', needs.get('sources', []),
    dependencies: [test_support, cmocka, needs.get('dependencies', [])],
  ))
endforeach
