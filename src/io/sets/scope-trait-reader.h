#pragma once

#include "io/scope-source.h"

/* Traits by the names and in the words that people give them, whether as columns of
 * a table or as annotations in an ontology. */

typedef enum
{
  SCOPE_TRAIT_CATEGORY,
  SCOPE_TRAIT_ELEMENT_GROUP,
  SCOPE_TRAIT_SET_GROUP,
  SCOPE_TRAIT_CODE,
  SCOPE_TRAIT_ICON,
  SCOPE_TRAIT_PARTIAL,
  SCOPE_TRAIT_SERIOUS,
  SCOPE_TRAIT_FREQUENCY,
  SCOPE_TRAIT_NOTE,
  SCOPE_TRAIT_AGE,
  SCOPE_TRAIT_COLOR,
  SCOPE_N_TRAITS,
} ScopeTrait;

/* SCOPE_N_TRAITS if the name is not known. */
ScopeTrait scope_trait_for_name (const char *name);

typedef struct
{
  ScopeDataset *dataset;
  ScopeCases odd[SCOPE_N_TRAITS];
} ScopeTraitReader;

/* Takes in one membership with the text of each trait, or NULL. */
void scope_trait_reader_add (ScopeTraitReader *self,
                             guint set,
                             guint element,
                             const char *const values[SCOPE_N_TRAITS],
                             guint line);

/* Warns of the values that were not understood. */
void scope_trait_reader_end (ScopeTraitReader *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ScopeTraitReader, scope_trait_reader_end)
