#include "io/ontology/scope-owl.h"

#include <glib/gi18n.h>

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

/* How well a text suits. Those in the wanted language rank above the untagged ones, and any
 * definition above any comment. */
#define RANK_OTHER 1
#define RANK_ENGLISH 2
#define RANK_UNTAGGED 3
#define MOST_SUBTAGS 8
#define RANK_OF_DEFINITIONS 32

/* NULL unless the IRI is OBO's for an id. */
static char *
dup_obo_id (const char *iri)
{
  const char *local = g_str_has_prefix (iri, SCOPE_OBO) ? iri + strlen (SCOPE_OBO) : NULL;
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
  g_autofree char *id = NULL;

  /* Most ids in OBO are none of the cases below, and there are very many. */
  if (*iri != 'h' && *iri != 'o')
    return scope_ontology_intern (ontology, iri);

  if (g_str_equal (iri, SCOPE_OWL "Thing") || g_str_equal (iri, SCOPE_OWL "Nothing") ||
      g_str_equal (iri, "owl:Thing"))
    return SCOPE_NONE;

  id = dup_obo_id (iri);
  return scope_ontology_intern (ontology, id != NULL ? id : iri);
}

gboolean
scope_owl_count_is_positive (const char *count)
{
  return g_ascii_strtoll (count, NULL, 10) > 0;
}

static void
append_markup_text (GMarkupParseContext *context,
                    const char *text,
                    gsize length,
                    gpointer plain,
                    GError **error)
{
  g_string_append_len (plain, text, (gssize) length);
}

char *
scope_owl_dup_literal (const char *text, const char *datatype)
{
  static const GMarkupParser parser = { .text = append_markup_text };
  g_autoptr (GString) plain = NULL;
  g_autoptr (GMarkupParseContext) context = NULL;
  g_autofree char *document = NULL;

  if (g_strcmp0 (datatype, SCOPE_RDF "XMLLiteral") != 0)
    return g_strdup (text);

  plain = g_string_new (NULL);
  document = g_strconcat ("<literal>", text, "</literal>", NULL);
  context = g_markup_parse_context_new (&parser, G_MARKUP_TREAT_CDATA_AS_TEXT, plain, NULL);
  return g_strdup (g_markup_parse_context_parse (context, document, -1, NULL) ? plain->str : text);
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
    { SCOPE_OBO "IAO_0000115", DEFINITION },
    { SKOS "definition", DEFINITION },
    { SCOPE_RDFS "comment", COMMENT },
    { OBO_IN_OWL "hasOBONamespace", NAMESPACE },
    { SCOPE_OWL "deprecated", DEPRECATED },
    { OBO_IN_OWL "shorthand", SHORTHAND },
    { OBO_IN_OWL "hasAlternativeId", SCOPE_ALT_ID },
    { SCOPE_OBO "IAO_0100001", SCOPE_REPLACED_BY },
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

/* Returns how many subtags two language tags start with in common, such as 1 for fr-CA and fr.
 * `is_whole` tells whether the first tag has no others. A locale's name, fr_CA.UTF-8, is a tag too.
 */
static guint
count_common_subtags (const char *tag, const char *other, gboolean *is_whole)
{
  guint count = 0;

  while (*tag != '\0')
    {
      gsize length = strcspn (tag, "-_");

      if (length != strcspn (other, "-_.") || g_ascii_strncasecmp (tag, other, length) != 0)
        break;

      count++;
      tag += tag[length] != '\0' ? length + 1 : length;
      other += other[length] != '\0' ? length + 1 : length;
    }

  *is_whole = *tag == '\0';
  return count;
}

/* For fr-CA the order is fr-CA, fr, fr-FR, no language, English, and any other. */
static guint8
rank_language (const ScopeSource *source, const char *tag)
{
  const char *wanted;
  gboolean is_whole;
  guint n_common;

  if (tag == NULL || *tag == '\0')
    return RANK_UNTAGGED;

  wanted = scope_settings_get_string (source->options, "language");
  n_common = count_common_subtags (tag, wanted != NULL && *wanted != '\0' ? wanted : "en",
                                   &is_whole);
  if (n_common > 0)
    return RANK_UNTAGGED + 2 * MIN (n_common, MOST_SUBTAGS) + (is_whole ? 1 : 0);
  return count_common_subtags (tag, "en", &is_whole) > 0 ? RANK_ENGLISH : RANK_OTHER;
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
  ScopeOntology *ontology = scope_reading_get_ontology (source->reading);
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
                rank_language (source, annotation->language) +
                    (meaning == DEFINITION ? RANK_OF_DEFINITIONS : 0),
                &entity->definition, &entity->definition_rank);
  else if (meaning == NAMESPACE)
    entity->namespace = scope_ontology_keep (ontology, text);
  else if (meaning == SHORTHAND)
    entity->short_name = scope_relation_get_usual_name (entity->id) != NULL
                             ? scope_relation_get_usual_name (entity->id)
                             : scope_ontology_keep (ontology, text);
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
  ScopeOntology *ontology = scope_reading_get_ontology (source->reading);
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
scope_owl_omit_axiom (ScopeOwlOmissions *self,
                      const ScopeOntology *ontology,
                      guint entity,
                      guint line)
{
  if (entity != SCOPE_NONE)
    scope_warning_group_add (&self->axioms, line, "%s",
                             scope_iri_get_local_name (scope_ontology_get (ontology, entity)->id));
  else
    scope_warning_group_add (&self->axioms, line, _ ("one on line %u"), line);
}

void
scope_owl_report_omissions (ScopeOwlOmissions *self, ScopeReading *reading)
{
  scope_diagnostics_warn_of (reading->diagnostics, &self->imports,
                             _ ("imports, which were not opened"));
  scope_diagnostics_warn_of (
      reading->diagnostics, &self->axioms,
      _ ("axioms left out, as they are more than a class or a “some” restriction"));
  scope_warning_group_clear (&self->imports);
  scope_warning_group_clear (&self->axioms);
}
