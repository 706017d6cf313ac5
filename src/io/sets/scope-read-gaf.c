/* GO annotation files, GAF 2.1 and 2.2. */

#include "io/sets/scope-read-sets.h"

#include <glib/gi18n.h>

#include "io/scope-text.h"

enum
{
  DATABASE,
  PRODUCT_ID,
  SYMBOL,
  QUALIFIER,
  TERM,
  REFERENCE,
  EVIDENCE,
  WITH,
  ASPECT,
  PRODUCT_NAME,
  SYNONYMS,
  PRODUCT_TYPE,
  TAXON,
  N_NEEDED_FIELDS,
};

static gboolean
looks_like_gaf (const ScopeSource *source)
{
  g_autofree char *start = g_strndup (source->text->str, 20000);

  return g_regex_match_simple (
      "^!\\s*gaf-version|^([^\t\n]*\t){4}GO:[0-9]{7}\t([^\t\n]*\t){3}[CFP]\t", start,
      G_REGEX_RAW | G_REGEX_MULTILINE, 0);
}

ScopeScore
scope_probe_gaf (const ScopeSource *source)
{
  return looks_like_gaf (source) ? SCOPE_SCORE_CERTAIN : SCOPE_SCORE_NONE;
}

static gboolean
is_negated (const char *qualifier)
{
  g_auto (GStrv) words = g_strsplit (qualifier, "|", -1);

  for (char **word = words; *word != NULL; word++)
    if (g_ascii_strcasecmp (*word, "NOT") == 0)
      return TRUE;
  return FALSE;
}

/* GAF 2.2 says protein_complex. Older files say macromolecular_complex, or give GO's own term. */
static gboolean
is_complex (const char *database, const char *type)
{
  return g_str_has_suffix (type, "complex") || g_str_equal (type, "GO:0032991") ||
         g_str_equal (database, "ComplexPortal");
}

static gboolean
read_line (ScopeReading *reading, char *text, guint line, GError **error)
{
  ScopeAnnotations *annotations = scope_reading_get_annotations (reading);
  ScopeGeneAnnotation annotation = { .line = line };
  char *fields[N_NEEDED_FIELDS];
  g_autofree char *product = NULL;

  for (guint i = 0; i < N_NEEDED_FIELDS; i++)
    {
      char *end = text + strcspn (text, "\t");
      char *next = end + (*end != '\0');

      fields[i] = scope_text_unquote (scope_text_trim (text, end));
      text = next;
    }

  if (*fields[TERM] == '\0' || *fields[PRODUCT_ID] == '\0' || strlen (fields[ASPECT]) != 1)
    return scope_reading_fail (reading, line, error, SCOPE_ERROR_SYNTAX,
                               _ ("a line of GAF needs tabs between its fields, with a product in "
                                  "the second, a term in the fifth and an aspect in the ninth"));

  product = g_strconcat (fields[DATABASE], ":", fields[PRODUCT_ID], NULL);
  annotation.product = scope_annotations_intern_product (annotations, product, fields[SYMBOL],
                                                         fields[SYNONYMS]);
  annotation.term = scope_names_intern (annotations->terms, fields[TERM]);
  annotation.evidence = scope_names_intern (annotations->evidence, fields[EVIDENCE]);
  annotation.species = scope_annotations_intern_species (annotations, fields[TAXON]);
  annotation.is_of_complex = is_complex (fields[DATABASE], fields[PRODUCT_TYPE]);
  annotation.aspect = *fields[ASPECT];
  annotation.negated = is_negated (fields[QUALIFIER]);
  g_array_append_val (annotations->items, annotation);
  return TRUE;
}

gboolean
scope_read_gaf (ScopeSource *source, GError **error)
{
  char *cursor = source->text->str;

  source->reading->payload = (ScopePayload){ SCOPE_PAYLOAD_ANNOTATIONS,
                                             .annotations = scope_annotations_new () };
  scope_reading_get_annotations (source->reading)->species_heading = g_strdup ("taxon");
  source->reading->filters.takes_conditions = TRUE;

  for (guint line = 1; *cursor != '\0'; line++)
    {
      char *text = scope_text_take_line (&cursor);
      const char *start = text + strspn (text, " \t\"");

      if (*start != '!' && *start != '\0' && !read_line (source->reading, text, line, error))
        return FALSE;
      if (line % 4096 == 0 && !scope_source_advance (source, cursor, error))
        return FALSE;
    }

  return TRUE;
}
