#include "io/ontology/scope-read-ontology.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "io/ontology/scope-ontology-finish.h"
#include "io/ontology/scope-owl.h"

#define SNIFFED_BYTES 200000

typedef enum
{
  SYNTAX_NONE,
  SYNTAX_OBO,
  SYNTAX_OWL_XML,
  SYNTAX_RDF_XML,
  SYNTAX_RDF_XML_RESOURCE, /* a single one, without rdf:RDF around it */
  SYNTAX_OTHER_XML,
  SYNTAX_TURTLE,
  SYNTAX_FUNCTIONAL,
  SYNTAX_MANCHESTER,
  N_SYNTAXES,
} Syntax;

static gboolean
matches (const char *pattern, const char *text)
{
  return g_regex_match_simple (pattern, text, G_REGEX_RAW | G_REGEX_MULTILINE, 0);
}

static Syntax
sniff_xml (const char *text)
{
  gboolean has_vocabulary = strstr (text, SCOPE_OWL) != NULL || strstr (text, SCOPE_RDFS) != NULL;

  if (matches ("<([\\w.-]+:)?RDF[\\s>]", text))
    return SYNTAX_RDF_XML;

  /* RDF has an element of this name too, and gives it an rdf:about. */
  if (matches ("<([\\w.-]+:)?Ontology(?![^<>]*:about\\s*=)[\\s>]", text))
    return SYNTAX_OWL_XML;
  if (has_vocabulary && strstr (text, SCOPE_RDF) != NULL && matches (":(about|ID)\\s*=", text))
    return SYNTAX_RDF_XML_RESOURCE;
  if (g_str_has_prefix (text, "<?xml") || g_ascii_strncasecmp (text, "<!DOCTYPE", 9) == 0 ||
      g_str_has_prefix (text, "<html"))
    return SYNTAX_OTHER_XML;
  return SYNTAX_NONE;
}

/* Whether the first thing after any comments is a directive, or a triple of whole IRIs. */
static gboolean
starts_as_turtle (const char *text)
{
  while (*text == '#')
    {
      text += strcspn (text, "\n");
      text += strspn (text, " \t\n");
    }

  return matches ("\\A(@prefix[\\s:]|@base[\\s<]|(?i:prefix)\\s+[^\\s:]*:\\s*<|(?i:base)\\s*<\\w+:|"
                  "(<\\w+:[^\\s>]*>|_:\\S+)\\s+(<\\w+:|a\\s))",
                  text);
}

static Syntax
sniff (const ScopeSource *source)
{
  const char *start = source->text->str + strspn (source->text->str, " \t\n");
  g_autofree char *text = g_strndup (start, strnlen (start, SNIFFED_BYTES));
  Syntax xml;

  if (starts_as_turtle (text))
    return SYNTAX_TURTLE;

  xml = *text == '<' ? sniff_xml (text) : SYNTAX_NONE;
  if (xml != SYNTAX_NONE)
    return xml;

  if (matches ("^(format-version:|\\[(Term|Typedef|Instance)\\][ \t]*(!.*)?$)", text))
    return SYNTAX_OBO;
  if (matches ("^(@prefix|@base)\\s", text))
    return SYNTAX_TURTLE;
  if (matches ("^(Prefix\\(.*=|Ontology\\()", text))
    return SYNTAX_FUNCTIONAL;
  if (matches ("^Prefix: .*<", text))
    return SYNTAX_MANCHESTER;
  return SYNTAX_NONE;
}

gboolean
scope_looks_like_ontology (const ScopeSource *source)
{
  return sniff (source) != SYNTAX_NONE;
}

static gboolean
read_triples (ScopeSource *source, Syntax syntax, GError **error)
{
  g_autoptr (ScopeTriples) rdf = syntax == SYNTAX_TURTLE
                                     ? scope_triples_read_turtle (source, error)
                                     : scope_triples_read_xml (source, syntax == SYNTAX_RDF_XML,
                                                               error);

  if (rdf != NULL)
    scope_read_rdf (source, rdf);
  return rdf != NULL;
}

static gboolean
read_syntax (ScopeSource *source, Syntax syntax, GError **error)
{
  const char *name = syntax == SYNTAX_FUNCTIONAL ? _ ("functional syntax")
                                                 : _ ("Manchester syntax");

  if (syntax == SYNTAX_OBO)
    return scope_read_obo (source, error);
  if (syntax == SYNTAX_OWL_XML)
    return scope_read_owl_xml (source, error);
  if (syntax == SYNTAX_RDF_XML || syntax == SYNTAX_RDF_XML_RESOURCE || syntax == SYNTAX_TURTLE)
    return read_triples (source, syntax, error);

  if (syntax == SYNTAX_NONE || syntax == SYNTAX_OTHER_XML)
    return scope_reading_fail (source->reading, 1, error, SCOPE_ERROR_SYNTAX,
                               _ ("this is not an ontology in OBO, OWL/XML, RDF/XML or Turtle"));
  return scope_reading_fail (
      source->reading, 1, error, SCOPE_ERROR_SYNTAX,
      _ ("this ontology is in %s, which is not read. Save it as RDF/XML, OWL/XML or OBO, for "
         "example from Protégé or with “robot convert”."),
      name);
}

gboolean
scope_read_ontology (ScopeSource *source, GError **error)
{
  static const char *const names[N_SYNTAXES] = {
    [SYNTAX_OBO] = "OBO",         [SYNTAX_OWL_XML] = "OWL/XML",
    [SYNTAX_RDF_XML] = "RDF/XML", [SYNTAX_RDF_XML_RESOURCE] = "RDF/XML",
    [SYNTAX_TURTLE] = "Turtle",
  };
  ScopeReading *reading = source->reading;
  Syntax syntax = sniff (source);
  guint n_terms;

  reading->payload = (ScopePayload){ SCOPE_PAYLOAD_ONTOLOGY, .ontology = scope_ontology_new () };
  if (!read_syntax (source, syntax, error))
    return FALSE;

  scope_ontology_finish (reading);
  n_terms = scope_reading_get_ontology (reading)->n_terms;
  reading->description = g_strdup_printf (ngettext ("%s term, in %s", "%s terms, in %s", n_terms),
                                          scope_format_size (n_terms).text, names[syntax]);
  return TRUE;
}
