/* OWL 2 from RDF triples (Patel-Schneider and Motik 2012). Triples come in any order,
 * so one pass learns what each node is, and the next two state and qualify. */

#include "io/ontology/scope-read-ontology.h"

#include "io/ontology/scope-owl.h"

#define SWRL "http://www.w3.org/2003/11/swrl#"
#define XSD "http://www.w3.org/2001/XMLSchema#"

typedef enum
{
  NOT_OURS,
  TYPE,
  SUBCLASS_OF,
  IMPORTS,
  VERSION_IRI,
  OMITTED,     /* an axiom that bears on classes or individuals, but never makes an edge */
  DEFINING,    /* the same where its subject has a name, as OWL 1 writes an equivalence */
  AT_LEAST,    /* a lower bound on the objects of a restriction */
  ON_PROPERTY, /* this and the next five are fields of a node */
  FILLER,
  ON_CLASS,
  SOURCE,
  PREDICATE,
  TARGET,
  LOGIC, /* the rest of OWL's and RDF's own words, other than annotations */
} Word;

typedef struct
{
  Word word;
  ScopeEntityKind kind;
  gboolean is_annotation;
  gboolean is_about_data;                 /* a datatype, or a property whose values are data */
  gboolean is_existential;                /* a restriction with a lower bound above 0 */
  guint fields[TARGET - ON_PROPERTY + 1]; /* other nodes, plus 1 */
} Node;

typedef struct
{
  ScopeSource *source;
  ScopeOntology *ontology;
  const ScopeTriples *rdf;
  Node *nodes;
  GHashTable
      *statements; /* from the GBytes of subject, property and object, to the number plus 1 */
  ScopeOwlOmissions omissions;
} Parser;

static const char *
get_iri (const Parser *parser, guint node)
{
  return scope_names_get (parser->rdf->nodes, node);
}

static gboolean
is_built_in (const char *iri)
{
  return g_str_has_prefix (iri, SCOPE_OWL) || g_str_has_prefix (iri, SCOPE_RDF) ||
         g_str_has_prefix (iri, SCOPE_RDFS) || g_str_has_prefix (iri, SWRL);
}

static gboolean
is_built_in_datatype (const char *iri)
{
  static const char *const others[] = { SCOPE_RDFS "Literal",
                                        SCOPE_RDF "PlainLiteral",
                                        SCOPE_RDF "langString",
                                        SCOPE_RDF "XMLLiteral",
                                        SCOPE_OWL "real",
                                        SCOPE_OWL "rational",
                                        NULL };

  return g_str_has_prefix (iri, XSD) || g_strv_contains (others, iri);
}

static Word
find_word (const char *iri)
{
  static const struct
  {
    const char *name;
    Word word;
  } words[] = {
    { "type", TYPE },
    { "subClassOf", SUBCLASS_OF },
    { "imports", IMPORTS },
    { "versionIRI", VERSION_IRI },
    { "onProperty", ON_PROPERTY },
    { "someValuesFrom", FILLER },
    { "hasValue", FILLER },
    { "onClass", ON_CLASS },
    { "qualifiedCardinality", AT_LEAST },
    { "minQualifiedCardinality", AT_LEAST },
    { "equivalentClass", OMITTED },
    { "disjointWith", OMITTED },
    { "disjointUnionOf", OMITTED },
    { "unionOf", DEFINING },
    { "intersectionOf", DEFINING },
    { "complementOf", DEFINING },
    { "oneOf", DEFINING },
    { "sameAs", OMITTED },
    { "annotatedSource", SOURCE },
    { "annotatedProperty", PREDICATE },
    { "annotatedTarget", TARGET },
    { "label", NOT_OURS },
    { "comment", NOT_OURS },
    { "deprecated", NOT_OURS },
  };

  if (!is_built_in (iri))
    return NOT_OURS;

  for (guint i = 0; i < G_N_ELEMENTS (words); i++)
    if (g_str_equal (scope_iri_get_local_name (iri), words[i].name))
      return words[i].word;
  return LOGIC;
}

static guint
get_field (const Parser *parser, guint node, Word word)
{
  return node != SCOPE_NONE ? parser->nodes[node].fields[word - ON_PROPERTY] - 1 : SCOPE_NONE;
}

static gboolean
is_blank (const Parser *parser, guint node)
{
  return g_str_has_prefix (get_iri (parser, node), "_:");
}

