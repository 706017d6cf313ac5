#include "assembly/scope-assemble.h"

#include <glib/gi18n.h>

#include "assembly/scope-id-checks.h"
#include "assembly/scope-set-checks.h"
#include "core/util/scope-error.h"

static void
add_notice (ScopeDataset *self, const char *notice)
{
  g_autofree char *earlier = NULL;

  if (notice == NULL || (self->notice != NULL && strstr (self->notice, notice) != NULL))
    return;

  earlier = self->notice;
  self->notice = earlier != NULL ? g_strconcat (earlier, " ", notice, NULL) : g_strdup (notice);
}

static void
name_after_input (ScopeDataset *self,
                  const ScopeJoinPart *part,
                  const ScopeInput *input,
                  const ScopeDatasetInput *outcome)
{
  g_autofree char *stem = scope_input_dup_stem (input);

  for (guint s = 0; s < outcome->n_sets; s++)
    {
      g_autofree char *name =
          part->result->sets.is_one_list
              ? g_strdup (stem)
              : g_strconcat (stem, " ", scope_sets_get (part->result->sets.family, s)->name, NULL);

      scope_sets_rename (self->sets, outcome->first_set + s, name);
    }
}

static gboolean
has_text (ScopeSettings *options, const char *name)
{
  const char *text = scope_settings_get_string (options, name);

  return text != NULL && *text != '\0';
}

static void
warn_of_unused_options (ScopeDataset *self, const ScopeJoinPart *part)
{
  const ScopeReading *reading = part->input->reading;
  ScopeSettings *options = part->options;
  gboolean wants_directions = scope_settings_get_int (options, "by-direction") ||
                              scope_settings_get_int (options, "direction") != SCOPE_DIRECTION_NONE;
  gboolean lacks_columns = scope_settings_get_strv (options, "where") != NULL &&
                           !reading->filters.takes_conditions;
  gboolean has_annotations = reading->payload.kind == SCOPE_PAYLOAD_ANNOTATIONS;
  const char *lack = NULL;

  if (lacks_columns)
    lack = _ ("the conditions were not applied, as it has no columns to test");
  else if (scope_settings_get_double (options, "max-p") > 0 && !reading->filters.has_p_values)
    lack = _ ("the cut-off was not applied, as no p-values are known in it");
  else if (scope_settings_get_double (options, "min-fold") > 0 &&
           !reading->filters.has_fold_changes)
    lack = _ ("the cut-off was not applied, as no fold changes are known in it");
  else if (wants_directions && !reading->filters.has_directions)
    lack = _ ("up and down were not told apart, as no directions are known in it");

  if (reading->payload.kind == SCOPE_PAYLOAD_ONTOLOGY ||
      (!part->gives_sets && !(has_annotations && lacks_columns)))
    lack = NULL;
  if (!part->gives_sets && has_annotations && self->evaluation == NULL &&
      (has_text (options, "evidence") || has_text (options, "without-evidence")))
    lack = _ (
        "its evidence codes were not applied, as enrichment has settings of its own for them");

  if (lack != NULL)
    scope_diagnostics_take (self->diagnostics, SCOPE_SEVERITY_WARNING,
                            g_strdup_printf (_ ("%s: %s"), reading->name, lack));
}

static void
warn_of_unknown_codes (ScopeDataset *self, const ScopeJoinPart *part)
{
  const ScopeReading *reading = part->input->reading;
  g_autofree char *codes = scope_annotations_dup_unknown_codes (
      scope_reading_get_annotations (reading),
      scope_settings_get_string (part->options, "evidence"),
      scope_settings_get_string (part->options, "without-evidence"));

  if (codes != NULL)
    scope_diagnostics_take (self->diagnostics, SCOPE_SEVERITY_WARNING,
                            g_strdup_printf (_ ("%s: no annotation has the evidence %s"),
                                             reading->name, codes));
}

