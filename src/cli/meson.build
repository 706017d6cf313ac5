cli_sources = files(
  'main.c',
  'scope-cli-options.c',
  'scope-flags.c',
  'scope-help.c',
  'scope-info.c',
  'scope-terminal.c',
)

cli = executable(
  'setscope-cli',
  cli_sources + example_resources,
  dependencies: library_dep,
  install: true,
)
