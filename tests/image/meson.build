foreach name : ['brush', 'composite', 'resample']
  test(name, executable('test-' + name, name + '.c', dependencies: [test_support, cmocka]))
endforeach
