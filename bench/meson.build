foreach folder : ['common', 'accuracy', 'speed', 'flatten', 'fields', 'embedding', 'color', 'commands']
  subdir(folder)
endforeach
