foreach folder : ['common', 'accuracy', 'speed', 'flatten', 'embedding', 'color', 'commands']
  subdir(folder)
endforeach
