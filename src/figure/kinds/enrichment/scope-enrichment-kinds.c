/* The five figures of enrichment, which share their settings. */

#include "figure/kinds/enrichment/scope-enrichment-wrapper.h"

#include <glib/gi18n.h>

#include "core/sets/scope-set-expression.h"
#include "figure/scope-set-settings.h"

/* The lists of the left panel. */
enum
{
  STUDYING = 1,
  SHOWING,
  TESTING,
};

/* The view is there without annotations too, to say what it needs, unless the elements are plainly
 * no genes. */
static guint
rate (const ScopeDataset *dataset)
{
  if (dataset->sets == NULL || !scope_sets_have_members (dataset->sets) || dataset->is_annotation ||
      !dataset->has_own_sets)
    return 0;
  return dataset->collections->len > 0 || (dataset->attributes == NULL && !dataset->has_places)
             ? SCOPE_RATING_POSSIBLE
             : 0;
}

static guint
rate_several (const ScopeDataset *dataset)
{
  return rate (dataset) > 0 && dataset->collections->len > 0 &&
                 scope_sets_get_count (dataset->sets) > 1
             ? SCOPE_RATING_POSSIBLE
             : 0;
}

static guint
rate_annotated (const ScopeDataset *dataset)
{
  return dataset->collections->len > 0 ? rate (dataset) : 0;
}

static GPtrArray *
list_namespaces (const ScopeDataset *dataset, ScopeSettings *settings)
{
  return dataset->ontology != NULL ? scope_ontology_list_namespaces (dataset->ontology)
                                   : g_ptr_array_new ();
}

static gboolean
has_evidence (const ScopeDataset *dataset)
{
  for (guint i = 0; i < dataset->collections->len; i++)
    {
      const ScopeNames *codes = scope_dataset_get_collection (dataset, i)->annotations->evidence;

      if (scope_names_get_count (codes) > (scope_names_find (codes, "") != SCOPE_NONE))
        return TRUE;
    }

  return FALSE;
}

static gboolean
is_one_of (const char *setting, const char *names)
{
  g_auto (GStrv) list = g_strsplit (names, ",", -1);

  return g_strv_contains ((const char *const *) list, setting);
}

static gboolean
all_use_setting (const char *setting, const ScopeDataset *dataset)
{
  g_autoptr (GPtrArray) namespaces = NULL;

  if (is_one_of (setting, "against,paint,columns,studies"))
    return FALSE;
  if (dataset == NULL)
    return TRUE;

  if (is_one_of (setting, "evidence,without-evidence"))
    return has_evidence (dataset);
  if (g_str_equal (setting, "follow-replaced"))
    return dataset->collections->len > 0 && dataset->ontology != NULL;
  if (!g_str_equal (setting, "namespace"))
    return dataset->collections->len > 0;

  namespaces = list_namespaces (dataset, NULL);
  return dataset->collections->len > 0 && namespaces->len > 1;
}

static gboolean
table_uses_setting (const char *setting, const ScopeDataset *dataset)
{
  return !g_str_equal (setting, "best") && all_use_setting (setting, dataset);
}

static gboolean
graph_uses_setting (const char *setting, const ScopeDataset *dataset)
{
  return is_one_of (setting, "against,paint") || all_use_setting (setting, dataset);
}

static gboolean
boxes_use_setting (const char *setting, const ScopeDataset *dataset)
{
  return g_str_equal (setting, "columns") || all_use_setting (setting, dataset);
}

static gboolean
matrix_uses_setting (const char *setting, const ScopeDataset *dataset)
{
  return g_str_equal (setting, "studies") ||
         (!g_str_equal (setting, "of") && all_use_setting (setting, dataset));
}

static const ScopeControl controls[] = {
  { "of", .group = STUDYING },
  { "against", .group = STUDYING },
  { "search", .group = SHOWING },
  { "best", .group = SHOWING },
  { "fold", .group = SHOWING },
  { "max-q", .group = TESTING, .heading = N_ ("Test") },
  { "namespace", SCOPE_CONTROL_OPTIONS, TESTING, NULL, N_ ("All"), list_namespaces },
  { "min-size", .group = TESTING },
  { "max-size", .group = TESTING },
  { NULL },
};

/* A setting that has no row with this data must not act unseen. The study stays, so that a slip of
 * the keys gets its message. */
static void
forget_missing (ScopeSettings *settings, const ScopeDataset *dataset)
{
  scope_controls_forget_missing_options (controls, settings, dataset);
  if (!has_evidence (dataset))
    g_object_set (settings, "evidence", NULL, "without-evidence", NULL, NULL);
}

/* The members are spelled in the sets that the figure shows, as a region is one of those alone. */
static char *
spell_members (ScopeFigure *figure, guint id)
{
  const ScopeSets *sets = scope_figure_get_dataset (figure)->sets;
  const ScopeNames *elements = scope_sets_get_elements (sets);
  g_autofree gboolean *chosen = scope_set_settings_choose (scope_figure_get_settings (figure), sets,
                                                           NULL);
  g_autoptr (ScopeSets) shown = scope_sets_select (sets, chosen);
  g_autoptr (ScopeMembers) members = scope_figure_list_members (figure, id);
  g_auto (GStrv) names = scope_members_dup_names (members);
  g_autofree gboolean *flags = g_new0 (gboolean, scope_names_get_count (elements) + 1);

  for (char **name = names; *name != NULL; name++)
    if (scope_names_find (elements, *name) != SCOPE_NONE)
      flags[scope_names_find (elements, *name)] = TRUE;
  return scope_set_expression_write (shown, flags);
}

