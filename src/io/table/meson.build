io_sources += files(
  'scope-boolean-cell.c',
  'scope-kept-table.c',
  'scope-separator.c',
  'scope-table-region-find.c',
  'scope-table-region.c',
  'scope-table.c',
)
