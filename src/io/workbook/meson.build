io_sources += files(
  'scope-xlsx.c',
)
