cli_common_sources += files('deflate.c', 'pgm.c', 'picture.c', 'png.c', 'preview.c', 'rows.c', 'scene.c')
