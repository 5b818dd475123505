core_sources += files('derive.c', 'evaluate.c', 'forms.c', 'measure.c', 'rational.c')
kernel_sources += files('census.c')
