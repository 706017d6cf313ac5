/* The rules of the formats' specifications that a simpler reader would get wrong. */

#include "io/scope-iri.h"
#include "scope-testing.h"

#define NAMESPACES                                                                                 \
  "xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' "                                       \
  "xmlns:rdfs='http://www.w3.org/2000/01/rdf-schema#' xmlns:owl='http://www.w3.org/2002/07/owl#'"
#define RDF_XML(body) "<rdf:RDF " NAMESPACES " xml:base='urn:o'>" body "</rdf:RDF>"
#define OWL_XML(base, body)                                                                        \
  "<Ontology xmlns='http://www.w3.org/2002/07/owl#' xml:base='" base "'>" body "</Ontology>"
#define DECLARE(iri) "<Declaration><Class IRI='" iri "'/></Declaration>"
#define TURTLE                                                                                     \
  "@prefix : <urn:o#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .\n"                         \
  "@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . :A a owl:Class . :B a owl:Class .\n"
#define OBO "[Term]\nid: A\n[Term]\nid: B\n"

static ScopeDataset *
load (const char *name, const char *text, const char *options)
{
  g_autoptr (ScopeSettings) import = test_settings_new (SCOPE_TYPE_IMPORT, options);
  g_autoptr (GError) error = NULL;
  ScopeDataset *dataset = test_load_data (name, text, strlen (text), import, &error);

  g_assert_no_error (error);
  return dataset;
}

/* Returns the names of the terms, and then the edges as "child relation parent". */
static char *
spell_graph (const ScopeOntology *ontology)
{
  GString *text = g_string_new (NULL);

  for (guint e = 0; e < ontology->entities->len; e++)
    if (scope_entity_is_term (scope_ontology_get (ontology, e)))
      g_string_append_printf (text, "%s%s", text->len > 0 ? "," : "",
                              scope_ontology_get (ontology, e)->name);

  for (guint l = 0; l < ontology->graph->n_links; l++)
    g_string_append_printf (text, "|%s %s %s",
                            scope_ontology_get (ontology, ontology->graph->links[l].child)->name,
                            scope_ontology_get (ontology, ontology->relations[l])->short_name,
                            scope_ontology_get (ontology, ontology->graph->links[l].parent)->name);
  return g_string_free (text, FALSE);
}

typedef struct
{
  const char *text;
  const char *expected; /* the graph, or the sets of a file that is no ontology */
  const char *warning;  /* part of one, or NULL if there are none */
  const char *options;
} Case;

static void
assert_cases (const char *name, const Case *cases, guint n_cases)
{
  for (guint i = 0; i < n_cases; i++)
    {
      g_autoptr (ScopeDataset) dataset = load (name, cases[i].text, cases[i].options);
      g_autofree char *warnings = test_dup_warnings (dataset);
      g_autofree char *spelled = dataset->ontology != NULL ? spell_graph (dataset->ontology)
                                                           : test_spell_sets (dataset->sets);

      g_test_message ("Case %u", i);
      g_assert_cmpstr (spelled, ==, cases[i].expected);
      if (cases[i].warning == NULL)
        g_assert_cmpstr (warnings, ==, "");
      else
        assert_contains (warnings, cases[i].warning);
    }
}

static void
test_csv_quotes_and_errors (void)
{
  static const Case cases[] = {
    { "gene;set;note\np;A;\"a,b\nc,d\ne,f\"\nq;A;\"a,\"\"b\"\"\nc,d\ne,f\"\nq;B;\"a\nc,d\ne,f\"\n",
      "A=p,q|B=q" },
    { "A,B\n3\" UTR,p\n5\" UTR,q\n", "A=3\" UTR,5\" UTR|B=p,q" },
    { "A,B\np,q\n#REF!,#REF!\n#N/A,#DIV/0!\n#1,r\n", "A=#1,p|B=q,r",
      "line 3: cells with an error" },
  };

  assert_cases ("table.csv", cases, G_N_ELEMENTS (cases));
}

