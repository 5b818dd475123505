wanted = get_option('tests').disable_auto_if(meson.is_subproject())
cmocka = dependency('cmocka', required: wanted)
if wanted.disabled()
  subdir_done()
endif

subdir('support')
if cmocka.found()
  subdir('reference')
endif
# A cross build has no cmocka, and still needs the programs of these two.
subdir('core')
subdir('platforms')
if not cmocka.found()
  subdir_done()
endif

foreach folder : ['curve', 'path', 'render', 'image', 'font', 'style', 'cache', 'accuracy', 'text', 'cli', 'fuzz', 'install', 'toolkits']
  subdir(folder)
endforeach
