io_sources += files(
  'scope-attribute-reader.c',
  'scope-read-areas.c',
  'scope-read-columns.c',
  'scope-read-gaf.c',
  'scope-read-gmt.c',
  'scope-read-ivenn.c',
  'scope-read-long.c',
  'scope-read-matrix.c',
  'scope-read-table.c',
  'scope-read-words.c',
  'scope-set-table.c',
)
