/* The graph, the table and the plots of an ontology's terms, which share their settings. */

#include "figure/kinds/terms/scope-term-figure.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"

/* An ontology with more is not there just to hold a comparison. */
#define FEW_TERMS 60

/* The lists of the left panel. */
enum
{
  FINDING = 1,
  CHOOSING,
  KEEPING,
};

static guint
rate_terms (const ScopeDataset *dataset)
{
  return dataset->ontology != NULL && (dataset->ontology->n_terms > 0 || dataset->sets == NULL)
             ? SCOPE_RATING_POSSIBLE
             : 0;
}

/* Beside other inputs' sets, an ontology without scores is there to name them. */
static guint
rate_dag (const ScopeDataset *dataset)
{
  if (rate_terms (dataset) == 0)
    return 0;
  if (scope_dataset_count_scores (dataset) > 0)
    return 50;
  if (dataset->has_own_sets)
    return SCOPE_RATING_POSSIBLE;
  if (dataset->attributes == NULL ||
      (dataset->ontology->n_terms > FEW_TERMS && dataset->ontology->qualifiers->len == 0))
    return 50;
  return SCOPE_RATING_POSSIBLE;
}

static guint
rate_plots (const ScopeDataset *dataset)
{
  return scope_dataset_count_scores (dataset) > 0 ? SCOPE_RATING_POSSIBLE : 0;
}

static GPtrArray *
list_namespaces (const ScopeDataset *dataset, ScopeSettings *settings)
{
  return scope_ontology_list_namespaces (dataset->ontology);
}

static GPtrArray *
list_relations (const ScopeDataset *dataset, ScopeSettings *settings)
{
  return scope_ontology_list_relations (dataset->ontology);
}

static GPtrArray *
list_subsets (const ScopeDataset *dataset, ScopeSettings *settings)
{
  return scope_ontology_list_subsets (dataset->ontology);
}

static GPtrArray *
list_columns (const ScopeDataset *dataset, ScopeSettings *settings)
{
  GPtrArray *names = g_ptr_array_new ();

  for (guint c = 0; c < dataset->columns->len; c++)
    g_ptr_array_add (names, g_array_index (dataset->columns, ScopeTermColumn, c).name);
  return names;
}

static GPtrArray *
list_second_columns (const ScopeDataset *dataset, ScopeSettings *settings)
{
  GPtrArray *names = list_columns (dataset, settings);

  g_ptr_array_add (names, (gpointer) SCOPE_NO_COLUMN);
  return names;
}

static const char *
get_column_title (const ScopeDataset *dataset, const char *name)
{
  return g_str_equal (name, SCOPE_NO_COLUMN) && scope_term_column_find (dataset, name) == NULL
             ? _ ("None")
             : name;
}

static gboolean
has_more_than (GPtrArray *options, guint n)
{
  g_autoptr (GPtrArray) owned = options;

  return owned->len > n;
}

static gboolean
data_uses_setting (const char *setting, const ScopeDataset *dataset)
{
  if (dataset == NULL)
    return TRUE;

  if (g_strv_contains ((const char *[]){ "score-range", "prune", "top", "numbers-are", "shading",
                                         NULL },
                       setting))
    return scope_dataset_count_scores (dataset) > 0;
  if (g_strv_contains ((const char *[]){ "first-column", "second-column", "paint", NULL }, setting))
    return scope_dataset_count_scores (dataset) > 1;
  if (g_str_equal (setting, "importance-range") || g_str_equal (setting, "plots"))
    return scope_dataset_get_importance (dataset) != NULL;
  if (g_str_equal (setting, "min-positives"))
    return dataset->evaluation != NULL;
  if (g_str_equal (setting, "namespace"))
    return has_more_than (list_namespaces (dataset, NULL), 1);
  return !g_str_equal (setting, "subset") || has_more_than (list_subsets (dataset, NULL), 0);
}

static gboolean
dag_uses_setting (const char *setting, const ScopeDataset *dataset)
{
  return !g_str_equal (setting, "plots") && !g_str_equal (setting, "hide") &&
         data_uses_setting (setting, dataset);
}

static gboolean
terms_use_setting (const char *setting, const ScopeDataset *dataset)
{
  return !g_str_equal (setting, "paint") && !g_str_equal (setting, "highlight") &&
         !g_str_equal (setting, "shading") && dag_uses_setting (setting, dataset);
}

static gboolean
plots_use_setting (const char *setting, const ScopeDataset *dataset)
{
  return !g_str_equal (setting, "highlight") && !g_str_equal (setting, "shading") &&
         data_uses_setting (setting, dataset);
}

static void
forget_missing_relations (ScopeSettings *settings, const ScopeDataset *dataset)
{
  g_auto (GStrv) names = scope_format_split (scope_settings_get_string (settings, "relations"));
  g_autoptr (GPtrArray) kept = g_ptr_array_new ();
  g_autoptr (GPtrArray) known = NULL;
  g_autofree char *text = NULL;

  for (char **name = names; *name != NULL; name++)
    {
      gboolean is_usual = g_str_equal (*name, "is_a") || g_str_equal (*name, "part_of");

      if (!is_usual && known == NULL)
        known = list_relations (dataset, settings);
      if (is_usual || g_ptr_array_find_with_equal_func (known, *name, g_str_equal, NULL))
        g_ptr_array_add (kept, *name);
    }

  text = scope_format_join (kept, ",");
  if (kept->len < g_strv_length (names))
    g_object_set (settings, "relations", text, NULL);
}

