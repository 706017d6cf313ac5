#pragma once

#include "figure/boxes/scope-boxes.h"

/* What rainbow boxes, the comparison and the grid show of a dataset. Whichever way round
 * that is, each column is taken as the set of the names over it, and a cell is a name in
 * a column. A name's number is that of its set, or its element, in the dataset. */
typedef struct
{
  const ScopeDataset *dataset;
  gboolean sets_as_columns;
  ScopeSets *sets; /* those shown */
  ScopeSets *columns;
  const char *category; /* NULL unless there are several */
  gboolean graded;      /* cells have a frequency or a seriousness, known or not */
} ScopeProfile;

/* Applies the figure's settings, and notes what they leave out. With `as_pair`, the columns are
 * "first" and "second". */
gboolean
scope_profile_init (ScopeProfile *self, ScopeFigure *figure, gboolean as_pair, GError **error);
void scope_profile_clear (ScopeProfile *self);

const char *scope_profile_get_name (const ScopeProfile *self, guint name);
const ScopeSetTraits *scope_profile_get_traits (const ScopeProfile *self, guint name);
const ScopeMembership *scope_profile_get_cell (const ScopeProfile *self, guint name, guint column);

/* NULL if the column is in none. */
const char *scope_profile_get_group (const ScopeProfile *self, guint column);

/* The colour that the user or the file gave a name, or 0. */
ScopeColor scope_profile_get_own_color (const ScopeProfile *self, guint name);

/* Adds a name's group and code; and whatever is said of it in one column. */
void scope_profile_describe_name (const ScopeProfile *self, guint name, ScopeFacts *facts);
void
scope_profile_describe_cell (const ScopeProfile *self, guint name, guint column, ScopeFacts *facts);

/* The keys of all that could be compared. */
GPtrArray *scope_profile_list_columns (const ScopeDataset *dataset, ScopeSettings *settings);
