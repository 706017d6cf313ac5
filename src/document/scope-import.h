#pragma once

#include "assembly/scope-assemble.h"

/* Several files with one set of import options, and edits as text: the way in which the command
 * line and version 1 of the documents say what to read. */
#define SCOPE_TYPE_IMPORT (scope_import_get_type ())
G_DECLARE_FINAL_TYPE (ScopeImport, scope_import, SCOPE, IMPORT, ScopeImportOptions)

ScopeSettings *scope_import_new (void);

/* Adds the files, or the text if there is one, as inputs with the options. */
void scope_import_add_main_inputs (ScopeSettings *self, GPtrArray *inputs);

/* Adds the ontology, the scores, the groups and the importance. Each but scores replaces an input
 * of the same role. */
void scope_import_add_side_inputs (ScopeSettings *self, GPtrArray *inputs);

void scope_import_add_edits (ScopeSettings *self, GArray *edits);
