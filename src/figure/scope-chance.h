#pragma once

#include "core/statistics/scope-overlap-tests.h"
#include "figure/scene/scope-legend.h"
#include "figure/scope-figure.h"

/* Whether an overlap is more than chance, as every figure of sets tells it. */

/* The tests of the sets that a figure shows. Fails, and asks for one, if there is no universe. */
ScopeOverlapTests *scope_figure_test_overlaps (ScopeFigure *figure,
                                               const ScopeSets *shown,
                                               ScopeProgress *progress,
                                               GError **error);

/* Sentences that say what was tested, in which universe, and how it was corrected. */
char *scope_chance_dup_method (const ScopeOverlapTests *tests, const ScopeUniverse *universe);
void scope_figure_note_tests (ScopeFigure *figure, const ScopeOverlapTests *tests);

/* These two add nothing for an overlap that is not tested. */
void scope_chance_describe (const ScopeOverlapResult *result, ScopeInfoList *info);
void scope_chance_describe_briefly (const ScopeOverlapResult *result, ScopeInfoList *info);

/* Adds the columns of a test. For their cells, `get` passes its field to scope_chance_get_datum().
 */
void scope_chance_add_columns (ScopeRows *rows, ScopeDatumFunc get, gpointer data);
ScopeDatum scope_chance_get_datum (ScopeOverlapResult result, guint field);

/* Corrected p-values are painted in a few steps, from 0 for one that is not significant. A last
 * step is for overlaps that are not tested. */
guint scope_chance_get_step (const ScopeOverlapResult *result);
ScopeColor scope_chance_get_color (guint step, gboolean is_grey);

/* Adds a key for each step in the mask. */
void scope_chance_add_keys (ScopeLegend *legend, ScopeMask shown, gboolean is_grey);
