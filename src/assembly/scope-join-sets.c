/* Puts the sets of several parts into one family, and checks that they spell their members alike.
 */

#include "assembly/scope-join-sets.h"

#include <glib/gi18n.h>

#include "assembly/scope-id-checks.h"
#include "assembly/scope-set-checks.h"

gboolean
scope_join_parts_ask_for (const GPtrArray *set_parts, const char *option)
{
  for (guint i = 0; i < set_parts->len; i++)
    if (scope_settings_get_int (((const ScopeJoinPart *) set_parts->pdata[i])->input->options,
                                option))
      return TRUE;
  return FALSE;
}

static gboolean
are_all_intervals (const GPtrArray *set_parts)
{
  for (guint i = 0; i < set_parts->len; i++)
    if (((const ScopeJoinPart *) set_parts->pdata[i])->input->reading->intervals == NULL)
      return FALSE;
  return TRUE;
}

guint *
scope_join_merge_elements (ScopeNames *joined, const ScopeNames *part, gboolean ignores_versions)
{
  guint n = scope_names_get_count (part);
  guint *numbers;

  if (joined == part)
    return scope_indices_new (n);
  if (!ignores_versions)
    return scope_names_merge (joined, part);

  numbers = g_new (guint, n + 1);
  for (guint e = 0; e < n; e++)
    {
      const char *id = scope_names_get (part, e);
      gsize length = scope_id_measure_unversioned (id);
      g_autofree char *stem = length > 0 ? g_strndup (id, length) : NULL;

      /* A name that was made up for one row stays apart from any other. */
      if (scope_names_find (part, id) != e)
        numbers[e] = scope_names_append (joined, id);
      else
        numbers[e] = scope_names_intern (joined, stem != NULL ? stem : id);
    }

  return numbers;
}

static gboolean
merge_sets (ScopeReading *joined,
            const GPtrArray *set_parts,
            ScopeProgress *progress,
            GError **error)
{
  const ScopeSets *first = ((const ScopeJoinPart *) set_parts->pdata[0])->result->sets;
  gboolean ignores_versions = scope_join_parts_ask_for (set_parts, "ignore-versions");

  /* Merged intervals have their elements in common already. */
  joined->sets = are_all_intervals (set_parts)
                     ? scope_sets_new_sharing (scope_sets_get_elements (first))
                     : scope_sets_new ();
  if (!are_all_intervals (set_parts) && scope_join_parts_ask_for (set_parts, "merge-case"))
    scope_names_ignore_case (scope_sets_get_elements (joined->sets));

  for (guint i = 0; i < set_parts->len; i++)
    {
      const ScopeReading *part = ((const ScopeJoinPart *) set_parts->pdata[i])->result;
      g_autofree guint *elements =
          scope_join_merge_elements (scope_sets_get_elements (joined->sets),
                                     scope_sets_get_elements (part->sets), ignores_versions);

      if (part->attributes != NULL && joined->attributes == NULL)
        joined->attributes = scope_attributes_new ();
      if (part->attributes != NULL)
        scope_attributes_merge (joined->attributes, part->attributes,
                                scope_sets_get_count (joined->sets), elements);

      scope_sets_add_family (joined->sets, part->sets, elements);
      if (!scope_progress_update (progress, (i + 1.0) / set_parts->len, error))
        return FALSE;
    }

  scope_sets_finish (joined->sets);
  return TRUE;
}

static void
check_chromosomes (ScopeReading *joined, const GPtrArray *set_parts)
{
  g_autoptr (GPtrArray) readings = g_ptr_array_new ();

  for (guint i = 0; i < set_parts->len; i++)
    {
      ScopeReading *reading = ((const ScopeJoinPart *) set_parts->pdata[i])->input->reading;

      if (reading->chromosomes != NULL)
        g_ptr_array_add (readings, reading);
    }

  scope_check_chromosomes (readings, joined);
}

gboolean
scope_join_sets (ScopeJoin *self,
                 const GPtrArray *set_parts,
                 ScopeProgress *progress,
                 GError **error)
{
  const ScopeReading *first;
  gboolean is_merged;

  if (set_parts->len == 0)
    return TRUE;

  first = ((const ScopeJoinPart *) set_parts->pdata[0])->result;
  self->joined = scope_reading_new (set_parts->len > 1 ? _ ("All inputs") : first->name);
  self->joined->layout = set_parts->len > 1 ? N_ ("from several inputs") : first->layout;

  is_merged = set_parts->len > 1 || (scope_join_parts_ask_for (set_parts, "ignore-versions") &&
                                     scope_sets_have_members (first->sets));
  if (!is_merged)
    self->joined->sets = scope_sets_ref (first->sets);
  else if (!merge_sets (self->joined, set_parts, progress, error))
    return FALSE;

  self->attributes = is_merged ? self->joined->attributes : first->attributes;
  if (!are_all_intervals (set_parts))
    scope_check_sets (self->joined);
  check_chromosomes (self->joined, set_parts);
  self->joined->has_versions |= scope_join_parts_ask_for (set_parts, "ignore-versions");
  return TRUE;
}
