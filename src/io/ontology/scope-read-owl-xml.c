/* OWL 2 in its XML serialization (Motik, Parsia and Patel-Schneider 2012), one axiom at a time. */

#include "io/ontology/scope-read-ontology.h"

#include <glib/gi18n.h>

#include "io/ontology/scope-owl.h"
#include "io/scope-iri.h"
#include "io/scope-xml.h"

typedef struct
{
  ScopeSource *source;
  ScopeOntology *ontology;
  GHashTable *prefixes;
  GHashTable *namespaces; /* the IRIs of those prefixes */
  ScopeOwlOmissions omissions;
} Parser;

static gboolean
is (const ScopeXmlNode *node, const char *name)
{
  return scope_xml_is (node, SCOPE_OWL, name);
}

static char *
expand (const Parser *parser, const char *abbreviation)
{
  gsize length = strcspn (abbreviation, ":");
  g_autofree char *prefix = g_strndup (abbreviation, abbreviation[length] == ':' ? length : 0);
  const char *iri = g_hash_table_lookup (parser->prefixes, prefix);

  return iri != NULL
             ? g_strconcat (iri,
                            abbreviation[length] == ':' ? abbreviation + length + 1 : abbreviation,
                            NULL)
             : g_strdup (abbreviation);
}

/* Protégé shortens an IRI by cutting off the base, which is not how a reference is resolved.
 * That is what was done if the base ends in #, or if it makes a declared namespace with a slash. */
static char *
resolve (const Parser *parser, const ScopeXmlNode *node, const char *reference)
{
  const char *base = node->base != NULL ? node->base : "";
  g_autofree char *folder = *reference == '/' ? g_strconcat (base, "/", NULL) : NULL;
  gboolean is_relative = *reference != '#' && reference[strcspn (reference, ":/?#")] != ':';

  if ((is_relative && g_str_has_suffix (base, "#")) ||
      (folder != NULL && g_hash_table_contains (parser->namespaces, folder)))
    return g_strconcat (base, reference, NULL);
  return scope_iri_resolve (node->base, reference);
}

/* NULL for anything without a name. */
static char *
dup_iri (const Parser *parser, const ScopeXmlNode *node)
{
  g_autofree char *content = node != NULL ? g_strstrip (g_strdup (node->text)) : NULL;

  if (node == NULL)
    return NULL;
  if (is (node, "IRI") || scope_xml_get (node, "IRI") != NULL)
    return resolve (parser, node, is (node, "IRI") ? content : scope_xml_get (node, "IRI"));
  if (is (node, "AbbreviatedIRI") || scope_xml_get (node, "abbreviatedIRI") != NULL)
    return expand (parser,
                   is (node, "AbbreviatedIRI") ? content : scope_xml_get (node, "abbreviatedIRI"));
  return NULL;
}

static guint
get_entity (const Parser *parser, const ScopeXmlNode *node)
{
  g_autofree char *iri = dup_iri (parser, node);

  return iri != NULL ? scope_owl_intern (parser->ontology, iri) : SCOPE_NONE;
}

/* The operands of an axiom come after its annotations. */
static const ScopeXmlNode *
get_operand (const ScopeXmlNode *node, guint index)
{
  const ScopeXmlNode *child = node != NULL ? node->first_child : NULL;

  while (child != NULL && (is (child, "Annotation") || index-- > 0))
    child = child->next;
  return child;
}

/* On an entity, or else on a statement. Returns the statement that it becomes. */
static guint
annotate (const Parser *parser,
          guint entity,
          guint statement,
          const ScopeXmlNode *property,
          const ScopeXmlNode *value)
{
  g_autofree char *property_iri = dup_iri (parser, property);
  g_autofree char *value_iri = dup_iri (parser, value);
  g_autofree char *text = NULL;
  ScopeAnnotation annotation;

  if (property_iri == NULL || value == NULL)
    return SCOPE_NONE;

  text = scope_owl_dup_literal (value->text, scope_xml_get (value, "datatypeIRI"));
  annotation = (ScopeAnnotation){ property_iri, value_iri != NULL ? value_iri : text,
                                  value->language, value_iri != NULL, value->line };
  if (entity != SCOPE_NONE)
    return scope_owl_annotate (parser->source, entity, &annotation);

  scope_owl_qualify (parser->source, statement, &annotation);
  return SCOPE_NONE;
}

static void
qualify (const Parser *parser, const ScopeXmlNode *axiom, guint statement)
{
  for (const ScopeXmlNode *child = axiom->first_child;
       statement != SCOPE_NONE && is (child, "Annotation"); child = child->next)
    annotate (parser, SCOPE_NONE, statement, get_operand (child, 0), get_operand (child, 1));
}

static void
state (const Parser *parser, const ScopeXmlNode *axiom, guint subject, guint property, guint object)
{
  if (subject != SCOPE_NONE && property != SCOPE_NONE && object != SCOPE_NONE)
    qualify (parser, axiom,
             scope_ontology_state (parser->ontology, (ScopeStatement){ subject, property, object,
                                                                       NULL, axiom->line }));
}

static void
declare (const Parser *parser, const ScopeXmlNode *node)
{
  guint entity = get_entity (parser, node);

  if (entity == SCOPE_NONE ||
      scope_ontology_get (parser->ontology, entity)->kind == SCOPE_ENTITY_CLASS)
    return;

  if (is (node, "Class"))
    scope_ontology_get (parser->ontology, entity)->kind = SCOPE_ENTITY_CLASS;
  else
    scope_ontology_get (parser->ontology, entity)->kind = is (node, "NamedIndividual")
                                                              ? SCOPE_ENTITY_INDIVIDUAL
                                                              : SCOPE_ENTITY_PROPERTY;
}

