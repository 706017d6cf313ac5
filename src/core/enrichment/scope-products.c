#include "core/enrichment/scope-products.h"

#include "core/sets/scope-ids.h"

/* A rarer kind of id would hardly move a p-value. */
#define LEAST_SHARE 0.05

/* Genes are hardly named if the sets should have at least so many of them, and have under a tenth
 * of that. */
#define LEAST_EXPECTED 3
#define SHORTFALL 10

gboolean
scope_genes_are_hardly_named (double n_named, double n_expected)
{
  return n_expected >= LEAST_EXPECTED && SHORTFALL * n_named < n_expected;
}

static guint
find_name (const ScopeNames *elements, const char *name, gboolean is_exact)
{
  guint element = scope_names_find (elements, name);

  return element != SCOPE_NONE && is_exact &&
                 !g_str_equal (scope_names_get (elements, element), name)
             ? SCOPE_NONE
             : element;
}

/* For each product, the element that has its id or its symbol; or SCOPE_NONE. Only the exact
 * spelling tells the symbols of one species from those of another. */
static guint *
find_elements (const ScopeAnnotations *annotations, const ScopeNames *elements, gboolean is_exact)
{
  guint n_products = scope_names_get_count (annotations->products);
  guint *found = g_new (guint, n_products + 1);

  for (guint p = 0; p < n_products; p++)
    {
      const char *bare_id = scope_annotations_get_bare_id (annotations, p);

      found[p] = find_name (elements, scope_names_get (annotations->symbols, p), is_exact);
      if (found[p] == SCOPE_NONE && bare_id != NULL)
        found[p] = find_name (elements, bare_id, is_exact);
      if (found[p] == SCOPE_NONE && bare_id != NULL)
        found[p] = find_name (elements, scope_names_get (annotations->products, p), is_exact);
    }

  return found;
}

static ScopeNames *
dup_in_any_case (const ScopeNames *names)
{
  ScopeNames *copy = scope_names_new ();

  scope_names_ignore_case (copy);
  g_free (scope_names_merge (copy, names));
  return copy;
}

static int
compare_pairs (gconstpointer a, gconstpointer b)
{
  return SCOPE_COMPARE (*(const guint64 *) a, *(const guint64 *) b);
}

/* For each species, how many different elements it has. */
static guint *
count_by_species (const ScopeAnnotations *annotations, const guint *elements)
{
  guint *counts = g_new0 (guint, scope_names_get_count (annotations->species));
  g_autoptr (GArray) pairs = g_array_new (FALSE, FALSE, sizeof (guint64));

  for (guint i = 0; i < annotations->items->len; i++)
    {
      const ScopeGeneAnnotation *item = &g_array_index (annotations->items, ScopeGeneAnnotation, i);
      guint64 pair = (guint64) item->species << 32 | elements[item->product];

      if (elements[item->product] != SCOPE_NONE && !item->is_of_complex &&
          (pairs->len == 0 || g_array_index (pairs, guint64, pairs->len - 1) != pair))
        g_array_append_val (pairs, pair);
    }

  g_array_sort (pairs, compare_pairs);
  for (guint i = 0; i < pairs->len; i++)
    if (i == 0 || g_array_index (pairs, guint64, i) != g_array_index (pairs, guint64, i - 1))
      counts[g_array_index (pairs, guint64, i) >> 32]++;
  return counts;
}

/* Ties go to the species that has more of them in any letter case, and then by name. */
static guint
choose_species (const ScopeAnnotations *annotations, const guint *exact, const guint *loose)
{
  g_autoptr (GPtrArray) names = scope_annotations_list_species (annotations);
  g_autofree guint *n_exact = names->len > 1 ? count_by_species (annotations, exact) : NULL;
  g_autofree guint *n_loose = names->len > 1 ? count_by_species (annotations, loose) : NULL;
  guint best = 0;

  for (guint i = 0; i < names->len; i++)
    {
      guint species = scope_names_find (annotations->species, names->pdata[i]);

      if (i == 0 || n_exact[species] > n_exact[best] ||
          (n_exact[species] == n_exact[best] && n_loose[species] > n_loose[best]))
        best = species;
    }

  return best;
}

