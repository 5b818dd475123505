jansson = dependency('jansson', version: '>= 2.13', required: get_option('cli'))
if not (jansson.found() and freetype.found() and text_internal.found())
  subdir_done()
endif

# The tests use its parts too.
compare_needs = [cli_common, freetype.as_system(), harfbuzz, jansson]
compare_parts = declare_dependency(
  link_with: static_library('cli-compare',
    files(
      'drawing/drawer.c', 'drawing/image.c', 'drawing/peer.c', 'drawing/standard.c', 'drawing/workers.c',
      'baseline/hex.c', 'baseline/json.c', 'baseline/measure.c', 'baseline/read.c', 'baseline/survey.c',
      'baseline/values.c', 'baseline/write.c',
      'report/hash_set.c', 'report/html.c', 'report/junit.c', 'report/print.c', 'report/print_json.c',
      'report/report.c', 'report/words.c',
      'layout/match.c', 'layout/measures.c', 'layout/rules.c', 'layout/samples.c', 'layout/sets.c',
      'layout/shaper.c', 'layout/shaping.c',
    ),
    c_args: strict,
    dependencies: compare_needs,
  ),
  dependencies: compare_needs,
)

cli_commands += 'compare'
cli_sources += files(
  'check.c', 'choice.c', 'command.c', 'illustrate.c', 'instances.c', 'judge.c', 'report/sheet.c',
  'setup.c', 'shapes.c',
)
cli_dependencies += compare_parts
