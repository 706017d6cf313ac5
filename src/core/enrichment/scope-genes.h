#pragma once

#include "core/enrichment/scope-products.h"

/* The genes of a file of annotations, numbered, and the names that they go by. */
typedef struct _ScopeGenes ScopeGenes;

typedef enum
{
  SCOPE_MATCH_NONE,
  SCOPE_MATCH_ID,
  SCOPE_MATCH_SYMBOL,
  SCOPE_MATCH_CASE, /* an id or a symbol in other letter case */
  SCOPE_MATCH_SYNONYM,
} ScopeMatchKind;

typedef struct
{
  guint gene; /* or SCOPE_NONE */
  ScopeMatchKind kind;
} ScopeGeneMatch;

/* Of the products that are chosen. With `merges_case`, letter case counts nowhere. */
ScopeGenes *scope_genes_new (const ScopeProductChoice *choice, gboolean merges_case);
void scope_genes_free (ScopeGenes *self);

/* SCOPE_NONE for a product that is not chosen. */
guint scope_genes_find_product (const ScopeGenes *self, guint product);

/* Whether a gene has a symbol that means it, and not another product. */
gboolean scope_genes_has_own_symbol (const ScopeGenes *self, guint gene);

guint scope_genes_get_count (const ScopeGenes *self);

/* Tries the ids, with or without their database, then the symbols, and then the synonyms that
 * belong to one symbol only. Of the products that share a symbol, it means the one with the most
 * annotations, so that no name counts twice. */
ScopeGeneMatch scope_genes_match (const ScopeGenes *self, const char *name, gboolean ignores_case);

/* The ids without their databases, and the symbols, each once. */
const ScopeNames *scope_genes_get_ids (const ScopeGenes *self);
const ScopeNames *scope_genes_get_symbols (const ScopeGenes *self);
