if not bash.found() or meson.is_cross_build() or not judge_harfbuzz.found() or not plain_build
  subdir_done()
endif

judge = executable('judge', 'judge.c', dependencies: [reference, reference_glyphs])

if is_variable('preload_library')
  test('preload', find_program('preload.sh'),
    args: [judge, preload_library],
    suite: 'toolkits',
    timeout: 60,
  )
endif
foreach name : ['cairo', 'imgui']
  if name in examples
    test('example-' + name, find_program(name + '.sh'),
      args: [judge, examples[name]],
      suite: 'toolkits',
      timeout: 60,
    )
  endif
endforeach
if 'atlas' in get_variable('cli_commands', [])
  test('example-web', with_fonttools,
    args: [files('web.py'), burin_exe, 'chromium', 'clang', 'wasm-ld'],
    env: {'JUDGE': judge.full_path()},
    depends: judge,
    suite: 'browser',
    timeout: 180,
  )
endif
