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
  guint *of_product;
  gboolean *has_own_symbol; /* for each gene */
};

void
scope_genes_free (ScopeGenes *self)
{
  for (guint d = 0; d < N_DICTIONARIES; d++)
    {
      scope_names_unref (self->dictionaries[d].names);
      g_array_unref (self->dictionaries[d].genes);
    }
  g_free (self->of_product);
  g_free (self->has_own_symbol);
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
add_product (ScopeGenes *self, const ScopeAnnotations *annotations, guint product)
{
  const char *bare_id = scope_annotations_get_bare_id (annotations, product);
  const char *symbol = scope_names_get (annotations->symbols, product);
  g_auto (GStrv) synonyms = g_strsplit (scope_names_get (annotations->synonyms, product), "|", -1);
  guint namesake = look_up (self, SYMBOLS, symbol);

  /* Without ids of their own, two products that one symbol finds are two spellings of a gene. */
  guint gene = bare_id == NULL && namesake != SCOPE_NONE ? namesake : self->count++;

  self->of_product[product] = gene;
  if (bare_id != NULL)
    {
      enter (self, WHOLE_IDS, scope_names_get (annotations->products, product), gene);
      enter (self, IDS, bare_id, gene);
      enter (self, FOLDED, bare_id, gene);
    }

  if (namesake == SCOPE_NONE)
    namesake = gene;
  self->has_own_symbol[gene] = *symbol != '\0' && namesake == gene;
  enter (self, SYMBOLS, symbol, gene);
  enter (self, FOLDED, symbol, namesake);
  for (char **synonym = synonyms; *synonym != NULL; synonym++)
    enter (self, SYNONYMS, g_strstrip (*synonym), namesake);
}

typedef struct
{
  const ScopeNames *ids;
  const guint *weights;
} Ranking;

/* Ties go by id, so that the order of the lines makes no difference. */
static int
compare_products (gconstpointer a, gconstpointer b, gpointer data)
{
  const Ranking *ranking = data;
  guint first = *(const guint *) a;
  guint second = *(const guint *) b;

  if (ranking->weights[first] != ranking->weights[second])
    return SCOPE_COMPARE (ranking->weights[second], ranking->weights[first]);
  return strcmp (scope_names_get (ranking->ids, first), scope_names_get (ranking->ids, second));
}

/* Of guint: the chosen products, from the one with the most annotations that give a term down. */
static GArray *
rank_products (const ScopeProductChoice *choice)
{
  const ScopeAnnotations *annotations = choice->annotations;
  g_autofree guint *weights = g_new0 (guint, scope_names_get_count (annotations->products) + 1);
  GArray *products = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < annotations->items->len; i++)
    {
      const ScopeGeneAnnotation *item = &g_array_index (annotations->items, ScopeGeneAnnotation, i);

      if (scope_product_choice_judge (choice, item) != SCOPE_PRODUCT_GENE)
        continue;
      if (weights[item->product] == 0)
        {
          g_array_append_val (products, item->product);
          weights[item->product] = 1;
        }
      weights[item->product] += !item->negated && !scope_annotations_is_no_data (annotations, item);
    }

  g_array_sort_with_data (products, compare_products, &(Ranking){ annotations->products, weights });
  return products;
}

ScopeGenes *
scope_genes_new (const ScopeProductChoice *choice, gboolean merges_case)
{
  guint n_products = scope_names_get_count (choice->annotations->products);
  g_autoptr (GArray) ranked = rank_products (choice);
  ScopeGenes *self = g_new0 (ScopeGenes, 1);

  for (guint d = 0; d < N_DICTIONARIES; d++)
    {
      self->dictionaries[d] = (Dictionary){ scope_names_new (),
                                            g_array_new (FALSE, FALSE, sizeof (guint)) };
      if (merges_case)
        scope_names_ignore_case (self->dictionaries[d].names);
    }

  self->has_own_symbol = g_new0 (gboolean, n_products + 1);
  self->of_product = g_new (guint, n_products + 1);
  for (guint p = 0; p < n_products; p++)
    self->of_product[p] = SCOPE_NONE;
  for (guint i = 0; i < ranked->len; i++)
    add_product (self, choice->annotations, g_array_index (ranked, guint, i));
  return self;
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

guint
scope_genes_find_product (const ScopeGenes *self, guint product)
{
  return self->of_product[product];
}

gboolean
scope_genes_has_own_symbol (const ScopeGenes *self, guint gene)
{
  return self->has_own_symbol[gene];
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
