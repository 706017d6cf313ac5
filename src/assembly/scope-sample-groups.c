#include "assembly/scope-sample-groups.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "io/cells/scope-heading.h"
#include "io/cells/scope-number-cell.h"
#include "io/tables/scope-kept-table.h"

#define GROUP_HEADINGS                                                                             \
  "group|groups|condition|treatment|experiment|class|category|type|genotype|tissue"

gboolean
scope_is_sample (const ScopeNames *samples, const char *name)
{
  g_autofree char *folded = scope_heading_dup_folded (name);

  return *folded != '\0' && scope_names_find (samples, folded) != SCOPE_NONE;
}

typedef struct
{
  ScopeTableRegion region;
  guint sample_column;
  guint group_column;
  GHashTable *groups; /* from a sample's name, and from its folded name, to its group */
  ScopeDiagnostics *diagnostics;
} Grouping;

static gboolean
is_mergeable (const ScopeJoinPart *part)
{
  return part->gives_sets && !part->result->sets.is_one_list &&
         scope_sets_have_members (part->result->sets.family);
}

static ScopeNames *
collect_samples (const ScopeJoin *join)
{
  ScopeNames *samples = scope_names_new ();

  for (guint i = 0; i < join->parts->len; i++)
    {
      const ScopeJoinPart *part = scope_join_get_part (join, i);

      for (guint s = 0; is_mergeable (part) && s < scope_sets_get_count (part->result->sets.family);
           s++)
        {
          g_autofree char *folded = scope_heading_dup_folded (
              scope_sets_get (part->result->sets.family, s)->name);

          scope_names_intern (samples, folded);
        }
    }

  return samples;
}

static guint
count_values (const ScopeTableRegion *region, guint column, const ScopeNames *samples)
{
  g_autoptr (GHashTable) values = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint row = 0; row < region->n_rows; row++)
    {
      const char *cell = scope_table_region_get (region, row, column);

      if (!scope_cell_is_missing (cell) && *scope_table_region_get (region, row, 0) != '#' &&
          (samples == NULL || scope_is_sample (samples, cell)))
        g_hash_table_add (values, (gpointer) cell);
    }

  return g_hash_table_size (values);
}

static gboolean
find_samples (Grouping *self, const ScopeNames *samples, GError **error)
{
  guint most = 0;

  for (guint c = 0; c < MIN (self->region.n_columns, SCOPE_SEARCHED_SAMPLE_COLUMNS); c++)
    {
      guint n_named = count_values (&self->region, c, samples);

      if (n_named > most)
        self->sample_column = c;
      most = MAX (most, n_named);
    }

  if (most == 0)
    return scope_diagnostics_fail (
        self->diagnostics, 0, error, SCOPE_ERROR_SETTING,
        _ ("no column names a set of the other inputs, so there is nothing to group"));

  if (scope_is_sample (samples,
                       scope_table_region_get_heading (&self->region, self->sample_column)))
    scope_table_region_drop_header (&self->region);
  return TRUE;
}

/* Without a telling heading, the groups are in the first column whose values repeat. */
static gboolean
find_groups (Grouping *self, const char *wanted, GError **error)
{
  const ScopeTableRegion *region = &self->region;
  guint n_samples = count_values (region, self->sample_column, NULL);
  g_autoptr (GPtrArray) candidates = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *list = NULL;

  if (wanted != NULL && *wanted != '\0')
    {
      self->group_column = scope_table_region_match_column (region, wanted);
      return self->group_column != SCOPE_NONE ||
             scope_table_region_refuse_column (region, self->diagnostics, wanted, error);
    }

  self->group_column = region->n_columns == 2 ? 1 - self->sample_column
                                              : scope_heading_find_any (region, GROUP_HEADINGS);
  if (self->group_column != SCOPE_NONE && self->group_column != self->sample_column)
    return TRUE;

  for (guint c = 0; c < MIN (region->n_columns, SCOPE_SEARCHED_SAMPLE_COLUMNS); c++)
    {
      guint n_values = count_values (region, c, NULL);

      if (c == self->sample_column || n_values < 2 || 3 * n_values > 2 * n_samples)
        continue;
      if (candidates->len == 0)
        self->group_column = c;
      g_ptr_array_add (candidates, scope_table_region_dup_name (region, c));
    }

  if (candidates->len == 0)
    return scope_diagnostics_fail (
        self->diagnostics, 0, error, SCOPE_ERROR_SETTING,
        _ ("no column puts the samples into groups. Choose one with --group-column."));

  list = scope_format_list (candidates, SCOPE_SEARCHED_SAMPLE_COLUMNS);
  if (candidates->len > 1)
    scope_diagnostics_doubt (
        self->diagnostics, 0,
        _ ("the samples were grouped by “%s”; --group-column can choose among %s"),
        (const char *) candidates->pdata[0], list);
  return TRUE;
}

