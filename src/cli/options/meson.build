cli_common_sources += files('color.c', 'groups.c', 'help.c', 'idle.c', 'options.c', 'values.c')