static gboolean
take_part (ScopeSettings *settings, ScopeFigure *figure, guint id)
{
  const ScopeSets *sets = scope_figure_get_dataset (figure)->sets;
  g_autoptr (ScopeSelection) selection = scope_figure_identify (figure, id);
  g_autofree char *expression = NULL;

  if (!SCOPE_IS_SET_SETTINGS (scope_figure_get_settings (figure)) || selection == NULL ||
      selection->kind == SCOPE_SELECTION_ELEMENT)
    return FALSE;

  expression = selection->kind == SCOPE_SELECTION_SET
                   ? scope_set_expression_quote (sets, scope_sets_find (sets, selection->keys[0]))
                   : spell_members (figure, id);
  if (expression != NULL && g_strcmp0 (expression, scope_settings_get_string (settings, "of")) != 0)
    g_object_set (settings, "of", expression, "against", NULL, "search", NULL, NULL);
  return expression != NULL;
}

static void
prepare (ScopeSettings *settings, ScopeDataset *dataset, ScopeProgress *progress)
{
  ScopePopulationOptions options = scope_enrichment_settings_get_population (settings);

  for (guint c = 0; c < dataset->collections->len; c++)
    {
      ScopePopulation *population = scope_population_dup (dataset, c, &options, progress, NULL);

      g_clear_pointer (&population, scope_population_unref);
    }
}

static const ScopeAnalysis analysis = { N_ ("Enriched Terms"),
                                        prepare,
                                        take_part,
                                        &scope_enrich_table_kind,
                                        "q",
                                        (const ScopeKind *const[]){
                                            &scope_enrich_kind, &scope_enrich_graph_kind, NULL } };

static const ScopeKindSettings kind_settings = { "enrich", scope_enrichment_settings_get_type,
                                                 controls, forget_missing, .analysis = &analysis };

static const ScopeKindGroup group = { "enrichment", N_ ("Enrichment"),
                                      "scope-enrichment-symbolic" };

const ScopeKind scope_enrich_kind = {
  .name = "enrich",
  .title = N_ ("Dot Plot"),
  .summary = N_ ("The terms that are over-represented in some genes, as a dot plot"),
  .group = &group,
  .guide = N_ (
      "Each row is a term that the study’s genes have more often than the background’s do, the "
      "surest first. The further right its dot, the more often. A larger dot has more genes, and a "
      "darker one a lower q: the share of false findings to expect among the terms up to "
      "it.\n\nClick a term for its genes. The overlap figures then mark where they lie."),
  .example =
      "a.txt b.txt --of 'a & b' --annotations HUMAN-uniprot.gaf.gz --ontology go-basic.obo -o "
      "terms.pdf",
  .get_figure_type = scope_dot_plot_get_type,
  .settings = &kind_settings,
  .rate = rate,
  .uses_setting = all_use_setting,
};

const ScopeKind scope_enrich_table_kind = {
  .name = "enrich-table",
  .title = N_ ("Table"),
  .summary = N_ ("The enriched terms with their numbers and genes, as a table"),
  .group = &group,
  .example = "genes.txt --annotations pathways.gmt --background tested.txt -o terms.tsv",
  .get_figure_type = scope_enrichment_table_get_type,
  .settings = &kind_settings,
  .rate = rate_annotated,
  .is_table = TRUE,
  .uses_setting = table_uses_setting,
};

const ScopeKind scope_enrich_graph_kind = {
  .name = "enrich-graph",
  .title = N_ ("Graph"),
  .summary = N_ ("The enriched terms and what joins them, on the ontology’s graph"),
  .group = &group,
  .guide = N_ (
      "Each box is a term, with lines to the more general ones that it falls under. The darker a "
      "box, the lower its q. A grey term is there only to join others.\n\nTo compare two studies, "
      "name the second at the left, or click two headers in Side by Side."),
  .example = "lists.gmt --of up --against down --annotations HUMAN-uniprot.gaf.gz --ontology "
             "go-basic.obo -o graph.svg",
  .get_figure_type = scope_enrichment_graph_get_type,
  .settings = &kind_settings,
  .rate = rate_annotated,
  .exports_areas = TRUE,
  .uses_setting = graph_uses_setting,
};

const ScopeKind scope_enrich_boxes_kind = {
  .name = "enrich-boxes",
  .title = N_ ("Boxes"),
  .summary = N_ ("Rainbow boxes of the enriched terms over their genes"),
  .group = &group,
  .guide = N_ ("Each column is a gene, and each box a term that covers its genes. Terms that cover "
               "the same columns are really one finding.\n\nWhere the genes are many, the terms "
               "are the columns, and each box lists the genes that have exactly those."),
  .example =
      "genes.txt --annotations HUMAN-uniprot.gaf.gz --ontology go-basic.obo --best 8 -o boxes.pdf",
  .get_figure_type = scope_enrichment_boxes_get_type,
  .settings = &kind_settings,
  .rate = rate_annotated,
  .uses_setting = boxes_use_setting,
};

const ScopeKind scope_enrich_sets_kind = {
  .name = "enrich-sets",
  .title = N_ ("Side by Side"),
  .summary = N_ ("The enriched terms of all the sets or intersections, side by side"),
  .group = &group,
  .guide = N_ ("Each column is a set or an intersection, with how many of its genes were counted. "
               "A dot marks a term that is enriched in it. A larger dot has more genes, and a "
               "darker one a lower q.\n\nClick two headers to compare those on the graph."),
  .example = "lists.gmt --annotations pathways.gmt --studies intersections -o terms.svg",
  .get_figure_type = scope_dot_matrix_get_type,
  .settings = &kind_settings,
  .rate = rate_several,
  .uses_setting = matrix_uses_setting,
};
