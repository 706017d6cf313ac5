#include "assembly/scope-complete-reading.h"

#include <glib/gi18n.h>

#include "assembly/tables/scope-passing-rows.h"
#include "io/tables/scope-table-doubts.h"

/* The table is kept only if a condition could still be put on its rows. */
static gboolean
complete_plain_table (ScopeSource *source, GError **error)
{
  ScopeReading *reading = source->reading;
  g_autoptr (ScopePassingRows) rows = scope_passing_rows_new_all (reading->table);

  scope_progress_begin (source->progress, _ ("Collecting members"));
  reading->payload = (ScopePayload){ SCOPE_PAYLOAD_SETS };
  if (!scope_kept_table_make_sets (reading->table, rows, source->options, source->progress,
                                   &reading->payload.sets, reading->diagnostics, error))
    return FALSE;

  if (reading->table->roles->is_guessed)
    scope_doubt_table (reading);
  if (!reading->filters.takes_conditions)
    g_clear_pointer (&reading->table, reading->free_table);
  return TRUE;
}

static gboolean
complete_table (ScopeSource *source, GError **error)
{
  ScopeReading *reading = source->reading;
  const ScopeKeptTable *kept = reading->table;
  const ScopeRecipe *recipe = kept->roles->recipe;

  if (scope_column_roles_are_plain (kept->roles))
    return complete_plain_table (source, error);

  if (recipe->kind == SCOPE_RECIPE_EXPRESSION || recipe->marks == SCOPE_MARKS_SIGNS)
    reading->tested = scope_kept_table_list_tested (kept, NULL, reading->diagnostics);
  if (recipe->kind != SCOPE_RECIPE_ANNOTATIONS)
    return TRUE;

  reading->payload = (ScopePayload){
    SCOPE_PAYLOAD_ANNOTATIONS, .annotations = scope_kept_table_make_annotations (kept, NULL)
  };
  return scope_reading_get_annotations (reading)->items->len > 0 ||
         scope_reading_fail (reading, 0, error, SCOPE_ERROR_EMPTY, _ ("%s: no row has a GO term"),
                             recipe->title);
}

static gboolean
finish_sets (ScopeSource *source, GError **error)
{
  ScopeReading *reading = source->reading;

  if (scope_sets_get_count (scope_reading_get_sets (reading)) == 0)
    return scope_reading_fail (reading, 0, error, SCOPE_ERROR_EMPTY, _ ("the file has no sets"));

  scope_sets_finish (scope_reading_get_sets (reading));
  return scope_source_step (source, 1, error);
}

/* Each set becomes a term. One list, or sizes without members, leave the reading with nothing. */
static void
turn_sets_into_annotations (ScopeSource *source)
{
  ScopePayload *payload = &source->reading->payload;
  ScopeAnnotations *annotations = NULL;

  if (!payload->sets.is_one_list && scope_sets_have_members (payload->sets.family))
    {
      annotations = source->named_terms != NULL ? g_steal_pointer (&source->named_terms)
                                                : scope_annotations_new ();
      scope_annotations_add_sets (annotations, payload->sets.family);
    }

  scope_payload_clear (payload);
  if (annotations != NULL)
    *payload = (ScopePayload){ SCOPE_PAYLOAD_ANNOTATIONS, .annotations = annotations };
}

gboolean
scope_complete_reading (ScopeSource *source, ScopeRole role, GError **error)
{
  ScopeReading *reading = source->reading;

  if (reading->table != NULL && reading->table->roles != NULL && !complete_table (source, error))
    return FALSE;
  if (scope_reading_get_sets (reading) != NULL && !finish_sets (source, error))
    return FALSE;
  if (scope_reading_get_sets (reading) != NULL && role == SCOPE_ROLE_ANNOTATIONS)
    turn_sets_into_annotations (source);

  if ((role == SCOPE_ROLE_ANNOTATIONS || role == SCOPE_ROLE_TRUTH) &&
      reading->payload.kind != SCOPE_PAYLOAD_ANNOTATIONS)
    return scope_reading_fail (
        reading, 0, error, SCOPE_ERROR_SETTING,
        _ ("this table gives no terms to genes, and so holds no annotations"));
  return TRUE;
}
