#include "assembly/scope-join-evaluation.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"

/* Of ScopeJoinPart: those that have a role and are not left out, nor empty texts. */
static GPtrArray *
list_parts (const ScopeJoin *self, ScopeRole role)
{
  GPtrArray *parts = g_ptr_array_new ();

  for (guint i = 0; i < self->parts->len; i++)
    {
      ScopeJoinPart *part = scope_join_get_part (self, i);

      if (part->result != NULL && scope_input_get_role (part->input) == role &&
          part->input->reading->read_as != NULL)
        g_ptr_array_add (parts, part);
    }

  return parts;
}

static void
leave_all_out (const GPtrArray *parts, const char *message)
{
  for (guint i = 0; i < parts->len; i++)
    scope_join_part_leave_out (parts->pdata[i], SCOPE_ERROR_SETTING, "%s", message);
}

/* Returns borrowed diagnostics, to warn about a part with. */
static ScopeDiagnostics *
add_remarks (ScopeJoin *self, const ScopeJoinPart *part)
{
  ScopeDiagnostics *remarks = scope_diagnostics_new (part->input->reading->name);

  g_ptr_array_add (self->remarks, remarks);
  return remarks;
}

static void
warn_of_terms (ScopeDiagnostics *remarks,
               const ScopePredictions *pairs,
               const ScopeOntology *ontology)
{
  g_auto (ScopeWarningGroup) unknown = { 0 };
  g_auto (ScopeWarningGroup) obsolete = { 0 };
  guint n_lost = 0;

  for (guint t = 0; t < pairs->uses->len; t++)
    {
      const ScopeTermUse *use = &g_array_index (pairs->uses, ScopeTermUse, t);
      const char *id = scope_names_get (pairs->terms, t);
      guint term = scope_ontology_find (ontology, id);
      const ScopeEntity *entity = term != SCOPE_NONE ? scope_ontology_get (ontology, term) : NULL;

      if (entity != NULL && scope_entity_is_term (entity))
        continue;

      scope_warning_group_add (entity != NULL && entity->obsolete ? &obsolete : &unknown, use->line,
                               "%s", id);
      n_lost += use->count;
    }

  scope_diagnostics_warn_of (remarks, &unknown, _ ("terms that are not in the ontology"));
  scope_diagnostics_warn_of (remarks, &obsolete, _ ("obsolete terms, which are not evaluated"));
  if (n_lost > 0)
    scope_diagnostics_warn (remarks, 0, _ ("for those terms, %s of the %s pairs are left out"),
                            scope_format_size (n_lost).text,
                            scope_format_size (pairs->n_pairs).text);
}

/* A GAF's product is called by its id, less the database. Predictions may also call it by its
 * whole id or by its symbol. */
static void
add_pair (ScopePredictions *pairs,
          const ScopeAnnotations *annotations,
          const ScopeGeneAnnotation *annotation)
{
  const char *id = scope_names_get (annotations->products, annotation->product);
  const char *symbol = scope_names_get (annotations->symbols, annotation->product);
  const char *bare_id = scope_annotations_get_bare_id (annotations, annotation->product);
  guint protein = scope_predictions_add (pairs, bare_id != NULL ? bare_id : id,
                                         scope_names_get (annotations->terms, annotation->term), 1,
                                         annotation->line);

  if (bare_id != NULL)
    {
      scope_predictions_add_alias (pairs, protein, id);
      scope_predictions_add_alias (pairs, protein, symbol);
    }
}