static const ScopeControl controls[] = {
  { "search", .group = FINDING },
  { "score-range", .group = FINDING },
  { "importance-range", .group = FINDING },
  { "namespace", SCOPE_CONTROL_OPTIONS, CHOOSING, NULL, N_ ("All"), list_namespaces },
  { "relations", SCOPE_CONTROL_TICKS, CHOOSING, NULL, NULL, list_relations },
  { "prune", .group = CHOOSING },
  { "min-positives", .group = CHOOSING },
  { "terms", .group = KEEPING, .heading = N_ ("Keep Only") },
  { "subset", SCOPE_CONTROL_OPTIONS, KEEPING, NULL, N_ ("None"), list_subsets },
  { "top", .group = KEEPING },
  { "junctions", .group = KEEPING },
  { "around", .group = KEEPING },
  { "steps", .group = KEEPING },
  { "first-column", SCOPE_CONTROL_OPTIONS, 0, NULL, N_ ("Automatic"), list_columns },
  { "second-column", SCOPE_CONTROL_OPTIONS, 0, NULL, N_ ("Automatic"), list_second_columns,
    get_column_title },
  { NULL },
};

/* Terms that the user typed stay, so that a slip of the keys gets its message. */
static void
forget_missing (ScopeSettings *settings, const ScopeDataset *dataset)
{
  scope_controls_forget_missing_options (controls, settings, dataset);
  forget_missing_relations (settings, dataset);
  if (scope_dataset_count_scores (dataset) == 0 && scope_dataset_get_importance (dataset) == NULL)
    g_object_set (settings, "prune", FALSE, "top", 0, "score-range", NULL, "importance-range", NULL,
                  NULL);
}

static gboolean
has_term (ScopeFigure *figure, const ScopeSelection *selection)
{
  return selection != NULL && selection->kind == SCOPE_SELECTION_TERM &&
         scope_figure_locate (figure, selection) != 0;
}

static void
keep_neighbors (ScopeFigure *figure, const ScopeSelection *selection, ScopeSettings *settings)
{
  g_object_set (settings, "around", selection->keys[0], NULL);
}

static const ScopeKindSettings kind_settings = { "dag", scope_term_settings_get_type, controls,
                                                 forget_missing };

static const ScopeFigureAction actions[] = {
  { "keep-neighbors", NULL, NULL, has_term, keep_neighbors },
  { NULL },
};

static const ScopeKindGroup ontology_group = { "ontology", N_ ("Ontology"), "scope-dag-symbolic" };

const ScopeKind scope_dag_kind = {
  .name = "dag",
  .title = N_ ("Graph"),
  .summary = N_ ("An ontology’s terms in layers, painted with scores"),
  .group = &ontology_group,
  .guide = N_ ("Each box is a term, with lines to its more general parents, above it or to its "
               "left. The darker a box, the "
               "higher its score or the lower its p-value. With two models, the left or upper part "
               "is the first.\n\nClick a term to mark its ancestors and descendants. "
               "A large graph names more terms as you zoom in. Scroll to zoom, or with Shift to "
               "zoom only across. Drag with Shift to zoom to an area."),
  .example = "go.obo --scores old.tsv --scores new.tsv --prune -o graph.svg",
  .get_figure_type = scope_dag_get_type,
  .settings = &kind_settings,
  .rate = rate_dag,
  .exports_areas = TRUE,
  .uses_setting = dag_uses_setting,
  .actions = actions,
};

const ScopeKind scope_terms_kind = {
  .name = "terms",
  .title = N_ ("Terms"),
  .summary = N_ ("An ontology’s terms and their scores, as a table"),
  .group = &ontology_group,
  .example = "go.obo --scores scores.tsv --search repair -o terms.tsv",
  .get_figure_type = scope_term_table_get_type,
  .settings = &kind_settings,
  .rate = rate_terms,
  .is_table = TRUE,
  .uses_setting = terms_use_setting,
  .actions = actions,
};

const ScopeKind scope_plots_kind = {
  .name = "plots",
  .title = N_ ("Plots"),
  .summary = N_ ("Scores against importance, and by layer"),
  .group = &ontology_group,
  .guide = N_ (
      "In the first plot each point is a term, placed by its importance and its score, and the "
      "line is their smoothed trend. Click the legend to hide a series.\n\nIn the second, each "
      "box spans the middle half of the scores in one layer of the graph, with a line at the "
      "median. Points beyond the whiskers are outliers."),
  .example = "go.obo --scores scores.tsv --importance ic.tsv -o plots.pdf",
  .get_figure_type = scope_term_plots_get_type,
  .settings = &kind_settings,
  .rate = rate_plots,
  .uses_setting = plots_use_setting,
  .actions = actions,
};
