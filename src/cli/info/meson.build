if font_internal.found()
  cli_commands += 'info'
  cli_sources += files('info.c')
endif
