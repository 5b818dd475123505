foreach name : ['cache', 'composite', 'modes']
  benchmark(name, executable('bench-' + name, name + '.c', dependencies: [bench_common, reference]),
    timeout: 300,
  )
endforeach

core_library = shared_library('burin-core',
  objects: core_archive.extract_all_objects(recursive: true),
  link_args: cc.get_supported_link_arguments('-Wl,-Bsymbolic-functions'),
  dependencies: libm,
)
benchmark('size', find_program('size.sh'), args: core_library)
