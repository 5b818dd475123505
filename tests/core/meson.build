# This needs nothing but the core, so that a cross build can replay what a native one recorded.
kernel_replay = executable('test-kernels', 'kernels.c', 'digest.c', dependencies: test_support)
if not cmocka.found()
  subdir_done()
endif

test('includes', find_program('includes.sh'), args: meson.project_source_root())

core_tests = ['builder', 'clipping', 'extremes', 'large', 'limits', 'memory']
foreach name : core_tests + (font_internal.found() ? ['watertight'] : [])
  test('core-' + name, executable('test-' + name, name + '.c',
    dependencies: [cmocka, reference, font_internal],
  ), timeout: 60, suite: name in ['large', 'limits'] ? 'slow' : [])
endforeach
if not font_internal.found()
  subdir_done()
endif

programs = {'c': 'program.c'}
if add_languages('cpp', required: false, native: false)
  programs += {'cpp': 'program.cpp'}
endif
foreach language, source : programs
  test('core-program-' + language,
    executable('program-' + language, source,
      dependencies: public_dependencies['burin-font'],
      override_options: language == 'cpp' ? ['cpp_std=c++11'] : [],
    ),
    workdir: meson.project_source_root(),
  )
endforeach

if freetype.found()
  recorder = executable('record', 'record.c', 'digest.c', dependencies: [test_support, font_internal])
  custom_target('glyphs.bin', output: 'glyphs.bin', command: [recorder, '@OUTPUT@', '1'])
  compare_kernels = find_program('kernels.sh')
  test('core-kernels-sampled', compare_kernels,
    args: [recorder, kernel_replay, '61', instruction_sets.keys()],
  )
  test('core-kernels', compare_kernels,
    args: [recorder, kernel_replay, '1', instruction_sets.keys()],
    suite: 'slow',
    timeout: 120,
  )
endif
