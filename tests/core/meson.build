# This needs no cmocka, so that a cross build has it too.
digests = executable('digests', 'digests.c', 'digest.c',
  include_directories: '..',
  dependencies: [public_dependencies['burin-font'], libm],
)
if not cmocka.found()
  subdir_done()
endif

test('includes', find_program('includes.sh'), args: meson.project_source_root())

core_tests = ['builder', 'clipping', 'extremes', 'large', 'limits', 'memory', 'points']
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

kernel_fonts = [
  'NotoSans-Regular.ttf', 'NotoNaskhArabic-Regular.ttf', 'NotoSansDevanagari-Regular.ttf',
  'NotoSansHebrew-Regular.ttf', 'NotoSansThai-Regular.ttf', 'Inter-roman.var.ttf',
  'AmiriQuranColored.ttf', 'Cantarell-Regular.otf', 'SourceCodeVF-Upright.otf',
  'EBGaramond-Initials.otf', freetype.found() ? 'FiraCode-Regular.woff2' : [],
]
foreach name, step : {'core-kernels-sampled': '61', 'core-kernels': '1'}
  test(name, find_program('kernels.sh'),
    args: [digests, step, ' '.join(instruction_sets.keys()), kernel_fonts],
    suite: step == '1' ? 'slow' : [],
    timeout: 120,
  )
endforeach
