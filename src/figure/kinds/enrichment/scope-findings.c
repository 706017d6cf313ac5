#include "figure/kinds/enrichment/scope-findings.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/sets/scope-set-expression.h"
#include "core/util/scope-error.h"
#include "core/util/scope-format.h"
#include "figure/scope-members.h"

static void
clear_study (gpointer data)
{
  ScopeStudy *study = data;

  g_free (study->expression);
  g_free (study->title);
  g_ptr_array_unref (study->enrichments);
  g_ptr_array_unref (study->results);
  g_hash_table_unref (study->by_term);
}

static void
pass_over (ScopeFindings *self, const ScopePopulation *population)
{
  g_autoptr (GError) cause = NULL;

  if (scope_findings_check_population (self, population, &cause))
    g_ptr_array_add (
        self->passed_over,
        g_strdup_printf (_ ("%s is passed over, as the sets have only %s of its %s genes. It may "
                            "be of another species, or another kind of id."),
                         population->collection->name,
                         scope_format_size (population->n_members).text,
                         scope_format_size (population->size).text));
  else
    g_ptr_array_add (self->passed_over,
                     g_strdup_printf (_ ("%s is passed over. %s"), population->collection->name,
                                      cause->message));
}

/* A mouse's symbols match a human's in a few families such as C3 and F7, whose terms would then all
 * seem enriched. */
static gboolean
is_matched (const ScopePopulation *population, const ScopePopulation *best)
{
  return population->n_members > 0 &&
         !scope_genes_are_hardly_named (population->n_members,
                                        best->n_members *
                                            MIN ((double) population->size / best->size, 1));
}

/* If no collection has a gene of the sets, the largest stays, to name the cause by. */
static gboolean
find_populations (ScopeFindings *self, ScopeProgress *progress, GError **error)
{
  ScopePopulationOptions options = scope_enrichment_settings_get_population (self->settings);
  g_autoptr (GPtrArray) all = g_ptr_array_new_with_free_func (
      (GDestroyNotify) scope_population_unref);
  const ScopePopulation *best = NULL;

  for (guint c = 0; c < self->dataset->collections->len; c++)
    {
      ScopePopulation *population = scope_population_dup (self->dataset, c, &options, progress,
                                                          error);

      if (population == NULL)
        return FALSE;

      g_ptr_array_add (all, population);
      if (best == NULL || population->n_members > best->n_members ||
          (population->n_members == best->n_members && population->size > best->size))
        best = population;
    }

  for (guint c = 0; c < all->len; c++)
    {
      ScopePopulation *population = all->pdata[c];

      if (population == best || is_matched (population, best))
        g_ptr_array_add (self->populations, scope_population_ref (population));
      else
        pass_over (self, population);
    }

  return scope_findings_check_population (self, best, error);
}

ScopeFindings *
scope_findings_new (ScopeDataset *dataset,
                    ScopeSettings *settings,
                    ScopeProgress *progress,
                    GError **error)
{
  g_autoptr (ScopeFindings) self = g_new0 (ScopeFindings, 1);

  self->dataset = dataset;
  self->settings = settings;
  self->populations = g_ptr_array_new_with_free_func ((GDestroyNotify) scope_population_unref);
  self->passed_over = g_ptr_array_new_with_free_func (g_free);
  self->rows = g_ptr_array_new ();
  self->studies = g_array_new (FALSE, FALSE, sizeof (ScopeStudy));
  g_array_set_clear_func (self->studies, clear_study);

  if (dataset->collections->len == 0)
    {
      g_set_error_literal (
          error, SCOPE_ERROR, SCOPE_ERROR_INPUT,
          _ ("Enrichment needs two more files: the annotations of your species, "
             "such as HUMAN-uniprot.gaf.gz, and the ontology, go-basic.obo. A GMT of "
             "gene sets needs no ontology."));
      return NULL;
    }

  /* A background that was refused must not give way to all genes unnoticed. */
  if (dataset->universe_error != NULL)
    {
      g_propagate_error (error, g_error_copy (dataset->universe_error));
      return NULL;
    }

  return find_populations (self, progress, error) ? g_steal_pointer (&self) : NULL;
}

