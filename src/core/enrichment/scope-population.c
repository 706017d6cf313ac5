#include "core/enrichment/scope-population.h"

#include <glib/gi18n.h>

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
admit_background (ScopePopulation *self, gboolean ignores_case)
{
  for (guint i = 0; i < scope_names_get_count (self->background); i++)
    {
      guint gene = scope_genes_match (self->index->genes, scope_names_get (self->background, i),
                                      ignores_case)
                       .gene;

      self->n_background_matches += gene != SCOPE_NONE;
      admit (self, gene);
    }
}

/* A symbol finds only the best annotated of the products that share it. So where the sets are of
 * symbols, the other products could not have been drawn, and would make these look enriched. */
static void
admit_all (ScopePopulation *self, guint n_elements)
{
  guint n_by_id = 0;
  guint n_by_symbol = 0;

  for (guint e = 0; e < n_elements; e++)
    {
      n_by_id += self->matches[e].kind == SCOPE_MATCH_ID;
      n_by_symbol += self->matches[e].kind != SCOPE_MATCH_ID && self->matches[e].gene != SCOPE_NONE;
      admit (self, self->matches[e].gene);
    }

  for (guint gene = 0; gene < scope_genes_get_count (self->index->genes); gene++)
    if (n_by_id >= n_by_symbol || scope_genes_has_own_symbol (self->index->genes, gene))
      admit (self, gene);
}

static ScopePopulation *
build (const ScopeDataset *dataset,
       const ScopeCollection *collection,
       const ScopePopulationOptions *options,
       ScopeProgress *progress,
       GError **error)
{
  const ScopeNames *elements = dataset->elements->names;
  guint n_elements = scope_names_get_count (elements);
  g_autofree gboolean *is_member = scope_sets_flag_members (dataset->sets);
  g_autoptr (ScopePopulation) self = g_atomic_rc_box_new0 (ScopePopulation);

  scope_progress_begin (progress, _ ("Indexing annotations"));
  self->collection = collection;
  self->background = scope_dataset_get_background (dataset) != NULL
                         ? scope_dataset_get_background (dataset)->names
                         : NULL;
  self->products = scope_product_choice_new (collection->annotations, elements,
                                             options->ignores_case, self->background != NULL);

  /* Where letter case is merged, an element's spelling is only that of the first file to have it.
   */
  self->index = scope_annotation_index_new (self->products, scope_names_ignores_case (elements),
                                            dataset->ontology, &options->filter, progress, error);
  if (self->index == NULL)
    return NULL;

  self->matches = g_new0 (ScopeGeneMatch, n_elements + 1);
  self->holds = g_new0 (gboolean, scope_genes_get_count (self->index->genes) + 1);
  self->term_sizes = g_new0 (guint, self->index->terms->len + 1);
  for (guint e = 0; e < n_elements; e++)
    self->matches[e] = scope_genes_match (self->index->genes, scope_names_get (elements, e),
                                          options->ignores_case);

  if (self->background != NULL)
    admit_background (self, options->ignores_case);
  else
    admit_all (self, n_elements);

  for (guint e = 0; e < n_elements; e++)
    self->n_members += is_member[e] && self->matches[e].gene != SCOPE_NONE &&
                       self->holds[self->matches[e].gene];
  return g_steal_pointer (&self);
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
                      guint collection,
                      const ScopePopulationOptions *options,
                      ScopeProgress *progress,
                      GError **error)
{
  g_autofree char *spelled = spell_options (options);
  g_autofree char *name = g_strdup_printf ("population %u", collection);
  GQuark key = g_quark_from_string (name);
  ScopePopulation *self;

  g_return_val_if_fail (dataset->sets != NULL && collection < dataset->collections->len, NULL);

  self = g_datalist_id_dup_data (&dataset->cache, key, ref_if_alike, spelled);
  if (self != NULL)
    return self;

  self = build (dataset, scope_dataset_get_collection (dataset, collection), options, progress,
                error);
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

  g_clear_pointer (&self->index, scope_annotation_index_free);
  scope_product_choice_free (self->products);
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
