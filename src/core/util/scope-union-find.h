#pragma once

#include <glib.h>

/* Disjoint groups of items, where each item has a parent in its group and one, the root, is its
 * own. Finds an item's root, and halves the way there. Giving a root another parent joins two
 * groups. */
static inline guint
scope_union_find_root (guint *parents, guint item)
{
  while (parents[item] != item)
    {
      parents[item] = parents[parents[item]];
      item = parents[item];
    }

  return item;
}
