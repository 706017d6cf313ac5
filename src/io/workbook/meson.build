io_sources += files(
  'scope-number-format.c',
  'scope-sheet.c',
  'scope-workbook.c',
  'scope-xlsx.c',
)
