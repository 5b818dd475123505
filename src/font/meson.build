freetype = dependency('freetype2', version: '>= 23', required: get_option('freetype'))
stb = dependency('stb', include_type: 'system', required: get_option('stb'))

# stb/cff.c uses private names of this release, whose number is only in its first comment.
if stb.found()
  stb_header = stb.get_variable('includedir', default_value: '') / 'stb_truetype.h'
  if not import('fs').is_file(stb_header)
    warning('cannot check that stb_truetype is version 1.26')
  elif not import('fs').read(stb_header).contains('stb_truetype.h - v1.26 ')
    stb_allowed = get_option('stb').require(false, error_message: 'it needs stb_truetype 1.26')
    warning('stb_truetype is not version 1.26, so its loader is left out')
    stb = dependency('', required: stb_allowed)
  endif
endif

font_sources = files('file.c', 'font.c', 'glyph.c', 'names.c', 'pixels.c', 'sfnt.c')
font_sources += files('stream_posix.c', 'stream_stdio.c', 'stream_windows.c')
font_sources += files(
  'color/brushes.c',
  'color/colr.c',
  'color/draw.c',
  'color/measure.c',
  'color/parts.c',
  'color/render.c',
  'color/shape.c',
  'color/walk.c',
  'decode/arithmetic.c',
  'decode/avar.c',
  'decode/cff.c',
  'decode/charstring.c',
  'decode/cmap.c',
  'decode/composite.c',
  'decode/decode.c',
  'decode/dict.c',
  'decode/fvar.c',
  'decode/glyf.c',
  'decode/gvar.c',
  'decode/hmtx.c',
  'decode/infer.c',
  'decode/kern.c',
  'decode/mvar.c',
  'decode/simple.c',
  'decode/store.c',
)
font_headers = ['cache.h', 'font.h', 'glyph.h', 'paint.h', 'style.h']
font_dependencies = [libm]
if host_machine.system() not in ['windows', 'wasi', 'none']
  font_dependencies += dependency('threads')
endif
font_loaders = []
font_objects = []

if freetype.found()
  font_sources += files(
    'freetype/adapter.c',
    'freetype/contours.c',
    'freetype/face.c',
    'freetype/install.c',
    'freetype/library.c',
    'freetype/loader.c',
    'freetype/module.c',
    'freetype/pictures.c',
    'freetype/raster.c',
    'freetype/strikes.c',
    'freetype/variations.c',
    'freetype/woff.c',
  )
  font_headers += 'freetype.h'
  font_dependencies += freetype
  font_loaders += '-DBURIN_HAS_FREETYPE'
endif

# The header is compiled in, since the shared library aborts on an assertion. On a damaged font its
# arithmetic overflows, and must wrap for its own range checks to hold.
if stb.found()
  stb_sources = files('stb/cff.c', 'stb/loader.c', 'stb/truetype.c')
  font_objects += static_library('burin-stb', stb_sources,
    c_args: strict + cc.get_supported_arguments('-fwrapv', '-fno-sanitize=shift-base,pointer-overflow'),
    include_directories: private_include,
    dependencies: stb.partial_dependency(compile_args: true, includes: true),
    gnu_symbol_visibility: 'hidden',
  ).extract_all_objects(recursive: false)
  font_loaders += '-DBURIN_HAS_STB'
endif

font_archive = static_library('burin-font-internal', font_sources, cache_sources,
  objects: font_objects,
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
