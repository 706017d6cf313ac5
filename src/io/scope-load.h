#pragma once

#include "io/scope-source.h"

/* Reads what the import settings name: their text if they have one, and otherwise their files. */
ScopeDataset *scope_load (ScopeSettings *import, ScopeProgress *progress, GError **error);

/* Reads a file in any known format, which is told by content and then by name.
 * `import` is a ScopeImport, or NULL to guess everything. */
ScopeDataset *
scope_load_file (GFile *file, ScopeSettings *import, ScopeProgress *progress, GError **error);

/* The same for bytes in memory. */
ScopeDataset *scope_load_data (const char *name,
                               const char *data,
                               gsize length,
                               ScopeSettings *import,
                               GError **error);