static guint
get_entity (const Parser *parser, guint node)
{
  return node == SCOPE_NONE || is_blank (parser, node)
             ? SCOPE_NONE
             : scope_owl_intern (parser->ontology, get_iri (parser, node));
}

static void
learn_type (Parser *parser, const ScopeTriple *triple)
{
  const char *type = get_iri (parser, triple->object);
  const char *name = scope_iri_get_local_name (type);
  Node *node = &parser->nodes[triple->subject];
  ScopeEntityKind kind = SCOPE_ENTITY_UNDECLARED;
  guint entity;

  if (!is_built_in (type) || g_str_equal (name, "NamedIndividual") || g_str_equal (name, "Thing"))
    kind = SCOPE_ENTITY_INDIVIDUAL;
  else if (g_str_equal (name, "Class") || g_str_equal (name, "DeprecatedClass"))
    kind = SCOPE_ENTITY_CLASS;
  else if (g_str_has_suffix (name, "Property"))
    kind = SCOPE_ENTITY_PROPERTY;

  node->is_annotation |= g_str_equal (type, SCOPE_OWL "AnnotationProperty");
  node->is_about_data |= g_str_equal (type, SCOPE_OWL "DatatypeProperty") ||
                         g_str_equal (type, SCOPE_RDFS "Datatype");
  entity = kind != SCOPE_ENTITY_UNDECLARED ? get_entity (parser, triple->subject) : SCOPE_NONE;
  if (entity == SCOPE_NONE)
    return;

  if (node->kind != SCOPE_ENTITY_CLASS)
    scope_ontology_get (parser->ontology, entity)->kind = node->kind = kind;
  scope_ontology_get (parser->ontology, entity)->obsolete |= g_str_equal (type, SCOPE_OWL
                                                                          "DeprecatedClass");
}

static void
learn (Parser *parser, const ScopeTriple *triple)
{
  Word word = parser->nodes[triple->predicate].word;

  if (word == AT_LEAST && triple->text != NULL)
    parser->nodes[triple->subject].is_existential = scope_owl_count_is_positive (triple->text);
  if (triple->object == SCOPE_NONE)
    return;

  if (word == TYPE)
    learn_type (parser, triple);
  else if (word == VERSION_IRI)
    scope_ontology_set_release (parser->ontology, get_iri (parser, triple->object));
  else if (word == IMPORTS)
    scope_warning_group_add (&parser->omissions.imports, triple->line, "%s",
                             get_iri (parser, triple->object));
  else if (word >= ON_PROPERTY && word <= TARGET)
    parser->nodes[triple->subject].fields[word - ON_PROPERTY] = triple->object + 1;
}

/* Returns the class or individual to which a restriction links all its instances, or SCOPE_NONE. */
static guint
get_filler (const Parser *parser, guint restriction)
{
  guint property = get_field (parser, restriction, ON_PROPERTY);
  guint filler = get_field (parser, restriction,
                            parser->nodes[restriction].is_existential ? ON_CLASS : FILLER);

  if (filler == SCOPE_NONE || parser->nodes[property].is_about_data ||
      parser->nodes[filler].is_about_data || is_built_in_datatype (get_iri (parser, filler)))
    return SCOPE_NONE;
  return get_entity (parser, filler);
}

/* The link between entities that a triple stands for. Its object is SCOPE_NONE if there is none. */
static ScopeStatement
interpret (const Parser *parser, guint subject, guint predicate, guint object)
{
  Word word = parser->nodes[predicate].word;
  ScopeStatement statement = { get_entity (parser, subject), .object = SCOPE_NONE };
  gboolean classifies = word == SUBCLASS_OF ||
                        (word == TYPE && !is_built_in (get_iri (parser, object)));

  if (classifies && get_field (parser, object, ON_PROPERTY) != SCOPE_NONE)
    {
      statement.property = get_entity (parser, get_field (parser, object, ON_PROPERTY));
      statement.object = get_filler (parser, object);
    }
  else if (classifies ||
           (word == NOT_OURS && parser->nodes[subject].kind == SCOPE_ENTITY_INDIVIDUAL &&
            !parser->nodes[predicate].is_annotation))
    {
      statement.property = !classifies    ? get_entity (parser, predicate)
                           : word == TYPE ? SCOPE_INSTANCE_OF
                                          : SCOPE_IS_A;
      statement.object = get_entity (parser, object);
    }

  if (statement.subject == SCOPE_NONE || statement.property == SCOPE_NONE)
    statement.object = SCOPE_NONE;
  return statement;
}

