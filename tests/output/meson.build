if not is_variable('burin_exe')
  subdir_done()
endif

test('output-faults', find_program('faults.sh'), args: burin_exe, suite: 'slow', timeout: 120)
if is_variable('man_page')
  test('output-manual', find_program('manual.sh'), args: [burin_exe, man_page])
  test('output-completion', find_program('completion.sh'), args: [burin_exe, bash_completion])
endif
