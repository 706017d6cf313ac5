/* A long table: each row says that one element is in one set, and may give attributes of either. */

#include "io/tables/scope-read-table.h"

#include <glib/gi18n.h>

#include "io/tables/scope-attribute-reader.h"

/* Returns whether there is any. */
static gboolean
find_attribute_columns (ScopeReading *reading,
                        const ScopeSetTable *table,
                        guint columns[SCOPE_N_ATTRIBUTES])
{
  g_auto (ScopeWarningGroup) unused = { 0 };
  gboolean found = FALSE;

  for (guint attribute = 0; attribute < SCOPE_N_ATTRIBUTES; attribute++)
    columns[attribute] = SCOPE_NONE;

  for (guint c = 0; c < table->region.n_columns; c++)
    {
      g_autofree char *name = scope_table_region_dup_name (&table->region, c);
      ScopeAttribute attribute = scope_attribute_for_name (name);

      if (c == table->element_column || c == table->set_column)
        continue;

      if (attribute == SCOPE_N_ATTRIBUTES || columns[attribute] != SCOPE_NONE)
        {
          scope_warning_group_add (&unused, 0, "%s", name);
          continue;
        }

      columns[attribute] = c;
      found = TRUE;
    }

  scope_reading_warn_of (reading, &unused, _ ("columns that are not used"));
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
  const ScopeTableRegion *region = &table->region;
  ScopeSets *sets = source->reading->sets;
  g_autoptr (ScopeNames) keys = scope_names_new ();
  g_auto (ScopeAttributeReader) attributes = { source->reading };
  g_auto (ScopeWarningGroup) unnamed = { 0 };
  guint columns[SCOPE_N_ATTRIBUTES];
  gboolean has_attributes = find_attribute_columns (source->reading, table, columns);

  if (scope_settings_get_int (source->options, "merge-case"))
    scope_names_ignore_case (keys);

  for (guint row = 0; row < region->n_rows; row++)
    {
      const char *element_name = scope_table_region_get (region, row, table->element_column);
      const char *set_name = scope_table_region_get (region, row, table->set_column);
      guint set = find_set (sets, keys, set_name,
                            scope_table_region_get (region, row,
                                                    columns[SCOPE_ATTRIBUTE_CATEGORY]));
      guint element = *element_name != '\0'
                          ? scope_names_intern (scope_sets_get_elements (sets), element_name)
                          : SCOPE_NONE;
      const char *values[SCOPE_N_ATTRIBUTES];

      if (row % 4096 == 0 && !scope_source_step (source, row / (double) region->n_rows, error))
        return FALSE;

      if (element == SCOPE_NONE)
        scope_warning_group_add (&unnamed, scope_table_region_get_line (region, row), "%s",
                                 set_name);
      if (element == SCOPE_NONE || set == SCOPE_NONE)
        continue;

      scope_sets_add_member (sets, set, element);
      for (guint attribute = 0; has_attributes && attribute < SCOPE_N_ATTRIBUTES; attribute++)
        values[attribute] = scope_table_region_get (region, row, columns[attribute]);
      if (has_attributes)
        scope_attribute_reader_add (&attributes, set, element, values,
                                    scope_table_region_get_line (region, row));
    }

  scope_reading_warn_of (source->reading, &unnamed, _ ("rows that name no element"));
  return TRUE;
}
