io_sources += files(
  'scope-biff-copy.c',
  'scope-biff.c',
  'scope-compound-file.c',
  'scope-merged-cells.c',
  'scope-number-format.c',
  'scope-ods.c',
  'scope-sheet-list.c',
  'scope-sheet.c',
  'scope-workbook.c',
  'scope-xls.c',
  'scope-xlsx.c',
)
