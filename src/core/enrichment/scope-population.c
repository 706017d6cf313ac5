#include "core/enrichment/scope-population.h"

#include <glib/gi18n.h>

#define CACHE_KEY "population"

static void
admit (ScopePopulation *self, guint gene)
{
  const guint *terms;
  guint n_terms;

  if (gene == SCOPE_NONE || self->holds[gene])
    return;

  terms = scope_annotation_index_list_terms (self->index, gene, &n_terms);
  self->holds[gene] = n_terms > 0;
  self->size += n_terms > 0;
  for (guint i = 0; i < n_terms; i++)
    self->term_sizes[terms[i]]++;
}

static void
admit_background (ScopePopulation *self, const ScopeDataset *dataset, gboolean ignores_case)
{
  for (guint i = 0; i < scope_names_get_count (self->background); i++)
    {
      guint gene = scope_genes_match (self->index->genes, scope_names_get (self->background, i),
                                      ignores_case)
                       .gene;

      self->n_background_matches += gene != SCOPE_NONE;
      admit (self, gene);
    }

  /* The sets may spell an element of the universe otherwise, as when letter case is merged. */
  for (guint e = 0; e < scope_names_get_count (scope_sets_get_elements (dataset->sets)); e++)
    if (dataset->universe->holds != NULL && dataset->universe->holds[e])
      admit (self, self->matches[e].gene);
}

static ScopePopulation *
build (const ScopeDataset *dataset,
       const ScopePopulationOptions *options,
       ScopeProgress *progress,
       GError **error)
{
  const ScopeNames *elements = scope_sets_get_elements (dataset->sets);
  ScopeAnnotationIndex *index;
  ScopePopulation *self;

  scope_progress_begin (progress, _ ("Indexing annotations"));
  index = scope_annotation_index_new (dataset->annotations, dataset->ontology, &options->filter,
                                      progress, error);
  if (index == NULL)
    return NULL;

  self = g_atomic_rc_box_new0 (ScopePopulation);
  self->index = index;
  self->matches = g_new0 (ScopeGeneMatch, scope_names_get_count (elements) + 1);
  self->holds = g_new0 (gboolean, scope_genes_get_count (index->genes) + 1);
  self->term_sizes = g_new0 (guint, index->terms->len + 1);
  self->background = dataset->universe != NULL ? dataset->universe->names : NULL;

  for (guint e = 0; e < scope_names_get_count (elements); e++)
    self->matches[e] = scope_genes_match (index->genes, scope_names_get (elements, e),
                                          options->ignores_case);

  if (self->background != NULL)
    admit_background (self, dataset, options->ignores_case);
  for (guint gene = 0; self->background == NULL && gene < scope_genes_get_count (index->genes);
       gene++)
    admit (self, gene);
  return self;
}

static char *
spell_options (const ScopePopulationOptions *options)
{
  const ScopeAnnotationFilter *filter = &options->filter;

  return g_strdup_printf ("%s\n%s\n%s\n%d %d", filter->namespace != NULL ? filter->namespace : "",
                          filter->evidence != NULL ? filter->evidence : "",
                          filter->without_evidence != NULL ? filter->without_evidence : "",
                          filter->follows_replacements, options->ignores_case);
}

static gpointer
ref_if_alike (gpointer data, gpointer options)
{
  ScopePopulation *self = data;

  return self != NULL && g_str_equal (self->options, options) ? scope_population_ref (self) : NULL;
}

ScopePopulation *
scope_population_dup (ScopeDataset *dataset,
                      const ScopePopulationOptions *options,
                      ScopeProgress *progress,
                      GError **error)
{
  g_autofree char *spelled = spell_options (options);
  GQuark key = g_quark_from_static_string (CACHE_KEY);
  ScopePopulation *self = g_datalist_id_dup_data (&dataset->cache, key, ref_if_alike, spelled);

  if (self != NULL)
    return self;

  self = build (dataset, options, progress, error);
  if (self == NULL)
    return NULL;

  self->options = g_steal_pointer (&spelled);
  g_datalist_id_set_data_full (&dataset->cache, key, scope_population_ref (self),
                               (GDestroyNotify) scope_population_unref);
  return self;
}

ScopePopulation *
scope_population_ref (ScopePopulation *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_population (gpointer data)
{
  ScopePopulation *self = data;

  scope_annotation_index_free (self->index);
  g_free (self->matches);
  g_free (self->holds);
  g_free (self->term_sizes);
  g_free (self->options);
}

void
scope_population_unref (ScopePopulation *self)
{
  g_atomic_rc_box_release_full (self, clear_population);
}
