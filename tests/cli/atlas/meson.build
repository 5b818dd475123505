if 'atlas' not in cli_commands or not freetype.found()
  subdir_done()
endif

test('cli-atlas',
  executable('test-atlas', 'atlas.c',
    link_with: font_test_common,
    dependencies: [font_test_needs, jansson],
  ),
  args: burin_exe,
)
test('cli-atlas-refusals', find_program('refusals.sh'), args: burin_exe)
test('cli-atlas-files', find_program('files.sh'), args: burin_exe)
test('cli-atlas-charset', find_program('charset.sh'), args: burin_exe)
test('cli-atlas-bmfont', find_program('bmfont.sh'), args: burin_exe, suite: 'toolkits')