static void
add_annotations (ScopePredictions *all,
                 const ScopeJoinPart *part,
                 const ScopeOntology *ontology,
                 ScopeDiagnostics *remarks)
{
  const ScopeAnnotations *annotations = scope_join_part_get_annotations (part);
  ScopeSettings *options = part->input->options;
  g_autofree gboolean *passes =
      scope_annotations_flag_evidence (annotations, scope_settings_get_string (options, "evidence"),
                                       scope_settings_get_string (options, "without-evidence"));
  g_autoptr (ScopePredictions) own = scope_predictions_new ();
  g_auto (ScopeWarningGroup) negated = { 0 };
  g_auto (ScopeWarningGroup) filtered = { 0 };
  g_auto (ScopeWarningGroup) no_data = { 0 };
  g_auto (ScopeWarningGroup) complexes = { 0 };

  for (guint i = 0; i < annotations->items->len; i++)
    {
      const ScopeGeneAnnotation *item = &g_array_index (annotations->items, ScopeGeneAnnotation, i);
      const char *symbol = scope_names_get (annotations->symbols, item->product);
      const char *term = scope_names_get (annotations->terms, item->term);
      const char *code = scope_names_get (annotations->evidence, item->evidence);

      if (item->negated)
        {
          scope_warning_group_add (&negated, item->line, "%s %s", symbol, term);
        }
      else if (item->is_of_complex)
        {
          scope_warning_group_add (&complexes, item->line, "%s %s", symbol, term);
        }
      else if (scope_annotations_is_no_data (annotations, item))
        {
          scope_warning_group_add (&no_data, item->line, "%s %s", symbol, term);
        }
      else if (*code != '\0' && !passes[item->evidence])
        {
          scope_warning_group_add (&filtered, item->line, "%s %s %s", symbol, term, code);
        }
      else
        {
          add_pair (all, annotations, item);
          scope_predictions_add (own, "", term, 1, item->line);
        }
    }

  scope_diagnostics_warn_of (remarks, &negated, _ ("NOT annotations, which are not counted"));
  scope_diagnostics_warn_of (remarks, &complexes,
                             _ ("annotations of complexes, which are not counted"));
  scope_diagnostics_warn_of (
      remarks, &no_data, _ ("ND annotations, which say that nothing is known and are not counted"));
  scope_diagnostics_warn_of (remarks, &filtered, _ ("annotations left out for their evidence"));
  warn_of_terms (remarks, own, ontology);
}

/* The annotations of some parts as pairs with the score 1; or NULL if there are no parts. */
static ScopePredictions *
merge_annotations (ScopeJoin *self, const GPtrArray *parts, const ScopeOntology *ontology)
{
  ScopePredictions *pairs;

  if (parts->len == 0)
    return NULL;

  pairs = scope_predictions_new ();
  for (guint i = 0; i < parts->len; i++)
    add_annotations (pairs, parts->pdata[i], ontology, add_remarks (self, parts->pdata[i]));
  scope_predictions_finish (pairs);
  return pairs;
}

static void
warn_of_proteins (ScopeDiagnostics *remarks,
                  const ScopeAssignments *model,
                  const ScopePredictions *truth)
{
  guint n_predicted = scope_names_get_count (model->pairs->proteins);
  g_autofree gboolean *is_true = g_new0 (gboolean, n_predicted + 1);
  g_auto (ScopeWarningGroup) lacking = { 0 };
  g_auto (ScopeWarningGroup) extra = { 0 };

  for (guint protein = 0; protein < scope_names_get_count (truth->proteins); protein++)
    if (model->rows[protein] != SCOPE_NONE)
      is_true[model->rows[protein]] = TRUE;
    else
      scope_warning_group_add (&lacking, 0, "%s", scope_names_get (truth->proteins, protein));

  for (guint row = 0; row < n_predicted; row++)
    if (!is_true[row])
      scope_warning_group_add (&extra, 0, "%s", scope_names_get (model->pairs->proteins, row));

  scope_diagnostics_warn_of (remarks, &lacking, _ ("proteins of the truth that this file lacks"));
  scope_diagnostics_warn_of (remarks, &extra,
                             _ ("proteins that the truth lacks, which are ignored"));
}

/* An input that was given as importance wins over a column that is only headed so. */
static const double *
find_weights (const ScopeJoin *self)
{
  const ScopeRole roles[] = { SCOPE_ROLE_IMPORTANCE, SCOPE_ROLE_SCORES };

  for (guint r = 0; r < G_N_ELEMENTS (roles); r++)
    {
      g_autoptr (GPtrArray) parts = list_parts (self, roles[r]);

      for (guint i = 0; i < parts->len; i++)
        {
          const GArray *columns = ((const ScopeJoinPart *) parts->pdata[i])->result->columns;

          for (guint c = 0; c < columns->len; c++)
            if (g_array_index (columns, ScopeTermColumn, c).is_importance)
              return g_array_index (columns, ScopeTermColumn, c).values;
        }
    }

  return NULL;
}

