#pragma once

#include "document/scope-document.h"

/* A command line, understood. */
typedef struct
{
  const ScopeKind *kind; /* NULL for "info", and for "export" until the data is read */
  gboolean exports;      /* whichever figure the document has in front, or suits the data */
  char **outputs;        /* or NULL */
  gboolean json;

  ScopeDocument *document;
  ScopeSettings *export;
} ScopeCall;

/* The arguments start with the command. A wrong call fails with a G_OPTION_ERROR; --help prints and
 * exits. */
ScopeCall *scope_call_new (char **arguments, GError **error);
void scope_call_free (ScopeCall *self);

char *scope_call_dup_usage (void);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeCall, scope_call_free)
