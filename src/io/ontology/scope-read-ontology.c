#include "io/ontology/scope-read-ontology.h"

#include <glib/gi18n.h>

#include "core/ontology/scope-ontology-finish.h"
#include "core/util/scope-format.h"

#define SNIFFED_BYTES 200000

typedef enum
{
  SYNTAX_NONE,
  SYNTAX_OBO,
  SYNTAX_OWL_XML,
  SYNTAX_RDF_XML,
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
sniff (const ScopeSource *source)
{
  const char *start = source->text->str + strspn (source->text->str, " \t\n");
  g_autofree char *text = g_strndup (start, SNIFFED_BYTES);

  if (*text == '<')
    {
      if (matches ("<(\\w+:)?RDF[\\s>]", text))
        return SYNTAX_RDF_XML;
      if (matches ("<(\\w+:)?Ontology[\\s>]", text))
        return SYNTAX_OWL_XML;
      if (g_str_has_prefix (text, "<?xml") || g_ascii_strncasecmp (text, "<!DOCTYPE", 9) == 0 ||
          g_str_has_prefix (text, "<html"))
        return SYNTAX_OTHER_XML;
    }

  if (matches ("^(format-version:|\\[(Term|Typedef|Instance)\\][ \t]*(!.*)?$)", text))
    return SYNTAX_OBO;
  if (matches ("^(@prefix\\s|@base\\s|PREFIX\\s+\\S*:\\s*<|<http\\S+>\\s+(<http|a\\s))", text))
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
read_syntax (ScopeSource *source, Syntax syntax, GError **error)
{
  const char *name = syntax == SYNTAX_TURTLE       ? _ ("Turtle")
                     : syntax == SYNTAX_FUNCTIONAL ? _ ("functional syntax")
                                                   : _ ("Manchester syntax");

  if (syntax == SYNTAX_OBO)
    return scope_read_obo (source, error);
  if (syntax == SYNTAX_OWL_XML)
    return scope_read_owl_xml (source, error);
  if (syntax == SYNTAX_RDF_XML)
    return scope_read_rdf_xml (source, error);

  if (syntax == SYNTAX_NONE || syntax == SYNTAX_OTHER_XML)
    return scope_reading_fail (source->reading, 1, error, SCOPE_ERROR_SYNTAX,
                               _ ("this is not an ontology in OBO, OWL/XML or RDF/XML"));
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
    [SYNTAX_OBO] = "OBO", [SYNTAX_OWL_XML] = "OWL/XML", [SYNTAX_RDF_XML] = "RDF/XML"
  };
  ScopeReading *reading = source->reading;
  Syntax syntax = sniff (source);
  guint n_terms;

  reading->ontology = scope_ontology_new ();
  if (!read_syntax (source, syntax, error))
    return FALSE;

  scope_ontology_finish (reading);
  n_terms = reading->ontology->n_terms;
  reading->description = g_strdup_printf (ngettext ("%s term, in %s", "%s terms, in %s", n_terms),
                                          scope_format_size (n_terms).text, names[syntax]);
  return TRUE;
}
