cli_common_sources += files('input.c', 'output.c')