static void
read_groups (Grouping *self)
{
  g_auto (ScopeWarningGroup) torn = { 0 };

  for (guint row = 0; row < self->region.n_rows; row++)
    {
      const char *sample = scope_table_region_get (&self->region, row, self->sample_column);
      const char *group = scope_table_region_get (&self->region, row, self->group_column);
      const char *earlier = g_hash_table_lookup (self->groups, sample);

      if (scope_cell_is_missing (group))
        continue;
      if (earlier == NULL)
        g_hash_table_insert (self->groups, g_strdup (sample), (gpointer) group);
      else if (!g_str_equal (earlier, group))
        scope_warning_group_add (&torn, scope_table_region_get_line (&self->region, row), "%s",
                                 sample);
    }

  /* A folded name must not hide a sample that is spelled just so. */
  for (guint row = 0; row < self->region.n_rows; row++)
    {
      const char *sample = scope_table_region_get (&self->region, row, self->sample_column);
      g_autofree char *folded = scope_heading_dup_folded (sample);
      gpointer group = g_hash_table_lookup (self->groups, sample);

      if (group != NULL && *folded != '\0' && !g_hash_table_contains (self->groups, folded))
        g_hash_table_insert (self->groups, g_steal_pointer (&folded), group);
    }

  scope_diagnostics_warn_of (self->diagnostics, &torn,
                             _ ("samples in two groups, of which the first counts"));
}

static const char *
get_group (const Grouping *self, const char *sample)
{
  g_autofree char *folded = scope_heading_dup_folded (sample);
  const char *group = g_hash_table_lookup (self->groups, sample);

  return group != NULL || *folded == '\0' ? group : g_hash_table_lookup (self->groups, folded);
}

/* Returns how many of the part's sets are in a group. If none is, the part stays as it was. */
static guint
merge_part (const Grouping *self, ScopeJoinPart *part)
{
  const ScopeInterpretation *old = part->result;
  g_autoptr (ScopeInterpretation) merged = scope_interpretation_new (part->input->reading);
  g_autoptr (ScopeNames) groups = scope_names_new ();
  g_auto (ScopeWarningGroup) alone = { 0 };

  merged->sets.family = scope_sets_new_sharing (scope_sets_get_elements (old->sets.family));
  for (guint s = 0; s < scope_sets_get_count (old->sets.family); s++)
    {
      const ScopeSet *sample = scope_sets_get (old->sets.family, s);
      const char *group = get_group (self, sample->name);
      guint set = group != NULL ? scope_names_intern (groups, group)
                                : scope_names_append (groups, sample->name);

      if (group == NULL)
        scope_warning_group_add (&alone, 0, "%s", sample->name);
      if (set == scope_sets_get_count (merged->sets.family))
        scope_sets_add_set (merged->sets.family, scope_names_get (groups, set));
      for (guint i = 0; i < sample->members->len; i++)
        scope_sets_add_member (merged->sets.family, set, g_array_index (sample->members, guint, i));
    }

  if (alone.count == scope_sets_get_count (old->sets.family))
    return 0;

  scope_sets_finish (merged->sets.family);
  merged->layout = N_ ("one a group of samples");
  merged->description = g_strdup (old->description);
  merged->cut_offs = g_strdup (old->cut_offs);
  scope_diagnostics_merge (merged->diagnostics, old->diagnostics, 0);
  scope_diagnostics_warn_of (merged->diagnostics, &alone,
                             _ ("samples in no group, which stay sets of their own"));

  SCOPE_SWAP (ScopeInterpretation *, part->result, merged);
  return scope_sets_get_count (old->sets.family) - alone.count;
}

void
scope_join_merge_groups (ScopeJoin *join, ScopeJoinPart *groups)
{
  const ScopeReading *reading = groups->input->reading;
  g_autoptr (ScopeInterpretation) result = scope_interpretation_new (reading);
  g_autoptr (GHashTable) by_sample = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (ScopeNames) samples = collect_samples (join);
  g_autofree char *heading = NULL;
  Grouping self = { reading->table->region, .groups = by_sample,
                    .diagnostics = result->diagnostics };
  guint n_merged = 0;

  g_clear_pointer (&groups->result, scope_interpretation_free);
  if (!find_samples (&self, samples, &groups->error) ||
      !find_groups (&self, scope_settings_get_string (groups->input->options, "group-column"),
                    &groups->error))
    return;

  read_groups (&self);
  for (guint i = 0; i < join->parts->len; i++)
    if (is_mergeable (scope_join_get_part (join, i)))
      n_merged += merge_part (&self, scope_join_get_part (join, i));

  heading = scope_table_region_dup_name (&self.region, self.group_column);
  result->description = g_strdup_printf (ngettext ("%s sample, grouped by “%s”",
                                                   "%s samples, grouped by “%s”", n_merged),
                                         scope_format_size (n_merged).text, heading);
  groups->result = g_steal_pointer (&result);
}
