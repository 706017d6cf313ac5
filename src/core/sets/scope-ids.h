#pragma once

#include "core/sets/scope-names.h"

/* What can be told of the ids of genes and proteins from their spelling. */

typedef enum
{
  SCOPE_ID_NAME,
  SCOPE_ID_NUMBER,
  SCOPE_ID_ENSEMBL,
  SCOPE_ID_REFSEQ,
  SCOPE_ID_UNIPROT,
  SCOPE_ID_PROBE,
} ScopeIdKind;

typedef struct
{
  ScopeIdKind kind;
  const char *example; /* borrowed from the names */
} ScopeIdUsage;

/* The length of an id without its version, as of ENSG00000141510.18 or NM_000546.6; or 0 if it has
 * none. */
gsize scope_id_measure_unversioned (const char *id);

ScopeIdKind scope_id_classify (const char *id);

/* Finds the commonest kind in a sample of some names, which must be at least one. Returns whether
 * nine in ten are of it. */
gboolean scope_id_usage_find (ScopeIdUsage *self,
                              const ScopeNames *names,
                              const guint *numbers,
                              guint n_numbers);

/* Whether ids of the two could ever be the same. */
gboolean scope_id_usages_are_alike (const ScopeIdUsage *a, const ScopeIdUsage *b);

/* Translated, as in "Ensembl ids". */
const char *scope_id_kind_describe (ScopeIdKind kind);
