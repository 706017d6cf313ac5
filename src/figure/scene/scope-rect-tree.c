#include "figure/scene/scope-rect-tree.h"

#include <stdlib.h>

#include "core/util/scope-util.h"

#define LEAF_SIZE 16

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

static int
compare_across (const void *a, const void *b)
{
  return SCOPE_COMPARE (scope_rect_center (((const Entry *) a)->rect).x,
                        scope_rect_center (((const Entry *) b)->rect).x);
}

static int
compare_down (const void *a, const void *b)
{
  return SCOPE_COMPARE (scope_rect_center (((const Entry *) a)->rect).y,
                        scope_rect_center (((const Entry *) b)->rect).y);
}

static void
build (ScopeRectTree *self, gsize node, Entry *entries, guint n, GCompareFunc sorted_by)
{
  ScopeRect bounds = SCOPE_RECT_EMPTY;
  GCompareFunc compare;

  for (guint i = 0; i < n; i++)
    bounds = scope_rect_union (bounds, entries[i].rect);
  self->nodes[node] = bounds;

  if (n <= LEAF_SIZE)
    return;

  compare = scope_rect_width (bounds) > scope_rect_height (bounds) ? compare_across : compare_down;
  if (compare != sorted_by)
    qsort (entries, n, sizeof *entries, compare);

  build (self, 2 * node, entries, n / 2, compare);
  build (self, 2 * node + 1, entries + n / 2, n - n / 2, compare);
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

  build (self, 1, self->entries, n_rects, NULL);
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
         GArray *found)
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
      g_array_append_val (found, entries[i].index);
}

GArray *
scope_rect_tree_query (const ScopeRectTree *self, ScopeRect area)
{
  GArray *found = g_array_new (FALSE, FALSE, sizeof (guint));

  collect (self, 1, self->entries, self->n_entries, area, found);
  return found;
}
