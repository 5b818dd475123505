project('burin', 'c',
  version: '0.2.0',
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

# A parent project's default is not to optimise, which makes the kernels many times slower.
if meson.is_subproject() and get_option('always_optimize') and get_option('optimization') == '0'
  add_project_arguments(cc.get_supported_arguments('-O2'), language: 'c')
endif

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

if host_machine.system() == 'windows' and get_option('default_library') != 'static'
  add_project_arguments('-DBURIN_API=__declspec(dllexport)', language: 'c')
endif

strict = cc.get_supported_arguments('-Wconversion', '-Wshadow', '-Wmissing-prototypes', '-Wvla')
if host_machine.system() == 'windows'
  strict += cc.get_supported_arguments('-Wno-float-conversion') # MinGW's isfinite sets it off
endif

public_include = include_directories('include')
private_include = include_directories('include', 'src')
libm = cc.find_library('m', required: false)

subdir('fonts')
subdir('src')
subdir('cmake')
subdir('examples')
subdir('tests')
if get_option('benchmarks')
  subdir('bench')
endif

# Release archives hold burin.c and burin.h.
meson.add_dist_script('tools/amalgamate.py', 'amalgamation')
