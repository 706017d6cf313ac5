#include "core/order/scope-column-distances.h"

#include <string.h>

/* Gives each column a cover, after the empty one, then closes the table up so
 * that only the first of each kind is left. */
static void
merge_equal_columns (ScopeColumnDistances *self, const ScopeColumnOrderBox *boxes)
{
  g_autoptr (GHashTable) known = g_hash_table_new_full (g_bytes_hash, g_bytes_equal,
                                                        (GDestroyNotify) g_bytes_unref, NULL);
  gsize n_bytes = self->n_words * sizeof (ScopeMask);

  for (guint b = 0; b < self->n_boxes; b++)
    for (guint i = 0; i < boxes[b].n_columns; i++)
      self->covers[(boxes[b].columns[i] + 1) * self->n_words + b / SCOPE_MASK_BITS] |=
          scope_mask_bit (b % SCOPE_MASK_BITS);

  for (guint row = 0; row <= self->n_columns; row++)
    {
      ScopeMask *cover = memmove (self->covers + self->n * self->n_words,
                                  scope_column_distances_get_cover (self, row), n_bytes);
      g_autoptr (GBytes) key = g_bytes_new_static (cover, n_bytes);
      gpointer city;

      if (!g_hash_table_lookup_extended (known, key, NULL, &city))
        {
          city = GUINT_TO_POINTER (self->n++);
          g_hash_table_insert (known, g_steal_pointer (&key), city);
        }

      if (row > 0)
        {
          self->city_of[row - 1] = GPOINTER_TO_UINT (city);
          self->widths[GPOINTER_TO_UINT (city)]++;
        }
    }
}

static gint64
measure_distance (const ScopeColumnDistances *self, guint a, guint b)
{
  const ScopeMask *over_a = scope_column_distances_get_cover (self, a);
  const ScopeMask *over_b = scope_column_distances_get_cover (self, b);
  gint64 distance = 0;

  for (gsize w = 0; w < self->n_words; w++)
    distance += scope_column_distances_weigh (self, w, over_a[w] ^ over_b[w]);
  return distance;
}

ScopeColumnDistances *
scope_column_distances_new (guint n_columns,
                            const ScopeColumnOrderBox *boxes,
                            guint n_boxes,
                            ScopeProgress *progress,
                            GError **error)
{
  g_autoptr (ScopeColumnDistances) self = g_new0 (ScopeColumnDistances, 1);

  self->n_columns = n_columns;
  self->n_boxes = n_boxes;
  self->n_words = n_boxes / SCOPE_MASK_BITS + 1;
  self->city_of = g_new (guint, n_columns);
  self->widths = g_new0 (guint, n_columns + 1);
  self->covers = g_new0 (ScopeMask, (n_columns + 1) * self->n_words);
  self->weights = g_new (gint64, n_boxes);

  for (guint b = 0; b < n_boxes; b++)
    {
      self->weights[b] = boxes[b].weight;
      self->total_weight += boxes[b].weight;
      self->weighted |= boxes[b].weight != 1;
    }

  merge_equal_columns (self, boxes);

  self->distances = g_new0 (gint64, (gsize) self->n * self->n);
  for (gsize a = 0; a < self->n; a++)
    {
      if (!scope_progress_check (progress, error))
        return NULL;
      for (gsize b = 0; b < a; b++)
        self->distances[a * self->n + b] = self->distances[b * self->n + a] =
            measure_distance (self, a, b);
    }

  return g_steal_pointer (&self);
}

void
scope_column_distances_free (ScopeColumnDistances *self)
{
  g_free (self->widths);
  g_free (self->distances);
  g_free (self->city_of);
  g_free (self->covers);
  g_free (self->weights);
  g_free (self);
}

gint64
scope_column_distances_measure_holes (const ScopeColumnDistances *self, const guint *path)
{
  g_autofree ScopeMask *begun = g_new0 (ScopeMask, self->n);
  gint64 length = 0;

  for (gsize w = 0; w < self->n_words; w++)
    {
      ScopeMask unfinished = 0;

      for (guint i = 1; i < self->n; i++)
        begun[i] = begun[i - 1] | scope_column_distances_get_cover (self, path[i])[w];

      for (guint i = self->n - 1; i > 0; i--)
        {
          ScopeMask cover = scope_column_distances_get_cover (self, path[i])[w];

          length += self->widths[path[i]] *
                    scope_column_distances_weigh (self, w, begun[i] & unfinished & ~cover);
          unfinished |= cover;
        }
    }

  return length;
}
