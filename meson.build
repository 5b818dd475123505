project('burin', 'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.0',
  # -O3 is no faster here, and a quarter larger.
  default_options: ['c_std=c11', 'optimization=2', 'debug=false', 'warning_level=2', 'default_library=both'],
)

cc = meson.get_compiler('c')
pkgconfig = import('pkgconfig')

# Fused multiply-adds round differently, and every kernel must give the same bytes.
add_project_arguments(
  cc.get_supported_arguments('-ffp-contract=off', '-fno-math-errno', '-fno-semantic-interposition'),
  '-DBURIN_VERSION="@0@"'.format(meson.project_version()),
  language: 'c',
)

# The instruction sets that kernels are compiled for, each with its flags.
vector_sets = {
  'x86_64': {
    'sse2': [],
    'avx2': ['-mavx2', '-mbmi', '-mbmi2', '-mpopcnt'],
    'avx512': ['-mavx512f', '-mavx512bw', '-mavx512dq', '-mavx512vl', '-mbmi', '-mbmi2', '-mpopcnt'],
  },
  'aarch64': {'neon': []},
  'wasm32': {'simd128': ['-msimd128']},
}
instruction_sets = {'scalar': []}
if cc.get_argument_syntax() == 'gcc' and host_machine.endian() == 'little'
  foreach isa, flags : vector_sets.get(host_machine.cpu_family(), {})
    if isa in get_option('vector_kernels')
      instruction_sets += {isa: flags}
    endif
  endforeach
endif
foreach isa : instruction_sets.keys()
  add_project_arguments('-DBURIN_HAS_' + isa.to_upper(), language: 'c')
endforeach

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
