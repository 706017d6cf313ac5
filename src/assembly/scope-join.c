#include "assembly/scope-join.h"

#include <glib/gi18n.h>

#include "assembly/scope-interpret.h"
#include "assembly/scope-join-conditions.h"
#include "assembly/scope-join-evaluation.h"
#include "assembly/scope-join-sets.h"
#include "assembly/scope-sample-groups.h"
#include "core/data/scope-intervals.h"
#include "core/util/scope-format.h"
#include "core/util/scope-parallel.h"
#include "io/tables/scope-column-roles.h"

static void
clear_part (gpointer data)
{
  ScopeJoinPart *part = data;

  scope_input_free (part->input);
  g_clear_object (&part->options);
  g_clear_pointer (&part->result, scope_interpretation_free);
  g_clear_error (&part->error);
}

void
scope_join_part_leave_out (ScopeJoinPart *part, ScopeErrorCode code, const char *format, ...)
{
  g_autofree char *message = NULL;
  va_list args;

  va_start (args, format);
  message = g_strdup_vprintf (format, args);
  va_end (args);

  scope_reading_fail (part->input->reading, 0, &part->error, code, "%s", message);
  g_clear_pointer (&part->result, scope_interpretation_free);
  part->gives_sets = FALSE;
}

static gboolean
has_content (const ScopeInput *input, ScopeRole role)
{
  const ScopeReading *reading = input->reading;

  return scope_input_get_role (input) == role && reading != NULL &&
         reading->payload.kind != SCOPE_PAYLOAD_NONE &&
         reading->payload.kind != SCOPE_PAYLOAD_PREDICTIONS;
}

/* Annotations give the sets if nothing else does and they are not there for an evaluation. Failing
 * them an ontology may. */
static ScopeRole
choose_source_of_sets (const GPtrArray *inputs)
{
  ScopeRole role = SCOPE_ROLE_ONTOLOGY;

  for (guint i = 0; i < inputs->len; i++)
    {
      if (has_content (inputs->pdata[i], SCOPE_ROLE_SETS))
        return SCOPE_ROLE_SETS;
      if (has_content (inputs->pdata[i], SCOPE_ROLE_ANNOTATIONS) &&
          !scope_input_list_has_role (inputs, SCOPE_ROLE_PREDICTIONS))
        role = SCOPE_ROLE_ANNOTATIONS;
    }

  return role;
}

/* `task` has all that does not depend on the part. */
static void
interpret (ScopeJoinPart *part, ScopeInterpretationTask task, ScopeRole source_of_sets)
{
  const ScopeReading *reading = part->input->reading;
  const ScopeOntology *ontology = scope_reading_get_ontology (reading);
  gboolean (*function) (const ScopeInterpretationTask *, ScopeInterpretation *, GError **) = NULL;

  task.reading = reading;
  task.role = scope_input_get_role (part->input);
  task.options = part->options;
  task.wants_sets = task.role == source_of_sets ||
                    (ontology != NULL &&
                     scope_settings_get_int (task.options, "shape") != SCOPE_FORMAT_AUTO);

  if (ontology != NULL && ontology != task.ontology && task.role != SCOPE_ROLE_SETS)
    {
      scope_join_part_leave_out (part, SCOPE_ERROR_SETTING,
                                 _ ("only one ontology can be used at a time"));
      return;
    }

  if (scope_role_is_beside_sets (task.role))
    function = NULL;
  else if (reading->payload.kind == SCOPE_PAYLOAD_ANNOTATIONS)
    function = scope_interpret_annotations;
  else if (reading->table != NULL && !reading->filters.takes_conditions)
    function = scope_interpret_scores;
  else if (reading->table != NULL && (!scope_column_roles_are_plain (reading->table->roles) ||
                                      scope_settings_get_strv (task.options, "where") != NULL))
    function = scope_interpret_table;
  else if (ontology != NULL && task.wants_sets)
    function = scope_interpret_ontology;

  part->result = scope_interpretation_new (reading);
  if (function == NULL && reading->payload.kind == SCOPE_PAYLOAD_SETS)
    {
      part->result->sets = scope_input_sets_share (&reading->payload.sets);
      part->result->layout = reading->layout;
    }
  else if (function != NULL && !function (&task, part->result, &part->error))
    {
      g_clear_pointer (&part->result, scope_interpretation_free);
      return;
    }

  part->gives_sets = part->result->sets.family != NULL && task.role != SCOPE_ROLE_BACKGROUND;
  if (part->gives_sets && scope_sets_get_count (part->result->sets.family) == 0)
    scope_join_part_leave_out (part, SCOPE_ERROR_EMPTY, _ ("the file has no sets"));
  else if (part->gives_sets && function != NULL)
    scope_sets_finish (part->result->sets.family);
}

