/* Names the cause where there is nothing to test, or where few genes match. */

#include "figure/kinds/enrichment/scope-findings.h"

#include <glib/gi18n.h>

#include "core/sets/scope-ids.h"
#include "core/util/scope-error.h"
#include "core/util/scope-format.h"

G_GNUC_PRINTF (2, 3)
static gboolean
fail (GError **error, const char *format, ...)
{
  va_list args;

  va_start (args, format);
  g_propagate_error (error, g_error_new_valist (SCOPE_ERROR, SCOPE_ERROR_EMPTY, format, args));
  va_end (args);
  return FALSE;
}

static char *
describe_ids (const ScopeIdUsage *usage)
{
  /* Translators: a kind of id and an example, as in "Ensembl ids, such as ENSG00000141510" */
  return g_strdup_printf (_ ("%s, such as %s"), scope_id_kind_describe (usage->kind),
                          usage->example);
}

/* Says what kind of id each side has, and what may help. */
static char *
compare_ids (const ScopeGenes *genes, const ScopeIdUsage *usage)
{
  const ScopeNames *lists[] = { scope_genes_get_symbols (genes), scope_genes_get_ids (genes) };
  g_autoptr (GPtrArray) kinds = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *ours = describe_ids (usage);
  g_autofree char *theirs = NULL;
  g_autofree char *both = NULL;
  gboolean are_alike = FALSE;

  for (guint i = 0; i < G_N_ELEMENTS (lists); i++)
    {
      guint n = scope_names_get_count (lists[i]);
      g_autofree guint *all = scope_indices_new (n);
      ScopeIdUsage annotated;

      if (n == 0)
        continue;

      scope_id_usage_find (&annotated, lists[i], all, n);
      g_ptr_array_add (kinds, describe_ids (&annotated));
      are_alike |= scope_id_usages_are_alike (&annotated, usage);
    }

  theirs = scope_format_join (kinds, _ (", and "));
  both = g_strdup_printf (_ ("They are %s. The annotations have %s."), ours, theirs);
  return g_strjoin (
      " ", both,
      are_alike ? _ ("The annotations may cover few genes, or another species.")
                : _ ("If a table has those in another column, choose that with --element-column."),
      NULL);
}

/* Says why some names, at least one, match no gene. Gives `remedy` the name of a switch that would
 * match them, if there is one. */
static char *
explain_mismatch (const ScopeFindings *self,
                  const ScopePopulation *population,
                  const ScopeNames *names,
                  const guint *numbers,
                  guint n,
                  const char **remedy)
{
  const ScopeGenes *genes = population->index->genes;
  ScopeIdUsage usage;
  guint n_by_case = 0;
  guint n_by_version = 0;

  for (guint i = 0; i < n; i++)
    {
      const char *name = scope_names_get (names, numbers[i]);
      g_autofree char *stem = g_strndup (name, scope_id_measure_unversioned (name));

      n_by_case += scope_genes_match (genes, name, TRUE).kind == SCOPE_MATCH_CASE;
      n_by_version += scope_genes_match (genes, stem, FALSE).gene != SCOPE_NONE;
    }

  /* Annotations may know few of the genes, even in the right letter case. */
  if (10 * n_by_case > n && !scope_settings_get_int (self->settings, "ignore-case"))
    {
      *remedy = "ignore-case";
      return g_strdup_printf (
          _ ("For %s of them only the letter case differs, as it does between species."),
          scope_format_size (n_by_case).text);
    }
  if (3 * n_by_version > n)
    {
      *remedy = "ignore-versions";
      return g_strdup (_ ("They end in a version, which the annotations lack."));
    }

  scope_id_usage_find (&usage, names, numbers, n);
  return compare_ids (genes, &usage);
}

static char *
explain_study (const ScopeFindings *self, const ScopeEnrichment *enrichment, const char **remedy)
{
  const GArray *unmatched = enrichment->elements[SCOPE_GENE_UNMATCHED];

  return explain_mismatch (self, enrichment->population,
                           scope_sets_get_elements (self->dataset->sets),
                           (gpointer) unmatched->data, unmatched->len, remedy);
}

/* An error has no remedy of its own, so its message ends with the flag. */
static gboolean
fail_for_mismatch (GError **error, const char *what, const char *why, const char *remedy)
{
  if (remedy == NULL)
    return fail (error, "%s %s", what, why);

  /* Translators: two sentences, and the name of a flag */
  return fail (error, _ ("%s %s Try --%s"), what, why, remedy);
}

