wanted = get_option('preload').disable_auto_if(meson.is_subproject() or get_option('b_sanitize') != 'none')
wanted = wanted.require(freetype.found() and host_machine.system() == 'linux' and get_option('b_staticpic'),
  error_message: 'the preload library needs FreeType, Linux and b_staticpic',
)
if not wanted.allowed()
  subdir_done()
endif

# It carries its own Burin, hidden, so as not to disturb a program that links another.
preload_library = shared_library('burin-preload', 'preload.c',
  c_args: strict + ['-D_GNU_SOURCE'],
  link_args: ['-Wl,--exclude-libs,ALL', '-Wl,-Bsymbolic-functions'],
  override_options: ['b_asneeded=true'],
  dependencies: [font_internal, dependency('dl')],
  gnu_symbol_visibility: 'hidden',
  install: true,
)
