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

cairo = dependency('cairo', method: 'pkg-config', include_type: 'system', required: false)
if cairo.found()
  examples += {
    'cairo': executable('cairo-text', 'cairo/main.c', 'cairo/user_font.c',
      c_args: strict,
      dependencies: [public_dependencies['burin-font'], cairo, libm],
    ),
  }
endif

# Debian 12's Dear ImGui is too old. Where a newer one is, CXXFLAGS and LDFLAGS can say.
if add_languages('cpp', required: false, native: false)
  cpp = meson.get_compiler('cpp')
  imgui = cpp.find_library('imgui', has_headers: ['imgui_impl_glfw.h', 'imgui_impl_opengl3.h'], required: false)
  glfw = cpp.find_library('glfw', required: false)
  if imgui.found() and glfw.found() and cpp.has_member('ImFontConfig', 'ExtraSizeScale', prefix: '#include <imgui.h>')
    examples += {
      'imgui': executable('imgui-text', 'imgui/main.cpp', 'imgui/font_loader.cpp',
        dependencies: [public_dependencies['burin-font'], imgui, glfw],
      ),
    }
  endif
endif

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
