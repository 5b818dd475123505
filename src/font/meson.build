freetype = dependency('freetype2', version: '>= 23', required: get_option('freetype'))
if not freetype.found()
  subdir_done()
endif

font_sources = files('color.c', 'file.c', 'font.c', 'glyf.c', 'glyph.c', 'names.c', 'paint.c', 'sfnt.c')
font_headers = ['cache.h', 'font.h']
font_dependencies = [libm, dependency('threads')]
font_loaders = []

if freetype.found()
  font_sources += files(
    'freetype/contours.c',
    'freetype/face.c',
    'freetype/library.c',
    'freetype/loader.c',
    'freetype/pictures.c',
    'freetype/variations.c',
  )
  font_dependencies += freetype
  font_loaders += '-DBURIN_HAS_FREETYPE'
endif

font_archive = static_library('burin-font-internal', font_sources, cache_sources,
  c_args: strict + font_loaders,
  include_directories: private_include,
  dependencies: font_dependencies,
  gnu_symbol_visibility: 'hidden',
)
font_internal = declare_dependency(
  link_with: font_archive,
  compile_args: font_loaders,
  dependencies: [core_internal, font_dependencies],
)
libraries += {
  'name': 'burin-font',
  'description': 'Font loaders, glyph cache and atlas for Burin',
  'archive': font_archive,
  'dependencies': font_dependencies,
  'headers': font_headers,
}
