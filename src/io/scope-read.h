#pragma once

#include "io/scope-source.h"

/* Fills in the reading of an opened source. For SCOPE_ROLE_AUTO the content tells the role, as far
 * as it can without the other inputs. Formats are told by content, and then by name. */
gboolean scope_read (ScopeSource *source, ScopeRole role, GError **error);
