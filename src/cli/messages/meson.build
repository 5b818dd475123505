cli_common_sources += files('error.c', 'progress.c', 'suggest.c')
