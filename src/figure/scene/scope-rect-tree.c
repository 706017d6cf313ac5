#include "figure/scene/scope-rect-tree.h"

#include "core/util/scope-util.h"

#define LEAF_SIZE 16
#define MOST_ROUNDS 32

typedef struct
{
  ScopeRect rect;
  guint index;
} Entry;

/* Node 1 covers all entries, and node i has the halves 2i and 2i + 1. */
struct _ScopeRectTree
{
  Entry *entries;
  guint n_entries;
  ScopeRect *nodes;
};

static double
get_place (const Entry *entry, gboolean across)
{
  return across ? entry->rect.left + entry->rect.right : entry->rect.top + entry->rect.bottom;
}

/* Moves the half of the entries that lie first, across or down, to the front (Hoare 1961). The
 * rounds are limited, as a poor split only slows a query. */
static void
split (Entry *entries, gssize n, gboolean across)
{
  gssize first = 0;
  gssize last = n - 1;

  for (guint round = 0; round < MOST_ROUNDS && first < last; round++)
    {
      double pivot = get_place (&entries[(first + last) / 2], across);
      gssize low = first;
      gssize high = last;

      while (low <= high)
        if (get_place (&entries[low], across) < pivot)
          low++;
        else if (get_place (&entries[high], across) > pivot)
          high--;
        else
          {
            SCOPE_SWAP (Entry, entries[low], entries[high]);
            low++;
            high--;
          }

      if (high < n / 2)
        first = low;
      if (n / 2 < low)
        last = high;
    }
}

static void
build (ScopeRectTree *self, gsize node, Entry *entries, guint n)
{
  ScopeRect bounds = SCOPE_RECT_EMPTY;

  for (guint i = 0; i < n; i++)
    bounds = scope_rect_union (bounds, entries[i].rect);
  self->nodes[node] = bounds;

  if (n <= LEAF_SIZE)
    return;

  split (entries, n, scope_rect_width (bounds) > scope_rect_height (bounds));
  build (self, 2 * node, entries, n / 2);
  build (self, 2 * node + 1, entries + n / 2, n - n / 2);
}

ScopeRectTree *
scope_rect_tree_new (const ScopeRect *rects, guint n_rects)
{
  ScopeRectTree *self = g_new0 (ScopeRectTree, 1);

  self->n_entries = n_rects;
  self->entries = g_new (Entry, n_rects + 1);
  self->nodes = g_new (ScopeRect, 4 * ((gsize) n_rects / LEAF_SIZE + 1));

  for (guint i = 0; i < n_rects; i++)
    self->entries[i] = (Entry){ rects[i], i };

  build (self, 1, self->entries, n_rects);
  return self;
}

void
scope_rect_tree_free (ScopeRectTree *self)
{
  g_free (self->entries);
  g_free (self->nodes);
  g_free (self);
}

static void
collect (const ScopeRectTree *self,
         gsize node,
         const Entry *entries,
         guint n,
         ScopeRect area,
         ScopeMask *found)
{
  if (!scope_rect_overlaps (self->nodes[node], area))
    return;

  if (n > LEAF_SIZE)
    {
      collect (self, 2 * node, entries, n / 2, area, found);
      collect (self, 2 * node + 1, entries + n / 2, n - n / 2, area, found);
      return;
    }

  for (guint i = 0; i < n; i++)
    if (scope_rect_overlaps (entries[i].rect, area))
      found[entries[i].index / SCOPE_MASK_BITS] |= scope_mask_bit (entries[i].index %
                                                                   SCOPE_MASK_BITS);
}

GArray *
scope_rect_tree_query (const ScopeRectTree *self, ScopeRect area)
{
  guint n_masks = self->n_entries / SCOPE_MASK_BITS + 1;
  g_autofree ScopeMask *found = g_new0 (ScopeMask, n_masks);
  GArray *indices = g_array_new (FALSE, FALSE, sizeof (guint));

  collect (self, 1, self->entries, self->n_entries, area, found);

  for (guint i = 0; i < n_masks; i++)
    for (ScopeMask rest = found[i]; rest != 0; rest &= rest - 1)
      {
        guint index = i * SCOPE_MASK_BITS + scope_mask_first (rest);

        g_array_append_val (indices, index);
      }

  return indices;
}
