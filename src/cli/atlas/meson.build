if cli_text.found()
  cli_commands += 'atlas'
  cli_sources += files(
    'bmfont.c', 'characters.c', 'charset.c', 'command.c', 'json.c', 'kerning.c', 'pack.c', 'render.c',
    'save.c', 'wishes.c',
  )
endif
