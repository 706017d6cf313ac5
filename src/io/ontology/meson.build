io_sources += files(
  'scope-owl.c',
  'scope-read-obo.c',
  'scope-read-ontology.c',
  'scope-read-owl-xml.c',
  'scope-read-rdf-xml.c',
  'scope-triples.c',
)
