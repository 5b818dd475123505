jansson = dependency('jansson', required: get_option('cli').enabled() and get_option('text').enabled())
expat = dependency('expat', required: get_option('cli').enabled() and get_option('text').enabled())
cli_text = dependency('', required: false)
if not text_internal.found() or not jansson.found() or not expat.found()
  subdir_done()
endif

# A library, so that tests and fuzzers can call the batch reader.
cli_text = declare_dependency(
  link_with: static_library('cli-text',
    files(
      'batch.c', 'crop.c', 'entries.c', 'faces.c', 'font_cache.c', 'frame.c', 'idle.c', 'json.c',
      'line.c', 'page.c', 'pixels.c', 'runs.c', 'settings.c', 'svg.c', 'svg_glyphs.c',
      'svg_paints.c', 'text.c', 'warnings.c',
      'markup/fonts.c', 'markup/markup.c', 'markup/tags.c',
    ),
    c_args: strict,
    dependencies: [cli_common, expat, jansson],
  ),
  dependencies: [cli_common, expat, jansson],
)
cli_commands += 'text'
cli_dependencies += cli_text
