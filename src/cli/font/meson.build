cli_common_sources += files('axes.c', 'default_font.c', 'font.c', 'open.c', 'opentype.c', 'strikes.c', 'style.c')
