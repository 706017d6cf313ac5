#pragma once

#include "core/scope-dataset.h"
#include "core/scope-error.h"
#include "core/scope-progress.h"
#include "io/scope-import.h"

/* What every reader is given. */
typedef struct
{
  GString *text; /* UTF-8 with \n between lines; readers cut it up in place */
  ScopeSettings *import;
  ScopeProgress *progress;
  ScopeDataset *dataset; /* to fill */
} ScopeSource;

/* Whether the file's name ends in this, in any letter case. */
gboolean scope_source_has_extension (const ScopeSource *self, const char *extension);

/* Reports how far into the text the reader has come. FALSE if cancelled. */
gboolean scope_source_advance (const ScopeSource *self, const char *position, GError **error);