static void
test_gmt_has_no_quoting (void)
{
  static const Case cases[] = {
    { "A\t\"cut short\tp\tq\nB\tthe 3\"\tq\n", "A=p,q|B=q" },
    { "\"A\"\t\"about, this\"\t\"p\"\tq\n", "A=p,q" },
  };

  assert_cases ("sets.gmt", cases, G_N_ELEMENTS (cases));
  assert_cases ("sets.gmt.BGZ", cases, G_N_ELEMENTS (cases));
}

static void
test_obo_clauses_that_make_no_edge (void)
{
  static const Case cases[] = {
    { OBO "intersection_of: A\nintersection_of: has A\ndisjoint_from: A\n", "A,B",
      "restriction (2): B" },
    { OBO "is_a: A {gci_relation=\"r\", gci_filler=\"A\"}\n", "A,B", "(1): B" },
    { OBO "is_a: A {comment=\"no gci_filler, cardinality=0\"}\n", "A,B|B is_a A" },
    { OBO "relationship: has A {cardinality=\"0\"}\n", "A,B", "(1): B" },
    { OBO "relationship: has A {maxCardinality=0}\n", "A,B", "(1): B" },
    { OBO "relationship: has A {all_only=\"true\"}\n", "A,B", "(1): B" },
    { OBO "relationship: has A {minCardinality=\"1\", maxCardinality=\"2\"}\n", "A,B|B has A" },
    { OBO "relationship: r A\nrelationship: RO:1 A\n[Typedef]\nid: r\nxref: RO:1\nis_metadata_tag: "
          "true\n",
      "A,B" },
  };

  assert_cases ("a.obo", cases, G_N_ELEMENTS (cases));
}

static void
test_obo_ids_have_several_spellings (void)
{
  static const Case cases[] = {
    { "idspace: E http://e.org/\nidspace: F http://e.org/f#\n[Term]\nid: F:1\n[Term]\nid: "
      "http://e.org/2\nis_a: http://e.org/f#1\n",
      "F:1,E:2|E:2 is_a F:1" },
    { "idspace: obo http://purl.obolibrary.org/obo/\n[Term]\nid: GO:1\n[Term]\nid: B\nis_a: "
      "http://purl.obolibrary.org/obo/GO_1\n",
      "GO:1,B|B is_a GO:1" },
    { OBO "relationship: in A\nrelationship: BFO:0000050 A\n[Typedef]\nid: in\nxref: BFO:0000050\n",
      "A,B|B part_of A" },
    { "[Term]\nid: A\nname: a\\Wb \\\nc\\! {x} ! comment\n", "a b c! {x}" },
  };

  assert_cases ("a.obo", cases, G_N_ELEMENTS (cases));
}

static void
test_sources_do_not_make_a_comparison (void)
{
  g_autoptr (ScopeDataset) cited = test_load (
      "a.obo", OBO
      "relationship: has A {source=\"x\", comment=\"y\"}\n[Term]\nid: C\nrelationship: has A\n");
  g_autoptr (ScopeDataset) compared =
      test_load ("a.obo", OBO
                 "relationship: has A {frequency=\"rare\"}\n[Term]\nid: C\nrelationship: has A\n");

  g_assert_null (cited->sets);
  g_assert_nonnull (compared->sets);
}

static void
test_obsolete_annotations_are_named (void)
{
  g_autofree char *terms =
      test_write_file ("go.obo", "[Term]\nid: GO:0000001\nis_obsolete: true\nreplaced_by: "
                                 "GO:0000002\n[Term]\nid: GO:0000002\n");
  g_autofree char *options = g_strconcat ("ontology=", terms, NULL);
  g_autoptr (ScopeDataset) dataset =
      load ("a.gaf", "!gaf-version: 2.2\nDB\tP1\tp\t\tGO:0000001\tREF\tIDA\t\tC\n", options);
  g_autofree char *warnings = test_dup_warnings (dataset);

  assert_contains (
      warnings,
      "line 2: obsolete terms, whose annotations are out of date (1): GO:0000001 → GO:0000002");
}

