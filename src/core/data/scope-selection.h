#pragma once

#include "core/sets/scope-intersections.h"

typedef enum
{
  SCOPE_SELECTION_SET,          /* one set */
  SCOPE_SELECTION_INTERSECTION, /* the elements in exactly these sets */
  SCOPE_SELECTION_ELEMENT,
  SCOPE_SELECTION_TERM,
} ScopeSelectionKind;

/* What a part of a figure stands for, by its indices in the dataset. Through it a
 * selection outlives its figure, and passes from one figure to another. */
typedef struct
{
  ScopeSelectionKind kind;
  guint n_indices;
  guint indices[];
} ScopeSelection;

/* Freed with g_free(). */
ScopeSelection *
scope_selection_new (ScopeSelectionKind kind, const guint *indices, guint n_indices);
ScopeSelection *scope_selection_copy (const ScopeSelection *self);

/* From indices in a selection of the dataset's sets. */
ScopeSelection *scope_selection_new_for_sets (ScopeSelectionKind kind,
                                              const ScopeSets *shown,
                                              const guint *indices,
                                              guint n_indices);

/* Of guint, rising: those of the shown sets that the subject is, or lies in. */
GArray *scope_selection_find_sets (const ScopeSelection *self, const ScopeSets *shown);

/* The same, where at most 64 sets are shown. */
ScopeMask scope_selection_find_mask (const ScopeSelection *self, const ScopeSets *shown);
