#pragma once

#include "io/scope-source.h"

/* Fills in the reading of an opened source. For SCOPE_ROLE_AUTO the content tells the role, as far
 * as it can without the other inputs. Each reader scores the content, and the best one reads it. A
 * table is only kept, with the roles of its columns, and the sets of other formats are left
 * unfinished. */
gboolean scope_read (ScopeSource *source, ScopeRole role, GError **error);
