if 'compare' not in cli_commands
  subdir_done()
endif

test('cli-compare', find_program('compare.sh'), args: burin_exe, timeout: 180)
test('cli-compare-baseline', find_program('baseline.sh'), args: burin_exe, timeout: 180)
test('cli-compare-fonts', find_program('fonts.sh'), args: burin_exe, suite: 'slow', timeout: 180)

test('cli-compare-changes', with_fonttools, args: [files('changes.py'), burin_exe], timeout: 180)
test('cli-compare-page', with_fonttools,
  args: [files('page.py'), burin_exe, 'chromium'],
  suite: 'browser',
  timeout: 180,
)
