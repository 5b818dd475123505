cache_sources += files('atlas.c', 'cache.c', 'outlines.c', 'page.c')
