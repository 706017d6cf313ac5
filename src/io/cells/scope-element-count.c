#include "io/cells/scope-element-count.h"

#include "io/cells/scope-number-cell.h"

/* A name is kept as a mark of 32 bits, in a slot that other bits of its hash choose. */
#define SLOT_BITS 25
#define N_SLOTS (1U << SLOT_BITS)
G_STATIC_ASSERT (N_SLOTS > SCOPE_MAX_ELEMENTS + SCOPE_MAX_TABLE_COLUMNS);

/* FNV-1a, with a last round that spreads it to the high bits. */
static guint64
hash_name (const char *name, gboolean ignores_case)
{
  guint64 hash = G_GUINT64_CONSTANT (0xcbf29ce484222325);

  for (; *name != '\0'; name++)
    hash = (hash ^ (guchar) (ignores_case ? g_ascii_tolower (*name) : *name)) *
           G_GUINT64_CONSTANT (0x100000001b3);
  return (hash ^ hash >> 32) * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15);
}

/* Returns whether it is new. */
static gboolean
add_hash (guint32 *slots, guint64 hash)
{
  guint32 mark = MAX ((guint32) hash, 1);
  guint at = hash >> (64 - SLOT_BITS);

  for (; slots[at] != 0; at = (at + 1) % N_SLOTS)
    if (slots[at] == mark)
      return FALSE;

  slots[at] = mark;
  return TRUE;
}

gboolean
scope_element_count_check (const ScopeTableRegion *region,
                           guint column,
                           const ScopeSource *source,
                           GError **error)
{
  gboolean ignores_case = scope_import_options_get_identity (source->options).merges_case;
  gboolean is_of_all = column == SCOPE_NONE;
  g_autofree guint32 *slots = NULL;
  guint n_names = 0;

  if ((is_of_all ? region->table->cells->len : region->n_rows) <= SCOPE_MAX_ELEMENTS)
    return TRUE;
  if (!scope_source_check_memory (source, N_SLOTS * sizeof *slots, error))
    return FALSE;

  slots = g_new0 (guint32, N_SLOTS);
  for (guint row = 0; row < region->n_rows && n_names <= SCOPE_MAX_ELEMENTS; row++)
    {
      guint end = is_of_all ? scope_table_region_get_width (region, row) : column + 1;

      for (guint c = is_of_all ? 0 : column; c < end; c++)
        {
          const char *cell = scope_table_region_get (region, row, c);

          if (!scope_cell_is_missing (cell))
            n_names += add_hash (slots, hash_name (cell, ignores_case));
        }

      if (row % 4096 == 0 && !scope_progress_check (source->progress, error))
        return FALSE;
    }

  return scope_limits_check_element_count (source->reading->diagnostics, n_names, error);
}