static void
test_rdf_axioms (void)
{
  static const Case cases[] = {
    { TURTLE ":B owl:equivalentClass [ owl:unionOf (:A :B) ] ; owl:disjointWith :A .", "A,B",
      "restriction (2): B" },
    { TURTLE "[ owl:complementOf :B ] rdfs:subClassOf :A .", "A,B", "(1): one on line 3" },
    { TURTLE ":B rdfs:subClassOf [ owl:onProperty :p ; owl:someValuesFrom "
             "<http://www.w3.org/2001/XMLSchema#int> ] .",
      "A,B", "(1): B" },
    { TURTLE
      ":B rdfs:subClassOf [ owl:onProperty :p ; owl:someValuesFrom :D ] . :D a rdfs:Datatype .",
      "A,B", "(1): B" },
    { TURTLE
      ":B rdfs:subClassOf [ owl:onProperty :p ; owl:onClass :A ; owl:qualifiedCardinality 2 ] .",
      "A,B|B p A" },
    { TURTLE
      ":B rdfs:subClassOf [ owl:onProperty :p ; owl:onClass :A ; owl:qualifiedCardinality 0 ] .",
      "A,B", "(1): B" },
    { TURTLE ":C rdfs:subClassOf :A .", "A,B", "child is not declared (1): urn:o#C" },
  };
  g_autoptr (ScopeDataset) rule = test_load ("a.ttl", TURTLE
                                             ":x a <http://www.w3.org/2003/11/swrl#Variable> .");

  assert_cases ("a.ttl", cases, G_N_ELEMENTS (cases));
  g_assert_null (rule->sets);
}

static void
test_rdf_xml_syntax (void)
{
  static const Case cases[] = {
    { RDF_XML ("<owl:Class rdf:ID='A'><rdfs:label rdf:parseType='Literal'>a <i>b <b>c</b></i> "
               "d</rdfs:label></owl:Class>"),
      "a b c d" },
    { RDF_XML ("<owl:Class rdf:ID='A'><owl:disjointUnionOf rdf:parseType='Collection'><owl:Class "
               "rdf:ID='B'/></owl:disjointUnionOf></owl:Class>"),
      "A,B", "(1): A" },
    { "<owl:Class " NAMESPACES
      " rdf:about='#B'><rdfs:subClassOf><owl:Class rdf:about='#A'/></rdfs:subClassOf></owl:Class>",
      "B,A|B is_a A" },
    { "<?xml version='1.0' encoding='iso-8859-15'?>" RDF_XML (
          "<owl:Class rdf:ID='A' rdfs:label='c\275ur'/>"),
      "cœur" },
    { "<?xml version='1.0' encoding='KOI8-R'?>" RDF_XML (
          "<owl:Class rdf:ID='A' rdfs:label='\304\301'/>"),
      "да" },
    { "<?xml version='1.0' encoding='ISO-8859-1'?>" RDF_XML (
          "<owl:Class rdf:ID='A' rdfs:label='é'/>"),
      "é", "but is UTF-8" },
  };

  assert_cases ("a.owl", cases, G_N_ELEMENTS (cases));
}

