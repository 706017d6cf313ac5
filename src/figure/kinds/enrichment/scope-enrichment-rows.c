/* Enriched terms as rows. */

#include "figure/kinds/enrichment/scope-enrichment-figure.h"

#include <glib/gi18n.h>

enum
{
  FIELD_LABEL,
  FIELD_ID,
  FIELD_NAME,
  FIELD_NAMESPACE,
  FIELD_OF,
  FIELD_HITS,
  FIELD_STUDY,
  FIELD_SIZE,
  FIELD_POPULATION,
  FIELD_FOLD,
  FIELD_P,
  FIELD_Q,
  FIELD_LEADER,
  FIELD_GENES,
  FIELD_COLLECTION,
};

static ScopeDatum
get_datum (const ScopeFindings *findings, const ScopeEnrichedTerm *result, guint field)
{
  const ScopeEnrichment *enrichment = result->enrichment;

  switch (field)
    {
    case FIELD_ID:
      return scope_datum_text (result->term->id);
    case FIELD_NAME:
      return scope_datum_text (result->term->name);
    case FIELD_NAMESPACE:
      return result->term->namespace != NULL ? scope_datum_text (result->term->namespace)
                                             : SCOPE_DATUM_ABSENT;
    case FIELD_HITS:
      return scope_datum_number (result->n_hits);
    case FIELD_STUDY:
      return scope_datum_number (scope_enrichment_count (enrichment, SCOPE_GENE_COUNTED));
    case FIELD_SIZE:
      return scope_datum_number (result->size);
    case FIELD_POPULATION:
      return scope_datum_number (enrichment->population->size);
    case FIELD_FOLD:
      return scope_datum_number (result->fold);
    case FIELD_P:
      return scope_datum_number (result->log_p);
    case FIELD_Q:
      return scope_datum_number (result->log_q);
    case FIELD_LEADER:
      return result->leader != SCOPE_NONE
                 ? scope_datum_text (enrichment->results[result->leader].term->id)
                 : SCOPE_DATUM_ABSENT;
    case FIELD_GENES:
      return scope_datum_take_names (scope_findings_list_hits (findings, result));
    default:
      return scope_datum_text (scope_enriched_term_get_source (result));
    }
}

static ScopeDatum
get_shown_datum (gpointer figure, guint row, guint field)
{
  const ScopeFindings *findings = scope_enrichment_figure_get_findings (figure);

  if (field == FIELD_LABEL)
    return scope_datum_take_text (scope_findings_dup_full_label (findings, row));
  return get_datum (findings, scope_findings_get_row (findings, row), field);
}

static ScopeDatum
get_tested_datum (gpointer figure, guint row, guint field)
{
  const ScopeFindings *findings = scope_enrichment_figure_get_findings (figure);
  const ScopeStudy *study = scope_findings_get_study (findings, 0);

  for (; row >= study->results->len; study++)
    row -= study->results->len;

  if (field == FIELD_OF)
    return scope_datum_text (study->title);
  return get_datum (findings, study->results->pdata[row], field);
}

static ScopeNumber
format_fold (double fold)
{
  return scope_format_size (round (10 * fold) / 10);
}

void
scope_enrichment_list_rows (ScopeFigure *figure, ScopeRows *rows)
{
  const ScopeFindings *findings = scope_enrichment_figure_get_findings (figure);
  const ScopeColumn columns[] = {
    { FIELD_LABEL, NULL, _ ("Term"), SCOPE_DATUM_TEXT, .expands = TRUE },
    { FIELD_ID, "id", NULL, SCOPE_DATUM_TEXT },
    { FIELD_NAME, "name", NULL, SCOPE_DATUM_TEXT },
    { FIELD_NAMESPACE, "namespace", NULL, SCOPE_DATUM_TEXT },
    { FIELD_OF, "of", NULL, SCOPE_DATUM_TEXT, SCOPE_ROWS_SHEET },
    { FIELD_HITS, "count", _ ("Hits") },
    { FIELD_STUDY, "study", .only = SCOPE_ROWS_SHEET },
    { FIELD_SIZE, "size", _ ("Size") },
    { FIELD_POPULATION, "population", .only = SCOPE_ROWS_SHEET },
    { FIELD_FOLD, "fold", _ ("Fold"), .format = format_fold },
    { FIELD_P, "p", _ ("p"), SCOPE_DATUM_P_VALUE },
    { FIELD_Q, "q", _ ("q"), SCOPE_DATUM_P_VALUE },
    { FIELD_LEADER, "folded_under", NULL, SCOPE_DATUM_TEXT },
    { FIELD_GENES, "genes", _ ("Genes"), SCOPE_DATUM_NAMES, .expands = TRUE },
    { FIELD_P, "log10_p" },
    { FIELD_Q, "log10_q" },
    { FIELD_COLLECTION, "collection", NULL, SCOPE_DATUM_TEXT },
  };

  if (rows->use == SCOPE_ROWS_SCREEN)
    rows->n_rows = findings->rows->len;
  else
    for (guint s = 0; s < findings->studies->len; s++)
      rows->n_rows += scope_findings_get_study (findings, s)->results->len;

  scope_rows_add_columns (rows, columns, G_N_ELEMENTS (columns),
                          rows->use == SCOPE_ROWS_SCREEN ? get_shown_datum : get_tested_datum,
                          figure);
}