/* Names the axiom by the first class or individual in it, outside its annotations. */
static void
omit (Parser *parser, const ScopeXmlNode *axiom)
{
  const ScopeXmlNode *node = get_operand (axiom, 0);

  while (node != NULL && !is (node, "Class") && !is (node, "NamedIndividual"))
    node = scope_xml_walk ((ScopeXmlNode *) node, axiom);
  scope_owl_omit_axiom (&parser->omissions, parser->ontology, get_entity (parser, node),
                        axiom->line);
}

/* Whether an axiom bears on classes or on which individuals there are, but never makes an edge. */
static gboolean
is_omitted (const ScopeXmlNode *axiom)
{
  return is (axiom, "EquivalentClasses") || is (axiom, "DisjointClasses") ||
         is (axiom, "DisjointUnion") || is (axiom, "SameIndividual");
}

static gboolean
is_existential (const ScopeXmlNode *expression)
{
  if (is (expression, "ObjectMinCardinality") || is (expression, "ObjectExactCardinality"))
    return scope_xml_get (expression, "cardinality") != NULL &&
           scope_owl_count_is_positive (scope_xml_get (expression, "cardinality"));
  return is (expression, "ObjectSomeValuesFrom") || is (expression, "ObjectHasValue");
}

/* The subject is a subclass of the expression, or an instance of it. */
static void
classify (Parser *parser,
          const ScopeXmlNode *axiom,
          guint subject,
          guint relation,
          const ScopeXmlNode *expression)
{
  if (is (expression, "Class"))
    state (parser, axiom, subject, relation, get_entity (parser, expression));
  else if (is_existential (expression) && is (get_operand (expression, 0), "ObjectProperty") &&
           get_entity (parser, get_operand (expression, 1)) != SCOPE_NONE)
    state (parser, axiom, subject, get_entity (parser, get_operand (expression, 0)),
           get_entity (parser, get_operand (expression, 1)));
  else if (subject != SCOPE_NONE)
    scope_owl_omit_axiom (&parser->omissions, parser->ontology, subject, axiom->line);
}

static void
add_prefix (Parser *parser, const char *name, const char *iri)
{
  if (name == NULL || iri == NULL)
    return;

  g_hash_table_insert (parser->prefixes, g_strdup (name), g_strdup (iri));
  g_hash_table_add (parser->namespaces, g_strdup (iri));
}

static gboolean
read_element (ScopeXmlNode *node, guint depth, gpointer data, GError **error)
{
  Parser *parser = data;
  const ScopeXmlNode *operands[] = { get_operand (node, 0), get_operand (node, 1),
                                     get_operand (node, 2) };

  if (depth == 0 && scope_xml_get (node, "versionIRI") != NULL)
    scope_ontology_set_release (parser->ontology, scope_xml_get (node, "versionIRI"));
  if (depth == 0)
    return is (node, "Ontology") ||
           scope_reading_fail (parser->source->reading, node->line, error, SCOPE_ERROR_SYNTAX,
                               _ ("the root element is not OWL’s Ontology"));

  if (is (node, "Prefix"))
    add_prefix (parser, scope_xml_get (node, "name"), scope_xml_get (node, "IRI"));
  else if (is (node, "Import"))
    scope_warning_group_add (&parser->omissions.imports, node->line, "%s", node->text);
  else if (is (node, "Declaration"))
    declare (parser, operands[0]);
  else if (is_omitted (node) || (is (node, "SubClassOf") && !is (operands[0], "Class")))
    omit (parser, node);
  else if (is (node, "SubClassOf"))
    classify (parser, node, get_entity (parser, operands[0]), SCOPE_IS_A, operands[1]);
  else if (is (node, "ClassAssertion"))
    classify (parser, node, get_entity (parser, operands[1]), SCOPE_INSTANCE_OF, operands[0]);
  else if (is (node, "ObjectPropertyAssertion"))
    state (parser, node, get_entity (parser, operands[1]), get_entity (parser, operands[0]),
           get_entity (parser, operands[2]));
  else if (is (node, "AnnotationAssertion") || is (node, "DataPropertyAssertion"))
    qualify (parser, node,
             annotate (parser, get_entity (parser, operands[1]), SCOPE_NONE, operands[0],
                       operands[2]));

  if (is (node, "ClassAssertion") || is (node, "ObjectPropertyAssertion"))
    declare (parser, operands[1]);
  return TRUE;
}

gboolean
scope_read_owl_xml (ScopeSource *source, GError **error)
{
  static const char *const usual[][2] = { { "owl", SCOPE_OWL },
                                          { "rdf", SCOPE_RDF },
                                          { "rdfs", SCOPE_RDFS } };
  g_autoptr (GHashTable) prefixes = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GHashTable) namespaces = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Parser parser = { source, scope_reading_get_ontology (source->reading), prefixes, namespaces };
  gboolean read;

  for (guint i = 0; i < G_N_ELEMENTS (usual); i++)
    add_prefix (&parser, usual[i][0], usual[i][1]);

  read = scope_xml_read (source, 1, read_element, &parser, error);
  scope_owl_report_omissions (&parser.omissions, source->reading);
  return read;
}
