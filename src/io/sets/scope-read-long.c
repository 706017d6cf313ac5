/* A long table: each row says that one element is in one set. */

#include "io/sets/scope-read-sets.h"

#include <glib/gi18n.h>

#include "core/scope-format.h"

static void
warn_of_other_columns (ScopeDataset *dataset, const ScopeSetTable *table)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *list = NULL;

  for (guint column = 0; column < table->frame.n_columns; column++)
    if (column != table->element_column && column != table->set_column)
      g_ptr_array_add (names, scope_frame_dup_name (&table->frame, column));

  if (names->len == 0)
    return;

  list = scope_format_list (names, 20);
  scope_dataset_warn (dataset, 0,
                      ngettext ("this column is not used: %s", "these columns are not used: %s",
                                names->len),
                      list);
}

gboolean
scope_read_long (ScopeSource *source, const ScopeSetTable *table, GError **error)
{
  const ScopeFrame *frame = &table->frame;
  g_autoptr (ScopeNames) set_names = scope_names_new ();
  ScopeSets *sets = source->dataset->sets;
  guint n_unnamed = 0;
  guint first_unnamed = 0;

  for (guint row = 0; row < frame->n_rows; row++)
    {
      const char *element_name = scope_frame_get (frame, row, table->element_column);
      const char *set_name = scope_frame_get (frame, row, table->set_column);
      guint set = *set_name != '\0' ? scope_names_intern (set_names, set_name) : SCOPE_NONE;
      guint element = *element_name != '\0'
                          ? scope_names_intern (scope_sets_get_elements (sets), element_name)
                          : SCOPE_NONE;

      if (set == scope_sets_get_count (sets))
        scope_sets_add_set (sets, set_name);

      if (element == SCOPE_NONE && n_unnamed++ == 0)
        first_unnamed = scope_frame_get_line (frame, row);
      if (element != SCOPE_NONE && set != SCOPE_NONE)
        scope_sets_add_member (sets, set, element);

      if (row % 4096 == 0 &&
          !scope_progress_update (source->progress, row / (double) frame->n_rows, error))
        return FALSE;
    }

  if (n_unnamed > 0)
    scope_dataset_warn (source->dataset, first_unnamed,
                        ngettext ("%s row names no element", "%s rows name no element", n_unnamed),
                        scope_format_size (n_unnamed).text);
  warn_of_other_columns (source->dataset, table);
  return TRUE;
}
