#pragma once

#include "core/sets/scope-attributes.h"
#include "core/sets/scope-sets.h"

/* The sets that one input gives, and what it says of them. It starts as { 0 }. */
typedef struct
{
  ScopeSets *family;           /* NULL if there are none */
  ScopeAttributes *attributes; /* or NULL */
  gboolean is_one_list;        /* the one set has no name but the input's */
  gboolean is_split_list;      /* the names of the sets are to follow that of the input */
  gboolean are_related;        /* they are comparisons that share a sample */
} ScopeInputSets;

/* A copy with references of its own to the family and the attributes. */
ScopeInputSets scope_input_sets_share (const ScopeInputSets *self);
void scope_input_sets_clear (ScopeInputSets *self);
