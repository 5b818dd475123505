atlas_json = dependency('jansson', version: '>= 2.11', required: get_option('cli'))
if text_internal.found() and atlas_json.found()
  cli_commands += 'atlas'
  cli_sources += files('bmfont.c', 'characters.c', 'command.c', 'json.c', 'kerning.c', 'pack.c', 'save.c')
  cli_dependencies += atlas_json
endif
