# Declared even without msdfgen, since it tells the linter how to read the file.
fields_main = static_library('fields-main', 'main.c', dependencies: bench_common, build_by_default: false)

# Debian 12 has no msdfgen. Where it is installed, CXXFLAGS and LDFLAGS can say where.
if not add_languages('cpp', required: false, native: false)
  subdir_done()
endif
msdfgen = meson.get_compiler('cpp').find_library('msdfgen-core',
  has_headers: 'msdfgen/msdfgen.h',
  required: false,
)
if msdfgen.found()
  benchmark('fields',
    executable('bench-fields', 'msdfgen_peer.cpp',
      link_whole: fields_main,
      dependencies: [bench_common, msdfgen],
    ),
    timeout: 300,
  )
endif
