cache_sources += files('atlas.c', 'cache.c', 'page.c')
