#pragma once

#include "core/sets/scope-intersections.h"

typedef enum
{
  SCOPE_SUBJECT_SET,          /* one set */
  SCOPE_SUBJECT_INTERSECTION, /* the elements in exactly these sets */
  SCOPE_SUBJECT_ELEMENT,
  SCOPE_SUBJECT_TERM,
} ScopeSubjectKind;

/* What a part of a figure stands for, by its indices in the dataset. Through it a
 * selection outlives its figure, and passes from one figure to another. */
typedef struct
{
  ScopeSubjectKind kind;
  guint n_indices;
  guint indices[];
} ScopeSubject;

/* Freed with g_free(). */
ScopeSubject *scope_subject_new (ScopeSubjectKind kind, const guint *indices, guint n_indices);
ScopeSubject *scope_subject_copy (const ScopeSubject *self);

/* From indices in a selection of the dataset's sets. */
ScopeSubject *scope_subject_new_for_sets (ScopeSubjectKind kind,
                                          const ScopeSets *shown,
                                          const guint *indices,
                                          guint n_indices);

/* Of guint, rising: those of the shown sets that the subject is, or lies in. */
GArray *scope_subject_find_sets (const ScopeSubject *self, const ScopeSets *shown);

/* The same, where at most 64 sets are shown. */
ScopeMask scope_subject_find_mask (const ScopeSubject *self, const ScopeSets *shown);
