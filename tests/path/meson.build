path_support = declare_dependency(
  link_with: static_library('path-support', 'band.c', 'shapes.c',
    dependencies: [reference, cmocka],
  ),
  dependencies: [reference, cmocka],
)

foreach name : ['conic', 'svg', 'silhouette', 'stroke', 'embolden', 'ruler', 'flatten', 'faults']
  test('path-' + name, executable('test-path-' + name, name + '.c', dependencies: path_support))
endforeach

if font_internal.found()
  test('path-glyphs',
    executable('test-path-glyphs', 'glyphs.c', dependencies: [path_support, font_internal]),
  )
endif
