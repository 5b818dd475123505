benchmark('accuracy',
  executable('bench-accuracy', 'accuracy.c', dependencies: [bench_common, reference, reference_glyphs]),
  timeout: 1200,
)