static gboolean
any_asks (const GPtrArray *truths, const char *option)
{
  for (guint i = 0; i < truths->len; i++)
    if (scope_settings_get_int (((const ScopeJoinPart *) truths->pdata[i])->input->options, option))
      return TRUE;
  return FALSE;
}

static void
warn_of_idle_options (ScopeDiagnostics *remarks, const ScopeEvaluationInputs *inputs)
{
  if (inputs->adds_naive_model && inputs->annotations == NULL)
    scope_diagnostics_warn (remarks, 0, "%s",
                            _ ("there is no Naive baseline, as it needs earlier annotations"));
  if (inputs->leaves_out_known && inputs->annotations == NULL)
    scope_diagnostics_warn (remarks, 0, "%s",
                            _ ("nothing is left out as known, as that needs earlier annotations"));
  if (inputs->computes_accretion && inputs->weights != NULL)
    scope_diagnostics_warn (remarks, 0, "%s",
                            _ ("information accretion is not computed, as an input gives it"));
}

static gboolean
evaluate (ScopeJoin *self,
          const ScopeOntology *ontology,
          const GPtrArray *truths,
          const GPtrArray *models,
          ScopeProgress *progress,
          GError **error)
{
  g_autoptr (ScopePredictions) truth = merge_annotations (self, truths, ontology);
  g_autoptr (GPtrArray) earlier = list_parts (self, SCOPE_ROLE_ANNOTATIONS);
  g_autoptr (GPtrArray) predictions = g_ptr_array_new ();
  g_autoptr (ScopePredictions) annotations = NULL;
  ScopeEvaluationInputs inputs = {
    .ontology = ontology,
    .truth = truth,
    .models = predictions,
    .weights = find_weights (self),
    .adds_naive_model = any_asks (truths, "naive"),
    .leaves_out_known = any_asks (truths, "exclude-known"),
    .computes_accretion = any_asks (truths, "accretion"),
  };

  if (inputs.adds_naive_model || inputs.leaves_out_known || inputs.computes_accretion)
    annotations = merge_annotations (self, earlier, ontology);
  inputs.annotations = annotations;
  warn_of_idle_options (add_remarks (self, truths->pdata[0]), &inputs);

  for (guint m = 0; m < models->len; m++)
    g_ptr_array_add (predictions, scope_reading_get_predictions (
                                      ((const ScopeJoinPart *) models->pdata[m])->input->reading));
  self->evaluation = scope_evaluation_new (&inputs, progress, error);
  if (self->evaluation == NULL)
    return FALSE;

  for (guint m = 0; m < models->len; m++)
    {
      ScopeDiagnostics *remarks = add_remarks (self, models->pdata[m]);

      warn_of_terms (remarks, predictions->pdata[m], ontology);
      warn_of_proteins (remarks, &self->evaluation->models[m].assignments, truth);
    }

  return TRUE;
}

static const char *
say_what_is_missing (gboolean has_ontology, gboolean has_truth)
{
  if (has_ontology)
    return _ ("predictions need a ground truth beside them");
  return has_truth ? _ ("predictions need an ontology beside them")
                   : _ ("predictions need an ontology and a ground truth beside them");
}

gboolean
scope_join_evaluate (ScopeJoin *self, ScopeProgress *progress, GError **error)
{
  g_autoptr (GPtrArray) models = list_parts (self, SCOPE_ROLE_PREDICTIONS);
  g_autoptr (GPtrArray) truths = list_parts (self, SCOPE_ROLE_TRUTH);
  g_autoptr (GPtrArray) ontologies = list_parts (self, SCOPE_ROLE_ONTOLOGY);

  if (models->len == 0 || truths->len == 0 || ontologies->len == 0)
    {
      leave_all_out (models, say_what_is_missing (ontologies->len > 0, truths->len > 0));
      return TRUE;
    }

  if (!evaluate (self,
                 scope_reading_get_ontology (
                     ((const ScopeJoinPart *) ontologies->pdata[0])->input->reading),
                 truths, models, progress, error))
    return FALSE;

  if (self->evaluation->n_benchmarks == 0)
    {
      leave_all_out (truths, _ ("no protein is left with a term of the ontology"));
      g_clear_pointer (&self->evaluation, scope_evaluation_unref);
    }

  return TRUE;
}
