/* Puts the sets of several parts into one family, and checks that they spell their members alike.
 */

#include "assembly/scope-join-sets.h"

#include <glib/gi18n.h>

#include "assembly/scope-id-checks.h"
#include "assembly/scope-set-checks.h"

static gboolean
are_all_intervals (const GPtrArray *set_parts)
{
  for (guint i = 0; i < set_parts->len; i++)
    if (((const ScopeJoinPart *) set_parts->pdata[i])->input->reading->intervals == NULL)
      return FALSE;
  return TRUE;
}

/* What one part asks for holds for all, and for the universe and the tables of attributes too. */
static ScopeIdentity
settle_identity (const GPtrArray *set_parts)
{
  const ScopeSets *first = ((const ScopeJoinPart *) set_parts->pdata[0])->result->sets;
  ScopeIdentity identity = { 0 };

  for (guint i = 0; i < set_parts->len; i++)
    identity = scope_identity_combine (
        identity, scope_import_options_get_identity (
                      ((const ScopeJoinPart *) set_parts->pdata[i])->input->options));

  /* Where the names stay those of the first part, their letter case stays as it was read. */
  if (are_all_intervals (set_parts) || (set_parts->len == 1 && !identity.ignores_versions))
    identity.merges_case = scope_names_ignores_case (scope_sets_get_elements (first));
  return identity;
}

static gboolean
merge_sets (ScopeReading *joined,
            const GPtrArray *set_parts,
            ScopeIdentity identity,
            ScopeProgress *progress,
            GError **error)
{
  const ScopeSets *first = ((const ScopeJoinPart *) set_parts->pdata[0])->result->sets;

  /* Merged intervals have their elements in common already. */
  joined->sets = are_all_intervals (set_parts)
                     ? scope_sets_new_sharing (scope_sets_get_elements (first))
                     : scope_identity_new_sets (identity);

  for (guint i = 0; i < set_parts->len; i++)
    {
      const ScopeReading *part = ((const ScopeJoinPart *) set_parts->pdata[i])->result;
      g_autofree guint *elements = scope_identity_merge (identity,
                                                         scope_sets_get_elements (joined->sets),
                                                         scope_sets_get_elements (part->sets));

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
  ScopeIdentity identity;
  gboolean is_merged;

  if (set_parts->len == 0)
    return TRUE;

  first = ((const ScopeJoinPart *) set_parts->pdata[0])->result;
  self->joined = scope_reading_new (set_parts->len > 1 ? _ ("All inputs") : first->name);
  self->joined->layout = set_parts->len > 1 ? N_ ("from several inputs") : first->layout;

  identity = settle_identity (set_parts);
  is_merged = set_parts->len > 1 ||
              (identity.ignores_versions && scope_sets_have_members (first->sets));
  if (!is_merged)
    self->joined->sets = scope_sets_ref (first->sets);
  else if (!merge_sets (self->joined, set_parts, identity, progress, error))
    return FALSE;

  self->elements = scope_elements_new (scope_sets_get_elements (self->joined->sets), identity);
  self->attributes = is_merged ? self->joined->attributes : first->attributes;
  if (!are_all_intervals (set_parts))
    scope_check_sets (self->joined);
  check_chromosomes (self->joined, set_parts);
  self->joined->has_versions |= identity.ignores_versions;
  return TRUE;
}
