#pragma once

#include "core/order/scope-column-distances.h"

/* Columns that boxes link, directly or through other columns. No box reaches from one group to
 * another, so the groups' best orders, side by side, are a best order of all. A box over every
 * column that has any box is without holes in such an order, and links nothing. */
typedef struct
{
  GArray *columns; /* of guint, rising */
  GArray *boxes;   /* of ScopeColumnOrderBox, whose columns are indices into the group's */
  guint n_cities;
} ScopeColumnGroup;

/* Of ScopeColumnGroup, in the order of their first columns. A column without boxes is in none.
 * The boxes are those that the cities were made from. Nearly linear in their sizes. */
GPtrArray *scope_column_groups_new (const ScopeColumnDistances *cities,
                                    const ScopeColumnOrderBox *boxes);
