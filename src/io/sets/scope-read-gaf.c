/* GO annotation files, GAF 2.1 and 2.2: gene products are the elements, and terms the sets. */

#include "io/sets/scope-read-sets.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "io/ontology/scope-read-ontology.h"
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
  N_NEEDED_FIELDS,
};

static const struct
{
  char letter;
  const char *namespace;
  const char *name;
  guint32 color;
} aspects[] = {
  { 'C', "cellular_component", N_ ("Cellular component"), 0xb4e2a6ff },
  { 'F', "molecular_function", N_ ("Molecular function"), 0xf8b4aeff },
  { 'P', "biological_process", N_ ("Biological process"), 0xaecdf8ff },
};

typedef struct
{
  ScopeSource *source;
  ScopeSets *sets;
  const ScopeOntology *ontology; /* or NULL */
  ScopeNames *terms;
  ScopeNames *products;
  GHashTable *followed; /* from an ancestor to the last element, plus 1, that reached it */
  GStrv evidence;
  GStrv excluded;
  ScopeWarningGroup negated;
  ScopeWarningGroup filtered;
  ScopeWarningGroup unknown;
} Parser;

gboolean
scope_looks_like_gaf (const ScopeSource *source)
{
  g_autofree char *start = g_strndup (source->text->str, 20000);

  return g_regex_match_simple (
      "^!\\s*gaf-version|^([^\t\n]*\t){4}GO:[0-9]{7}\t([^\t\n]*\t){3}[CFP]\t", start,
      G_REGEX_RAW | G_REGEX_MULTILINE, 0);
}

static guint
get_set (Parser *parser, const char *id, char aspect, guint line)
{
  guint entity = parser->ontology != NULL ? scope_ontology_find (parser->ontology, id) : SCOPE_NONE;
  const ScopeEntity *term = entity != SCOPE_NONE ? scope_ontology_get (parser->ontology, entity)
                                                 : NULL;
  ScopeAttributes *attributes = parser->source->reading->attributes;
  guint set = scope_names_intern (parser->terms, term != NULL ? term->id : id);
  ScopeSetAttributes *of_set;

  if (set < scope_sets_get_count (parser->sets))
    return set;

  if (parser->ontology != NULL && (term == NULL || term->kind == SCOPE_ENTITY_UNDECLARED))
    scope_warning_group_add (&parser->unknown, line, "%s", id);

  scope_sets_add_set (parser->sets, term != NULL ? term->name : id);
  of_set = scope_attributes_edit_set (attributes, set);
  of_set->code = scope_attributes_keep (attributes, scope_names_get (parser->terms, set));

  for (guint i = 0; i < G_N_ELEMENTS (aspects); i++)
    if (term != NULL && term->namespace != NULL
            ? g_str_equal (term->namespace, aspects[i].namespace)
            : aspect == aspects[i].letter)
      {
        of_set->group = of_set->color_meaning = scope_attributes_keep (attributes,
                                                                       _ (aspects[i].name));
        of_set->color = aspects[i].color;
      }

  return set;
}

/* Two products with one symbol stay two, and the second carries its id. */
static guint
get_element (Parser *parser, char *const *fields)
{
  ScopeNames *elements = scope_sets_get_elements (parser->sets);
  g_autofree char *id = g_strconcat (fields[DATABASE], ":", fields[PRODUCT_ID], NULL);
  guint element = scope_names_intern (parser->products, id);

  if (element == scope_names_get_count (elements))
    {
      gboolean taken = *fields[SYMBOL] == '\0' ||
                       scope_names_find (elements, fields[SYMBOL]) != SCOPE_NONE;
      g_autofree char *name = taken ? g_strdup_printf ("%s (%s)", fields[SYMBOL], id)
                                    : g_strdup (fields[SYMBOL]);

      if (scope_names_intern (elements, name) != element)
        scope_names_append (elements, name);
    }

  return element;
}

