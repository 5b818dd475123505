distance = declare_dependency(
  link_with: static_library('distance', 'distance.c', c_args: judge_args, dependencies: sample_paths),
  dependencies: sample_paths,
)

fuzz_targets = {'outline': distance, 'path': test_support}
fuzz_targets += {'font': font_internal}
fuzz_targets += {'colr': declare_dependency(link_with: font_test_common, dependencies: font_test_needs)}
if text_internal.found() and fontconfig.found()
  fuzz_targets += {'family': text_internal}
endif
if is_variable('compare_parts')
  fuzz_targets += {'baseline': [compare_parts, cli_libraries], 'rules': [compare_parts, cli_libraries]}
endif
if is_variable('cli_text') and cli_text.found()
  path_data = declare_dependency(sources: files('../../src/cli/path/data.c'))
  fuzz_targets += {'text': [cli_text, cli_libraries], 'markup': [cli_text, cli_libraries], 'batch': [cli_text, path_data, cli_libraries]}
  charset = declare_dependency(sources: files('../../src/cli/atlas/charset.c'))
  fuzz_targets += {'charset': [cli_text, charset, cli_libraries]}
endif

# tests/fuzz/run sets up a build for libFuzzer. Any other build replays the kept corpus.
foreach name, needs : fuzz_targets
  target = executable('fuzz-' + name, name + '.c', is_fuzzing ? [] : 'replay.c',
    link_args: is_fuzzing ? '-fsanitize=fuzzer' : [],
    dependencies: [needs, test_support],
  )
  if not is_fuzzing
    test('replay-' + name, target, args: meson.current_source_dir() / 'corpus' / name)
  endif
endforeach
