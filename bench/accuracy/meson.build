benchmark('accuracy',
  executable('bench-accuracy', 'accuracy.c', dependencies: [bench_common, reference]),
  timeout: 1200,
)
