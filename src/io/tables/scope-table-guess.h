#pragma once

#include "io/tables/scope-column-roles.h"

/* Finds the roles of the columns in a plain table. It follows the import options, and guesses the
 * rest from the content. The region's header may turn out to be a row of data. The caller owns the
 * result, which is NULL if the table cannot be read as sets. */
ScopeColumnRoles *
scope_table_guess_roles (ScopeTableRegion *region, const ScopeSource *source, GError **error);
