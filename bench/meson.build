foreach folder : ['common', 'accuracy', 'speed', 'flatten', 'embedding', 'commands']
  subdir(folder)
endforeach
