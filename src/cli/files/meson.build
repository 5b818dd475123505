cli_common_sources += files('decode.c', 'input.c', 'output.c', 'target.c')
