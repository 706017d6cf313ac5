/* Findings in words and numbers. */

#include "figure/kinds/enrichment/scope-enrichment-figure.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"

#define N_NAMED_TERMS 5

static const struct
{
  const char *word;
  const char *title;
} fates[SCOPE_N_GENE_FATES] = {
  [SCOPE_GENE_COUNTED] = { NULL, N_ ("Counted") },
  [SCOPE_GENE_UNMATCHED] = { "unmatched", N_ ("Not matched") },
  [SCOPE_GENE_UNANNOTATED] = { "unannotated", N_ ("Without a term") },
  [SCOPE_GENE_OUTSIDE] = { "outside", N_ ("Not in the background") },
  [SCOPE_GENE_REPEATED] = { "repeated", N_ ("Named twice") },
};

/* Of the genes that are counted, the names of those that matched only as a synonym. */
static GPtrArray *
list_synonyms (const ScopeFindings *findings, const ScopeEnrichment *enrichment)
{
  const GArray *counted = enrichment->elements[SCOPE_GENE_COUNTED];
  g_autoptr (GArray) elements = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < counted->len; i++)
    if (enrichment->population->matches[g_array_index (counted, guint, i)].kind ==
        SCOPE_MATCH_SYNONYM)
      g_array_append_val (elements, g_array_index (counted, guint, i));
  return scope_findings_list_names (findings, elements);
}

static void
describe_study (const ScopeFindings *findings, const ScopeStudy *study, ScopeInfoList *info)
{
  g_autoptr (GPtrArray) synonyms = list_synonyms (findings, study->main);

  if (findings->populations->len > 1)
    scope_info_list_add (info, _ ("Best matched by"), "%s",
                         study->main->population->collection->name);
  scope_info_list_add_size (info, _ ("Genes"), scope_enrichment_count_all (study->main));
  for (ScopeGeneFate fate = 0; fate < SCOPE_N_GENE_FATES; fate++)
    if (fate <= SCOPE_GENE_UNMATCHED || scope_enrichment_count (study->main, fate) > 0)
      scope_info_list_add_size (info, _ (fates[fate].title),
                                scope_enrichment_count (study->main, fate));
  if (synonyms->len > 0)
    scope_info_list_add_size (info, _ ("Matched by a synonym"), synonyms->len);
  scope_info_list_add_size (info, _ ("Significant terms"), study->n_significant);
}

static void
add_best_terms (const ScopeFindings *findings, ScopeInfoList *info)
{
  g_autoptr (GPtrArray) rows = g_ptr_array_copy (findings->rows, NULL, NULL);
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  g_autofree char *list = NULL;

  g_ptr_array_sort (rows, scope_enriched_terms_compare);
  for (guint i = 0; i < MIN (rows->len, N_NAMED_TERMS); i++)
    g_ptr_array_add (names, (gpointer) ((const ScopeEnrichedTerm *) rows->pdata[i])->term->name);
  list = scope_format_join (names, "; ");
  scope_info_list_add (info, _ ("Best terms"), "%s", list);
}

static void
summarize (ScopeFigure *figure, ScopeInfoList *info)
{
  const ScopeFindings *findings = scope_enrichment_figure_get_findings (figure);
  const ScopeStudy *study = scope_findings_get_study (findings, 0);
  g_autoptr (GPtrArray) unmatched =
      scope_findings_list_names (findings, study->main->elements[SCOPE_GENE_UNMATCHED]);
  g_autofree char *n_tested = scope_study_dup_n_tested (study);
  guint n_obsolete = scope_findings_count_annotations (findings).n_obsolete;

  if (findings->studies->len == 1)
    describe_study (findings, study, info);
  else
    scope_info_list_add_size (info, _ ("Studies"), findings->studies->len);

  scope_info_list_add (info, _ ("Terms tested"), "%s", n_tested);
  scope_info_list_add_size (info, _ ("Background genes"), study->main->population->size);
  if (n_obsolete > 0)
    scope_info_list_add_size (info, _ ("Obsolete annotations"), n_obsolete);
  if (findings->studies->len == 1 && findings->are_significant)
    add_best_terms (findings, info);
  if (findings->studies->len == 1 && unmatched->len > 0)
    scope_info_list_add_list (info, _ ("Unmatched genes"), unmatched);
}

