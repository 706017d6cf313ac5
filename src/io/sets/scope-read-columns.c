/* One column a set, with its name at the top. */

#include "io/sets/scope-read-sets.h"

#include <glib/gi18n.h>

/* Goes by rows, so that the work follows the cells however ragged the table is. */
static GPtrArray *
collect_columns (const ScopeFrame *frame)
{
  GPtrArray *columns = g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);

  for (guint column = 0; column < frame->n_columns; column++)
    g_ptr_array_add (columns, g_ptr_array_new ());

  for (guint row = 0; row < frame->n_rows; row++)
    for (guint column = 0; column < scope_frame_get_width (frame, row); column++)
      if (*scope_frame_get (frame, row, column) != '\0')
        g_ptr_array_add (columns->pdata[column], (gpointer) scope_frame_get (frame, row, column));

  return columns;
}

static guint
find_first_member (const ScopeFrame *frame, guint column)
{
  guint row = 0;

  while (*scope_frame_get (frame, row, column) == '\0')
    row++;
  return row;
}

gboolean
scope_read_columns (ScopeSource *source, const ScopeSetTable *table, GError **error)
{
  const ScopeFrame *frame = &table->frame;
  g_autoptr (GPtrArray) columns = collect_columns (frame);
  ScopeDataset *dataset = source->dataset;

  for (guint column = 0; column < frame->n_columns; column++)
    {
      const GPtrArray *members = columns->pdata[column];
      g_autofree char *name = scope_frame_dup_name (frame, column);
      gboolean named = *scope_frame_get_heading (frame, column) != '\0';

      if (!named && members->len == 0)
        continue;

      if (!named && frame->header_row != SCOPE_NONE)
        return scope_dataset_fail (dataset,
                                   scope_frame_get_line (frame, find_first_member (frame, column)),
                                   error, SCOPE_ERROR_SYNTAX,
                                   _("“%s” is in column %u, which has no name in the header"),
                                      (const char *) members->pdata[0], column + 1);

      scope_sets_add_members (dataset->sets, scope_sets_add_set (dataset->sets, name),
                              (const char *const *) members->pdata, members->len);
      if (!scope_progress_update (source->progress, column / (double) frame->n_columns, error))
        return FALSE;
    }

  return TRUE;
}
