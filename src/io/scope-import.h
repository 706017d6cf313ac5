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
} ScopeFormat;

/* The user's choices on how to read a file. Whatever is left alone is guessed. */
#define SCOPE_TYPE_IMPORT (scope_import_get_type ())
G_DECLARE_FINAL_TYPE (ScopeImport, scope_import, SCOPE, IMPORT, ScopeSettings)

ScopeSettings *scope_import_new (void);
