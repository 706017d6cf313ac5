#pragma once

#include "core/sets/scope-pair-counts.h"
#include "figure/kinds/pairs/scope-pairs.h"
#include "figure/scope-chance.h"

typedef enum
{
  SCOPE_PAIRS_JACCARD,
  SCOPE_PAIRS_COUNT,
  SCOPE_PAIRS_SIGNIFICANCE,
} ScopePairsMeasure;

typedef struct
{
  ScopeShownSets shown;
  ScopePairCounts *counts;
  guint *order;  /* the sets as they are drawn */
  GArray *pairs; /* of guint: the two sets of each pair, in that order */
  ScopePairsMeasure measure;
  ScopeOverlapTests *tests; /* NULL unless that is their significance */
} ScopePairsResult;

struct _ScopePairs
{
  ScopeSetFigure parent_instance;

  ScopePairsResult *result;
};

/* Of two different sets, in either order. There must be tests. */
static inline ScopeOverlapResult
scope_pairs_get_test (const ScopePairsResult *self, guint a, guint b)
{
  return scope_overlap_tests_get (self->tests, (guint[]){ MIN (a, b), MAX (a, b) }, 2);
}

/* scope-pairs-draw.c */
void scope_pairs_draw (ScopeFigure *figure, ScopeScene *scene);

/* scope-pairs-report.c */
void scope_pairs_install_reports (ScopeFigureClass *klass);
