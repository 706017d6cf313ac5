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
    if (scope_reading_get_intervals (
            ((const ScopeJoinPart *) set_parts->pdata[i])->input->reading) == NULL)
      return FALSE;
  return TRUE;
}

/* What one part asks for holds for all, and for the universe and the tables of attributes too. */
static ScopeIdentity
settle_identity (const GPtrArray *set_parts)
{
  const ScopeSets *first = ((const ScopeJoinPart *) set_parts->pdata[0])->result->sets.family;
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

static void
share_sets (ScopeJoinedSets *joined, const ScopeJoinPart *part)
{
  joined->sets = scope_sets_ref (part->result->sets.family);
  if (part->result->sets.attributes != NULL)
    joined->attributes = scope_attributes_ref (part->result->sets.attributes);
}

static gboolean
merge_sets (ScopeJoinedSets *joined,
            const GPtrArray *set_parts,
            ScopeIdentity identity,
            ScopeProgress *progress,
            GError **error)
{
  const ScopeSets *first = ((const ScopeJoinPart *) set_parts->pdata[0])->result->sets.family;

  /* Merged intervals have their elements in common already. */
  joined->sets = are_all_intervals (set_parts)
                     ? scope_sets_new_sharing (scope_sets_get_elements (first))
                     : scope_identity_new_sets (identity);

  for (guint i = 0; i < set_parts->len; i++)
    {
      const ScopeInputSets *part = &((const ScopeJoinPart *) set_parts->pdata[i])->result->sets;
      g_autofree guint *elements = scope_identity_merge (identity,
                                                         scope_sets_get_elements (joined->sets),
                                                         scope_sets_get_elements (part->family));

      if (part->attributes != NULL && joined->attributes == NULL)
        joined->attributes = scope_attributes_new ();
      if (part->attributes != NULL)
        scope_attributes_merge (joined->attributes, part->attributes,
                                scope_sets_get_count (joined->sets), elements);

      scope_sets_add_family (joined->sets, part->family, elements);
      if (!scope_progress_update (progress, (i + 1.0) / set_parts->len, error))
        return FALSE;
    }

  scope_sets_finish (joined->sets);
  return TRUE;
}

static void
check_chromosomes (ScopeJoinedSets *joined, const GPtrArray *set_parts)
{
  g_autoptr (GPtrArray) readings = g_ptr_array_new ();

  for (guint i = 0; i < set_parts->len; i++)
    {
      ScopeReading *reading = ((const ScopeJoinPart *) set_parts->pdata[i])->input->reading;

      if (reading->chromosomes != NULL)
        g_ptr_array_add (readings, reading);
    }

  scope_check_chromosomes (readings, joined->diagnostics);
}

static void
check_members (ScopeJoinedSets *joined)
{
  scope_check_sets (joined->sets, joined->diagnostics);
  if (scope_sets_have_members (joined->sets))
    joined->has_versions |= scope_check_id_versions (joined->sets, joined->diagnostics);
}

gboolean
scope_join_sets (ScopeJoin *self,
                 const GPtrArray *set_parts,
                 ScopeProgress *progress,
                 GError **error)
{
  gboolean has_several = set_parts->len > 1;
  const ScopeJoinPart *first;
  ScopeJoinedSets *joined;
  ScopeIdentity identity;

  if (set_parts->len == 0)
    return TRUE;

  first = set_parts->pdata[0];
  identity = settle_identity (set_parts);
  joined = self->joined = g_new0 (ScopeJoinedSets, 1);
  joined->diagnostics = scope_diagnostics_new (has_several ? _ ("All inputs")
                                                           : first->input->reading->name);
  joined->layout = has_several ? N_ ("from several inputs") : first->result->layout;
  joined->has_versions = identity.ignores_versions;

  if (!has_several &&
      !(identity.ignores_versions && scope_sets_have_members (first->result->sets.family)))
    share_sets (joined, first);
  else if (!merge_sets (joined, set_parts, identity, progress, error))
    return FALSE;

  joined->elements = scope_elements_new (scope_sets_get_elements (joined->sets), identity);
  if (!are_all_intervals (set_parts))
    check_members (joined);
  check_chromosomes (joined, set_parts);
  return TRUE;
}

void
scope_joined_sets_free (ScopeJoinedSets *self)
{
  g_clear_pointer (&self->sets, scope_sets_unref);
  g_clear_pointer (&self->elements, scope_elements_unref);
  g_clear_pointer (&self->attributes, scope_attributes_unref);
  g_free (self->notice);
  scope_diagnostics_free (self->diagnostics);
  g_free (self);
}
