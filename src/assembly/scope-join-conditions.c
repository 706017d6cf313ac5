#include "assembly/scope-join-conditions.h"

#include "io/cells/scope-condition.h"
#include "io/cells/scope-heading.h"
#include "io/tables/scope-kept-table.h"

gboolean
scope_condition_is_about_species (const char *text)
{
  g_auto (GStrv) headings = scope_condition_list_headings (text);
  g_auto (GStrv) patterns = g_strsplit (SCOPE_SPECIES_HEADINGS, "|", -1);

  for (char **pattern = patterns; headings[0] != NULL && *pattern != NULL; pattern++)
    if (scope_heading_match (*pattern, headings[0]) != NULL)
      return TRUE;
  return FALSE;
}

static gboolean
is_annotation (const ScopeInput *input)
{
  ScopeRole role = scope_input_get_role (input);

  return role == SCOPE_ROLE_ANNOTATIONS || role == SCOPE_ROLE_TRUTH;
}

/* A column's number would fit any table, so for annotations only a heading counts. */
static gboolean
has_column (const ScopeInput *input, const char *condition)
{
  const ScopeReading *reading = input->reading;
  g_auto (GStrv) headings = NULL;

  if (reading == NULL || !reading->filters.takes_conditions)
    return FALSE;
  if (reading->table == NULL)
    return scope_condition_is_about_species (condition);

  headings = scope_condition_list_headings (condition);
  for (char **heading = headings; *heading != NULL; heading++)
    if (scope_table_region_match_column (&reading->table->region, *heading) != SCOPE_NONE &&
        !(is_annotation (input) &&
          g_ascii_string_to_unsigned (*heading, 10, 1, G_MAXUINT, NULL, NULL)))
      return TRUE;
  return FALSE;
}

/* A condition that no input has the column for stays with those that give sets, which say so. */
static gboolean
is_meant_for_another (const ScopeJoin *self, const ScopeInput *input, const char *condition)
{
  if (has_column (input, condition))
    return FALSE;

  for (guint i = 0; i < self->parts->len; i++)
    {
      const ScopeInput *other = scope_join_get_part (self, i)->input;
      const char *const *theirs = NULL;

      if (other == input || !(is_annotation (input) || is_annotation (other)))
        continue;

      theirs = scope_settings_get_strv (other->options, "where");
      if (theirs != NULL && g_strv_contains (theirs, condition) &&
          (!is_annotation (other) || has_column (other, condition)))
        return TRUE;
    }

  return FALSE;
}

static ScopeSettings *
dup_own_options (const ScopeJoin *self, const ScopeInput *input)
{
  const char *const *conditions = scope_settings_get_strv (input->options, "where");
  g_autoptr (GPtrArray) own = NULL;
  ScopeSettings *options;

  if (conditions == NULL)
    return g_object_ref (input->options);

  own = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  for (; *conditions != NULL; conditions++)
    if (!is_meant_for_another (self, input, *conditions))
      g_ptr_array_add (own, (gpointer) *conditions);

  options = scope_settings_copy (input->options);
  g_object_set (options, "where", own->len > 0 ? own->pdata : NULL, NULL);
  return options;
}

void
scope_join_share_out_conditions (ScopeJoin *self)
{
  for (guint i = 0; i < self->parts->len; i++)
    scope_join_get_part (self, i)->options = dup_own_options (self,
                                                              scope_join_get_part (self, i)->input);
}
