#pragma once

#include "io/cells/scope-table-region.h"

/* Fails if a column, or with SCOPE_NONE the whole region, has more different names than there may
 * be elements. This takes a small part of the memory that keeping the names would, and no time
 * unless there are that many cells. It may miss a few names, so the limit must still be checked
 * later. */
gboolean scope_element_count_check (const ScopeTableRegion *region,
                                    guint column,
                                    const ScopeSource *source,
                                    GError **error);
