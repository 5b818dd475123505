jansson = dependency('jansson', version: '>= 2.13', required: get_option('cli'))
if not (jansson.found() and freetype.found())
  subdir_done()
endif

# The tests use its parts too.
compare_needs = [cli_common, freetype.as_system(), jansson]
compare_parts = declare_dependency(
  link_with: static_library('cli-compare',
    files('baseline.c', 'check.c', 'glyphs.c', 'image.c', 'json.c', 'peer.c', 'print.c', 'report.c'),
    c_args: strict,
    dependencies: compare_needs,
  ),
  dependencies: compare_needs,
)

if text_internal.found()
  cli_commands += 'compare'
  cli_sources += files('choice.c', 'command.c', 'sheet.c')
  cli_dependencies += [compare_parts, text_internal]
endif
