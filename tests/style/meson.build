if font_internal.found()
  test('style-styler', executable('test-styler', 'styler.c',
    dependencies: [test_support, cmocka, font_internal],
  ))
endif
