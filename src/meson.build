# Each folder of the core adds to these. Kernel sources are compiled once an instruction set.
core_sources = []
kernel_sources = []
foreach folder : ['base', 'simd', 'curve', 'overlap', 'outline', 'shape', 'flatten', 'raster', 'render', 'image']
  subdir(folder)
endforeach

core_objects = []
foreach isa, flags : kernel_sources.length() > 0 ? instruction_sets : {}
  core_objects += static_library('kernels-' + isa, kernel_sources,
    c_args: strict + flags + ['-DBURIN_ISA=' + isa, '-DBURIN_ISA_IS_' + isa.to_upper()],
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

# Each is replaced by its folder when the folder's dependencies are there.
font_internal = dependency('', required: false)
text_internal = dependency('', required: false)
cache_sources = []

subdir('cache')
subdir('font')
subdir('text')
subdir('cli')
