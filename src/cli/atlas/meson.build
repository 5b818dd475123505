if cli_text.found()
  cli_commands += 'atlas'
  cli_sources += files('bmfont.c', 'characters.c', 'command.c', 'json.c', 'pack.c', 'render.c', 'save.c')
endif