void
scope_findings_free (ScopeFindings *self)
{
  g_array_unref (self->studies);
  g_ptr_array_unref (self->populations);
  g_ptr_array_unref (self->passed_over);
  g_ptr_array_unref (self->rows);
  g_free (self);
}

static gboolean *
flag_study (const ScopeSets *sets, const char *expression, char **title, GError **error)
{
  if (expression != NULL)
    return scope_set_expression_evaluate (expression, sets, title, error);

  *title = g_strdup (scope_sets_get_count (sets) == 1 ? scope_sets_get (sets, 0)->name
                                                      : _ ("the union of all sets"));
  return scope_sets_flag_members (sets);
}

static void
take_enrichment (ScopeStudy *study, ScopeEnrichment *enrichment)
{
  g_ptr_array_add (study->enrichments, enrichment);
  study->n_tested += enrichment->n_tested;
  study->n_significant += enrichment->n_significant;
  if (study->main == NULL || scope_enrichment_count (enrichment, SCOPE_GENE_COUNTED) >
                                 scope_enrichment_count (study->main, SCOPE_GENE_COUNTED))
    study->main = enrichment;

  for (ScopeEnrichedTerm *result = enrichment->results;
       result < enrichment->results + enrichment->n_results; result++)
    {
      g_ptr_array_add (study->results, result);
      g_hash_table_insert (study->by_term, (gpointer) result->term, result);
    }
}

gboolean
scope_findings_add_study (ScopeFindings *self,
                          const char *expression,
                          const char *title,
                          GError **error)
{
  const ScopeSets *sets = self->dataset->sets;
  ScopeEnrichmentOptions options = scope_enrichment_settings_get_test (self->settings);
  g_autofree char *spelled = NULL;
  g_autofree gboolean *flags = flag_study (sets, expression, &spelled, error);
  ScopeStudy study;

  if (flags == NULL)
    return FALSE;

  study = (ScopeStudy){
    g_strdup (expression),
    g_strdup (title != NULL ? title : spelled),
    g_ptr_array_new_with_free_func ((GDestroyNotify) scope_enrichment_free),
    .results = g_ptr_array_new (),
    .by_term = g_hash_table_new (NULL, NULL),
  };
  for (guint i = 0; i < self->populations->len; i++)
    take_enrichment (&study,
                     scope_enrichment_new (self->populations->pdata[i], flags,
                                           scope_names_get_count (scope_sets_get_elements (sets)),
                                           &options));
  g_ptr_array_sort (study.results, scope_enriched_terms_compare);

  g_array_append_val (self->studies, study);
  return TRUE;
}

static gboolean
is_found (const ScopeFindings *self, const ScopeEnrichedTerm *result, const char *search)
{
  if (search == NULL || scope_name_matches (result->term->name, search) ||
      scope_name_matches (result->term->id, search))
    return TRUE;

  for (guint h = 0; h < result->n_hits; h++)
    if (g_ascii_strcasecmp (scope_names_get (scope_sets_get_elements (self->dataset->sets),
                                             result->hits[h]),
                            search) == 0)
      return TRUE;
  return FALSE;
}

/* Of ScopeEnrichedTerm, each term once: all the studies' best, then their second best, and so on. A
 * search finds folded terms too. */
