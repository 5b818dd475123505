foreach folder : ['common', 'accuracy', 'speed', 'flatten', 'fields', 'embedding', 'color', 'commands', 'compare', 'platforms']
  subdir(folder)
endforeach
