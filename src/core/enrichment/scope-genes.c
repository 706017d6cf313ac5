#include "core/enrichment/scope-genes.h"

#include <string.h>

typedef struct
{
  ScopeNames *names;
  GArray *genes; /* of guint, for each name; SCOPE_NONE if it is ambiguous */
} Dictionary;

enum
{
  WHOLE_IDS,
  IDS,
  SYMBOLS,
  FOLDED,
  SYNONYMS,
  N_DICTIONARIES,
};

struct _ScopeGenes
{
  Dictionary dictionaries[N_DICTIONARIES];
  guint count;
};

ScopeGenes *
scope_genes_new (void)
{
  ScopeGenes *self = g_new0 (ScopeGenes, 1);

  for (guint d = 0; d < N_DICTIONARIES; d++)
    self->dictionaries[d] = (Dictionary){ scope_names_new (),
                                          g_array_new (FALSE, FALSE, sizeof (guint)) };

  return self;
}

void
scope_genes_free (ScopeGenes *self)
{
  for (guint d = 0; d < N_DICTIONARIES; d++)
    {
      scope_names_unref (self->dictionaries[d].names);
      g_array_unref (self->dictionaries[d].genes);
    }
  g_free (self);
}

static guint
look_up (const ScopeGenes *self, guint which, const char *name)
{
  const Dictionary *dictionary = &self->dictionaries[which];
  g_autofree char *folded = which == FOLDED ? g_ascii_strdown (name, -1) : NULL;
  guint entry = scope_names_find (dictionary->names, folded != NULL ? folded : name);

  return entry != SCOPE_NONE ? g_array_index (dictionary->genes, guint, entry) : SCOPE_NONE;
}

/* A symbol stays with its first gene. Any other name that two genes have means neither. */
static void
enter (ScopeGenes *self, guint which, const char *name, guint gene)
{
  Dictionary *dictionary = &self->dictionaries[which];
  g_autofree char *folded = which == FOLDED ? g_ascii_strdown (name, -1) : NULL;
  guint entry;

  if (*name == '\0')
    return;

  entry = scope_names_intern (dictionary->names, folded != NULL ? folded : name);
  if (entry == dictionary->genes->len)
    g_array_append_val (dictionary->genes, gene);
  else if (which != SYMBOLS && g_array_index (dictionary->genes, guint, entry) != gene)
    g_array_index (dictionary->genes, guint, entry) = SCOPE_NONE;
}

static void
enter_product (ScopeGenes *self, const ScopeAnnotations *annotations, guint product, guint gene)
{
  const char *id = scope_names_get (annotations->products, product);
  const char *symbol = scope_names_get (annotations->symbols, product);
  g_auto (GStrv) synonyms = g_strsplit (scope_names_get (annotations->synonyms, product), "|", -1);
  guint namesake;

  /* A map has one name for a gene, which stands here as both id and symbol. */
  if (!g_str_equal (id, symbol) && strchr (id, ':') != NULL)
    {
      enter (self, WHOLE_IDS, id, gene);
      enter (self, IDS, strchr (id, ':') + 1, gene);
      enter (self, FOLDED, strchr (id, ':') + 1, gene);
    }

  enter (self, SYMBOLS, symbol, gene);
  namesake = *symbol != '\0' ? look_up (self, SYMBOLS, symbol) : gene;
  enter (self, FOLDED, symbol, namesake);
  for (char **synonym = synonyms; *synonym != NULL; synonym++)
    enter (self, SYNONYMS, g_strstrip (*synonym), namesake);
}

/* The products, from the one with the most annotations down. */
static guint *
rank_products (const ScopeAnnotations *annotations)
{
  guint n_products = scope_names_get_count (annotations->products);
  g_autofree double *keys = g_new0 (double, n_products + 1);
  guint *products = scope_indices_new (n_products);

  for (guint i = 0; i < annotations->items->len; i++)
    keys[g_array_index (annotations->items, ScopeGeneAnnotation, i).product]--;
  scope_indices_sort (products, n_products, scope_indices_compare_keys, keys);
  return products;
}

static ScopeGeneMatch
match_exactly (const ScopeGenes *self, const char *name)
{
  for (guint which = WHOLE_IDS; which <= SYMBOLS; which++)
    {
      guint gene = look_up (self, which, name);

      if (gene != SCOPE_NONE)
        return (ScopeGeneMatch){ gene, which == SYMBOLS ? SCOPE_MATCH_SYMBOL : SCOPE_MATCH_ID };
    }

  return (ScopeGeneMatch){ SCOPE_NONE, SCOPE_MATCH_NONE };
}

guint *
scope_genes_add (ScopeGenes *self, const ScopeAnnotations *annotations)
{
  guint n_products = scope_names_get_count (annotations->products);
  g_autofree guint *ranked = rank_products (annotations);
  guint *genes = g_new0 (guint, n_products + 1);

  for (guint p = 0; p < n_products; p++)
    {
      genes[p] = match_exactly (self, scope_names_get (annotations->products, p)).gene;
      if (genes[p] == SCOPE_NONE)
        genes[p] = match_exactly (self, scope_names_get (annotations->symbols, p)).gene;
      if (genes[p] == SCOPE_NONE)
        genes[p] = self->count++;
    }

  for (guint i = 0; i < n_products; i++)
    enter_product (self, annotations, ranked[i], genes[ranked[i]]);
  return genes;
}

guint
scope_genes_get_count (const ScopeGenes *self)
{
  return self->count;
}

ScopeGeneMatch
scope_genes_match (const ScopeGenes *self, const char *name, gboolean ignores_case)
{
  ScopeGeneMatch match = match_exactly (self, name);

  if (match.gene == SCOPE_NONE && ignores_case)
    match = (ScopeGeneMatch){ look_up (self, FOLDED, name), SCOPE_MATCH_CASE };
  if (match.gene == SCOPE_NONE)
    match = (ScopeGeneMatch){ look_up (self, SYNONYMS, name), SCOPE_MATCH_SYNONYM };
  if (match.gene == SCOPE_NONE)
    match.kind = SCOPE_MATCH_NONE;
  return match;
}

const ScopeNames *
scope_genes_get_ids (const ScopeGenes *self)
{
  return self->dictionaries[IDS].names;
}

const ScopeNames *
scope_genes_get_symbols (const ScopeGenes *self)
{
  return self->dictionaries[SYMBOLS].names;
}
