document_sources = files(
  'scope-document-json.c',
  'scope-document-sources.c',
  'scope-document.c',
  'scope-history.c',
)