typedef struct
{
  ScopeJoin *join;
  const ScopeInterpretationTask *task;
  ScopeRole source_of_sets;
} Parts;

static gboolean
is_table_of_sets (const ScopeJoinPart *part)
{
  return has_content (part->input, SCOPE_ROLE_SETS) &&
         part->input->reading->filters.takes_conditions;
}

static void
interpret_if_table_of_sets (guint index, gpointer data)
{
  const Parts *parts = data;

  if (is_table_of_sets (scope_join_get_part (parts->join, index)))
    interpret (scope_join_get_part (parts->join, index), *parts->task, parts->source_of_sets);
}

/* Tables of sets depend on no other part, and go on all cores. Importance comes last, as it may
 * follow the rows of a table of scores. */
static void
interpret_all (ScopeJoin *self, const GPtrArray *inputs, ScopeProgress *progress)
{
  const ScopeReading *ontology = scope_input_list_get_ontology (inputs);
  g_autoptr (GArray) term_order = g_array_new (FALSE, FALSE, sizeof (guint));
  ScopeInterpretationTask task = { .ontology = ontology != NULL
                                                   ? scope_reading_get_ontology (ontology)
                                                   : NULL,
                                   .term_order = term_order,
                                   .progress = progress };
  ScopeRole source_of_sets = choose_source_of_sets (inputs);

  scope_parallel_for (self->parts->len, interpret_if_table_of_sets,
                      &(Parts){ self, &task, source_of_sets });

  for (ScopeRole role = 0; role < SCOPE_N_ROLES; role++)
    for (guint i = 0; i < self->parts->len; i++)
      {
        ScopeJoinPart *part = scope_join_get_part (self, i);

        if (part->input->reading != NULL && scope_input_get_role (part->input) == role &&
            !is_table_of_sets (part))
          interpret (part, task, source_of_sets);
      }
}

/* The runs that intervals make depend on all the inputs that have any. */
static void
merge_intervals (ScopeJoin *self)
{
  g_autoptr (GArray) files = g_array_new (FALSE, FALSE, sizeof (ScopeIntervalFile));
  g_autoptr (GPtrArray) parts = g_ptr_array_new ();
  g_autoptr (GPtrArray) families = NULL;
  gsize n_chromosomes = 0;

  for (guint i = 0; i < self->parts->len; i++)
    {
      ScopeJoinPart *part = scope_join_get_part (self, i);
      const ScopeReading *reading = part->input->reading;

      if (part->result == NULL || reading->payload.kind != SCOPE_PAYLOAD_INTERVALS)
        continue;

      n_chromosomes += scope_names_get_count (reading->chromosomes);
      if (n_chromosomes > SCOPE_MAX_CHROMOSOMES)
        {
          scope_join_part_leave_out (part, SCOPE_ERROR_LIMIT,
                                     _ ("there are more than %s chromosomes"),
                                     scope_format_size (SCOPE_MAX_CHROMOSOMES).text);
          continue;
        }

      g_array_append_vals (files,
                           &(ScopeIntervalFile){ scope_reading_get_intervals (reading),
                                                 reading->chromosomes },
                           1);
      g_ptr_array_add (parts, part);
    }

  families = scope_intervals_merge ((gpointer) files->data, files->len);
  for (guint i = 0; i < parts->len; i++)
    {
      ScopeJoinPart *part = parts->pdata[i];

      part->result->sets.family = scope_sets_ref (families->pdata[i]);
      part->result->layout = N_ ("from merged intervals");
      part->result->sets.is_one_list = TRUE;
      part->gives_sets = TRUE;
      scope_sets_finish (part->result->sets.family);
    }
}

static void
merge_groups (ScopeJoin *self)
{
  for (guint i = 0; i < self->parts->len; i++)
    if (has_content (scope_join_get_part (self, i)->input, SCOPE_ROLE_GROUPS))
      scope_join_merge_groups (self, scope_join_get_part (self, i));
}

