#pragma once

#include <glib.h>

#define SCOPE_ERROR (scope_error_quark ())

typedef enum
{
  SCOPE_ERROR_SYNTAX,  /* the input breaks its format */
  SCOPE_ERROR_EMPTY,   /* there is nothing to read or to draw */
  SCOPE_ERROR_LIMIT,   /* the input or the output is too large */
  SCOPE_ERROR_SETTING, /* a setting does not suit the data */
  SCOPE_ERROR_INPUT,   /* annotations or an ontology must be added */
} ScopeErrorCode;

GQuark scope_error_quark (void);

/* The line of the input that an error is about, from 1; 0 if none. */
guint scope_error_get_line (const GError *error);
void scope_error_set_line (GError *error, guint line);
