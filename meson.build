project('burin', 'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.0',
  default_options: ['c_std=c11', 'buildtype=release', 'warning_level=2', 'default_library=both'],
)

cc = meson.get_compiler('c')
pkgconfig = import('pkgconfig')

# Fused multiply-adds round differently, and every kernel must give the same bytes.
add_project_arguments(
  cc.get_supported_arguments('-ffp-contract=off', '-fno-math-errno', '-fno-semantic-interposition'),
  '-DBURIN_VERSION="@0@"'.format(meson.project_version()),
  language: 'c',
)
strict = cc.get_supported_arguments('-Wconversion', '-Wshadow', '-Wmissing-prototypes', '-Wvla')

public_include = include_directories('include')
private_include = include_directories('include', 'src')
libm = cc.find_library('m', required: false)

subdir('fonts')
subdir('src')
subdir('examples')
subdir('tests')
if get_option('benchmarks')
  subdir('bench')
endif
