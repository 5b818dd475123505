# Each folder of the core adds to these. Kernel sources are compiled once an instruction set.
core_sources = []
kernel_sources = []
foreach folder : ['base', 'simd', 'curve', 'overlap', 'outline', 'path', 'flatten', 'raster', 'render', 'image']
  subdir(folder)
endforeach

core_objects = []
foreach isa, flags : instruction_sets
  core_objects += static_library('kernels-' + isa, kernel_sources,
    c_args: strict + flags + ['-DBURIN_ISA=' + isa],
    include_directories: private_include,
    gnu_symbol_visibility: 'hidden',
  ).extract_all_objects(recursive: false)
endforeach

# The command, the tests and the benchmarks link the `_internal` archives, which hide nothing.
core_archive = static_library('burin-internal', core_sources,
  objects: core_objects,
  c_args: strict,
  include_directories: private_include,
  gnu_symbol_visibility: 'hidden',
)
core_internal = declare_dependency(
  link_with: core_archive,
  include_directories: private_include,
  dependencies: libm,
)

# What gets installed, lowest first. Each library links the one before it.
libraries = [{
  'name': 'burin',
  'description': 'Exact, fast rasterizer for glyph outlines',
  'archive': core_archive,
  'dependencies': [libm],
  'headers': ['base.h', 'brush.h', 'burin.h', 'composite.h', 'curve.h', 'flatten.h', 'outline.h', 'path.h', 'render.h'],
}]

# Each is replaced by its folder when the folder's dependencies are there.
font_internal = dependency('', required: false)
text_internal = dependency('', required: false)
cache_sources = []

subdir('style')
subdir('cache')
subdir('font')
subdir('text')

# By name, what a program outside the project sees: public headers and exported symbols.
public_dependencies = {}
built_libraries = {}
below = []
foreach entry : libraries
  built = library(entry['name'],
    objects: entry['archive'].extract_all_objects(recursive: true),
    include_directories: public_include, # for the .pc file of an uninstalled build
    link_with: below,
    link_args: cc.get_supported_link_arguments('-Wl,-Bsymbolic-functions'),
    dependencies: entry['dependencies'],
    version: meson.project_version(),
    soversion: 0,
    install: true,
  )
  pkgconfig.generate(built, description: entry['description'], requires: below)
  foreach header : entry['headers']
    install_headers('..' / 'include' / 'burin' / header, subdir: 'burin')
  endforeach
  built_libraries += {entry['name']: built}
  below = [built] + below
  public = declare_dependency(link_with: below, include_directories: public_include)
  meson.override_dependency(entry['name'], public)
  public_dependencies += {entry['name']: public}
endforeach

subdir('preload')
subdir('cli')
