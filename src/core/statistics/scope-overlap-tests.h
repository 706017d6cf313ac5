#pragma once

#include "core/data/scope-universe.h"
#include "core/util/scope-progress.h"

/* Of up to so many sets, every combination is tested. */
#define SCOPE_FEW_SETS 12

/* Of more, the tests are those of all pairs, if the sets are at most so many, and those of the
 * sets of the so many largest exclusive intersections. */
#define SCOPE_MOST_PAIRED_SETS 300
#define SCOPE_MOST_TESTED_INTERSECTIONS 1000

/* The test of one inclusive overlap, within the universe. The p-values are logarithms to base 10.
 */
typedef struct
{
  double observed;
  double expected;
  double log_p;
  double log_corrected; /* by Holm's method, over the family */
} ScopeOverlapResult;

/* A family of tests of the overlaps of some sets. It never changes. */
typedef struct _ScopeOverlapTests ScopeOverlapTests;

/* Fails if it is cancelled, or if the sizes are not whole numbers. */
ScopeOverlapTests *scope_overlap_tests_new (const ScopeSets *sets,
                                            const ScopeUniverse *universe,
                                            gboolean pairs_only,
                                            ScopeProgress *progress,
                                            GError **error);
ScopeOverlapTests *scope_overlap_tests_ref (ScopeOverlapTests *self);
void scope_overlap_tests_unref (ScopeOverlapTests *self);

guint scope_overlap_tests_get_count (const ScopeOverlapTests *self);

/* For two or more sets, rising. A combination that the family lacks is tested now, and corrected as
 * if it were added to it. */
ScopeOverlapResult
scope_overlap_tests_get (const ScopeOverlapTests *self, const guint *sets, guint degree);

/* Observed over expected; NAN if nothing is expected. */
double scope_overlap_result_get_fold (const ScopeOverlapResult *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeOverlapTests, scope_overlap_tests_unref)
