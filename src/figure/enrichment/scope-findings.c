#include "figure/enrichment/scope-findings.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/sets/scope-set-expression.h"
#include "core/util/scope-error.h"
#include "figure/scope-members.h"

static void
clear_study (gpointer data)
{
  ScopeStudy *study = data;

  g_free (study->expression);
  g_free (study->title);
  scope_enrichment_free (study->enrichment);
  g_free (study->results);
}

ScopeFindings *
scope_findings_new (ScopeDataset *dataset,
                    ScopeSettings *settings,
                    ScopeProgress *progress,
                    GError **error)
{
  ScopePopulationOptions options = scope_enrichment_settings_get_population (settings);
  g_autoptr (ScopeFindings) self = g_new0 (ScopeFindings, 1);

  self->dataset = dataset;
  self->settings = settings;
  self->rows = g_array_new (FALSE, FALSE, sizeof (guint));
  self->studies = g_array_new (FALSE, FALSE, sizeof (ScopeStudy));
  g_array_set_clear_func (self->studies, clear_study);

  if (dataset->annotations->len == 0)
    {
      g_set_error_literal (error, SCOPE_ERROR, SCOPE_ERROR_INPUT,
                           _ ("Enrichment needs two more files: the annotations of your species, "
                              "such as goa_human.gaf.gz, and the ontology, go-basic.obo. A GMT of "
                              "gene sets needs no ontology."));
      return NULL;
    }

  /* A background that was refused must not give way to all genes unnoticed. */
  if (dataset->universe_error != NULL)
    {
      g_propagate_error (error, g_error_copy (dataset->universe_error));
      return NULL;
    }

  self->population = scope_population_dup (dataset, &options, progress, error);
  if (self->population == NULL || !scope_findings_check_population (self, error))
    return NULL;
  return g_steal_pointer (&self);
}

void
scope_findings_free (ScopeFindings *self)
{
  g_clear_pointer (&self->population, scope_population_unref);
  g_array_unref (self->studies);
  g_array_unref (self->rows);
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
    scope_enrichment_new (self->population, flags,
                          scope_names_get_count (scope_sets_get_elements (sets)), &options),
    g_new0 (guint, self->population->index->terms->len + 1),
  };
  for (guint i = 0; i < study.enrichment->n_results; i++)
    study.results[study.enrichment->results[i].term] = i + 1;

  g_array_append_val (self->studies, study);
  return TRUE;
}

static gboolean
is_found (const ScopeFindings *self, const ScopeEnrichedTerm *result, const char *search)
{
  const ScopeIndexedTerm *term = scope_annotation_index_get_term (self->population->index,
                                                                  result->term);

  if (search == NULL || scope_name_matches (term->name, search) ||
      scope_name_matches (term->id, search))
    return TRUE;

  for (guint h = 0; h < result->n_hits; h++)
    if (g_ascii_strcasecmp (scope_names_get (scope_sets_get_elements (self->dataset->sets),
                                             result->hits[h]),
                            search) == 0)
      return TRUE;
  return FALSE;
}

/* Of guint, each term once: all the studies' best, then their second best, and so on. A search
 * finds folded terms too. */
static GArray *
list_candidates (const ScopeFindings *self, gboolean only_significant)
{
  const char *text = scope_enrichment_settings_get_text (self->settings, "search");
  g_autofree char *search = text != NULL ? g_utf8_casefold (text, -1) : NULL;
  g_autofree gboolean *is_taken = g_new0 (gboolean, self->population->index->terms->len + 1);
  g_autofree guint *cursors = g_new0 (guint, self->studies->len + 1);
  GArray *terms = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint before = SCOPE_NONE; before != terms->len;)
    {
      before = terms->len;
      for (guint s = 0; s < self->studies->len; s++)
        {
          const ScopeEnrichment *enrichment = scope_findings_get_study (self, s)->enrichment;

          while (cursors[s] <
                 (only_significant ? enrichment->n_significant : enrichment->n_results))
            {
              const ScopeEnrichedTerm *result = &enrichment->results[cursors[s]++];

              if (is_taken[result->term] || (search == NULL && result->leader != SCOPE_NONE) ||
                  !is_found (self, result, search))
                continue;

              is_taken[result->term] = TRUE;
              g_array_append_val (terms, result->term);
              break;
            }
        }
    }

  return terms;
}

const ScopeEnrichedTerm *
scope_study_find_result (const ScopeStudy *self, guint term)
{
  return self->results[term] > 0 ? &self->enrichment->results[self->results[term] - 1] : NULL;
}

static const ScopeEnrichedTerm *
find_result (const ScopeFindings *self, guint term, guint study)
{
  return scope_study_find_result (scope_findings_get_study (self, study), term);
}

static guint
find_best_study (const ScopeFindings *self, guint term)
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
compare_terms (gconstpointer a, gconstpointer b, gpointer self)
{
  guint first = *(const guint *) a;
  guint second = *(const guint *) b;
  guint study = find_best_study (self, first);

  if (study != find_best_study (self, second))
    return SCOPE_COMPARE (study, find_best_study (self, second));
  return SCOPE_COMPARE (find_result (self, first, study), find_result (self, second, study));
}

void
scope_findings_choose_rows (ScopeFindings *self, guint most, gboolean takes_nearest)
{
  g_autoptr (GArray) significant = list_candidates (self, TRUE);
  g_autoptr (GArray) candidates = significant->len > 0 || !takes_nearest
                                      ? g_array_ref (significant)
                                      : list_candidates (self, FALSE);

  self->are_significant = significant->len > 0;
  self->n_candidates = candidates->len;
  g_array_append_vals (self->rows, candidates->data, MIN (candidates->len, most));
  g_array_sort_with_data (self->rows, compare_terms, self);
}

const ScopeIndexedTerm *
scope_findings_get_term (const ScopeFindings *self, guint row)
{
  return scope_annotation_index_get_term (self->population->index,
                                          g_array_index (self->rows, guint, row));
}

char *
scope_findings_dup_label (const ScopeFindings *self, guint row)
{
  const char *name = scope_findings_get_term (self, row)->name;
  guint n_folded = self->studies->len == 1 ? scope_findings_get_result (self, row, 0)->n_folded : 0;

  return n_folded > 0 ? g_strdup_printf ("%s (+%u)", name, n_folded) : g_strdup (name);
}

const ScopeEnrichedTerm *
scope_findings_get_result (const ScopeFindings *self, guint row, guint study)
{
  return find_result (self, g_array_index (self->rows, guint, row), study);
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
has_term (const ScopePopulation *population, guint gene, guint term)
{
  guint n_terms;
  const guint *terms = scope_annotation_index_list_terms (population->index, gene, &n_terms);

  for (guint i = 0; i < n_terms; i++)
    if (terms[i] == term)
      return TRUE;
  return FALSE;
}

GStrv
scope_findings_dup_genes (const ScopeFindings *self, guint row)
{
  const ScopeNames *elements = scope_sets_get_elements (self->dataset->sets);
  g_autofree gboolean *is_member = scope_sets_flag_members (self->dataset->sets);
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();

  for (guint e = 0; e < scope_names_get_count (elements); e++)
    {
      guint gene = self->population->matches[e].gene;

      if (is_member[e] && gene != SCOPE_NONE &&
          has_term (self->population, gene, g_array_index (self->rows, guint, row)))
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
