#include "figure/kinds/enrichment/scope-enrichment-figure.h"

#include <glib/gi18n.h>

G_DEFINE_ABSTRACT_TYPE (ScopeEnrichmentFigure, scope_enrichment_figure, SCOPE_TYPE_FIGURE)

static ScopeEnrichmentFigureResult *
get_result (gpointer self)
{
  return scope_figure_get_result (self);
}

const ScopeFindings *
scope_enrichment_figure_get_findings (gpointer self)
{
  return get_result (self)->findings;
}

guint
scope_enrichment_figure_find_row (gpointer self, const char *key)
{
  const ScopeFindings *findings = get_result (self)->findings;

  for (guint row = 0; row < findings->rows->len; row++)
    {
      g_autofree char *own = g_str_has_prefix (key, scope_findings_get_term (findings, row)->id)
                                 ? scope_findings_dup_key (findings, row)
                                 : NULL;

      if (g_strcmp0 (own, key) == 0)
        return row;
    }

  return SCOPE_NONE;
}

static gboolean
add_named_study (ScopeEnrichmentFigure *self, ScopeFindings *findings, GError **error)
{
  return scope_findings_add_study (findings,
                                   scope_enrichment_settings_get_text (findings->settings, "of"),
                                   NULL, error);
}

static gboolean
lay_out (ScopeFigure *figure, ScopeProgress *progress, GError **error)
{
  ScopeEnrichmentFigureClass *klass = SCOPE_ENRICHMENT_FIGURE_GET_CLASS (figure);
  ScopeSettings *settings = scope_figure_get_settings (figure);
  guint n_wanted = scope_settings_get_int (settings, "best");
  ScopeFindings *findings = scope_findings_new (scope_figure_get_dataset (figure), settings,
                                                progress, error);

  get_result (figure)->findings = scope_figure_keep (figure, findings, scope_findings_free);
  scope_progress_begin (progress, _ ("Testing terms"));
  if (findings == NULL || !klass->add_studies (SCOPE_ENRICHMENT_FIGURE (figure), findings, error) ||
      !scope_findings_check_studies (findings, error))
    return FALSE;

  /* A table cannot show by its look that a term is not significant, so it has one only if it is
   * searched for. */
  if (klass->n_best == 0)
    scope_findings_choose_rows (findings, G_MAXUINT,
                                scope_enrichment_settings_get_text (settings, "search") != NULL);
  else
    scope_findings_choose_rows (findings, n_wanted > 0 ? n_wanted : klass->n_best, TRUE);
  if (klass->groups_rows)
    scope_findings_group_rows (findings);
  scope_enrichment_add_notes (figure);
  return TRUE;
}

/* A term is selected with all its genes in the sets, so that a figure of those shows whether the
 * study has most of them. */
static ScopeSelection *
identify (ScopeFigure *figure, guint id)
{
  const ScopeFindings *findings = get_result (figure)->findings;
  guint row = SCOPE_ID_INDEX (id) /
              (SCOPE_ID_KIND (id) == SCOPE_ENRICHED_CELL ? findings->studies->len : 1);
  g_autofree char *key = NULL;
  ScopeSelection *selection;

  if (SCOPE_ID_KIND (id) == SCOPE_ENRICHED_STUDY)
    return NULL;

  key = scope_findings_dup_key (findings, row);
  selection = scope_selection_new (SCOPE_SELECTION_TERM, (const char *[]){ key, NULL });
  selection->members = scope_findings_dup_genes (findings, row);
  return selection;
}

/* With no term selected, the part is the study, so that its unmatched genes are always at hand. */
static guint
locate (ScopeFigure *figure, const ScopeSelection *selection)
{
  guint row = selection != NULL && selection->kind == SCOPE_SELECTION_TERM
                  ? scope_enrichment_figure_find_row (figure, selection->keys[0])
                  : SCOPE_NONE;

  if (row != SCOPE_NONE)
    return SCOPE_ID (SCOPE_ENRICHED_TERM, row);
  return get_result (figure)->findings->studies->len == 1 ? SCOPE_ID (SCOPE_ENRICHED_STUDY, 0) : 0;
}

static void
scope_enrichment_figure_class_init (ScopeEnrichmentFigureClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  figure_class->result_size = sizeof (ScopeEnrichmentFigureResult);
  figure_class->lay_out = lay_out;
  figure_class->write_caption = scope_enrichment_write_caption;
  figure_class->identify = identify;
  figure_class->locate = locate;
  scope_enrichment_install_reports (figure_class);
  klass->add_studies = add_named_study;
}

static void
scope_enrichment_figure_init (ScopeEnrichmentFigure *self)
{
}