/* A product's database; or without one, the form of its name. The letters of an Ensembl id also
 * tell its species. */
static char *
dup_kind (const ScopeAnnotations *annotations, guint product)
{
  const char *id = scope_names_get (annotations->products, product);
  const char *bare_id = scope_annotations_get_bare_id (annotations, product);
  ScopeIdKind kind = scope_id_classify (id);

  if (bare_id != NULL)
    return g_strndup (id, bare_id - id);
  return kind == SCOPE_ID_ENSEMBL ? g_strndup (id, strcspn (id, "0123456789"))
                                  : g_strdup (scope_id_kind_describe (kind));
}

typedef struct
{
  double n_products;
  double n_named; /* by the sets */
} Tally;

static gboolean
is_hardly_used (Tally kind, Tally all)
{
  double share = kind.n_products / all.n_products;

  return share >= LEAST_SHARE && scope_genes_are_hardly_named (kind.n_named, share * all.n_named);
}

static void
flag_other_kinds (ScopeProductChoice *self, const guint *elements)
{
  const ScopeAnnotations *annotations = self->annotations;
  guint n_products = scope_names_get_count (annotations->products);
  g_autoptr (ScopeNames) names = scope_names_new ();
  g_autoptr (GArray) tallies = g_array_new (FALSE, TRUE, sizeof (Tally));
  g_autofree guint *kinds = g_new0 (guint, n_products + 1); /* plus 1; 0 if it is no gene */
  Tally all = { 0 };

  for (guint i = 0; i < annotations->items->len; i++)
    {
      const ScopeGeneAnnotation *item = &g_array_index (annotations->items, ScopeGeneAnnotation, i);
      gboolean is_named = elements[item->product] != SCOPE_NONE;
      g_autofree char *name = NULL;
      guint kind;

      if (kinds[item->product] != 0 ||
          scope_product_choice_judge (self, item) != SCOPE_PRODUCT_GENE)
        continue;

      name = dup_kind (annotations, item->product);
      kind = scope_names_intern (names, name);
      kinds[item->product] = kind + 1;
      g_array_set_size (tallies, scope_names_get_count (names));
      g_array_index (tallies, Tally, kind).n_products++;
      g_array_index (tallies, Tally, kind).n_named += is_named;
      all.n_products++;
      all.n_named += is_named;
    }

  for (guint p = 0; p < n_products; p++)
    {
      self->is_other_kind[p] = kinds[p] != 0 &&
                               is_hardly_used (g_array_index (tallies, Tally, kinds[p] - 1), all);
      if (self->is_other_kind[p] && self->other_kind == NULL)
        self->other_kind = scope_names_get (annotations->products, p);
    }
}

ScopeProductChoice *
scope_product_choice_new (const ScopeAnnotations *annotations,
                          const ScopeNames *elements,
                          gboolean ignores_case,
                          gboolean has_background)
{
  ScopeProductChoice *self = g_new0 (ScopeProductChoice, 1);
  g_autoptr (ScopeNames) in_any_case = ignores_case ? dup_in_any_case (elements) : NULL;
  g_autofree guint *exact = find_elements (annotations, elements, TRUE);
  g_autofree guint *loose = find_elements (annotations, ignores_case ? in_any_case : elements,
                                           FALSE);

  self->annotations = annotations;
  self->is_other_kind = g_new0 (gboolean, scope_names_get_count (annotations->products) + 1);
  self->species = choose_species (annotations, exact, loose);
  if (!has_background)
    flag_other_kinds (self, loose);
  return self;
}

void
scope_product_choice_free (ScopeProductChoice *self)
{
  g_free (self->is_other_kind);
  g_free (self);
}
