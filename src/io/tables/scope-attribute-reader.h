#pragma once

#include "io/scope-source.h"

/* Attributes by the names and in the words that people give them, whether as columns of
 * a table or as annotations in an ontology. */

typedef enum
{
  SCOPE_ATTRIBUTE_CATEGORY,
  SCOPE_ATTRIBUTE_ELEMENT_GROUP,
  SCOPE_ATTRIBUTE_SET_GROUP,
  SCOPE_ATTRIBUTE_CODE,
  SCOPE_ATTRIBUTE_ICON,
  SCOPE_ATTRIBUTE_PARTIAL,
  SCOPE_ATTRIBUTE_SERIOUS,
  SCOPE_ATTRIBUTE_FREQUENCY,
  SCOPE_ATTRIBUTE_NOTE,
  SCOPE_ATTRIBUTE_AGE,
  SCOPE_ATTRIBUTE_COLOR,
  SCOPE_N_ATTRIBUTES,
} ScopeAttribute;

/* SCOPE_N_ATTRIBUTES if the name is not known. */
ScopeAttribute scope_attribute_for_name (const char *name);

typedef struct
{
  ScopeInputSets *sets; /* which get the attributes */
  ScopeDiagnostics *diagnostics;
  ScopeWarningGroup odd[SCOPE_N_ATTRIBUTES];
} ScopeAttributeReader;

/* Takes in one membership with the text of each attribute, or NULL. */
void scope_attribute_reader_add (ScopeAttributeReader *self,
                                 guint set,
                                 guint element,
                                 const char *const values[SCOPE_N_ATTRIBUTES],
                                 guint line);

/* Warns of the values that were not understood. */
void scope_attribute_reader_end (ScopeAttributeReader *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ScopeAttributeReader, scope_attribute_reader_end)