/* Sizes of regions name no elements, so nothing can be said of their overlap with other sets. */
static void
leave_out_sizes (ScopeJoin *self)
{
  gboolean has_others = FALSE;

  for (guint i = 0; i < self->parts->len; i++)
    if (scope_join_get_part (self, i)->gives_sets)
      has_others |= scope_sets_have_members (scope_join_get_part (self, i)->result->sets.family);

  for (guint i = 0; i < self->parts->len; i++)
    {
      ScopeJoinPart *part = scope_join_get_part (self, i);

      if (!part->gives_sets || scope_sets_have_members (part->result->sets.family))
        continue;
      if (has_others)
        scope_join_part_leave_out (
            part, SCOPE_ERROR_SETTING,
            _ ("sizes of regions name no members, and so cannot be joined with other sets"));
      has_others = TRUE;
    }
}

/* Of ScopeJoinPart: those that give sets, less any that would take them past the limits. */
static GPtrArray *
list_set_parts (ScopeJoin *self)
{
  GPtrArray *set_parts = g_ptr_array_new ();
  gsize n_sets = 0;

  for (guint i = 0; i < self->parts->len; i++)
    {
      ScopeJoinPart *part = scope_join_get_part (self, i);

      if (part->gives_sets &&
          n_sets + scope_sets_get_count (part->result->sets.family) > SCOPE_MAX_SETS)
        scope_join_part_leave_out (part, SCOPE_ERROR_LIMIT,
                                   _ ("with this file there are more than %s sets"),
                                   scope_format_size (SCOPE_MAX_SETS).text);

      if (part->gives_sets)
        {
          n_sets += scope_sets_get_count (part->result->sets.family);
          g_ptr_array_add (set_parts, part);
        }
    }

  return set_parts;
}

ScopeJoin *
scope_join_new (const GPtrArray *inputs, ScopeProgress *progress, GError **error)
{
  g_autoptr (ScopeJoin) self = NULL;
  g_autoptr (GPtrArray) set_parts = NULL;

  g_return_val_if_fail (inputs != NULL, NULL);

  self = g_atomic_rc_box_new0 (ScopeJoin);
  self->parts = g_array_new (FALSE, FALSE, sizeof (ScopeJoinPart));
  g_array_set_clear_func (self->parts, clear_part);
  self->remarks = g_ptr_array_new_with_free_func ((GDestroyNotify) scope_diagnostics_free);
  for (guint i = 0; i < inputs->len; i++)
    g_array_append_vals (self->parts, &(ScopeJoinPart){ scope_input_copy (inputs->pdata[i]) }, 1);

  scope_progress_begin (progress, _ ("Joining the inputs"));
  scope_join_share_out_conditions (self);
  interpret_all (self, inputs, progress);
  merge_intervals (self);
  merge_groups (self);
  leave_out_sizes (self);
  set_parts = list_set_parts (self);
  if (!scope_progress_check (progress, error) ||
      !scope_join_sets (self, set_parts, progress, error) ||
      !scope_join_evaluate (self, progress, error))
    return NULL;

  if (self->joined != NULL)
    {
      scope_join_find_categories (self);
      scope_join_find_universe (self, set_parts);
    }

  return g_steal_pointer (&self);
}

ScopeJoin *
scope_join_ref (ScopeJoin *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_join (gpointer data)
{
  ScopeJoin *self = data;

  g_array_unref (self->parts);
  g_clear_pointer (&self->joined, scope_joined_sets_free);
  g_clear_pointer (&self->evaluation, scope_evaluation_unref);
  g_ptr_array_unref (self->remarks);
  g_clear_pointer (&self->tested, scope_universe_unref);
  g_clear_pointer (&self->universe, scope_universe_unref);
  g_clear_error (&self->universe_error);
  g_free (self->why_no_universe);
}

void
scope_join_unref (ScopeJoin *self)
{
  g_atomic_rc_box_release_full (self, clear_join);
}

gboolean
scope_join_is_of (const ScopeJoin *self, const GPtrArray *inputs)
{
  g_return_val_if_fail (self != NULL && inputs != NULL, FALSE);

  if (inputs->len != self->parts->len)
    return FALSE;

  for (guint i = 0; i < inputs->len; i++)
    {
      const ScopeInput *old = scope_join_get_part (self, i)->input;
      const ScopeInput *input = inputs->pdata[i];

      if (old->reading != input->reading ||
          scope_input_get_role (old) != scope_input_get_role (input) ||
          !scope_settings_equal (old->options, input->options, NULL))
        return FALSE;
    }

  return TRUE;
}
