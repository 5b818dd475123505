if not is_variable('text_fixture') or not is_variable('cli_text') or not cli_text.found()
  subdir_done()
endif

cli_test_env = {'LSAN_OPTIONS': 'suppressions=@0@/leaks.txt:print_suppressions=0'.format(meson.current_source_dir())}
cli_test_needs = [test_support, cmocka, font_internal, libpng, jansson]
cli_runner = static_library('cli-runner', 'runner.c', dependencies: cli_test_needs)

# The sanitizers reserve more address space than the test of limits allows.
foreach name, suite : {'batch': [], 'encodings': [], 'formats': [], 'limits': 'slow', 'pictures': [], 'usage': []}
  test('cli-' + name,
    executable('test-cli-' + name, name + '.c',
      link_with: [cli_runner, font_test_common],
      dependencies: cli_test_needs,
    ),
    env: cli_test_env + {'BURIN': burin_exe.full_path()},
    depends: burin_exe,
    suite: suite,
    timeout: 120,
  )
endforeach

if fontconfig.found()
  test('cli-docs', find_program('docs.sh'), args: burin_exe, env: cli_test_env, suite: 'slow')
endif
