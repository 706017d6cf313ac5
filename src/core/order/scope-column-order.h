#pragma once

#include "core/util/scope-progress.h"

/* The distances between columns take 8 bytes a pair. */
#define SCOPE_COLUMN_ORDER_MAX_COLUMNS 4000

typedef enum
{
  SCOPE_COLUMN_ORDER_BEST,  /* the least cost, then the shortest holes */
  SCOPE_COLUMN_ORDER_PAPER, /* Algorithm 1 of Lamy et al. 2017 */
  SCOPE_COLUMN_ORDER_FILE,  /* as given */
} ScopeColumnOrderMethod;

typedef struct
{
  const guint *columns; /* at least one, each once */
  guint n_columns;
  gint64 weight; /* the cost of one hole, above 0; all of them add up to less than 2^32 */
} ScopeColumnOrderBox;

typedef struct
{
  ScopeColumnOrderMethod method;
  guint32 seed;
  gint64 search_work; /* moves looked at, in search of a better order */
  gint64 proof_work;  /* pairs of columns looked at, in search of a bound */
} ScopeColumnOrderOptions;

typedef struct
{
  guint n_columns;
  guint *columns; /* left to right */
  guint *places;  /* of each column */
  guint n_holes;
  gint64 cost;        /* the sum of the holes' weights */
  gint64 lower_bound; /* no order costs less; equal to the cost if this one is proven best */
} ScopeColumnOrder;

ScopeColumnOrderOptions scope_column_order_options_default (void);

/* Orders the columns so that the boxes have few holes. This is a travelling-
 * salesman problem (Dobler and Nöllenburg 2022), and is solved exactly unless
 * the work runs out. The bound is found whichever the method. */
ScopeColumnOrder *scope_column_order_new (guint n_columns,
                                          const ScopeColumnOrderBox *boxes,
                                          guint n_boxes,
                                          const ScopeColumnOrderOptions *options,
                                          ScopeProgress *progress,
                                          GError **error);
void scope_column_order_free (ScopeColumnOrder *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeColumnOrder, scope_column_order_free)
