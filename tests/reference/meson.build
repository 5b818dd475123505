# Fuzzing explores the library, not its judges, which instrumenting makes many times slower.
is_fuzzing = ' '.join(get_option('c_args')).contains('fuzzer-no-link')
judge_args = is_fuzzing ? ['-fno-sanitize=all'] : []

# It is compiled with the public headers alone, so it can borrow nothing from src/.
reference = declare_dependency(
  link_with: static_library('reference',
    'chains.c', 'chord_list.c', 'chords.c', 'coverage.c', 'distance.c', 'error.c',
    c_args: strict + judge_args,
    include_directories: public_include,
  ),
  dependencies: test_support,
)

test('reference', executable('test-reference', 'test_reference.c', dependencies: [reference, cmocka]))

# HarfBuzz has given out outlines since version 4.
judge_harfbuzz = dependency('harfbuzz', version: '>= 4', include_type: 'system', required: false)
if judge_harfbuzz.found()
  reference_glyphs = declare_dependency(
    link_with: static_library('reference-glyphs', 'harfbuzz.c',
      c_args: strict,
      include_directories: public_include,
      dependencies: judge_harfbuzz,
    ),
    dependencies: [font_internal, judge_harfbuzz],
  )
endif