static void
describe_result (const ScopeEnrichedTerm *result, ScopeInfoList *info)
{
  const ScopeEnrichment *enrichment = result->enrichment;
  g_autoptr (GPtrArray) folded = g_ptr_array_new ();

  scope_info_list_add (info, _ ("q"), "%s", scope_format_log_p (result->log_q).text);
  scope_info_list_add (info, _ ("p"), "%s", scope_format_log_p (result->log_p).text);
  scope_info_list_add (
      info, _ ("In the study"), _ ("%s of %s"), scope_format_size (result->n_hits).text,
      scope_format_size (scope_enrichment_count (enrichment, SCOPE_GENE_COUNTED)).text);
  scope_info_list_add (info, _ ("In the background"), _ ("%s of %s"),
                       scope_format_size (result->size).text,
                       scope_format_size (enrichment->population->size).text);
  scope_info_list_add (info, _ ("Fold enrichment"), "%s",
                       scope_format_decimal (result->fold, 1).text);

  for (guint i = 0; result->n_folded > 0 && i < enrichment->n_significant; i++)
    if (enrichment->results[i].leader == result - enrichment->results)
      g_ptr_array_add (folded, (gpointer) enrichment->results[i].term->name);
  if (folded->len > 0)
    scope_info_list_add_list (info, _ ("Folded under it"), folded);
}

/* A term or a cell covers a row, and either all the studies or one. */
typedef struct
{
  guint row;
  guint first_study;
  guint n_studies;
} Span;

static Span
get_span (const ScopeFindings *findings, guint id)
{
  guint n_studies = findings->studies->len;

  if (SCOPE_ID_KIND (id) == SCOPE_ENRICHED_CELL)
    return (Span){ SCOPE_ID_INDEX (id) / n_studies, SCOPE_ID_INDEX (id) % n_studies, 1 };
  return (Span){ SCOPE_ID_INDEX (id), 0, n_studies };
}

static void
describe_term (const ScopeFindings *findings, Span span, ScopeInfoList *info)
{
  const ScopeIndexedTerm *term = scope_findings_get_term (findings, span.row);

  info->title = g_strdup (term->name);
  for (guint s = span.first_study; s < span.first_study + span.n_studies; s++)
    {
      const ScopeStudy *study = scope_findings_get_study (findings, s);
      const ScopeEnrichedTerm *result = scope_findings_get_result (findings, span.row, s);

      if (result != NULL && span.n_studies == 1)
        describe_result (result, info);
      else if (result != NULL)
        scope_info_list_add (info, study->title, "q = %s", scope_format_log_p (result->log_q).text);
    }

  if (scope_findings_get_source (findings, span.row) != NULL)
    scope_info_list_add (info, _ ("Source"), "%s", scope_findings_get_source (findings, span.row));
  if (!g_str_equal (term->id, term->name))
    scope_info_list_add (info, _ ("Id"), "%s", term->id);
  if (term->entity != SCOPE_NONE &&
      scope_ontology_get (findings->dataset->ontology, term->entity)->definition != NULL)
    scope_info_list_add (
        info, _ ("Definition"), "%s",
        scope_ontology_get (findings->dataset->ontology, term->entity)->definition);
}

static void
describe (ScopeFigure *figure, guint id, ScopeInfoList *info)
{
  const ScopeFindings *findings = scope_enrichment_figure_get_findings (figure);

  if (SCOPE_ID_KIND (id) != SCOPE_ENRICHED_STUDY)
    {
      describe_term (findings, get_span (findings, id), info);
      return;
    }

  info->title = g_strdup (scope_findings_get_study (findings, SCOPE_ID_INDEX (id))->title);
  describe_study (findings, scope_findings_get_study (findings, SCOPE_ID_INDEX (id)), info);
}

static void
list_members (ScopeFigure *figure, guint id, ScopeMembers *members)
{
  const ScopeFindings *findings = scope_enrichment_figure_get_findings (figure);
  Span span = get_span (findings, id);

  /* The genes that were left out come first, as they are the ones to look into. */
  for (guint i = 1; SCOPE_ID_KIND (id) == SCOPE_ENRICHED_STUDY && i <= SCOPE_N_GENE_FATES; i++)
    {
      ScopeGeneFate fate = i % SCOPE_N_GENE_FATES;
      const GArray *elements =
          scope_findings_get_study (findings, SCOPE_ID_INDEX (id))->main->elements[fate];

      if (elements->len > 0)
        g_ptr_array_extend_and_steal (scope_members_add_group (members, _ (fates[fate].title)),
                                      scope_findings_list_names (findings, elements));
    }

  for (guint s = span.first_study;
       SCOPE_ID_KIND (id) != SCOPE_ENRICHED_STUDY && s < span.first_study + span.n_studies; s++)
    if (scope_findings_get_result (findings, span.row, s) != NULL)
      g_ptr_array_extend_and_steal (
          scope_members_add_group (members, scope_findings_get_study (findings, s)->title),
          scope_findings_list_hits (findings, scope_findings_get_result (findings, span.row, s)));
}

