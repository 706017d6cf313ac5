/* What is said under a figure of enrichment, and in its caption. */

#include "figure/kinds/enrichment/scope-enrichment-figure.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"

static void
note_study (ScopeFigure *figure, const ScopeStudy *study)
{
  guint n_all = scope_enrichment_count_all (study->main);

  scope_figure_add_note (
      figure,
      ngettext ("Over-representation in %s (%s of %s gene counted).",
                "Over-representation in %s (%s of %s genes counted).", n_all),
      study->title,
      scope_format_size (scope_enrichment_count (study->main, SCOPE_GENE_COUNTED)).text,
      scope_format_size (n_all).text);
}

static void
note_background (ScopeFigure *figure,
                 const ScopeUniverse *universe,
                 const ScopePopulation *population)
{
  ScopeNumber size = scope_format_size (population->size);
  double n_left_out;

  if (population->background == NULL)
    {
      scope_figure_add_note (figure,
                             _ ("No background was given, so all %s annotated genes were used."),
                             size.text);
      return;
    }

  n_left_out = universe->size - population->size;
  if (n_left_out == 0)
    scope_figure_add_note (figure, _ ("Background: %s annotated genes (%s)."), size.text,
                           universe->source);
  else
    scope_figure_add_note (figure,
                           ngettext ("Background: %s annotated genes (%s); %s other is left out.",
                                     "Background: %s annotated genes (%s); %s others are left out.",
                                     scope_format_plural (n_left_out)),
                           size.text, universe->source, scope_format_size (n_left_out).text);
}

static void
note_collections (ScopeFigure *figure, const ScopeFindings *findings)
{
  const ScopeUniverse *universe = scope_dataset_get_background (findings->dataset);
  g_autoptr (GPtrArray) sizes = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *list = NULL;

  for (guint i = 0; i < findings->populations->len; i++)
    {
      const ScopePopulation *population = findings->populations->pdata[i];

      /* Translators: a number of genes, and the name of a file of annotations */
      g_ptr_array_add (sizes,
                       g_strdup_printf (_ ("%s in %s"), scope_format_size (population->size).text,
                                        population->collection->name));
    }

  list = scope_format_join (sizes, ", ");
  if (universe != NULL)
    scope_figure_add_note (figure,
                           _ ("Each collection is tested and corrected apart, against those of the "
                              "%s genes of the background (%s) that it annotates: %s."),
                           scope_format_size (universe->size).text, universe->source, list);
  else
    scope_figure_add_note (figure,
                           _ ("No background was given, so each collection is tested and corrected "
                              "apart against all its annotated genes: %s."),
                           list);
}

static void
note_products (ScopeFigure *figure, const ScopePopulation *population)
{
  const ScopeAnnotations *annotations = population->collection->annotations;
  const char *species = scope_names_get (annotations->species, population->products->species);

  if (population->index->counts.n_left_out[SCOPE_PRODUCT_OTHER_SPECIES] > 0)
    {
      g_autofree char *condition = g_strconcat (annotations->species_heading, " = ", species, NULL);
      g_autofree char *quoted = g_shell_quote (condition);

      scope_figure_add_note (
          figure,
          _ ("Of the species in %s, only %s is used, which has the most genes of the sets."),
          population->collection->name, species);
      scope_figure_warn (figure, _ ("A condition such as --where %s chooses the species."), quoted);
    }

  if (population->products->other_kind != NULL)
    scope_figure_add_note (
        figure, _ ("Ids such as %s in %s are left out, as the sets have hardly any of their kind."),
        population->products->other_kind, population->collection->name);
}

static void
note_populations (ScopeFigure *figure, const ScopeFindings *findings)
{
  if (findings->populations->len == 1)
    note_background (figure, scope_dataset_get_background (findings->dataset),
                     findings->populations->pdata[0]);
  else
    note_collections (figure, findings);

  for (guint i = 0; i < findings->populations->len; i++)
    note_products (figure, findings->populations->pdata[i]);
  for (guint i = 0; i < findings->passed_over->len; i++)
    scope_figure_warn (figure, "%s", (const char *) findings->passed_over->pdata[i]);
}

/* A collection names its own terms, and has no need of one. */
static void
note_missing_ontology (ScopeFigure *figure, const ScopeDataset *dataset)
{
  for (guint i = 0; dataset->ontology == NULL && i < dataset->collections->len; i++)
    if (scope_dataset_get_collection (dataset, i)->annotations->term_names == NULL)
      {
        scope_figure_add_note (
            figure, "%s", _ ("Without the ontology, terms have no names and genes inherit none."));
        return;
      }
}

