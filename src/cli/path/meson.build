cli_commands += 'path'
cli_sources += files('data.c', 'path.c')
