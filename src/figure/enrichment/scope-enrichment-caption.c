/* What is said under a figure of enrichment, and in its caption. */

#include "figure/enrichment/scope-enrichment-figure.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"

static void
note_study (ScopeFigure *figure, const ScopeStudy *study)
{
  guint n_all = scope_enrichment_count_all (study->enrichment);

  scope_figure_add_note (
      figure,
      ngettext ("Over-representation in %s (%s of %s gene counted).",
                "Over-representation in %s (%s of %s genes counted).", n_all),
      study->title,
      scope_format_size (scope_enrichment_count (study->enrichment, SCOPE_GENE_COUNTED)).text,
      scope_format_size (n_all).text);
}

static void
note_background (ScopeFigure *figure, const ScopeFindings *findings)
{
  ScopeNumber size = scope_format_size (findings->population->size);

  if (findings->population->background != NULL)
    scope_figure_add_note (figure, _ ("Background: %s annotated genes (%s)."), size.text,
                           findings->dataset->universe->source);
  else
    scope_figure_add_note (figure,
                           _ ("No background was given, so all %s annotated genes were used."),
                           size.text);
}

/* A collection names its own terms, and has no need of one. */
static void
note_missing_ontology (ScopeFigure *figure, const ScopeDataset *dataset)
{
  for (guint i = 0; dataset->ontology == NULL && i < dataset->annotations->len; i++)
    if (((const ScopeAnnotations *) dataset->annotations->pdata[i])->term_names == NULL)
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
  g_autoptr (GPtrArray) doubts = scope_findings_list_doubts (findings);

  if (findings->studies->len > 2)
    scope_figure_add_note (figure, "%s",
                           _ ("Over-representation in each column, tested and corrected apart."));
  for (guint s = 0; findings->studies->len <= 2 && s < findings->studies->len; s++)
    note_study (figure, scope_findings_get_study (findings, s));

  note_background (figure, findings);
  note_missing_ontology (figure, findings->dataset);
  note_rows (figure, findings);
  for (guint i = 0; i < doubts->len; i++)
    scope_figure_add_screen_note (figure, "%s", (const char *) doubts->pdata[i]);
}

static void
write_annotations (const ScopeFindings *findings, GString *caption)
{
  const ScopeOntology *ontology = findings->dataset->ontology;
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
  if (findings->population->index->counts.n_replaced > 0)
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

  g_string_append_printf (
      g_string_append_c (caption, ' '),
      _ ("Each term was tested for over-representation with the one-sided hypergeometric test. The "
         "q-values (Benjamini and Hochberg 1995) allow for all %s terms that have from %s to %s "
         "genes of the background, including those with no hit."),
      scope_format_size (scope_findings_get_study (findings, 0)->enrichment->n_tested).text,
      scope_format_size (options.min_size).text, scope_format_size (options.max_size).text);
  write_annotations (findings, caption);
}
