#pragma once

#include "core/data/scope-annotations.h"

/* The genes of some annotation files, numbered, and the names that they go by. */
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

ScopeGenes *scope_genes_new (void);
void scope_genes_free (ScopeGenes *self);

/* Returns the gene of each of the file's products, to be freed. A product that an earlier file has
 * under its id or its symbol is that gene. */
guint *scope_genes_add (ScopeGenes *self, const ScopeAnnotations *annotations);

guint scope_genes_get_count (const ScopeGenes *self);

/* Tries the ids, with or without their database, then the symbols, and then the synonyms that
 * belong to one symbol only. Of the products that share a symbol, it means the one with the most
 * annotations, so that no name counts twice. */
ScopeGeneMatch scope_genes_match (const ScopeGenes *self, const char *name, gboolean ignores_case);

/* The ids without their databases, and the symbols, each once. */
const ScopeNames *scope_genes_get_ids (const ScopeGenes *self);
const ScopeNames *scope_genes_get_symbols (const ScopeGenes *self);
