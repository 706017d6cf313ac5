#pragma once

#include "core/data/scope-dataset.h"
#include "io/scope-source.h"

/* Reads what a ScopeImport names: its text if it has one, and otherwise its files,
 * of which there must be one. Formats are told by content, and then by name. */
ScopeReading *scope_load (ScopeSettings *import, ScopeProgress *progress, GError **error);

/* The same for bytes in memory. With no import settings, all is guessed. */
ScopeReading *scope_load_data (const char *name,
                               const char *data,
                               gsize length,
                               ScopeSettings *import,
                               GError **error);
