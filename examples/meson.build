# The examples see only what an outside program would.
examples = {}
wanted = get_option('examples').disable_auto_if(meson.is_subproject())
if wanted.disabled()
  subdir_done()
endif

examples += {
  'arena': executable('arena', 'arena.c', c_args: strict, dependencies: public_dependencies['burin']),
  'shortest': executable('shortest', 'shortest.c', c_args: strict, dependencies: public_dependencies['burin-font']),
}
if not text_internal.found()
  subdir_done()
endif

examples += {
  'hello': executable('hello', 'hello.c',
    c_args: strict,
    dependencies: public_dependencies['burin-text'],
  ),
}
sdl = dependency('sdl2', method: 'pkg-config', include_type: 'system', required: wanted)
if sdl.found()
  examples += {
    'window': executable('window', 'window/textures.c', 'window/window.c',
      c_args: strict,
      dependencies: [public_dependencies['burin-text'], sdl, libm],
    ),
  }
endif
