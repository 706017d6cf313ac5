#pragma once

#include "core/euler/scope-fit.h"

/* The search for one connected group of distinct sets, in rounds. */
typedef struct _ScopeSearch ScopeSearch;

#define SCOPE_SEARCH_N_ROUNDS 8

/* Makes a first fit, with a single try. `gap` is for a diagram of area 1, and the
 * effort is the options' times `portion`. */
ScopeSearch *scope_search_new (const ScopeAreaSpec *spec,
                               const ScopeFitOptions *options,
                               double gap,
                               double portion,
                               ScopeProgress *progress);
void scope_search_free (ScopeSearch *self);

/* Returns whether it found a better diagram. */
gboolean scope_search_run_round (ScopeSearch *self);

/* Tightens the best diagram to the last digit. */
void scope_search_polish (ScopeSearch *self);

const ScopeEllipse *scope_search_get_best (const ScopeSearch *self);

/* Descends from the ellipses, which cover an area of about 1, to the nearest optimum. */
void scope_search_refine (const ScopeAreaSpec *spec,
                          gboolean circles,
                          double gap,
                          ScopeEllipse *ellipses);