static gboolean
refuse_ontology (const ScopeFindings *self, const ScopeAnnotations *file, GError **error)
{
  const ScopeOntology *ontology = self->dataset->ontology;
  const char *example = "–";

  for (guint e = ontology->entities->len; e-- > 0;)
    if (scope_entity_is_term (scope_ontology_get (ontology, e)))
      example = scope_ontology_get (ontology, e)->id;

  return fail (error,
               _ ("The ontology fits none of the annotations. They are to terms such as %s, and it "
                  "has terms such as %s."),
               scope_names_get_count (file->terms) > 0 ? scope_names_get (file->terms, 0) : "–",
               example);
}

static gboolean
refuse_background (const ScopeFindings *self, const ScopePopulation *population, GError **error)
{
  const ScopeNames *names = population->background;
  g_autofree guint *all = scope_indices_new (scope_names_get_count (names));
  const char *remedy = NULL;
  g_autofree char *why = scope_names_get_count (names) > 0
                             ? explain_mismatch (self, population, names, all,
                                                 scope_names_get_count (names), &remedy)
                             : g_strdup ("");

  return fail_for_mismatch (error, _ ("No gene of the background matches the annotations."), why,
                            remedy);
}

gboolean
scope_findings_check_population (const ScopeFindings *self,
                                 const ScopePopulation *population,
                                 GError **error)
{
  const ScopeAnnotationCounts *counts = &population->index->counts;
  const char *namespace = scope_enrichment_settings_get_text (self->settings, "namespace");

  if (population->size > 0)
    return TRUE;

  if (counts->n_used == 0 && counts->n_unknown + counts->n_obsolete > 0)
    return refuse_ontology (self, population->collection->annotations, error);
  if (counts->n_used == 0 && counts->n_filtered > 0)
    return fail (error, "%s", _ ("No annotation has the evidence that is asked for."));
  if (counts->n_used == 0)
    return fail (error, "%s", _ ("The annotations give no gene a term."));
  if (population->background != NULL && population->n_background_matches == 0)
    return refuse_background (self, population, error);
  if (namespace != NULL)
    return fail (error, _ ("No gene has a term of the namespace “%s”."), namespace);
  return fail (error, "%s", _ ("No gene of the background has an annotation that counts."));
}

static gboolean
refuse_study (const ScopeFindings *self, const ScopeStudy *study, GError **error)
{
  guint n_all = scope_enrichment_count_all (study->main);
  g_autofree char *what = NULL;
  g_autofree char *why = NULL;
  const char *remedy = NULL;

  if (n_all == 0)
    return fail (error, _ ("The study is empty: no gene is in %s."), study->title);
  if (scope_enrichment_count (study->main, SCOPE_GENE_OUTSIDE) > 0)
    return fail (error, _ ("No annotated gene of %s is in the background."), study->title);
  if (scope_enrichment_count (study->main, SCOPE_GENE_UNMATCHED) < n_all)
    return fail (error, _ ("No gene of %s has an annotation that counts."), study->title);

  what = g_strdup_printf (_ ("No gene of %s matches the annotations."), study->title);
  why = explain_study (self, study->main, &remedy);
  return fail_for_mismatch (error, what, why, remedy);
}

/* The study with the most elements. */
static const ScopeStudy *
find_largest (const ScopeFindings *self)
{
  const ScopeStudy *largest = scope_findings_get_study (self, 0);

  for (guint s = 1; s < self->studies->len; s++)
    if (scope_enrichment_count_all (scope_findings_get_study (self, s)->main) >
        scope_enrichment_count_all (largest->main))
      largest = scope_findings_get_study (self, s);
  return largest;
}

gboolean
scope_findings_check_studies (const ScopeFindings *self, GError **error)
{
  ScopeEnrichmentOptions options = scope_enrichment_settings_get_test (self->settings);
  guint n_counted = 0;

  if (self->studies->len == 0)
    return fail (error, "%s", _ ("The sets have no members."));

  for (guint s = 0; s < self->studies->len; s++)
    n_counted += scope_enrichment_count (scope_findings_get_study (self, s)->main,
                                         SCOPE_GENE_COUNTED);
  if (n_counted == 0)
    return refuse_study (self, find_largest (self), error);

  if (scope_findings_get_study (self, 0)->n_tested == 0)
    return fail (
        error, _ ("No term can be tested, as none has from %s to %s of the %s annotated genes."),
        scope_format_size (options.min_size).text, scope_format_size (options.max_size).text,
        scope_format_size (scope_findings_get_study (self, 0)->main->population->size).text);
  return TRUE;
}