static GBytes *
make_key (ScopeStatement statement)
{
  return g_bytes_new ((guint[]){ statement.subject, statement.property, statement.object },
                      3 * sizeof (guint));
}

static ScopeAnnotation
make_annotation (const Parser *parser, const ScopeTriple *triple)
{
  gboolean is_iri = triple->object != SCOPE_NONE;

  return (ScopeAnnotation){ get_iri (parser, triple->predicate),
                            is_iri ? get_iri (parser, triple->object) : triple->text,
                            triple->language, is_iri, triple->line };
}

/* Whether a triple that made no link is an axiom that the user should hear of. */
static gboolean
is_omitted_axiom (const Parser *parser, const ScopeTriple *triple)
{
  Word word = parser->nodes[triple->predicate].word;
  gboolean is_named = !is_blank (parser, triple->subject);
  gboolean has_blank_object = triple->object != SCOPE_NONE && is_blank (parser, triple->object);

  if (parser->nodes[triple->subject].is_about_data)
    return FALSE;
  if (word == SUBCLASS_OF)
    return !is_named || has_blank_object;
  if (word == TYPE && triple->object != SCOPE_NONE)
    return is_named
               ? has_blank_object
               : g_str_equal (get_iri (parser, triple->object), SCOPE_OWL "AllDisjointClasses");
  return word == OMITTED || (word == DEFINING && is_named);
}

static void
state (Parser *parser, const ScopeTriple *triple)
{
  Word word = parser->nodes[triple->predicate].word;
  ScopeStatement statement = { get_entity (parser, triple->subject), .object = SCOPE_NONE };
  ScopeAnnotation annotation = make_annotation (parser, triple);

  if (annotation.is_iri && statement.subject != SCOPE_NONE)
    statement = interpret (parser, triple->subject, triple->predicate, triple->object);
  statement.line = triple->line;

  if (statement.object != SCOPE_NONE)
    g_hash_table_insert (parser->statements, make_key (statement),
                         GUINT_TO_POINTER (scope_ontology_state (parser->ontology, statement) + 1));
  else if (word == NOT_OURS && statement.subject != SCOPE_NONE)
    scope_owl_annotate (parser->source, statement.subject, &annotation);
  else if (is_omitted_axiom (parser, triple))
    scope_owl_omit_axiom (&parser->omissions, parser->ontology, statement.subject, triple->line);
}

static void
qualify (Parser *parser, const ScopeTriple *triple)
{
  guint source = get_field (parser, triple->subject, SOURCE);
  guint predicate = get_field (parser, triple->subject, PREDICATE);
  guint target = get_field (parser, triple->subject, TARGET);

  if (source != SCOPE_NONE && predicate != SCOPE_NONE && target != SCOPE_NONE &&
      parser->nodes[triple->predicate].word == NOT_OURS)
    {
      g_autoptr (GBytes) key = make_key (interpret (parser, source, predicate, target));
      ScopeAnnotation annotation = make_annotation (parser, triple);

      scope_owl_qualify (parser->source,
                         GPOINTER_TO_UINT (g_hash_table_lookup (parser->statements, key)) - 1,
                         &annotation);
    }
}

void
scope_read_rdf (ScopeSource *source, const ScopeTriples *rdf)
{
  static void (*const passes[]) (Parser *, const ScopeTriple *) = { learn, state, qualify };
  g_autoptr (GHashTable) statements = g_hash_table_new_full (g_bytes_hash, g_bytes_equal,
                                                             (GDestroyNotify) g_bytes_unref, NULL);
  g_autofree Node *nodes = g_new0 (Node, scope_names_get_count (rdf->nodes) + 1);
  Parser parser = { source, scope_reading_get_ontology (source->reading), rdf, nodes, statements };

  for (guint node = 0; node < scope_names_get_count (rdf->nodes); node++)
    nodes[node].word = find_word (get_iri (&parser, node));

  for (guint pass = 0; pass < G_N_ELEMENTS (passes); pass++)
    for (guint i = 0; i < rdf->triples->len; i++)
      passes[pass](&parser, &g_array_index (rdf->triples, ScopeTriple, i));

  scope_owl_report_omissions (&parser.omissions, source->reading);
}