static void
add_ancestors (Parser *parser, guint term, guint element, char aspect)
{
  const ScopeOntology *ontology = parser->ontology;
  g_autoptr (GArray) queue = g_array_append_val (g_array_new (FALSE, FALSE, sizeof term), term);

  for (guint next = 0; next < queue->len; next++)
    for (guint i = 0;
         i < scope_digraph_count (ontology->graph, g_array_index (queue, guint, next), SCOPE_UP);
         i++)
      {
        guint link = scope_digraph_get_link (ontology->graph, g_array_index (queue, guint, next),
                                             SCOPE_UP, i);
        guint parent = ontology->graph->links[link].parent;

        if (!scope_ontology_is_hierarchical (ontology, link) ||
            g_hash_table_lookup (parser->followed, GUINT_TO_POINTER (parent)) ==
                GUINT_TO_POINTER (element + 1))
          continue;

        g_hash_table_insert (parser->followed, GUINT_TO_POINTER (parent),
                             GUINT_TO_POINTER (element + 1));
        g_array_append_val (queue, parent);
        scope_sets_add_member (parser->sets,
                               get_set (parser, scope_ontology_get (ontology, parent)->id, aspect,
                                        0),
                               element);
      }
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

static gboolean
read_line (Parser *parser, char *text, guint line, gboolean inherits, GError **error)
{
  char *fields[N_NEEDED_FIELDS];
  guint element;
  guint term;

  for (guint i = 0; i < N_NEEDED_FIELDS; i++)
    {
      char *end = text + strcspn (text, "\t");
      char *next = end + (*end != '\0');

      fields[i] = scope_text_unquote (scope_text_trim (text, end));
      text = next;
    }

  if (*fields[TERM] == '\0' || *fields[PRODUCT_ID] == '\0' || strlen (fields[ASPECT]) != 1)
    return scope_reading_fail (parser->source->reading, line, error, SCOPE_ERROR_SYNTAX,
                               _ ("a line of GAF needs tabs between its fields, with a product in "
                                  "the second, a term in the fifth and an aspect in the ninth"));

  if (is_negated (fields[QUALIFIER]))
    {
      scope_warning_group_add (&parser->negated, line, "%s %s", fields[SYMBOL], fields[TERM]);
      return TRUE;
    }

  if (g_strv_contains ((const char *const *) parser->excluded, fields[EVIDENCE]) ||
      (parser->evidence[0] != NULL &&
       !g_strv_contains ((const char *const *) parser->evidence, fields[EVIDENCE])))
    {
      scope_warning_group_add (&parser->filtered, line, "%s %s %s", fields[SYMBOL], fields[TERM],
                               fields[EVIDENCE]);
      return TRUE;
    }

  element = get_element (parser, fields);
  scope_sets_add_member (parser->sets, get_set (parser, fields[TERM], *fields[ASPECT], line),
                         element);

  term = inherits ? scope_ontology_find (parser->ontology, fields[TERM]) : SCOPE_NONE;
  if (term != SCOPE_NONE)
    add_ancestors (parser, term, element, *fields[ASPECT]);
  return TRUE;
}

static gboolean
read_lines (Parser *parser, GError **error)
{
  ScopeSource *source = parser->source;
  gboolean inherits = scope_settings_get_int (source->import, "inherit");
  char *cursor = source->text->str;
  guint line = 1;

  if (parser->ontology == NULL)
    scope_reading_warn (
        source->reading, 0,
        inherits ? _ ("without an ontology, terms have no names and nothing is inherited")
                 : _ ("without an ontology, terms have no names"));

  for (char *text; (text = scope_text_take_line (&cursor)) != NULL; line++)
    {
      const char *start = text + strspn (text, " \t\"");

      if (*start != '!' && *start != '\0' &&
          !read_line (parser, text, line, inherits && parser->ontology != NULL, error))
        return FALSE;
      if (line % 4096 == 0 && !scope_source_advance (source, cursor, error))
        return FALSE;
    }

  scope_reading_warn_of (source->reading, &parser->negated,
                         _ ("NOT annotations, which are not counted"));
  scope_reading_warn_of (source->reading, &parser->filtered,
                         _ ("annotations left out for their evidence"));
  scope_reading_warn_of (source->reading, &parser->unknown,
                         _ ("terms that are not in the ontology"));
  return TRUE;
}

static GStrv
split_codes (ScopeSettings *import, const char *setting)
{
  const char *text = scope_settings_get_string (import, setting);
  g_autofree char *upper = g_ascii_strup (text != NULL ? text : "", -1);

  return scope_format_split (g_strdelimit (upper, " ", ','));
}

gboolean
scope_read_gaf (ScopeSource *source, GError **error)
{
  const char *uri = scope_settings_get_string (source->import, "ontology");
  g_auto (ScopeSource) names = { 0 };
  g_autoptr (ScopeNames) terms = scope_names_new ();
  g_autoptr (ScopeNames) products = scope_names_new ();
  g_autoptr (GHashTable) followed = g_hash_table_new (NULL, NULL);
  g_auto (GStrv) evidence = split_codes (source->import, "evidence");
  g_auto (GStrv) excluded = split_codes (source->import, "without-evidence");
  Parser parser = { source,  source->reading->sets, NULL, terms, products, followed, evidence,
                    excluded };
  gboolean read;

  if (uri != NULL && (!scope_source_open (&names, uri, NULL, source->progress, error) ||
                      !scope_read_ontology (&names, error)))
    return FALSE;

  parser.ontology = uri != NULL ? names.reading->ontology : NULL;
  source->reading->attributes = scope_attributes_new ();
  source->reading->is_annotation = TRUE;
  read = read_lines (&parser, error);

  scope_warning_group_clear (&parser.negated);
  scope_warning_group_clear (&parser.filtered);
  scope_warning_group_clear (&parser.unknown);
  return read;
}
