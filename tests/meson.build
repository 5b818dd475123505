cmocka = dependency('cmocka', required: get_option('tests').disable_auto_if(meson.is_subproject()))
if not cmocka.found()
  subdir_done()
endif

subdir('support')
subdir('reference')
foreach folder : ['curve', 'core', 'shape', 'render', 'image', 'font', 'cache', 'accuracy', 'text', 'cli', 'fuzz', 'install']
  subdir(folder)
endforeach
