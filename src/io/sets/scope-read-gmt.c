/* Gene Matrix Transposed: on each line a name, a description and the members. */

#include "io/sets/scope-read-sets.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/cells/scope-table.h"
#include "io/scope-text.h"

static gboolean
add_members (const ScopeSource *source,
             guint set,
             const ScopeTable *table,
             guint row,
             GError **error)
{
  guint width = scope_table_get_width (table, row);
  g_autoptr (GPtrArray) batch = g_ptr_array_new ();

  for (guint column = 2; column < width; column++)
    {
      const char *member = scope_table_get (table, row, column);

      if (*member != '\0' && !scope_source_gather_member (source, set, batch, member, error))
        return FALSE;
    }

  return scope_source_gather_member (source, set, batch, NULL, error);
}

/* Where a set is called by an id such as GO:0006281 or hsa04110, the description is its name. */
static void
name_term (ScopeAnnotations *annotations, const char *id, const char *description)
{
  gsize n_letters = strcspn (id, " 0123456789");
  gsize n_digits = strspn (id + n_letters, "0123456789");
  gboolean is_id = n_digits > 0 && id[n_letters + n_digits] == '\0';

  if (is_id && strstr (description, "://") == NULL &&
      !scope_text_is_one_of (description, "na|n/a|none|null") && *description != '\0')
    scope_annotations_name_term (annotations, id, description);
}

gboolean
scope_read_gmt (ScopeSource *source, GError **error)
{
  g_autoptr (ScopeTable) table = scope_table_read (source, SCOPE_TABLE_OF_TABS, error);
  ScopeReading *reading = source->reading;

  if (table == NULL)
    return FALSE;

  scope_progress_begin (source->progress, _ ("Collecting members"));
  for (guint row = 0; row < table->rows->len; row++)
    {
      const char *name = scope_table_get (table, row, 0);

      if (*name == '\0')
        return scope_reading_fail (reading, scope_table_get_line (table, row), error,
                                   SCOPE_ERROR_SYNTAX, _ ("this set has no name"));

      if (scope_table_get_width (table, row) == 1 && strchr (name, ' ') != NULL &&
          table->rows->len > 1)
        {
          scope_diagnostics_warn (reading->diagnostics, scope_table_get_line (table, row),
                                  _ ("this line has no tabs, and was skipped as a title"));
          continue;
        }

      if (source->named_terms != NULL)
        name_term (source->named_terms, name, scope_table_get (table, row, 1));
      if (!add_members (source, scope_sets_add_set (scope_reading_get_sets (reading), name), table,
                        row, error) ||
          !scope_source_step (source, row / (double) table->rows->len, error))
        return FALSE;
    }

  if (scope_names_get_count (scope_sets_get_elements (scope_reading_get_sets (reading))) == 0)
    return scope_reading_fail (
        reading, scope_table_get_line (table, 0), error, SCOPE_ERROR_SYNTAX,
        _ ("a line of GMT needs a name, a description and members, with tabs between them"));
  return TRUE;
}
