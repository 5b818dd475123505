instruction_sets = {'scalar': []}
if cc.get_argument_syntax() == 'gcc' and host_machine.endian() == 'little'
  if host_machine.cpu_family() == 'x86_64'
    instruction_sets += {
      'sse2': [],
      'avx2': ['-mavx2', '-mbmi', '-mbmi2', '-mpopcnt'],
      'avx512': ['-mavx512f', '-mavx512bw', '-mavx512dq', '-mavx512vl', '-mbmi', '-mbmi2', '-mpopcnt'],
    }
  elif host_machine.cpu_family() == 'aarch64'
    instruction_sets += {'neon': []}
  endif
endif

core_sources += files('isa.c')