static void
write_collection (const ScopeEnrichment *enrichment, JsonObject *entry)
{
  const ScopePopulation *population = enrichment->population;

  json_object_set_string_member (entry, "name", population->collection->name);
  json_object_set_int_member (entry, "study",
                              scope_enrichment_count (enrichment, SCOPE_GENE_COUNTED));
  json_object_set_int_member (entry, "population", population->size);
  json_object_set_int_member (entry, "tested", enrichment->n_tested);
  json_object_set_int_member (entry, "significant", enrichment->n_significant);
  if (population->background != NULL)
    json_object_set_int_member (entry, "background_left_out",
                                scope_names_get_count (population->background) - population->size);
}

static void
write_study (const ScopeFindings *findings, const ScopeStudy *study, JsonObject *object)
{
  const ScopeEnrichment *enrichment = study->main;
  g_autoptr (GPtrArray) synonyms = list_synonyms (findings, enrichment);
  JsonArray *collections;

  json_object_set_string_member (object, "of", study->title);
  json_object_set_int_member (object, "study",
                              scope_enrichment_count (enrichment, SCOPE_GENE_COUNTED));
  json_object_set_int_member (object, "significant", study->n_significant);
  scope_json_set_strings (object, "by_synonym", synonyms);

  for (ScopeGeneFate fate = SCOPE_GENE_UNMATCHED; fate < SCOPE_N_GENE_FATES; fate++)
    {
      g_autoptr (GPtrArray) names = scope_findings_list_names (findings,
                                                               enrichment->elements[fate]);

      scope_json_set_strings (object, fates[fate].word, names);
    }

  collections = scope_json_add_array (object, "collections");
  for (guint i = 0; i < study->enrichments->len; i++)
    write_collection (study->enrichments->pdata[i], scope_json_append_object (collections));
}

static void
write_counts (const ScopeAnnotationCounts *counts, JsonObject *report)
{
  JsonObject *object = json_object_new ();

  json_object_set_int_member (object, "used", counts->n_used);
  json_object_set_int_member (object, "negated", counts->n_negated);
  json_object_set_int_member (object, "filtered", counts->n_filtered);
  json_object_set_int_member (object, "unknown", counts->n_unknown);
  json_object_set_int_member (object, "obsolete", counts->n_obsolete);
  json_object_set_int_member (object, "replaced", counts->n_replaced);
  json_object_set_int_member (object, "no_data", counts->n_no_data);
  json_object_set_int_member (object, "complexes", counts->n_left_out[SCOPE_PRODUCT_COMPLEX]);
  json_object_set_int_member (object, "other_species",
                              counts->n_left_out[SCOPE_PRODUCT_OTHER_SPECIES]);
  json_object_set_int_member (object, "other_ids", counts->n_left_out[SCOPE_PRODUCT_OTHER_KIND]);
  json_object_set_object_member (report, "annotations", object);
}

static void
write_json (ScopeFigure *figure, JsonObject *report)
{
  const ScopeFindings *findings = scope_enrichment_figure_get_findings (figure);
  const ScopeOntology *ontology = findings->dataset->ontology;
  const ScopePopulation *population = scope_findings_get_study (findings, 0)->main->population;
  ScopeAnnotationCounts counts = scope_findings_count_annotations (findings);
  JsonArray *shown = scope_json_add_array (report, "shown");
  g_autoptr (ScopeRows) rows = scope_figure_list_rows (figure, SCOPE_ROWS_JSON, FALSE);
  JsonArray *studies = NULL;
  guint next_row = 0;

  for (guint row = 0; row < findings->rows->len; row++)
    json_array_add_string_element (shown, scope_findings_get_term (findings, row)->id);

  json_object_set_int_member (report, "population", population->size);
  json_object_set_boolean_member (report, "has_background", population->background != NULL);
  json_object_set_int_member (report, "tested", scope_findings_get_study (findings, 0)->n_tested);
  if (ontology != NULL && ontology->release != NULL)
    json_object_set_string_member (report, "release", ontology->release);
  write_counts (&counts, report);

  if (findings->studies->len > 1)
    studies = scope_json_add_array (report, "studies");
  for (guint s = 0; s < findings->studies->len; s++)
    {
      const ScopeStudy *study = scope_findings_get_study (findings, s);
      JsonObject *object = studies != NULL ? scope_json_append_object (studies) : report;
      JsonArray *terms;

      write_study (findings, study, object);
      terms = scope_json_add_array (object, "terms");
      for (guint i = 0; i < study->results->len; i++)
        scope_json_append_row (terms, rows, next_row++);
    }
}

void
scope_enrichment_install_reports (ScopeFigureClass *klass)
{
  klass->summarize = summarize;
  klass->describe = describe;
  klass->list_members = list_members;
  klass->write_json = write_json;
  klass->list_rows = scope_enrichment_list_rows;
}
