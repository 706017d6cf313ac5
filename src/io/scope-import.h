#pragma once

#include "core/scope-settings.h"

typedef enum
{
  SCOPE_FORMAT_AUTO,
  SCOPE_FORMAT_COLUMNS,
  SCOPE_FORMAT_LONG,
  SCOPE_FORMAT_MATRIX,
  SCOPE_FORMAT_GMT,
  SCOPE_FORMAT_IVENN,
  SCOPE_FORMAT_AREAS,
} ScopeFormat;

/* All that decides a dataset: its files or its typed text, and the user's choices on
 * how to read them. Whatever is left alone is guessed. */
#define SCOPE_TYPE_IMPORT (scope_import_get_type ())
G_DECLARE_FINAL_TYPE (ScopeImport, scope_import, SCOPE, IMPORT, ScopeSettings)

ScopeSettings *scope_import_new (void);

void scope_import_add_file (ScopeSettings *self, GFile *file);
