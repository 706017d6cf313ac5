io_sources += files(
  'scope-obo-line.c',
  'scope-owl.c',
  'scope-read-obo.c',
  'scope-read-ontology.c',
  'scope-read-owl-xml.c',
  'scope-read-rdf.c',
  'scope-triples-turtle.c',
  'scope-triples-xml.c',
  'scope-triples.c',
)
