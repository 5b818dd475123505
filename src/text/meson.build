text_feature = get_option('text').require(font_internal.found(), error_message: 'it needs a font loader')
harfbuzz = dependency('harfbuzz', version: '>= 3', include_type: 'system', required: text_feature)
icu = dependency('icu-uc', include_type: 'system', required: text_feature)
if not harfbuzz.found() or not icu.found()
  subdir_done()
endif

fontconfig = dependency('fontconfig', required: get_option('fontconfig'))
text_dependencies = [libm, harfbuzz, icu, fontconfig]

text_sources = files(
  'align.c', 'arrange.c', 'breaks.c', 'caret.c', 'decorate.c', 'distinct.c', 'drawing.c',
  'face.c', 'fallback.c', 'fit.c', 'harfbuzz.c', 'hinted.c', 'ink.c', 'itemize.c', 'kerning.c',
  'layout.c', 'mask.c', 'opentype.c', 'paint.c', 'place.c', 'recycler.c', 'runs.c', 'search.c', 'spacing.c',
  'tint.c', 'typesetter.c', 'union.c', 'variants.c', 'words.c', 'wrap.c',
)
if fontconfig.found()
  text_sources += files(
    'fontconfig/catalog.c', 'fontconfig/family.c', 'fontconfig/installed.c',
    'fontconfig/likeness.c', 'fontconfig/wishes.c',
  )
else
  text_sources += files('installed_none.c')
endif

text_archive = static_library('burin-text-internal', text_sources,
  c_args: strict,
  include_directories: private_include,
  dependencies: text_dependencies,
  gnu_symbol_visibility: 'hidden',
)
if fontconfig.found()
  # Never built; it tells the linter how to read the file that this build leaves out.
  static_library('without-fontconfig', 'installed_none.c',
    c_args: strict,
    include_directories: private_include,
    dependencies: text_dependencies,
    build_by_default: false,
  )
endif
text_internal = declare_dependency(
  link_with: text_archive,
  compile_args: '-DBURIN_HAS_TEXT',
  dependencies: [font_internal, text_dependencies],
)
libraries += {
  'name': 'burin-text',
  'description': 'Text layout and drawing for Burin',
  'archive': text_archive,
  'dependencies': text_dependencies,
  'headers': ['opentype.h', 'runs.h', 'text.h'],
}