static void
add_part (ScopeDataset *self,
          const ScopeJoinPart *part,
          const ScopeInput *input,
          ScopeDatasetInput *outcome)
{
  const ScopeReading *reading = input->reading;
  gboolean has_annotations = reading->payload.kind == SCOPE_PAYLOAD_ANNOTATIONS;

  outcome->read_as = reading->read_as;
  outcome->unsure = reading->diagnostics->unsure || part->result->diagnostics->unsure;
  outcome->description = scope_describe_part (part);
  outcome->cut_offs = g_strdup (part->result->cut_offs);
  outcome->n_sets = part->gives_sets ? scope_sets_get_count (part->result->sets.family) : 0;

  scope_diagnostics_merge (self->diagnostics, reading->diagnostics, input->id);
  scope_diagnostics_merge (self->diagnostics, part->result->diagnostics, input->id);
  add_notice (self, reading->notice);
  if (scope_input_has_changed (input))
    scope_diagnostics_take (self->diagnostics, SCOPE_SEVERITY_WARNING,
                            g_strdup_printf (_ ("%s has changed since the document was saved"),
                                             reading->name));

  warn_of_unused_options (self, part);
  if (has_annotations)
    warn_of_unknown_codes (self, part);
  if (self->ontology == NULL)
    self->ontology = scope_reading_get_ontology (reading);
  if (has_annotations && outcome->role != SCOPE_ROLE_TRUTH)
    scope_dataset_add_collection (self, outcome->name, scope_join_part_get_annotations (part));
  self->is_annotation |= part->gives_sets && has_annotations;
  self->has_places |= part->gives_sets && reading->chromosomes != NULL;
  self->has_own_sets |= part->gives_sets && reading->payload.kind != SCOPE_PAYLOAD_ONTOLOGY;

  if (part->gives_sets && part->result->sets.are_related)
    scope_sets_relate (self->sets, outcome->first_set, outcome->n_sets);
  if (part->gives_sets && (part->result->sets.is_one_list || part->result->sets.is_split_list))
    name_after_input (self, part, input, outcome);
}

static void
add_inputs (ScopeDataset *self, const ScopeJoin *join, const GPtrArray *inputs)
{
  guint n_sets = 0;

  for (guint i = 0; i < inputs->len; i++)
    {
      const ScopeJoinPart *part = scope_join_get_part (join, i);
      const ScopeInput *input = inputs->pdata[i];
      const GError *error = input->attempt != NULL && input->attempt->error != NULL
                                ? input->attempt->error
                                : part->error;
      ScopeDatasetInput outcome = {
        .id = input->id,
        .name = scope_input_dup_name (input),
        .role = scope_input_get_role (input),
        .error = error != NULL ? g_error_copy (error) : NULL,
        .first_set = n_sets,
      };

      if (part->result != NULL)
        add_part (self, part, input, &outcome);
      n_sets += outcome.n_sets;
      g_array_append_val (self->inputs, outcome);
    }
}

/* A dataset is named after the inputs that give its sets, or else after its ontology. */
static char *
make_name (const ScopeDataset *self)
{
  const char *fallback = NULL;
  const char *first = NULL;
  guint n_others = 0;

  for (guint i = 0; i < self->inputs->len; i++)
    {
      const ScopeDatasetInput *input = &g_array_index (self->inputs, ScopeDatasetInput, i);

      if (input->role == SCOPE_ROLE_ONTOLOGY && input->error == NULL)
        fallback = input->name;
      if (input->n_sets > 0 && first != NULL)
        n_others++;
      else if (input->n_sets > 0)
        first = input->name;
    }

  if (n_others > 0)
    /* Translators: the name of an input, and how many others there are */
    return g_strdup_printf (ngettext ("%s and %u other", "%s and %u others", n_others), first,
                            n_others);
  if (first != NULL || fallback != NULL)
    return g_strdup (first != NULL ? first : fallback);
  return g_strdup (_ ("Untitled"));
}