static void
note_rows (ScopeFigure *figure, const ScopeFindings *findings)
{
  const char *search = scope_enrichment_settings_get_text (findings->settings, "search");
  ScopeNumber max_q = scope_format_size (scope_settings_get_double (findings->settings, "max-q"));

  if (search != NULL)
    scope_figure_add_note (figure, _ ("Only terms that match “%s” are considered."), search);

  if (findings->rows->len == 0)
    scope_figure_add_note (figure, _ ("No term has q < %s."), max_q.text);
  else if (!findings->are_significant)
    scope_figure_add_note (figure, _ ("No term has q < %s. Those shown are not significant."),
                           max_q.text);
  else if (findings->rows->len < findings->n_candidates)
    scope_figure_add_note (figure, _ ("Showing the best %s of the %s terms with q < %s."),
                           scope_format_size (findings->rows->len).text,
                           scope_format_size (findings->n_candidates).text, max_q.text);
  else
    scope_figure_add_note (figure,
                           ngettext ("%s term has q < %s.", "%s terms have q < %s.",
                                     findings->rows->len),
                           scope_format_size (findings->rows->len).text, max_q.text);

  if (findings->are_significant && search == NULL &&
      scope_settings_get_int (findings->settings, "fold"))
    scope_figure_add_note (figure, "%s",
                           _ ("Terms that share most of their genes with a better one are folded "
                              "under it, and not counted."));
}

void
scope_enrichment_add_notes (ScopeFigure *figure)
{
  const ScopeFindings *findings = scope_enrichment_figure_get_findings (figure);

  if (findings->studies->len > 2)
    scope_figure_add_note (figure, "%s",
                           _ ("Over-representation in each column, tested and corrected apart."));
  for (guint s = 0; findings->studies->len <= 2 && s < findings->studies->len; s++)
    note_study (figure, scope_findings_get_study (findings, s));

  note_populations (figure, findings);
  note_missing_ontology (figure, findings->dataset);
  note_rows (figure, findings);
  scope_findings_warn (findings, figure);
}

static void
write_annotations (const ScopeFindings *findings, GString *caption)
{
  const ScopeOntology *ontology = findings->dataset->ontology;
  ScopeAnnotationCounts counts = scope_findings_count_annotations (findings);
  ScopeAnnotationFilter filter =
      scope_enrichment_settings_get_population (findings->settings).filter;

  if (ontology != NULL && ontology->release != NULL)
    g_string_append_printf (
        g_string_append_c (caption, ' '),
        _ ("Genes inherit terms along is_a and part_of, in the ontology’s release %s."),
        ontology->release);
  else if (ontology != NULL)
    g_string_append_printf (
        caption, " %s",
        _ ("Genes inherit terms along is_a and part_of; the ontology states no release."));

  if (filter.namespace != NULL)
    g_string_append_printf (g_string_append_c (caption, ' '), _ ("Only terms of %s were used."),
                            filter.namespace);
  if (filter.evidence != NULL)
    g_string_append_printf (g_string_append_c (caption, ' '),
                            _ ("Only annotations with the evidence %s were used."),
                            filter.evidence);
  if (filter.without_evidence != NULL)
    g_string_append_printf (g_string_append_c (caption, ' '),
                            _ ("Annotations with the evidence %s were left out."),
                            filter.without_evidence);
  if (counts.n_no_data > 0)
    g_string_append_printf (caption, " %s",
                            _ ("ND annotations, which say that nothing is known, were left out."));
  if (counts.n_left_out[SCOPE_PRODUCT_COMPLEX] > 0)
    g_string_append_printf (caption, " %s", _ ("Protein complexes were left out."));
  if (counts.n_replaced > 0)
    g_string_append_printf (caption, " %s",
                            _ ("Obsolete terms were replaced as the ontology says."));
  if (scope_settings_get_int (findings->settings, "ignore-case"))
    g_string_append_printf (caption, " %s", _ ("Genes were matched in any letter case."));
}

void
scope_enrichment_write_caption (ScopeFigure *figure, GString *caption)
{
  const ScopeFindings *findings = scope_enrichment_figure_get_findings (figure);
  ScopeEnrichmentOptions options = scope_enrichment_settings_get_test (findings->settings);
  g_autofree char *n_tested = scope_study_dup_n_tested (scope_findings_get_study (findings, 0));

  g_string_append_printf (
      g_string_append_c (caption, ' '),
      _ ("Each term was tested for over-representation with the one-sided hypergeometric test. The "
         "q-values (Benjamini and Hochberg 1995) allow for all %s terms that have from %s to %s "
         "genes of the background, including those with no hit."),
      n_tested, scope_format_size (options.min_size).text,
      scope_format_size (options.max_size).text);
  write_annotations (findings, caption);
}
