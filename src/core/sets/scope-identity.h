#pragma once

#include "core/sets/scope-sets.h"

/* The rule of which names are one element. All zero, it takes names as they are written. It is a
 * plain value, so it is passed and kept by copy.
 *
 * A reader only merges letter case, by filling the names or the sets that are made here. Versions
 * are dropped when assembly merges what was read, so that option needs no new reading. */
typedef struct
{
  gboolean merges_case;
  gboolean ignores_versions; /* ENSG00000141510.18 is ENSG00000141510 */
} ScopeIdentity;

/* The rule that takes two names as one if either of these does. */
ScopeIdentity scope_identity_combine (ScopeIdentity self, ScopeIdentity other);

/* Whether it takes all names as they are written. */
gboolean scope_identity_is_exact (ScopeIdentity self);

/* Empty names, or an empty family, for elements under this rule. The caller owns them. */
ScopeNames *scope_identity_new_names (ScopeIdentity self);
ScopeSets *scope_identity_new_sets (ScopeIdentity self);

/* The element that a name stands for among names that were made by this rule, or SCOPE_NONE. */
guint scope_identity_find (ScopeIdentity self, const ScopeNames *elements, const char *name);

/* Takes some names into elements that were made by this rule, which may be the same names. Returns
 * the element of each, for the caller to free. O(names). */
guint *scope_identity_merge (ScopeIdentity self, ScopeNames *elements, const ScopeNames *names);
