if not font_internal.found() or not freetype.found()
  subdir_done()
endif

foreach name : ['keys', 'room', 'churn', 'threads']
  test('cache-' + name, executable('test-' + name, name + '.c',
    dependencies: [test_support, cmocka, font_internal],
  ))
endforeach
