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
} ScopeCliOptions;

/* The arguments start with the command. A wrong call fails with a G_OPTION_ERROR; --help prints and
 * exits. */
ScopeCliOptions *scope_cli_options_new (char **arguments, GError **error);
void scope_cli_options_free (ScopeCliOptions *self);

char *scope_cli_options_dup_usage (void);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeCliOptions, scope_cli_options_free)
