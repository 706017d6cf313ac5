test_env = {
  'XDG_DATA_HOME': meson.current_build_dir() / 'no-recipes',
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_DEBUG': 'gc-friendly',
  'G_SLICE': 'always-malloc',
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
  'SETSCOPE': app.full_path(),
  'SETSCOPE_CLI': cli.full_path(),
  'GSETTINGS_SCHEMA_DIR': meson.project_build_root() / 'data',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp',
  # The locks that scope-thread-sanitizer.c adds are taken in no fixed order.
  'TSAN_OPTIONS': 'halt_on_error=1:detect_deadlocks=0:suppressions=' + meson.current_source_dir() / 'races.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
}

# It is declared in every build, so that the linter finds its flags.
thread_sanitizer = static_library(
  'thread-sanitizer',
  'scope-thread-sanitizer.c',
  c_args: '-D_GNU_SOURCE',
  dependencies: library_dep,
  build_by_default: false,
)

testing_dep = declare_dependency(
  link_whole: get_option('b_sanitize') == 'thread' ? [thread_sanitizer] : [],
  link_with: static_library(
    'testing',
    'scope-reading-tests.c',
    'scope-testing.c',
    'scope-workbook-fixtures.c',
    'scope-workspace-testing.c',
    'fuzz/scope-fuzz.c',
    'fuzz/scope-fuzz-tables.c',
    dependencies: library_dep,
  ),
  dependencies: library_dep,
)

foreach name : [
  'assembly',
  'attributes',
  'cli',
  'clustering',
  'collections',
  'document',
  'doubt',
  'edits',
  'elements',
  'ellipses',
  'enrichment',
  'enrichment-figures',
  'euler',
  'evaluation',
  'export',
  'figures',
  'file',
  'graph',
  'job',
  'new-figure',
  'ontology',
  'order',
  'own-recipes',
  'page',
  'panels',
  'predictions',
  'random-data',
  'read-formats',
  'read-sets',
  'recipes',
  'rows',
  'scene',
  'set-expression',
  'sets',
  'settings',
  'specifications',
  'spellings',
  'stack',
  'statistics',
  'universe',
  'upset',
  'venn',
  'workbook',
  'workspace',
  'workspace-random',
]
  program = executable('test-' + name, 'test-@0@.c'.format(name), dependencies: testing_dep)
  test(name, program, env: test_env, protocol: 'tap', depends: cli, timeout: 240)
endforeach

with_display = find_program('with-display')
driver = static_library('driver', 'scope-driver.c', dependencies: [testing_dep, app_deps])

foreach name : [
  'window',
  'window-documents',
  'window-enrichment',
  'window-euler',
  'window-evaluation',
  'window-export',
  'window-inputs',
  'window-overlaps',
  'window-reading',
  'window-page',
  'window-saving',
  'window-terms',
  'window-work',
]
  program = executable(
    'test-' + name,
    'test-@0@.c'.format(name),
    link_with: driver,
    dependencies: [testing_dep, app_dep],
  )

  # GTK keeps much until exit, and its stacks cannot be told from ours.
  env = test_env + {'ASAN_OPTIONS': 'detect_leaks=0'}
  test(
    name,
    with_display,
    args: program,
    env: env,
    protocol: 'tap',
    depends: app,
    timeout: 240,
    priority: 1,
  )
endforeach

# A sanitized program is not for packaging.
if get_option('b_sanitize') == 'none'
  test(
    'install',
    with_display,
    args: [files('test-install'), meson.project_build_root()],
    env: test_env,
    protocol: 'tap',
    timeout: 240,
  )
endif

foreach name : ['bench-resize', 'bench-start', 'bench-window']
  executable(name, 'bench' / name + '.c', link_with: driver, dependencies: [testing_dep, app_dep])
endforeach

foreach name : ['bench-edit', 'bench-enrich']
  executable(name, 'bench' / name + '.c', dependencies: testing_dep)
endforeach

# Only build-aux/fuzz links it, with Clang.
executable(
  'fuzzer',
  'fuzz/main.c',
  link_args: '-fsanitize=fuzzer',
  dependencies: testing_dep,
  build_by_default: false,
)
