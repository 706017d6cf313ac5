#include "figure/kinds/terms/scope-term-choice.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/util/scope-error.h"
#include "core/util/scope-format.h"
#include "figure/scope-members.h"

typedef struct
{
  gboolean is_set;
  double low;
  double high;
} Range;

static gboolean
parse_bound (char *text, double *bound)
{
  char *end = g_strstrip (g_strdelimit (text, ",", '.'));

  if (*end != '\0')
    *bound = g_ascii_strtod (text, &end);
  return *end == '\0';
}

/* "0.5..0.9", "0.5.." or "..0.9" */
static gboolean
parse_range (const char *text, Range *range, GError **error)
{
  g_auto (GStrv) bounds = g_strsplit (text != NULL ? text : "", "..", -1);

  *range = (Range){ bounds[0] != NULL, -INFINITY, INFINITY };
  if (!range->is_set || (g_strv_length (bounds) == 2 && parse_bound (bounds[0], &range->low) &&
                         parse_bound (bounds[1], &range->high)))
    return TRUE;

  g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING,
               _ ("“%s” is not a range. Write one as 0.5..0.9, 0.5.. or ..0.9."), text);
  return FALSE;
}

static gboolean
is_in_range (Range range, const ScopeTermColumn *column, guint term)
{
  double number = scope_term_column_get (column, term);

  return !range.is_set || (number >= range.low && number <= range.high);
}

static gboolean
has_words (const ScopeEntity *term, char *const *words)
{
  for (; *words != NULL; words++)
    if (**words != '\0' && !scope_name_matches (term->name, *words) &&
        !scope_name_matches (term->id, *words) &&
        (term->definition == NULL || !scope_name_matches (term->definition, *words)) &&
        (term->namespace == NULL || !scope_name_matches (term->namespace, *words)))
      return FALSE;
  return TRUE;
}

/* An id finds its term alone, and not those whose definition cites it. */
static void
flag_query (const ScopeOntology *ontology,
            const ScopeSubgraph *subgraph,
            const char *query,
            gboolean *flags)
{
  guint term = scope_ontology_find (ontology, query);
  g_autofree char *folded = g_utf8_casefold (query, -1);
  g_auto (GStrv) words = g_strsplit (folded, " ", -1);
  gboolean is_id = term != SCOPE_NONE &&
                   scope_ontology_get (ontology, term)->kind == SCOPE_ENTITY_CLASS;

  for (guint node = 0; node < subgraph->graph->n_nodes; node++)
    flags[node] |= is_id ? subgraph->terms[node] == term
                         : has_words (scope_ontology_get (ontology, subgraph->terms[node]), words);
}

gboolean
scope_terms_search (const ScopeDataset *dataset,
                    const ScopeShownColumns *shown,
                    const ScopeSubgraph *subgraph,
                    ScopeSettings *settings,
                    gboolean **matches,
                    GError **error)
{
  g_auto (GStrv) queries = scope_format_split (scope_settings_get_string (settings, "search"));
  Range scores;
  Range importance;

  *matches = NULL;
  if (!parse_range (scope_settings_get_string (settings, "score-range"), &scores, error) ||
      !parse_range (scope_settings_get_string (settings, "importance-range"), &importance, error))
    return FALSE;
  if (queries[0] == NULL && !scores.is_set && !importance.is_set)
    return TRUE;

  *matches = g_new0 (gboolean, subgraph->graph->n_nodes);
  for (char **query = queries; *query != NULL; query++)
    flag_query (dataset->ontology, subgraph, *query, *matches);

  for (guint node = 0; node < subgraph->graph->n_nodes; node++)
    (*matches)[node] = ((*matches)[node] || queries[0] == NULL) &&
                       (is_in_range (scores, shown->models[0], subgraph->terms[node]) ||
                        is_in_range (scores, shown->models[1], subgraph->terms[node])) &&
                       is_in_range (importance, shown->importance, subgraph->terms[node]);
  return TRUE;
}
