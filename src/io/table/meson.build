io_sources += files(
  'scope-boolean-cell.c',
  'scope-condition.c',
  'scope-element-count.c',
  'scope-heading.c',
  'scope-kept-table.c',
  'scope-number-cell.c',
  'scope-separator.c',
  'scope-table-region-find.c',
  'scope-table-region.c',
  'scope-table-sample.c',
  'scope-table-stack.c',
  'scope-table.c',
)
