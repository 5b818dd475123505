# Sanitizers cannot run in the small address space that this allows.
if is_variable('burin_exe') and get_option('b_sanitize') == 'none' and get_option('optimization') != '0'
  if text_internal.found() and freetype.found()
    test('limits-options', find_program('options.sh'), args: burin_exe, timeout: 120)
  endif
endif
