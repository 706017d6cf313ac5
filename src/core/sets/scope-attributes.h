#pragma once

#include "core/util/scope-util.h"

/* What a dataset says about its elements, its sets and its memberships, beyond who
 * is in what. A text is NULL, and a colour 0, where it says nothing. */
typedef struct _ScopeAttributes ScopeAttributes;

/* The five bands of the CIOMS scale. */
typedef enum
{
  SCOPE_FREQUENCY_UNKNOWN,
  SCOPE_FREQUENCY_VERY_RARE,  /* under 0.01% */
  SCOPE_FREQUENCY_RARE,       /* under 0.1% */
  SCOPE_FREQUENCY_INFREQUENT, /* under 1% */
  SCOPE_FREQUENCY_FREQUENT,   /* under 10% */
  SCOPE_FREQUENCY_VERY_FREQUENT,
} ScopeFrequency;

/* In rising order of what must not be lost when two rows disagree. */
typedef enum
{
  SCOPE_SERIOUSNESS_UNKNOWN,
  SCOPE_NOT_SERIOUS,
  SCOPE_SERIOUS,
} ScopeSeriousness;

#define SCOPE_OLDEST_AGE 100.0

typedef struct
{
  gboolean partial; /* unadvised rather than absolute */
  ScopeSeriousness seriousness;
  ScopeFrequency frequency;
  const char *note;
  double age_from; /* in years; both 0 if there is no range */
  double age_to;
  guint32 color; /* 0xRRGGBBAA */
} ScopeMembership;

typedef struct
{
  const char *category;
  const char *group;
  const char *code;
  const char *icon;
  guint32 color;
  const char *color_meaning; /* for a legend */
} ScopeSetAttributes;

ScopeAttributes *scope_attributes_new (void);
ScopeAttributes *scope_attributes_ref (ScopeAttributes *self);
void scope_attributes_unref (ScopeAttributes *self);

/* Building. Texts go through scope_attributes_keep(). What is returned is valid until the next
 * edit. */
const char *scope_attributes_keep (ScopeAttributes *self, const char *text);
void scope_attributes_set_element_group (ScopeAttributes *self, guint element, const char *group);
ScopeSetAttributes *scope_attributes_edit_set (ScopeAttributes *self, guint set);

/* A membership given twice keeps the graver of each attribute. */
void scope_attributes_add_membership (ScopeAttributes *self,
                                      guint set,
                                      guint element,
                                      const ScopeMembership *membership);

/* Takes in all that another says. Its sets start here at `first_set`, and `elements` has the number
 * of each of its elements here. An element keeps the first group that it is given. */
void scope_attributes_merge (ScopeAttributes *self,
                             const ScopeAttributes *other,
                             guint first_set,
                             const guint *elements);

/* The functions below accept NULL, as attributes that say nothing. Of the texts that they return,
 * equal ones are the same pointer. */
const char *scope_attributes_get_element_group (const ScopeAttributes *self, guint element);
const ScopeSetAttributes *scope_attributes_get_set (const ScopeAttributes *self, guint set);
const ScopeMembership *
scope_attributes_get_membership (const ScopeAttributes *self, guint set, guint element);

/* Whether any membership has a known frequency or seriousness. */
gboolean scope_attributes_have_grades (const ScopeAttributes *self);

/* Whether any element or set is in a group. */
gboolean scope_attributes_have_groups (const ScopeAttributes *self);

/* In order of first appearance, borrowed, in an array that the caller owns. */
GPtrArray *scope_attributes_list_categories (const ScopeAttributes *self);

gboolean scope_membership_is_graded (const ScopeMembership *self);

/* The name of a frequency, in the user's language. */
const char *scope_frequency_to_string (ScopeFrequency frequency);

/* "serious, frequent", or "" if it has no attributes. `graded` says that frequency applies, and so
 * can be unknown. */
char *scope_membership_to_string (const ScopeMembership *membership, gboolean graded);
