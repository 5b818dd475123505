embedding_benchmarks = {
  'cache': [],
  'composite': [],
  'modes': files('../../tests/render/true_distance.c'),
}
foreach name, more_sources : embedding_benchmarks
  benchmark(name, executable('bench-' + name, name + '.c', more_sources, dependencies: bench_common),
    timeout: 300,
  )
endforeach

core_library = shared_library('burin-core',
  objects: core_archive.extract_all_objects(recursive: true),
  link_args: cc.get_supported_link_arguments('-Wl,-Bsymbolic-functions'),
  dependencies: libm,
)
benchmark('size', find_program('size.sh'), args: core_library)
