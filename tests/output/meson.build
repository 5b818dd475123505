if not is_variable('burin_exe')
  subdir_done()
endif

scripts = {'faults': []}
if is_variable('man_page')
  scripts += {'manual': man_page, 'completion': bash_completion}
endif
foreach name, subject : scripts
  test('output-' + name, find_program(name + '.sh'),
    args: [burin_exe, subject],
    suite: 'slow',
    timeout: 120,
  )
endforeach
