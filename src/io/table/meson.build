io_sources += files(
  'scope-frame-find.c',
  'scope-frame.c',
  'scope-mark.c',
  'scope-separator.c',
  'scope-table.c',
)
