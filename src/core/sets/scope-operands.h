#pragma once

#include "core/sets/scope-sets.h"

/* An operand is what an edit or an expression can name: one of a family's sets, or else one of its
 * latent sets, which are numbered after them. No pointer may be NULL. Keys and names are borrowed.
 */

guint scope_operands_get_count (const ScopeSets *sets);
const char *scope_operands_get_key (const ScopeSets *sets, guint operand);
const char *scope_operands_get_name (const ScopeSets *sets, guint operand);

/* These two give SCOPE_NONE if there is none. The second takes a key or else a name, and a set
 * before a latent one. */
guint scope_operands_find_key (const ScopeSets *sets, const char *key);
guint scope_operands_find (const ScopeSets *sets, const char *text);

/* The half of an operand that goes up or down; SCOPE_NONE if it cannot be split. */
guint scope_operands_find_half (const ScopeSets *sets, guint operand, ScopeDirection direction);

/* For each element, whether it is in the operand. The caller frees the flags. */
gboolean *scope_operands_flag_members (const ScopeSets *sets, guint operand);

/* The family must not be shared yet. */
void scope_operands_rename (ScopeSets *sets, guint operand, const char *name);

/* The name of a half, such as "liver up". It is not translated, as documents refer to it. */
char *scope_operands_dup_half_name (const char *whole, ScopeDirection direction);