static void
test_owl_xml_axioms_and_bases (void)
{
  static const Case cases[] = {
    { OWL_XML (
          "urn:o",
          DECLARE ("#A") DECLARE (
              "#B") "<EquivalentClasses><Class IRI='#B'/><Class IRI='#A'/></EquivalentClasses>"),
      "A,B", "(1): B" },
    { OWL_XML ("urn:o",
               DECLARE ("#A") "<SubClassOf><ObjectComplementOf><Class "
                              "IRI='#A'/></ObjectComplementOf><Class IRI='#A'/></SubClassOf>"),
      "A", "(1): A" },
    { OWL_XML ("urn:o",
               DECLARE ("#A") DECLARE ("#B") "<SubClassOf><Class IRI='#B'/><ObjectMinCardinality "
                                             "cardinality='1'><ObjectProperty IRI='#p'/><Class "
                                             "IRI='#A'/></ObjectMinCardinality></SubClassOf>"),
      "A,B|B p A" },
  };
  static const char *const ids[][2] = {
    { OWL_XML ("http://e.org/onto#", DECLARE ("A")), "http://e.org/onto#A" },
    { OWL_XML ("http://e.org/onto#", DECLARE ("#A")), "http://e.org/onto#A" },
    { OWL_XML ("http://e.org/onto", DECLARE ("/A")), "http://e.org/A" },
    { OWL_XML ("http://e.org/onto", "<Prefix name='' IRI='http://e.org/onto/'/>" DECLARE ("/A")),
      "http://e.org/onto/A" },
  };

  assert_cases ("a.owx", cases, G_N_ELEMENTS (cases));
  for (guint i = 0; i < G_N_ELEMENTS (ids); i++)
    {
      g_autoptr (ScopeDataset) dataset = test_load ("a.owx", ids[i][0]);

      g_assert_cmpstr (scope_ontology_get (dataset->ontology, SCOPE_N_BUILT_IN)->id, ==, ids[i][1]);
    }
}

