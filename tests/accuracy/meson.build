sample_paths = declare_dependency(
  link_with: static_library('sample-paths', 'sample_path.c', dependencies: reference),
  dependencies: reference,
)

accuracy_tests = {'cases': [], 'local': [], 'properties': []}
if freetype.found()
  if judge_harfbuzz.found()
    accuracy_tests += {'fonts': reference_glyphs}
  endif
  if libpng.found()
    accuracy_tests += {'golden': [font_internal, libpng]}
  endif
endif
if is_variable('compare_parts')
  accuracy_tests += {'freetype': [compare_parts, cli_libraries]}
endif

foreach name, needs : accuracy_tests
  test('accuracy-' + name,
    executable('test-' + name, 'test_' + name + '.c', dependencies: [sample_paths, cmocka, needs]),
    suite: name == 'freetype' ? 'slow' : [],
    timeout: 180,
  )
endforeach
