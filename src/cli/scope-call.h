#pragma once

#include "figure/scope-kinds.h"

/* A command line, understood. */
typedef struct
{
  const ScopeKind *kind; /* NULL for "info" */
  char **outputs;        /* or NULL */
  gboolean json;

  ScopeSettings *import;
  ScopeSettings *settings; /* NULL for "info" */
  ScopeSettings *export;
} ScopeCall;

/* The arguments start with the command. Fails on a wrong call; --help prints and exits. */
ScopeCall *scope_call_new (char **arguments, GError **error);
void scope_call_free (ScopeCall *self);

char *scope_call_dup_usage (void);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeCall, scope_call_free)
