#include "io/ontology/scope-owl.h"

#include <glib/gi18n.h>

#define OBO "http://purl.obolibrary.org/obo/"
#define OBO_IN_OWL "http://www.geneontology.org/formats/oboInOwl#"
#define SKOS "http://www.w3.org/2004/02/skos/core#"

/* Meanings beyond the built-in properties. */
enum
{
  LABEL = SCOPE_N_BUILT_IN,
  DEFINITION,
  COMMENT,
  NAMESPACE,
  DEPRECATED,
  SHORTHAND,
  IGNORED,
  OTHER,
};

/* NULL unless the IRI is OBO's for an id. */
static char *
dup_obo_id (const char *iri)
{
  const char *local = g_str_has_prefix (iri, OBO) ? iri + strlen (OBO) : NULL;
  const char *underscore = local != NULL ? strrchr (local, '_') : NULL;
  char *id;

  if (underscore == NULL || strpbrk (local, "/#") != NULL)
    return NULL;

  /* A prefix may hold an underscore if the rest is a number. */
  if (!g_ascii_isdigit (underscore[1]))
    underscore = strchr (local, '_');

  id = g_strdup (local);
  id[underscore - local] = ':';
  return id;
}

guint
scope_owl_intern (ScopeOntology *ontology, const char *iri)
{
  g_autofree char *id = dup_obo_id (iri);

  if (g_str_equal (iri, SCOPE_OWL "Thing") || g_str_equal (iri, SCOPE_OWL "Nothing") ||
      g_str_equal (iri, "owl:Thing"))
    return SCOPE_NONE;
  return scope_ontology_intern (ontology, id != NULL ? id : iri);
}

char *
scope_owl_resolve (const ScopeXmlNode *node, const char *reference)
{
  char *resolved;

  if (node->base == NULL || reference[strcspn (reference, ":/#?")] == ':')
    return g_strdup (reference);
  if (*reference == '#' || *reference == '\0')
    return g_strdup_printf ("%.*s%s", (int) strcspn (node->base, "#"), node->base, reference);

  /* Simple names are joined by hand, as GLib would escape their accents. */
  if (*reference != '.' && *reference != '/' && strrchr (node->base, '/') != NULL)
    return g_strdup_printf ("%.*s%s", (int) (strrchr (node->base, '/') + 1 - node->base),
                            node->base, reference);

  resolved = g_uri_resolve_relative (node->base, reference, G_URI_FLAGS_ENCODED, NULL);
  return resolved != NULL ? resolved : g_strdup (reference);
}

static guint
find_meaning (const char *property)
{
  static const struct
  {
    const char *iri;
    guint meaning;
  } meanings[] = {
    { SCOPE_RDFS "label", LABEL },
    { SKOS "prefLabel", LABEL },
    { OBO "IAO_0000115", DEFINITION },
    { SKOS "definition", DEFINITION },
    { SCOPE_RDFS "comment", COMMENT },
    { OBO_IN_OWL "hasOBONamespace", NAMESPACE },
    { SCOPE_OWL "deprecated", DEPRECATED },
    { OBO_IN_OWL "shorthand", SHORTHAND },
    { OBO_IN_OWL "hasAlternativeId", SCOPE_ALT_ID },
    { OBO "IAO_0100001", SCOPE_REPLACED_BY },
    { OBO_IN_OWL "consider", SCOPE_CONSIDER },
    { OBO_IN_OWL "inSubset", SCOPE_SUBSET },
    { SKOS "altLabel", SCOPE_SYNONYM },
  };

  for (guint i = 0; i < G_N_ELEMENTS (meanings); i++)
    if (g_str_equal (property, meanings[i].iri))
      return meanings[i].meaning;

  if (g_str_has_prefix (property, OBO_IN_OWL))
    return g_str_has_suffix (property, "Synonym") ? SCOPE_SYNONYM : IGNORED;
  return OTHER;
}

static gboolean
is_language (const char *tag, const char *language)
{
  gsize length = strlen (language);

  return g_ascii_strncasecmp (tag, language, length) == 0 &&
         (tag[length] == '\0' || tag[length] == '-');
}

/* The wanted language, then none, then English, then any. */
static guint8
rank_language (const ScopeSource *source, const char *tag)
{
  const char *wanted;

  if (tag == NULL || *tag == '\0')
    return 3;

  wanted = scope_settings_get_string (source->options, "language");
  if (is_language (tag, wanted != NULL && *wanted != '\0' ? wanted : "en"))
    return 4;
  return is_language (tag, "en") ? 2 : 1;
}

static void
offer_text (ScopeOntology *ontology,
            const char *text,
            guint8 rank,
            const char **field,
            guint8 *field_rank)
{
  if (rank <= *field_rank || *text == '\0')
    return;

  *field = scope_ontology_keep (ontology, text);
  *field_rank = rank;
}

guint
scope_owl_annotate (ScopeSource *source, guint subject, const ScopeAnnotation *annotation)
{
  ScopeOntology *ontology = source->reading->ontology;
  ScopeEntity *entity = scope_ontology_get (ontology, subject);
  guint meaning = find_meaning (annotation->property);
  g_autofree char *id = annotation->is_iri ? dup_obo_id (annotation->value) : NULL;
  g_autofree char *text = g_strstrip (g_strdup (id != NULL ? id
                                                : annotation->is_iri
                                                    ? scope_iri_get_local_name (annotation->value)
                                                    : annotation->value));
  guint property = meaning == OTHER ? scope_owl_intern (ontology, annotation->property) : meaning;

  if (meaning == LABEL)
    offer_text (ontology, text, rank_language (source, annotation->language), &entity->name,
                &entity->name_rank);
  else if (meaning == DEFINITION || meaning == COMMENT)
    offer_text (ontology, text,
                rank_language (source, annotation->language) + (meaning == DEFINITION ? 4 : 0),
                &entity->definition, &entity->definition_rank);
  else if (meaning == NAMESPACE)
    entity->namespace = scope_ontology_keep (ontology, text);
  else if (meaning == SHORTHAND)
    entity->short_name = scope_ontology_keep (ontology, text);
  else if (meaning == DEPRECATED)
    entity->obsolete = g_str_equal (text, "true") || g_str_equal (text, "1");
  else if (meaning != IGNORED && property != SCOPE_NONE)
    return scope_ontology_state (ontology, (ScopeStatement){ subject, property, SCOPE_NONE, text,
                                                             annotation->line });

  return SCOPE_NONE;
}

void
scope_owl_qualify (ScopeSource *source, guint statement, const ScopeAnnotation *annotation)
{
  ScopeOntology *ontology = source->reading->ontology;
  guint property = statement != SCOPE_NONE && find_meaning (annotation->property) != IGNORED
                       ? scope_owl_intern (ontology, annotation->property)
                       : SCOPE_NONE;
  g_autofree char *text = g_strstrip (g_strdup (
      annotation->is_iri ? scope_iri_get_local_name (annotation->value) : annotation->value));

  if (property != SCOPE_NONE)
    scope_ontology_qualify (ontology, (ScopeStatement){ statement, property, SCOPE_NONE, text,
                                                        annotation->line });
}

void
scope_owl_warn_of_imports (ScopeReading *reading, const ScopeWarningGroup *imports)
{
  scope_reading_warn_of (reading, imports, _ ("imports, which were not opened"));
}

void
scope_owl_warn_of_expressions (ScopeReading *reading, const ScopeWarningGroup *classes)
{
  scope_reading_warn_of (
      reading, classes,
      _ ("axioms left out, as they are more than a class or a “some” restriction"));
}
