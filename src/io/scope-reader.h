#pragma once

#include "io/scope-source.h"

/* How well a probe finds that the content suits its reader. */
typedef enum
{
  SCOPE_SCORE_NONE,
  SCOPE_SCORE_LAST_RESORT,
  SCOPE_SCORE_WEAK,    /* the reading is unsure */
  SCOPE_SCORE_LIKELY,  /* it is unsure if another reader is as likely */
  SCOPE_SCORE_STRONG,  /* no later reader is asked */
  SCOPE_SCORE_CERTAIN, /* the content says what it is */
} ScopeScore;

/* One format. The table of them all is in scope-read.c. */
typedef struct
{
  const char *id;    /* for the reading's `read_as`, unless `read` has a closer word */
  const char *title; /* marked with N_() */
  ScopeFormat shape; /* the choice in the import options that asks for it, if any */

  /* A probe changes nothing. Without one, the reader must be asked for. */
  ScopeScore (*probe) (const ScopeSource *source);
  gboolean (*read) (ScopeSource *source, GError **error);

  /* If there is one, `read` finds sets to add to, and need not finish them. */
  const char *layout;

  ScopeRole role;    /* SCOPE_ROLE_AUTO stands for sets */
  gboolean is_plain; /* it is tried even if the "recipe" option is "none" */

  /* Runs before the probe, and may change the source; or NULL. */
  gboolean (*prepare) (ScopeSource *source, GError **error);
} ScopeReader;
