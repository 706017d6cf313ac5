#pragma once

#include "core/data/scope-dataset.h"
#include "core/sets/scope-intersections.h"

typedef enum
{
  SCOPE_SELECTION_SET,          /* one set */
  SCOPE_SELECTION_INTERSECTION, /* the elements in exactly these sets */
  SCOPE_SELECTION_ELEMENT,
  SCOPE_SELECTION_TERM,
  SCOPE_SELECTION_OVERLAP, /* the elements in all these sets, whatever others hold them */
} ScopeSelectionKind;

/* What a part of a figure stands for, by the keys of sets, the name of an element or the id of a
 * term. So it outlives its figure and its dataset, and passes from one figure to another. */
typedef struct
{
  ScopeSelectionKind kind;
  GStrv keys;    /* at least one */
  GStrv members; /* the names of the elements that have a term, for figures of sets to mark; or NULL
                  */
} ScopeSelection;

/* Copies the keys, which end in NULL. */
ScopeSelection *scope_selection_new (ScopeSelectionKind kind, const char *const *keys);

/* Copying and comparing accept NULL, which is no selection. */
ScopeSelection *scope_selection_copy (const ScopeSelection *self);
gboolean scope_selection_equal (const ScopeSelection *self, const ScopeSelection *other);
void scope_selection_free (ScopeSelection *self);

/* The same by its indices in one dataset. Figures use it within a call, and never keep it. It is
 * freed with g_free(). */
typedef struct
{
  ScopeSelectionKind kind;
  guint n_indices;
  guint indices[];
} ScopeResolvedSelection;

/* NULL if the dataset lacks something that is selected. The caller owns what this and the functions
 * below return, and none of them accepts NULL. */
ScopeResolvedSelection *scope_selection_resolve (const ScopeSelection *self,
                                                 const ScopeDataset *dataset);
ScopeSelection *scope_selection_new_from_resolved (const ScopeResolvedSelection *resolved,
                                                   const ScopeDataset *dataset);

ScopeResolvedSelection *
scope_resolved_selection_new (ScopeSelectionKind kind, const guint *indices, guint n_indices);

/* From indices in some of the dataset's sets. */
ScopeResolvedSelection *scope_resolved_selection_new_for_sets (ScopeSelectionKind kind,
                                                               const ScopeSets *shown,
                                                               const guint *indices,
                                                               guint n_indices);

/* Of guint, rising: those of the shown sets that the selection is, or lies in. */
GArray *scope_resolved_selection_find_sets (const ScopeResolvedSelection *self,
                                            const ScopeSets *shown);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeSelection, scope_selection_free)
