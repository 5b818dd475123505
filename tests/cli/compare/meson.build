if 'compare' in cli_commands
  test('cli-compare', find_program('compare.sh'), args: burin_exe, timeout: 180)
endif