static void
doubt_annotations (const ScopeAnnotationCounts *counts, ScopeFigure *figure)
{
  if (counts->n_obsolete > 0)
    scope_figure_warn (figure,
                       ngettext ("%s annotation is dropped as obsolete.",
                                 "%s annotations are dropped as obsolete.", counts->n_obsolete),
                       scope_format_size (counts->n_obsolete).text);
  if (counts->n_replaceable > 0)
    scope_diagnostic_offer (scope_figure_warn (figure,
                                               _ ("The ontology has a replacement for %s of them."),
                                               scope_format_size (counts->n_replaceable).text),
                            "follow-replaced", "true");
  if (counts->n_unknown > 0)
    scope_figure_warn (figure,
                       ngettext ("%s annotation is dropped, as the ontology lacks its term.",
                                 "%s annotations are dropped, as the ontology lacks their terms.",
                                 counts->n_unknown),
                       scope_format_size (counts->n_unknown).text);
}

static void
doubt_evidence (ScopeSettings *settings, const ScopeCollection *collection, ScopeFigure *figure)
{
  ScopeAnnotationFilter filter = scope_enrichment_settings_get_population (settings).filter;
  g_autofree char *codes = scope_annotations_dup_unknown_codes (collection->annotations,
                                                                filter.evidence,
                                                                filter.without_evidence);

  if (codes != NULL && collection->annotations->term_names == NULL)
    scope_figure_warn (figure, _ ("No annotation of %s has the evidence %s."), collection->name,
                       codes);
}

/* A background that was opened with the lists, and given no role, is one more set. */
static void
doubt_largest_set (const ScopeSets *sets, ScopeFigure *figure)
{
  for (guint s = 0; scope_sets_get_count (sets) > 1 && s < scope_sets_get_count (sets); s++)
    if (scope_sets_get (sets, s)->size == scope_sets_get_union_size (sets))
      {
        scope_figure_warn (
            figure,
            _ ("“%s” holds all the other sets. If it is the background, give it that role."),
            scope_sets_get (sets, s)->name);
        return;
      }
}

/* Only of the first study that matches badly, as the others have the same cause. */
static void
doubt_matches (const ScopeFindings *self, ScopeFigure *figure)
{
  for (guint s = 0; s < self->studies->len; s++)
    {
      const ScopeStudy *study = scope_findings_get_study (self, s);
      g_autofree char *why = NULL;
      const char *remedy = NULL;
      ScopeDiagnostic *warning;

      if (2 * scope_enrichment_count (study->main, SCOPE_GENE_UNMATCHED) <=
          scope_enrichment_count_all (study->main))
        continue;

      why = explain_study (self, study->main, &remedy);
      warning = scope_figure_warn (figure, _ ("Most genes of %s do not match the annotations. %s"),
                                   study->title, why);
      if (remedy != NULL)
        scope_diagnostic_offer (warning, remedy, "true");
      return;
    }
}

void
scope_findings_warn (const ScopeFindings *self, ScopeFigure *figure)
{
  const ScopePopulation *population = find_largest (self)->main->population;
  ScopeAnnotationCounts counts = scope_findings_count_annotations (self);

  doubt_matches (self, figure);
  if (population->background != NULL &&
      2 * population->n_background_matches < scope_names_get_count (population->background))
    scope_figure_warn (figure, _ ("Only %s of the background’s %s genes match the annotations."),
                       scope_format_size (population->n_background_matches).text,
                       scope_format_size (scope_names_get_count (population->background)).text);
  if (population->background == NULL && self->dataset->universe != NULL)
    scope_figure_warn (figure, "%s",
                       _ ("The universe is only a number, and a background must name its genes."));

  if (self->dataset->why_no_universe != NULL)
    scope_figure_warn (figure, "%s", self->dataset->why_no_universe);
  if (population->background == NULL)
    doubt_largest_set (self->dataset->sets, figure);
  for (guint i = 0; i < self->populations->len; i++)
    doubt_evidence (self->settings,
                    ((const ScopePopulation *) self->populations->pdata[i])->collection, figure);
  doubt_annotations (&counts, figure);
}
