cli_common_sources += files('default_font.c', 'font.c')
