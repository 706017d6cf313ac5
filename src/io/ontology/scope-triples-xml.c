/* RDF 1.1 XML syntax (Gandon and Schreiber 2014). */

#include "io/ontology/scope-triples.h"

#include "io/ontology/scope-owl.h"
#include "io/scope-iri.h"
#include "io/scope-xml.h"

/* An element's mark is the resource that its children are properties of, or one of these. */
#define HOLDS_NODES SCOPE_NONE
#define HOLDS_MARKUP (SCOPE_NONE - 1)

static guint
intern_joined (ScopeTriples *self, const char *first, const char *second)
{
  g_autofree char *name = g_strconcat (first, second, NULL);

  return scope_names_intern (self->nodes, name);
}

static guint
intern_reference (ScopeTriples *self,
                  const ScopeXmlNode *node,
                  const char *prefix,
                  const char *reference)
{
  g_autofree char *whole = g_strconcat (prefix, reference, NULL);
  g_autofree char *iri = scope_iri_resolve (node->base, whole);

  return scope_names_intern (self->nodes, iri);
}

static void
add_literal (ScopeTriples *self,
             const ScopeXmlNode *node,
             guint subject,
             guint predicate,
             const char *text)
{
  scope_triples_add (self, (ScopeTriple){ subject, predicate, SCOPE_NONE, node->line, text,
                                          node->language });
}

static void
add_link (ScopeTriples *self,
          const ScopeXmlNode *node,
          guint subject,
          guint predicate,
          guint object)
{
  scope_triples_add (self, (ScopeTriple){ subject, predicate, object, node->line });
}

static gboolean
is_property (const ScopeXmlAttribute *attribute)
{
  return *attribute->space != '\0' &&
         (!g_str_equal (attribute->space, SCOPE_RDF) || g_str_equal (attribute->name, "type"));
}

static void
add_attributes (ScopeTriples *self, const ScopeXmlNode *node, guint subject)
{
  for (const ScopeXmlAttribute *attribute = node->attributes;
       attribute < node->attributes + node->n_attributes; attribute++)
    if (is_property (attribute) && g_str_equal (attribute->space, SCOPE_RDF))
      add_link (self, node, subject, intern_joined (self, SCOPE_RDF, "type"),
                intern_reference (self, node, "", attribute->value));
    else if (is_property (attribute))
      add_literal (self, node, subject, intern_joined (self, attribute->space, attribute->name),
                   attribute->value);
}

/* By the attribute that names it, or else a blank node. */
static guint
get_resource (ScopeTriples *self, const ScopeXmlNode *node, const char *attribute)
{
  if (scope_xml_get (node, attribute) != NULL)
    return intern_reference (self, node, "", scope_xml_get (node, attribute));
  if (scope_xml_get (node, "nodeID") != NULL)
    return intern_joined (self, "_:", scope_xml_get (node, "nodeID"));
  return scope_names_append (self->nodes, "_:");
}

static void
read_node (ScopeTriples *self, ScopeXmlNode *node, gboolean is_top)
{
  const ScopeXmlNode *property = node->parent;

  node->mark = scope_xml_get (node, "ID") != NULL
                   ? intern_reference (self, node, "#", scope_xml_get (node, "ID"))
                   : get_resource (self, node, "about");

  if (!scope_xml_is (node, SCOPE_RDF, "Description"))
    add_link (self, node, node->mark, intern_joined (self, SCOPE_RDF, "type"),
              intern_joined (self, node->space, node->name));
  add_attributes (self, node, node->mark);

  if (!is_top && scope_xml_get (property, "parseType") == NULL)
    add_link (self, property, property->parent->mark,
              intern_joined (self, property->space, property->name), node->mark);
}

static void
read_property (ScopeTriples *self, ScopeXmlNode *node)
{
  const char *parse_type = scope_xml_get (node, "parseType");
  guint predicate = intern_joined (self, node->space, node->name);
  gboolean describes = g_strcmp0 (parse_type, "Resource") == 0;
  gboolean refers = describes || scope_xml_get (node, "resource") != NULL ||
                    scope_xml_get (node, "nodeID") != NULL;

  for (guint i = 0; i < node->n_attributes; i++)
    refers |= is_property (&node->attributes[i]);

  node->mark = parse_type == NULL || g_str_equal (parse_type, "Collection") ? HOLDS_NODES
                                                                            : HOLDS_MARKUP;

  if (refers)
    {
      guint object = get_resource (self, node, "resource");

      node->mark = describes ? object : HOLDS_MARKUP;
      add_link (self, node, node->parent->mark, predicate, object);
      add_attributes (self, node, object);
    }
  else if (g_strcmp0 (parse_type, "Collection") == 0)
    {
      add_link (self, node, node->parent->mark, predicate, scope_names_append (self->nodes, "_:"));
    }
  else if (node->first_child == NULL || node->mark == HOLDS_MARKUP)
    {
      g_autofree char *content = scope_xml_dup_content (node);
      g_autofree char *text = scope_owl_dup_literal (content, scope_xml_get (node, "datatype"));

      add_literal (self, node, node->parent->mark, predicate, text);
    }
}

static gboolean
read_unit (ScopeXmlNode *unit, guint depth, gpointer self, GError **error)
{
  for (ScopeXmlNode *node = unit; node != NULL; node = scope_xml_walk (node, unit))
    if (node == unit || node->parent->mark == HOLDS_NODES)
      read_node (self, node, node == unit);
    else if (node->parent->mark == HOLDS_MARKUP)
      node->mark = HOLDS_MARKUP;
    else
      read_property (self, node);

  return TRUE;
}

static gboolean
read_child_of_root (ScopeXmlNode *node, guint depth, gpointer self, GError **error)
{
  return depth == 0 || read_unit (node, depth, self, error);
}

ScopeTriples *
scope_triples_read_xml (ScopeSource *source, gboolean has_rdf_root, GError **error)
{
  g_autoptr (ScopeTriples) self = scope_triples_new ();
  gboolean read = has_rdf_root ? scope_xml_read (source, 1, read_child_of_root, self, error)
                               : scope_xml_read (source, 0, read_unit, self, error);

  return read ? g_steal_pointer (&self) : NULL;
}
