foreach folder : ['common', 'accuracy', 'speed', 'flatten', 'fields', 'embedding', 'color', 'commands', 'platforms']
  subdir(folder)
endforeach
