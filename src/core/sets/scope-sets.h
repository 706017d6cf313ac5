#pragma once

#include "core/sets/scope-names.h"
#include "core/util/scope-util.h"

/* Which way an element changed. One that was measured twice may have done both. */
typedef enum
{
  SCOPE_DIRECTION_NONE = 0,
  SCOPE_DIRECTION_UP = 1 << 0,
  SCOPE_DIRECTION_DOWN = 1 << 1,
} ScopeDirection;

typedef struct
{
  char *name;
  char *key;          /* unique: the name, or "name#2" for the second set of that name */
  GArray *members;    /* of guint: elements, each once, in the order of the file */
  GArray *directions; /* of guint8, a ScopeDirection for each member; NULL if none has any */
  char *term;         /* the id of the term that it was found enriched in, or NULL */
  double p_value;     /* of that finding, adjusted; or NAN */
  double size;
  GArray *sources; /* of guint: the origins of the sets that it is combined from; or NULL */
  guint origin;    /* its index in the family that it was read into */
  guint hue;       /* its place in a palette, the same in every figure */
  guint32 color;   /* the user's choice as 0xRRGGBBAA, or 0 */
} ScopeSet;

/* A set that the family would have if it were split by direction, or if it were not. No figure
 * shows it, but edits and expressions that were made for it still hold; see scope-operands.h. */
typedef struct
{
  char *name;
  char *key;
  guint set;                /* the whole of this half, or the first of this whole's two halves */
  ScopeDirection direction; /* of a half; SCOPE_DIRECTION_NONE for a whole */
} ScopeLatentSet;

/* A family of sets over numbered elements. Once finished it never changes, so
 * threads can share it. No pointer may be NULL unless that is said, and names are copied. What a
 * "get" returns is borrowed; the caller owns any other family, array, text or flags. */
typedef struct _ScopeSets ScopeSets;

ScopeSets *scope_sets_new (void);

/* A family whose elements are these, which other families may have too. */
ScopeSets *scope_sets_new_sharing (ScopeNames *elements);
ScopeSets *scope_sets_ref (ScopeSets *self);
void scope_sets_unref (ScopeSets *self);

/* Building. A member may be added repeatedly, and counts once. */
guint scope_sets_add_set (ScopeSets *self, const char *name);
void scope_sets_add_member (ScopeSets *self, guint set, guint element);
void scope_sets_add_members (ScopeSets *self, guint set, const char *const *names, guint n);

/* A set that is given one member in this way must be given all of them so. */
void
scope_sets_add_signed_member (ScopeSets *self, guint set, guint element, ScopeDirection direction);

/* The term may be NULL, and the p-value NAN. */
void scope_sets_set_finding (ScopeSets *self, guint set, const char *term, double p_value);

/* Instead of members: so much lies in exactly these sets. */
void scope_sets_add_region (ScopeSets *self, ScopeMask sets, double size);

/* Adds another family's sets, given the number that each of its elements has here. */
void scope_sets_add_family (ScopeSets *self, const ScopeSets *other, const guint *elements);

/* Drops repeated members, and gives the sets their sizes, hues and keys. */
void scope_sets_finish (ScopeSets *self);

/* A finished family that shares this one's members, and so costs only as much as it has sets. Until
 * it is shared, the next functions can change it. */
ScopeSets *scope_sets_copy (const ScopeSets *self);

/* Adds a set of elements that the two operands it is combined from have too, each once. It takes
 * the array of guint. */
void scope_sets_take_combination (ScopeSets *self,
                                  const char *name,
                                  const char *key,
                                  GArray *members,
                                  guint first,
                                  guint second);
/* Makes some sets count as made from the same set, as they stem from the same measurements. */
void scope_sets_relate (ScopeSets *self, guint first, guint n);
void scope_sets_set_key (ScopeSets *self, guint set, const char *key);
void scope_sets_rename (ScopeSets *self, guint set, const char *name);
void scope_sets_set_color (ScopeSets *self, guint set, guint32 color);

guint scope_sets_get_count (const ScopeSets *self);
const ScopeSet *scope_sets_get (const ScopeSets *self, guint set);

/* Whether any of these sets is combined from another of them, or two from the same. Their overlap
 * then owes nothing to chance. */
gboolean scope_sets_are_related (const ScopeSets *self, const guint *indices, guint n);

/* Of ScopeLatentSet, with their texts; borrowed. It can be changed until the family is shared. A
 * family that is made from another starts with none. */
GArray *scope_sets_get_latent (const ScopeSets *self);

/* FALSE for a family made of regions, whose elements are nameless and have weights. */
gboolean scope_sets_have_members (const ScopeSets *self);
double scope_sets_get_weight (const ScopeSets *self, guint element);

/* The names of all elements, whether or not they are in a set. */
ScopeNames *scope_sets_get_elements (const ScopeSets *self);

/* The number of elements that are in at least one set. */
double scope_sets_get_union_size (const ScopeSets *self);

/* How many named elements are in no set. */
guint scope_sets_count_loose (const ScopeSets *self);

/* For each element, whether it is in a set. Never NULL. */
gboolean *scope_sets_flag_members (const ScopeSets *self);

/* The names of some of the sets, borrowed. */
GPtrArray *scope_sets_list_names (const ScopeSets *self, const guint *indices, guint n);

/* The name of an intersection of sets, such as "A ∩ B ∩ C". */
char *scope_sets_dup_name (const ScopeSets *self, const guint *indices, guint n);
char *scope_sets_dup_mask_name (const ScopeSets *self, ScopeMask sets);

/* The names of a set's members, borrowed. */
GPtrArray *scope_sets_list_members (const ScopeSets *self, guint set);

/* The family of the chosen sets, given one flag a set. It shares the elements. */
ScopeSets *scope_sets_select (const ScopeSets *self, const gboolean *chosen);

/* The same sets with only the flagged elements, which keep their numbers. */
ScopeSets *scope_sets_restrict (const ScopeSets *self, const gboolean *kept);

/* By key, or else by name; SCOPE_NONE if there is none. */
guint scope_sets_find (const ScopeSets *self, const char *key);

/* Flags the n largest sets; of equal ones, the earlier. */
gboolean *scope_sets_choose_largest (const ScopeSets *self, guint n);

/* Whether any set has a p-value. */
gboolean scope_sets_have_p_values (const ScopeSets *self);

/* Flags the n sets with the lowest p-values. Sets that have none come before all those. */
gboolean *scope_sets_choose_significant (const ScopeSets *self, guint n);

/* Swaps the roles: each element that is in a set becomes the set of its sets, with
 * the element for its origin. */
ScopeSets *scope_sets_transpose (const ScopeSets *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeSets, scope_sets_unref)
