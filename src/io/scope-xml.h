#pragma once

#include "io/scope-source.h"

#define SCOPE_XML_MAX_DEPTH 200

/* Entities may make a document this many times its size, plus a little. */
#define SCOPE_XML_MAX_GROWTH 20

typedef struct
{
  const char *space; /* the namespace, or "" */
  const char *name;
  const char *value;
} ScopeXmlAttribute;

typedef struct _ScopeXmlNode ScopeXmlNode;

struct _ScopeXmlNode
{
  const char *space;
  const char *name;
  ScopeXmlAttribute *attributes;
  guint n_attributes;
  const char *text; /* that directly in it */
  const char *base; /* xml:base and xml:lang, inherited; or NULL */
  const char *language;
  guint line;

  ScopeXmlNode *parent;
  ScopeXmlNode *first_child;
  ScopeXmlNode *last_child;
  ScopeXmlNode *next;
  gsize offset; /* of the place in the parent's text where this element stands */
  guint mark;   /* for the reader's own use */
};

/* The node lasts only for the call. */
typedef gboolean (*ScopeXmlFunc) (ScopeXmlNode *node, guint depth, gpointer data, GError **error);

/* Streams the source's text. Elements at `unit_depth`, where the root is at 0, are
 * handed over whole; those above, as they open. Only the document's own entities are
 * expanded, and nothing outside it is ever opened. */
gboolean scope_xml_read (ScopeSource *source,
                         guint unit_depth,
                         ScopeXmlFunc func,
                         gpointer data,
                         GError **error);

/* Does the same for a file in a zip archive, in any encoding. One that is absent is taken as empty.
 */
gboolean scope_xml_read_zipped (const ScopeSource *source,
                                const GString *zip,
                                const char *name,
                                guint unit_depth,
                                ScopeXmlFunc func,
                                gpointer data,
                                GError **error);

gboolean scope_xml_is (const ScopeXmlNode *node, const char *space, const char *name);

/* An attribute in any namespace, or NULL. */
const char *scope_xml_get (const ScopeXmlNode *node, const char *name);

/* An attribute in one namespace, or NULL. */
const char *scope_xml_get_in (const ScopeXmlNode *node, const char *space, const char *name);

/* The text of an element and of all those within it, in the order of the document. */
char *scope_xml_dup_content (const ScopeXmlNode *node);

/* The next node in document order within a root, or NULL. */
ScopeXmlNode *scope_xml_walk (ScopeXmlNode *node, const ScopeXmlNode *root);
