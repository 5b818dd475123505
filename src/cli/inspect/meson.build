# The flattening benchmark draws its chart with this too.
sketch_sources = files('sketch.c')

cli_commands += 'inspect'
cli_sources += files('diagram.c', 'inspect.c') + sketch_sources
