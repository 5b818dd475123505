# It is compiled with the public headers alone, so it can borrow nothing from src/.
reference = declare_dependency(
  link_with: static_library('reference', 'chains.c', 'coverage.c', 'error.c',
    c_args: strict,
    include_directories: public_include,
  ),
  dependencies: test_support,
)

test('reference', executable('test-reference', 'test_reference.c', dependencies: [reference, cmocka]))
