io_sources = files(
  'scope-import-options.c',
  'scope-iri.c',
  'scope-json-scan.c',
  'scope-pair-lines.c',
  'scope-read-predictions.c',
  'scope-read.c',
  'scope-source.c',
  'scope-text.c',
  'scope-unpack.c',
  'scope-xml.c',
)

subdir('ontology')
subdir('recipes')
subdir('sets')
subdir('table')
subdir('workbook')
