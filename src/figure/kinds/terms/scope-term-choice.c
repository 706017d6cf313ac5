#include "figure/kinds/terms/scope-term-choice.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/util/scope-error.h"
#include "core/util/scope-format.h"

#define SIGNIFICANT_P 0.05

/* An ontology of no more can be read whole. */
#define FEW_TERMS 80

const char *const *
scope_terms_get_choice_settings (void)
{
  static const char *const names[] = { "namespace",     "relations",   "prune",
                                       "terms",         "subset",      "top",
                                       "around",        "steps",       "first-column",
                                       "second-column", "numbers-are", "junctions",
                                       "min-positives", NULL };

  return names;
}

guint
scope_terms_find (const ScopeOntology *ontology, const ScopeSubgraph *subgraph, const char *text)
{
  guint found = scope_subgraph_find (subgraph, scope_ontology_find (ontology, text));

  for (guint node = 0; found == SCOPE_NONE && node < subgraph->graph->n_nodes; node++)
    if (g_ascii_strcasecmp (scope_ontology_get (ontology, subgraph->terms[node])->name, text) == 0)
      found = node;
  return found;
}

/* NULL if it is not set or empty. */
static const char *
get_text (ScopeSettings *settings, const char *name)
{
  const char *text = scope_settings_get_string (settings, name);

  return text != NULL && *text != '\0' ? text : NULL;
}

static gboolean
check_known (const char *name,
             GPtrArray *(*list) (const ScopeOntology *),
             const ScopeOntology *ontology,
             GError **error)
{
  g_autoptr (GPtrArray) known = name != NULL ? list (ontology) : NULL;
  g_autofree char *others = NULL;

  if (name == NULL || g_ptr_array_find_with_equal_func (known, name, g_str_equal, NULL))
    return TRUE;

  others = scope_format_list (known, 20);
  g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING, _ ("The ontology has no “%s”. It has: %s."),
               name, known->len > 0 ? others : "–");
  return FALSE;
}

static ScopeSubgraph *
choose_namespace (const ScopeDataset *dataset, ScopeSettings *settings, GError **error)
{
  const ScopeOntology *ontology = dataset->ontology;
  guint fewest = dataset->evaluation != NULL ? scope_settings_get_int (settings, "min-positives")
                                             : 0;
  const char *namespace = get_text (settings, "namespace");
  g_auto (GStrv) relations = scope_format_split (scope_settings_get_string (settings, "relations"));
  g_autofree gboolean *kept = g_new0 (gboolean, ontology->entities->len);

  if (!check_known (namespace, scope_ontology_list_namespaces, ontology, error) ||
      !check_known (get_text (settings, "subset"), scope_ontology_list_subsets, ontology, error))
    return NULL;

  for (char **name = relations; *name != NULL; name++)
    if (!g_str_equal (*name, "is_a") && !g_str_equal (*name, "part_of") &&
        !check_known (*name, scope_ontology_list_relations, ontology, error))
      return NULL;

  for (guint e = 0; e < ontology->entities->len; e++)
    kept[e] = scope_entity_is_term (scope_ontology_get (ontology, e)) &&
              (fewest == 0 || dataset->evaluation->n_positives[e] >= fewest) &&
              (namespace == NULL ||
               g_strcmp0 (scope_ontology_get (ontology, e)->namespace, namespace) == 0);
  return scope_subgraph_new (ontology, kept, (const char *const *) relations);
}

/* A name may hold commas, so the whole text is tried first. */
static gboolean
flag_named (const ScopeOntology *ontology,
            const ScopeSubgraph *all,
            const char *text,
            gboolean *flags,
            GError **error)
{
  g_auto (GStrv) names = text != NULL && scope_terms_find (ontology, all, text) != SCOPE_NONE
                             ? g_strsplit (text, "\n", 1)
                             : scope_format_split (text);

  for (char **name = names; *name != NULL; name++)
    {
      guint node = scope_terms_find (ontology, all, *name);

      if (node == SCOPE_NONE)
        {
          g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING, _ ("There is no term “%s” here."),
                       *name);
          return FALSE;
        }
      flags[node] = TRUE;
    }

  return TRUE;
}

static void
flag_subset (const ScopeOntology *ontology,
             const ScopeSubgraph *all,
             const char *subset,
             gboolean *flags)
{
  for (guint node = 0; subset != NULL && node < all->graph->n_nodes; node++)
    {
      g_autoptr (GPtrArray) subsets = scope_ontology_list_values (ontology, all->terms[node],
                                                                  SCOPE_SUBSET);

      flags[node] |= g_ptr_array_find_with_equal_func (subsets, subset, g_str_equal, NULL);
    }
}

