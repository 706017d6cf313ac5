#pragma once

#include <glib.h>

#define SCOPE_ERROR (scope_error_quark ())

typedef enum
{
  SCOPE_ERROR_SYNTAX,  /* the input breaks its format */
  SCOPE_ERROR_EMPTY,   /* there is nothing to read or to draw */
  SCOPE_ERROR_LIMIT,   /* the input or the output is too large */
  SCOPE_ERROR_SETTING, /* a setting does not suit the data */
} ScopeError;

GQuark scope_error_quark (void);
