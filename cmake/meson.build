# The package that find_package(burin) reads. CMakeLists.txt fills in the same templates.
has_text = text_internal.found()
package = {
  'version': meson.project_version(),
  'libdir': get_option('prefix') / get_option('libdir'),
  'includedir': get_option('prefix') / get_option('includedir'),
  'is_shared': get_option('default_library') == 'static' ? 'OFF' : 'ON',
  'components': has_text ? 'core;font;text' : 'core;font',
  'font_modules': freetype.found() ? 'freetype2' : '',
  'text_modules': has_text and fontconfig.found() ? 'harfbuzz;icu-uc;fontconfig' : 'harfbuzz;icu-uc',
}
foreach file : ['burin-config.cmake', 'burin-config-version.cmake']
  configure_file(
    input: file + '.in',
    output: file,
    format: 'cmake@',
    configuration: package,
    install_dir: get_option('libdir') / 'cmake' / 'burin',
  )
endforeach