static void
test_references_resolve (void)
{
  static const char *const cases[][3] = {
    { "http://e.org", "é", "http://e.org/é" },
    { "http://e.org/a/b?q=x/y#f/g", "c", "http://e.org/a/c" },
    { "http://e.org/a/b?q#f", "", "http://e.org/a/b?q" },
    { "http://e.org/a/b?q#f", "#g", "http://e.org/a/b?q#g" },
    { "http://e.org/a/b?q#f", "?r", "http://e.org/a/b?r" },
    { "http://e.org/a/b/c", "./../d/./e/..#../f", "http://e.org/a/d/#../f" },
    { "http://e.org/a/b", "../../../c", "http://e.org/c" },
    { "http://e.org/a/b", "/c/../.d", "http://e.org/.d" },
    { "http://e.org/a/b", "//f.org/c", "http://f.org/c" },
    { "http://e.org/a/b", "urn:c", "urn:c" },
    { NULL, "c", "c" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *iri = scope_iri_resolve (cases[i][0], cases[i][1]);

      g_assert_cmpstr (iri, ==, cases[i][2]);
    }
}

static void
test_languages_fall_back (void)
{
  static const char labels[] = TURTLE
      ":A rdfs:label 'en'@en, 'none', 'fr-BE'@fr-BE, 'fr'@fr, 'fr-CH'@fr-CH, 'de-AT'@de-AT .";
  static const Case cases[] = {
    { labels, "en,B" },
    { labels, "fr,B", NULL, "language=fr-CA" },
    { labels, "fr,B", NULL, "language=fr" },
    { labels, "fr-CH,B", NULL, "language=fr_ch.UTF-8" },
    { labels, "de-AT,B", NULL, "language=de-CH" },
    { labels, "none,B", NULL, "language=fry" },
  };

  assert_cases ("a.ttl", cases, G_N_ELEMENTS (cases));
}

static void
test_turtle_syntax (void)
{
  static const Case cases[] = {
    { "# A comment\nbase <http://e.org/a/>\nPREFIX owl: <http://www.w3.org/2002/07/owl#>\nPREFIX : "
      "<b#>\n:A\\.1 a owl:Class . <b#A.1> a owl:Class .",
      "A.1" },
    { "<urn:o#A> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> "
      "<http://www.w3.org/2002/07/owl#Class> .\n",
      "A" },
    { TURTLE ":A rdfs:label \"\"\"\\u00e9\"\"\" ; rdfs:comment '''\n[Term]\n''' .", "é,B" },
    { TURTLE
      ":A rdfs:label 'a <i>b</i>'^^<http://www.w3.org/1999/02/22-rdf-syntax-ns#XMLLiteral> .",
      "a b,B" },
    { TURTLE ":A owl:deprecated true . <> owl:imports <urn:other> .", "B",
      "line 3: imports, which were not opened" },
  };

  assert_cases ("ontology", cases, G_N_ELEMENTS (cases));
}

static void
test_turtle_faults_name_their_line (void)
{
  static const char *const cases[][2] = {
    { TURTLE "\n:A foo:bar :B .", "line 4: “foo:bar” has no prefix" },
    { TURTLE ":A :p :B\n:B :p :A .\n", "line 4: this is not valid Turtle" },
    { TURTLE ":A :p [ :q 'cut", "line 3: the file ends" },
    { TURTLE ":A :p :B", "line 3: the file ends" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *message = test_refusal ("a.ttl", cases[i][0], NULL);

      assert_contains (message, cases[i][1]);
    }
}

static char *
dup_repeated (const char *start, const char *part, guint n, const char *end)
{
  GString *text = g_string_new (start);

  for (guint i = 0; i < n; i++)
    g_string_append (text, part);
  return g_string_free (g_string_append (text, end), FALSE);
}

static void
test_turtle_limits (void)
{
  static const char *const openings[] = {
    "[ :p ", "(", "( 1 ", "( [] [ :p ",
    "[ <http://www.w3.org/1999/02/22-rdf-syntax-ns#rest> () ; :p "
  };
  g_autofree char *long_list = dup_repeated (TURTLE ":A :p (", " [ :p (1) ]", 5000, ") .");
  g_autoptr (ScopeDataset) listed = test_load ("a.ttl", long_list);
  g_autofree char *long_prefix = dup_repeated ("@prefix : <urn:", "x", 50000, "> . : : :");
  g_autofree char *swelling = dup_repeated (long_prefix, ",:", 50000, " .");
  g_autofree char *too_large = test_refusal ("a.ttl", swelling, NULL);

  g_assert_cmpuint (listed->ontology->n_terms, ==, 2);
  assert_contains (too_large, "100 times as large");

  for (guint i = 0; i < G_N_ELEMENTS (openings); i++)
    {
      g_autofree char *deep = dup_repeated (TURTLE ":A :p ", openings[i], 100000, "");
      g_autofree char *message = test_refusal ("a.ttl", deep, NULL);

      assert_contains (message, "nested more than 200 deep");
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/specifications/csv-quotes-and-errors", test_csv_quotes_and_errors);
  g_test_add_func ("/specifications/gmt-has-no-quoting", test_gmt_has_no_quoting);
  g_test_add_func ("/specifications/obo-clauses-that-make-no-edge",
                   test_obo_clauses_that_make_no_edge);
  g_test_add_func ("/specifications/obo-ids-have-several-spellings",
                   test_obo_ids_have_several_spellings);
  g_test_add_func ("/specifications/sources-do-not-make-a-comparison",
                   test_sources_do_not_make_a_comparison);
  g_test_add_func ("/specifications/obsolete-annotations-are-named",
                   test_obsolete_annotations_are_named);
  g_test_add_func ("/specifications/rdf-axioms", test_rdf_axioms);
  g_test_add_func ("/specifications/rdf-xml-syntax", test_rdf_xml_syntax);
  g_test_add_func ("/specifications/owl-xml-axioms-and-bases", test_owl_xml_axioms_and_bases);
  g_test_add_func ("/specifications/references-resolve", test_references_resolve);
  g_test_add_func ("/specifications/languages-fall-back", test_languages_fall_back);
  g_test_add_func ("/specifications/turtle-syntax", test_turtle_syntax);
  g_test_add_func ("/specifications/turtle-faults-name-their-line",
                   test_turtle_faults_name_their_line);
  g_test_add_func ("/specifications/turtle-limits", test_turtle_limits);

  return g_test_run ();
}
