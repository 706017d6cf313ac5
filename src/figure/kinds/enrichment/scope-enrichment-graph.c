/* The best terms on the ontology's graph. Each study's q-values are a column of numbers there. */

#include "figure/kinds/enrichment/scope-enrichment-wrapper.h"

#include <glib/gi18n.h>

#include "core/util/scope-error.h"
#include "figure/kinds/terms/scope-term-figure.h"

#define N_BEST 20

/* A column holds plain doubles, so a smaller q is shown as below this. */
#define SMALLEST_Q 1e-300

struct _ScopeEnrichmentGraph
{
  ScopeEnrichmentWrapper parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeEnrichmentGraph, scope_enrichment_graph, SCOPE_TYPE_ENRICHMENT_WRAPPER)

static gboolean
add_studies (ScopeEnrichmentFigure *figure, ScopeFindings *findings, GError **error)
{
  const char *against = scope_enrichment_settings_get_text (findings->settings, "against");

  if (findings->dataset->ontology == NULL)
    {
      g_set_error_literal (error, SCOPE_ERROR, SCOPE_ERROR_INPUT,
                           _ ("The graph needs the ontology of the terms, such as go-basic.obo."));
      return FALSE;
    }

  return SCOPE_ENRICHMENT_FIGURE_CLASS (scope_enrichment_graph_parent_class)
             ->add_studies (figure, findings, error) &&
         (against == NULL || scope_findings_add_study (findings, against, NULL, error));
}

/* Alone, a study paints only its significant terms. To be compared, it needs the q-value of every
 * tested term, which is 1 without a hit. Of several collections that have a term, the lowest wins.
 */
static void
paint_terms (const ScopeFindings *findings,
             const ScopeStudy *study,
             const ScopePopulation *population,
             double *values)
{
  ScopeEnrichmentOptions options = scope_enrichment_settings_get_test (findings->settings);

  for (guint i = 0; i < population->index->terms->len; i++)
    {
      const ScopeIndexedTerm *term = scope_annotation_index_get_term (population->index, i);
      const ScopeEnrichedTerm *result = scope_study_find_result (study, term);
      double q = result != NULL ? pow (10, result->log_q) : 1;
      gboolean is_painted = findings->studies->len == 1
                                ? scope_findings_is_significant (findings, result)
                                : scope_enrichment_options_test (&options,
                                                                 population->term_sizes[i]);

      if (term->entity != SCOPE_NONE && is_painted)
        values[term->entity] = fmin (values[term->entity], fmax (q, nextafter (SMALLEST_Q, 0)));
    }
}

static double *
make_values (const ScopeFindings *findings, const ScopeStudy *study)
{
  guint n_entities = findings->dataset->ontology->entities->len;
  double *values = g_new (double, n_entities);

  for (guint e = 0; e < n_entities; e++)
    values[e] = NAN;
  for (guint i = 0; i < findings->populations->len; i++)
    paint_terms (findings, study, findings->populations->pdata[i], values);
  return values;
}

static gboolean
reaches_bound (const ScopeStudy *study)
{
  return study->results->len > 0 &&
         ((const ScopeEnrichedTerm *) study->results->pdata[0])->log_q < log10 (SMALLEST_Q);
}

/* The boxes have no room for their sources. */
static void
note_sources (ScopeFigure *figure, const ScopeFindings *findings)
{
  g_autoptr (GPtrArray) sources = g_ptr_array_new ();
  g_autofree char *list = NULL;

  for (guint row = 0; findings->dataset->collections->len > 1 && row < findings->rows->len; row++)
    if (scope_findings_get_term (findings, row)->entity != SCOPE_NONE &&
        !g_ptr_array_find (sources, scope_findings_get_source (findings, row), NULL))
      g_ptr_array_add (sources, (gpointer) scope_findings_get_source (findings, row));

  list = scope_format_join (sources, ", ");
  if (sources->len == 1)
    scope_figure_add_note (figure, _ ("The terms are from %s."), list);
  else if (sources->len > 1)
    scope_figure_add_note (figure,
                           _ ("The terms are from %s; one that several have shows its lowest q."),
                           list);
}

static ScopeDataset *
make_dataset (ScopeEnrichmentGraph *self, const ScopeFindings *findings)
{
  ScopeDataset *dataset = scope_dataset_new ();
  gboolean is_pair = findings->studies->len > 1;

  dataset->ontology = findings->dataset->ontology;
  for (guint s = 0; s < findings->studies->len; s++)
    {
      const ScopeStudy *study = scope_findings_get_study (findings, s);
      ScopeTermColumn column = {
        .name = is_pair ? g_strdup_printf (_ ("q in %s"), study->title) : g_strdup (_ ("q")),
        .values = scope_figure_keep (self, make_values (findings, study), g_free),
        .is_p_value = TRUE,
        .bound = reaches_bound (study) ? SMALLEST_Q : 0,
        .missing = is_pair ? _ ("Not tested") : _ ("Not significant, or not tested"),
      };

      g_array_append_val (dataset->columns, column);
    }

  return dataset;
}

static ScopeFigure *
compute_inner (ScopeEnrichmentWrapper *wrapper, ScopeProgress *progress, GError **error)
{
  const ScopeFindings *findings = scope_enrichment_figure_get_findings (wrapper);
  g_autoptr (ScopeDataset) dataset = make_dataset (SCOPE_ENRICHMENT_GRAPH (wrapper), findings);
  g_autoptr (GPtrArray) ids = g_ptr_array_new ();
  g_autoptr (ScopeSettings) settings = NULL;
  g_autofree char *terms = NULL;

  for (guint row = 0; row < findings->rows->len; row++)
    if (scope_findings_get_term (findings, row)->entity != SCOPE_NONE)
      g_ptr_array_add (ids, (gpointer) scope_findings_get_term (findings, row)->id);

  if (ids->len == 0)
    {
      g_set_error_literal (error, SCOPE_ERROR, SCOPE_ERROR_EMPTY,
                           _ ("The ontology has none of the best terms, so they have no graph."));
      return NULL;
    }
  if (ids->len < findings->rows->len)
    scope_figure_add_note (SCOPE_FIGURE (wrapper), _ ("Of those, the ontology has only %u."),
                           ids->len);
  note_sources (SCOPE_FIGURE (wrapper), findings);

  terms = scope_format_join (ids, ",");
  settings = g_object_new (SCOPE_TYPE_TERM_SETTINGS, "terms", terms, "junctions", TRUE, "paint",
                           scope_settings_get_int (findings->settings, "paint"), NULL);
  return scope_figure_compute (SCOPE_TYPE_DAG, dataset, settings, progress, error);
}

static void
scope_enrichment_graph_class_init (ScopeEnrichmentGraphClass *klass)
{
  SCOPE_ENRICHMENT_FIGURE_CLASS (klass)->n_best = N_BEST;
  SCOPE_ENRICHMENT_FIGURE_CLASS (klass)->add_studies = add_studies;
  SCOPE_ENRICHMENT_WRAPPER_CLASS (klass)->compute_inner = compute_inner;
  SCOPE_ENRICHMENT_WRAPPER_CLASS (klass)->term_kind = SCOPE_SELECTION_TERM;
}

static void
scope_enrichment_graph_init (ScopeEnrichmentGraph *self)
{
}
