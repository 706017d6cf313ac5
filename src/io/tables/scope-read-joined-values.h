#pragma once

#include "io/cells/scope-table-region.h"
#include "io/scope-reader.h"

/* A table with a column of ids, and a column whose cells hold several values joined by | ; or a
 * comma. The values are the sets, unless their heading says that they are members. */
ScopeScore scope_probe_joined_values (const ScopeSource *source);
gboolean scope_read_joined_values (ScopeSource *source, GError **error);

typedef struct
{
  guint column; /* SCOPE_NONE if there is none */
  const char *splitter;
  gboolean are_elements;
  gboolean are_sets;     /* by their heading; with neither flag, nothing tells */
  gboolean lacks_header; /* the first row has such values too */
} ScopeJoinedValues;

/* Finds the last such column after the first, in a sample of the rows. */
ScopeJoinedValues scope_joined_values_find (const ScopeTableRegion *region);
