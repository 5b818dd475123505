shape_support = declare_dependency(
  link_with: static_library('shape-support', 'band.c', 'shapes.c',
    dependencies: [reference, cmocka],
  ),
  dependencies: [reference, cmocka],
)

foreach name : ['conic', 'svg', 'silhouette', 'stroke', 'embolden', 'ruler', 'flatten', 'faults']
  test('shape-' + name, executable('test-shape-' + name, name + '.c', dependencies: shape_support))
endforeach

if font_internal.found()
  test('shape-glyphs',
    executable('test-shape-glyphs', 'glyphs.c', dependencies: [shape_support, font_internal]),
  )
endif

if is_variable('burin_exe')
  test('shape-commands', find_program('commands.sh'),
    args: [burin_exe, meson.project_source_root() / 'fonts'],
    timeout: 60,
  )
endif