static GPtrArray *
list_candidates (const ScopeFindings *self, gboolean only_significant)
{
  const char *text = scope_enrichment_settings_get_text (self->settings, "search");
  g_autofree char *search = text != NULL ? g_utf8_casefold (text, -1) : NULL;
  g_autoptr (GHashTable) taken = g_hash_table_new (NULL, NULL);
  g_autofree guint *cursors = g_new0 (guint, self->studies->len + 1);
  GPtrArray *results = g_ptr_array_new ();

  for (guint before = SCOPE_NONE; before != results->len;)
    {
      before = results->len;
      for (guint s = 0; s < self->studies->len; s++)
        {
          const ScopeStudy *study = scope_findings_get_study (self, s);

          while (cursors[s] < (only_significant ? study->n_significant : study->results->len))
            {
              ScopeEnrichedTerm *result = study->results->pdata[cursors[s]++];

              if (g_hash_table_contains (taken, result->term) ||
                  (search == NULL && result->leader != SCOPE_NONE) ||
                  !is_found (self, result, search))
                continue;

              g_hash_table_add (taken, (gpointer) result->term);
              g_ptr_array_add (results, result);
              break;
            }
        }
    }

  return results;
}

char *
scope_study_dup_n_tested (const ScopeStudy *self)
{
  g_autoptr (GPtrArray) counts = g_ptr_array_new_with_free_func (g_free);

  if (self->enrichments->len == 1)
    return g_strdup (scope_format_size (self->n_tested).text);

  for (guint i = 0; i < self->enrichments->len; i++)
    {
      const ScopeEnrichment *enrichment = self->enrichments->pdata[i];

      g_ptr_array_add (counts, g_strdup_printf (_ ("%s (%s)"),
                                                scope_format_size (enrichment->n_tested).text,
                                                enrichment->population->collection->name));
    }

  return scope_format_join (counts, " + ");
}

const ScopeEnrichedTerm *
scope_study_find_result (const ScopeStudy *self, const ScopeIndexedTerm *term)
{
  return g_hash_table_lookup (self->by_term, term);
}

static const ScopeEnrichedTerm *
find_result (const ScopeFindings *self, const ScopeIndexedTerm *term, guint study)
{
  return scope_study_find_result (scope_findings_get_study (self, study), term);
}

static guint
find_best_study (const ScopeFindings *self, const ScopeIndexedTerm *term)
{
  guint best = SCOPE_NONE;

  for (guint s = 0; s < self->studies->len; s++)
    if (find_result (self, term, s) != NULL &&
        (best == SCOPE_NONE ||
         find_result (self, term, s)->log_q < find_result (self, term, best)->log_q))
      best = s;
  return best;
}

static int
compare_rows (gconstpointer a, gconstpointer b, gpointer self)
{
  guint first = find_best_study (self, (*(const ScopeEnrichedTerm *const *) a)->term);
  guint second = find_best_study (self, (*(const ScopeEnrichedTerm *const *) b)->term);

  return first != second ? SCOPE_COMPARE (first, second) : scope_enriched_terms_compare (a, b);
}

void
scope_findings_choose_rows (ScopeFindings *self, guint most, gboolean takes_nearest)
{
  g_autoptr (GPtrArray) significant = list_candidates (self, TRUE);
  g_autoptr (GPtrArray) candidates = significant->len > 0 || !takes_nearest
                                         ? g_ptr_array_ref (significant)
                                         : list_candidates (self, FALSE);

  self->are_significant = significant->len > 0;
  self->n_candidates = candidates->len;
  for (guint i = 0; i < MIN (candidates->len, most); i++)
    {
      const ScopeIndexedTerm *term = ((const ScopeEnrichedTerm *) candidates->pdata[i])->term;

      g_ptr_array_add (self->rows,
                       (gpointer) find_result (self, term, find_best_study (self, term)));
    }
  g_ptr_array_sort_with_data (self->rows, compare_rows, self);
}

static int
compare_sources (gconstpointer a, gconstpointer b, gpointer order)
{
  return SCOPE_COMPARE (scope_names_find (order, scope_enriched_term_get_source (
                                                     *(const ScopeEnrichedTerm *const *) a)),
                        scope_names_find (order, scope_enriched_term_get_source (
                                                     *(const ScopeEnrichedTerm *const *) b)));
}

void
scope_findings_group_rows (ScopeFindings *self)
{
  g_autoptr (ScopeNames) order = scope_names_new ();

  for (guint row = 0; row < self->rows->len; row++)
    scope_names_intern (order, scope_enriched_term_get_source (self->rows->pdata[row]));
  g_ptr_array_sort_with_data (self->rows, compare_sources, order);
}