static void
state_cut_offs (ScopeDataset *self)
{
  g_autofree char *cut_offs = scope_describe_cut_offs (self);
  /* Translators: conditions such as "padj < 0.05" */
  g_autofree char *note = cut_offs != NULL ? g_strdup_printf (_ ("Rows with %s."), cut_offs) : NULL;

  add_notice (self, note);
}

static void
add_joined_sets (ScopeDataset *self, const ScopeJoinedSets *joined)
{
  self->sets = scope_sets_copy (joined->sets);
  self->elements = scope_elements_ref (joined->elements);
  self->attributes = joined->attributes;
  self->has_versions = joined->has_versions;
  self->n_loose = scope_sets_count_loose (joined->sets) - joined->n_left_out;
}

/* What is said of the sets as they were joined comes before what is said of the edits. */
static void
edit_sets (ScopeDataset *self, const ScopeJoinedSets *joined, const GArray *edits)
{
  g_autoptr (ScopeDiagnostics) of_edits = scope_diagnostics_new (joined->diagnostics->name);

  scope_edits_apply (edits, self->sets, of_edits);
  scope_check_set_names (self->sets, self->attributes, of_edits);
  scope_check_id_kinds (self->sets, of_edits);
  scope_diagnostics_merge (self->diagnostics, joined->diagnostics, 0);
  scope_diagnostics_merge (self->diagnostics, of_edits, 0);
  add_notice (self, joined->notice);
}

ScopeDataset *
scope_assemble (ScopeJoin *join, const GPtrArray *inputs, const GArray *edits)
{
  const ScopeJoinedSets *joined = join->joined;
  ScopeDataset *self;

  g_return_val_if_fail (scope_join_is_of (join, inputs), NULL);

  self = scope_dataset_new ();
  self->owner = scope_join_ref (join);
  self->release_owner = (GDestroyNotify) scope_join_unref;
  if (joined != NULL)
    add_joined_sets (self, joined);
  self->tested = join->tested != NULL ? scope_universe_ref (join->tested) : NULL;
  self->universe = join->universe != NULL ? scope_universe_ref (join->universe) : NULL;
  self->universe_error = join->universe_error != NULL ? g_error_copy (join->universe_error) : NULL;
  self->why_no_universe = g_strdup (join->why_no_universe);
  self->evaluation = join->evaluation != NULL ? scope_evaluation_ref (join->evaluation) : NULL;
  add_inputs (self, join, inputs);
  for (guint i = 0; i < join->remarks->len; i++)
    scope_diagnostics_merge (self->diagnostics, join->remarks->pdata[i], 0);
  scope_assemble_set_keys (self, join, inputs);
  scope_assemble_columns (self, join, inputs);

  if (joined != NULL)
    edit_sets (self, joined, edits);
  state_cut_offs (self);
  self->name = make_name (self);
  self->description = scope_describe_dataset (self, join, inputs);
  return self;
}

ScopeDataset *
scope_read_and_assemble (GPtrArray *inputs,
                         const GArray *edits,
                         ScopeProgress *progress,
                         GError **error)
{
  g_autoptr (ScopeJoin) join = NULL;
  g_autoptr (ScopeDataset) dataset = NULL;

  g_return_val_if_fail (inputs != NULL && edits != NULL, NULL);

  scope_input_list_read (inputs, progress);
  join = scope_join_new (inputs, progress, error);
  if (join == NULL)
    return NULL;

  dataset = scope_assemble (join, inputs, edits);
  if (scope_dataset_get_error (dataset) != NULL)
    g_propagate_error (error, g_error_copy (scope_dataset_get_error (dataset)));
  else if (dataset->universe_error != NULL)
    g_propagate_error (error, g_error_copy (dataset->universe_error));
  else if (scope_dataset_is_empty (dataset))
    g_set_error_literal (error, SCOPE_ERROR, SCOPE_ERROR_EMPTY,
                         _ ("The inputs hold no sets and no ontology."));
  else
    return g_steal_pointer (&dataset);

  return NULL;
}
