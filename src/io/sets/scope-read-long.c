/* A long table: each row says that one element is in one set, and may give traits of either. */

#include "io/sets/scope-read-sets.h"

#include <glib/gi18n.h>

#include "io/sets/scope-trait-reader.h"

/* Returns whether there is any. */
static gboolean
find_trait_columns (ScopeDataset *dataset,
                    const ScopeSetTable *table,
                    guint columns[SCOPE_N_TRAITS])
{
  g_auto (ScopeCases) unused = { 0 };
  gboolean found = FALSE;

  for (guint trait = 0; trait < SCOPE_N_TRAITS; trait++)
    columns[trait] = SCOPE_NONE;

  for (guint c = 0; c < table->frame.n_columns; c++)
    {
      g_autofree char *name = scope_frame_dup_name (&table->frame, c);
      ScopeTrait trait = scope_trait_for_name (name);

      if (c == table->element_column || c == table->set_column)
        continue;

      if (trait == SCOPE_N_TRAITS || columns[trait] != SCOPE_NONE)
        {
          scope_cases_add (&unused, 0, "%s", name);
          continue;
        }

      columns[trait] = c;
      found = TRUE;
    }

  scope_dataset_warn_of (dataset, &unused, _ ("columns that are not used"));
  return found;
}

/* One name in two categories, such as a contraindication and an adverse effect, is two sets. */
static guint
find_set (ScopeSets *sets, ScopeNames *keys, const char *name, const char *category)
{
  g_autofree char *key = *category != '\0' ? g_strconcat (category, "\n", name, NULL) : NULL;
  guint set = *name != '\0' ? scope_names_intern (keys, key != NULL ? key : name) : SCOPE_NONE;

  if (set == scope_sets_get_count (sets))
    scope_sets_add_set (sets, name);
  return set;
}

gboolean
scope_read_long (ScopeSource *source, const ScopeSetTable *table, GError **error)
{
  const ScopeFrame *frame = &table->frame;
  ScopeSets *sets = source->dataset->sets;
  g_autoptr (ScopeNames) keys = scope_names_new ();
  g_auto (ScopeTraitReader) traits = { source->dataset };
  g_auto (ScopeCases) unnamed = { 0 };
  guint columns[SCOPE_N_TRAITS];
  gboolean has_traits = find_trait_columns (source->dataset, table, columns);

  if (scope_settings_get_int (source->import, "merge-case"))
    scope_names_ignore_case (keys);

  for (guint row = 0; row < frame->n_rows; row++)
    {
      const char *element_name = scope_frame_get (frame, row, table->element_column);
      const char *set_name = scope_frame_get (frame, row, table->set_column);
      guint set = find_set (sets, keys, set_name,
                            scope_frame_get (frame, row, columns[SCOPE_TRAIT_CATEGORY]));
      guint element = *element_name != '\0'
                          ? scope_names_intern (scope_sets_get_elements (sets), element_name)
                          : SCOPE_NONE;
      const char *values[SCOPE_N_TRAITS];

      if (row % 4096 == 0 && !scope_source_step (source, row / (double) frame->n_rows, error))
        return FALSE;

      if (element == SCOPE_NONE)
        scope_cases_add (&unnamed, scope_frame_get_line (frame, row), "%s", set_name);
      if (element == SCOPE_NONE || set == SCOPE_NONE)
        continue;

      scope_sets_add_member (sets, set, element);
      for (guint trait = 0; has_traits && trait < SCOPE_N_TRAITS; trait++)
        values[trait] = scope_frame_get (frame, row, columns[trait]);
      if (has_traits)
        scope_trait_reader_add (&traits, set, element, values, scope_frame_get_line (frame, row));
    }

  scope_dataset_warn_of (source->dataset, &unnamed, _ ("rows that name no element"));
  return TRUE;
}
