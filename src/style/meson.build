cache_sources += files('styler.c')
