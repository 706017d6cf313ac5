#pragma once

#include "document/scope-document.h"

/* New documents that have the members of a selection as data of their own. The caller frees them.
 */

/* A long table of the members, with every set that they are in. */
ScopeDocument *scope_document_new_for_members (const ScopeMembers *members, const ScopeSets *sets);

/* Each group that is a set becomes one, as the proteins that one model has missed. The input gets
 * the name. NULL if no such group has members. */
ScopeDocument *scope_document_new_for_groups (const ScopeMembers *members, const char *name);