const char *
scope_findings_get_source (const ScopeFindings *self, guint row)
{
  return self->dataset->collections->len > 1
             ? scope_enriched_term_get_source (self->rows->pdata[row])
             : NULL;
}

char *
scope_findings_dup_key (const ScopeFindings *self, guint row)
{
  const char *id = scope_findings_get_term (self, row)->id;

  for (guint earlier = 0; self->populations->len > 1 && earlier < row; earlier++)
    if (g_str_equal (scope_findings_get_term (self, earlier)->id, id))
      return g_strconcat (id, "#", scope_findings_get_source (self, row), NULL);
  return g_strdup (id);
}

char *
scope_findings_dup_label (const ScopeFindings *self, guint row)
{
  const char *name = scope_findings_get_term (self, row)->name;
  guint n_folded = self->studies->len == 1 ? scope_findings_get_row (self, row)->n_folded : 0;

  return n_folded > 0 ? g_strdup_printf ("%s (+%u)", name, n_folded) : g_strdup (name);
}

char *
scope_findings_dup_full_label (const ScopeFindings *self, guint row)
{
  g_autofree char *label = scope_findings_dup_label (self, row);
  const char *source = scope_findings_get_source (self, row);

  return source != NULL ? g_strdup_printf ("%s [%s]", label, source) : g_steal_pointer (&label);
}

const ScopeEnrichedTerm *
scope_findings_get_result (const ScopeFindings *self, guint row, guint study)
{
  return find_result (self, scope_findings_get_term (self, row), study);
}

gboolean
scope_findings_is_significant (const ScopeFindings *self, const ScopeEnrichedTerm *result)
{
  return result != NULL &&
         result->log_q < log10 (scope_settings_get_double (self->settings, "max-q"));
}

GPtrArray *
scope_findings_list_hits (const ScopeFindings *self, const ScopeEnrichedTerm *result)
{
  GPtrArray *names = scope_names_list (scope_sets_get_elements (self->dataset->sets), result->hits,
                                       result->n_hits);

  g_ptr_array_sort (names, scope_strings_compare);
  return names;
}

static gboolean
has_term (const ScopePopulation *population, guint gene, const ScopeIndexedTerm *term)
{
  guint n_terms;
  const guint *terms = scope_annotation_index_list_terms (population->index, gene, &n_terms);

  for (guint i = 0; i < n_terms; i++)
    if (scope_annotation_index_get_term (population->index, terms[i]) == term)
      return TRUE;
  return FALSE;
}

GStrv
scope_findings_dup_genes (const ScopeFindings *self, guint row)
{
  const ScopeNames *elements = scope_sets_get_elements (self->dataset->sets);
  const ScopePopulation *population = scope_findings_get_row (self, row)->enrichment->population;
  g_autofree gboolean *is_member = scope_sets_flag_members (self->dataset->sets);
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();

  for (guint e = 0; e < scope_names_get_count (elements); e++)
    {
      guint gene = population->matches[e].gene;

      if (is_member[e] && gene != SCOPE_NONE &&
          has_term (population, gene, scope_findings_get_term (self, row)))
        g_strv_builder_add (names, scope_names_get (elements, e));
    }

  return g_strv_builder_end (names);
}

GPtrArray *
scope_findings_list_names (const ScopeFindings *self, const GArray *elements)
{
  return scope_names_list (scope_sets_get_elements (self->dataset->sets), (gpointer) elements->data,
                           elements->len);
}

ScopeAnnotationCounts
scope_findings_count_annotations (const ScopeFindings *self)
{
  ScopeAnnotationCounts sum = { 0 };

  for (guint i = 0; i < self->populations->len; i++)
    scope_annotation_counts_add (
        &sum, &((const ScopePopulation *) self->populations->pdata[i])->index->counts);
  return sum;
}