static void
flag_best (const ScopeShownColumns *shown, const ScopeSubgraph *all, guint n, gboolean *flags)
{
  g_autofree guint *nodes = scope_indices_new (all->graph->n_nodes);
  g_autofree double *keys = g_new0 (double, all->graph->n_nodes + 1);

  for (guint node = 0; node < all->graph->n_nodes; node++)
    keys[node] = fmin (-scope_shown_columns_get_best (shown, all->terms[node]), INFINITY);
  scope_indices_sort (nodes, n > 0 ? all->graph->n_nodes : 0, scope_indices_compare_keys, keys);

  for (guint i = 0; i < MIN (n, all->graph->n_nodes) && keys[nodes[i]] < INFINITY; i++)
    flags[nodes[i]] = TRUE;
}

/* NAN if the term has none. */
static double
get_least_p (const ScopeShownColumns *shown, guint term)
{
  return fmin (scope_term_column_get (shown->models[0], term),
               shown->are_p_values[1] ? scope_term_column_get (shown->models[1], term) : NAN);
}

static gboolean
asks_for_parts (ScopeSettings *settings)
{
  return scope_settings_get_int (settings, "top") > 0 || get_text (settings, "terms") != NULL ||
         get_text (settings, "subset") != NULL || get_text (settings, "around") != NULL;
}

double
scope_terms_get_usual_max_p (const ScopeDataset *dataset,
                             const ScopeShownColumns *shown,
                             ScopeSettings *settings)
{
  if (shown->n_models == 0 || !shown->models[0]->is_of_findings ||
      dataset->ontology->n_terms <= FEW_TERMS || asks_for_parts (settings) ||
      scope_settings_get_int (settings, "prune"))
    return 0;

  for (guint term = 0; term < dataset->ontology->entities->len; term++)
    if (get_least_p (shown, term) < SIGNIFICANT_P)
      return SIGNIFICANT_P;
  return INFINITY;
}

static ScopeSubgraph *
choose_parts (const ScopeDataset *dataset,
              const ScopeShownColumns *shown,
              ScopeSubgraph *all,
              ScopeSettings *settings,
              GError **error)
{
  guint n = all->graph->n_nodes;
  guint n_best = scope_settings_get_int (settings, "top");
  double max_p = scope_terms_get_usual_max_p (dataset, shown, settings);
  gboolean by_junctions = scope_settings_get_int (settings, "junctions");
  g_autofree gboolean *kept = g_new0 (gboolean, n + 1);
  g_autofree gboolean *above = g_new0 (gboolean, n + 1);
  g_autofree gboolean *below = NULL;

  if (max_p == 0 && !asks_for_parts (settings))
    return scope_subgraph_ref (all);

  if (!flag_named (dataset->ontology, all, get_text (settings, "terms"), kept, error) ||
      !flag_named (dataset->ontology, all, get_text (settings, "around"), above, error))
    return NULL;

  flag_subset (dataset->ontology, all, get_text (settings, "subset"), kept);
  flag_best (shown, all, n_best, kept);
  for (guint node = 0; max_p > 0 && node < n; node++)
    kept[node] = get_least_p (shown, all->terms[node]) < max_p;
  if (by_junctions)
    scope_subgraph_flag_junctions (all, kept);
  else
    scope_digraph_spread (all->graph, SCOPE_UP, G_MAXUINT, kept);

  below = g_memdup2 (above, (n + 1) * sizeof *above);
  scope_digraph_spread (all->graph, SCOPE_UP, scope_settings_get_int (settings, "steps"), above);
  scope_digraph_spread (all->graph, SCOPE_DOWN, scope_settings_get_int (settings, "steps"), below);

  for (guint node = 0; node < n; node++)
    kept[node] |= above[node] || below[node];
  return scope_subgraph_keep (all, kept, by_junctions);
}

static ScopeSubgraph *
prune (const ScopeShownColumns *shown, const ScopeSubgraph *subgraph)
{
  g_autofree gboolean *scored = g_new0 (gboolean, subgraph->graph->n_nodes + 1);

  for (guint node = 0; node < subgraph->graph->n_nodes; node++)
    scored[node] = scope_shown_columns_have (shown, subgraph->terms[node]);
  return scope_subgraph_keep (subgraph, scored, TRUE);
}

ScopeSubgraph *
scope_terms_choose (const ScopeDataset *dataset,
                    const ScopeShownColumns *shown,
                    ScopeSettings *settings,
                    GError **error)
{
  g_autoptr (ScopeSubgraph) all = choose_namespace (dataset, settings, error);
  g_autoptr (ScopeSubgraph) parts = all != NULL
                                        ? choose_parts (dataset, shown, all, settings, error)
                                        : NULL;
  g_autoptr (ScopeSubgraph) kept = NULL;

  if (parts == NULL)
    return NULL;

  kept = scope_settings_get_int (settings, "prune") ? prune (shown, parts)
                                                    : g_steal_pointer (&parts);
  if (kept->graph->n_nodes > 0)
    return g_steal_pointer (&kept);

  g_set_error_literal (error, SCOPE_ERROR, SCOPE_ERROR_EMPTY,
                       dataset->ontology->n_terms == 0 ? _ ("The ontology has no terms.")
                       : all->graph->n_nodes == 0
                           ? _ ("No term has that many positives.")
                           : _ ("No term is kept, as none of them has a score."));
  return NULL;
}
