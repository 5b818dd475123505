foreach name : ['published', 'properties', 'refusals']
  test('curve-' + name,
    executable('test-curve-' + name, name + '.c', dependencies: [test_support, cmocka]),
  )
endforeach
