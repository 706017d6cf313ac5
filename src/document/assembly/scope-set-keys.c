/* Settings and edits name a set by its key. That is its first name, with "#2" or a higher number if
 * another set has that key already. An input remembers the keys of its sets, so they stay when
 * inputs are added, removed, renamed or put in another order. */

#include "document/assembly/scope-assemble.h"

typedef struct
{
  ScopeDataset *dataset;
  const ScopeJoin *join;
  const GPtrArray *inputs;
  GHashTable *taken; /* the keys that belong to a set, shown or not */
  GHashTable *names; /* from the name of each set to the last number that was tried after it */
} Keying;

static ScopeDatasetInput *
get_outcome (const Keying *keying, guint index)
{
  return &g_array_index (keying->dataset->inputs, ScopeDatasetInput, index);
}

/* A document that was written by hand may give one key twice. Then the older input has it. */
static void
keep_known_keys (Keying *keying, guint index)
{
  const ScopeInput *input = keying->inputs->pdata[index];
  GHashTable *keys = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  GHashTableIter iter;
  const char *own_key;
  const char *key;

  get_outcome (keying, index)->keys = keys;
  if (input->keys == NULL)
    return;

  g_hash_table_iter_init (&iter, input->keys);
  while (g_hash_table_iter_next (&iter, (gpointer *) &own_key, (gpointer *) &key))
    if (g_hash_table_add (keying->taken, (gpointer) key))
      g_hash_table_insert (keys, g_strdup (own_key), g_strdup (key));
}

/* A key that is made up must not be the name of a later set. */
static char *
make_key (Keying *keying, const char *name)
{
  guint number = GPOINTER_TO_UINT (g_hash_table_lookup (keying->names, name));
  char *key = g_strdup (name);

  while (g_hash_table_contains (keying->taken, key) ||
         (!g_str_equal (key, name) && g_hash_table_contains (keying->names, key)))
    {
      g_free (key);
      number++;
      key = g_strdup_printf ("%s#%u", name, number);
    }

  g_hash_table_insert (keying->names, (gpointer) name, GUINT_TO_POINTER (number));
  g_hash_table_add (keying->taken, key);
  return key;
}

static void
give_keys (Keying *keying, guint index)
{
  const ScopeReading *result = scope_join_get_part (keying->join, index)->result;
  const ScopeDatasetInput *outcome = get_outcome (keying, index);
  ScopeSets *sets = keying->dataset->sets;

  for (guint s = 0; s < outcome->n_sets; s++)
    {
      const char *own_key = result->is_one_list ? "" : scope_sets_get (result->sets, s)->key;
      char *key = g_hash_table_lookup (outcome->keys, own_key);

      if (key == NULL)
        {
          key = make_key (keying, scope_sets_get (sets, outcome->first_set + s)->name);
          g_hash_table_insert (outcome->keys, g_strdup (own_key), key);
        }
      scope_sets_set_key (sets, outcome->first_set + s, key);
    }
}

static int
compare_ids (gconstpointer a, gconstpointer b, gpointer inputs)
{
  const ScopeInput *first = ((const GPtrArray *) inputs)->pdata[*(const guint *) a];
  const ScopeInput *second = ((const GPtrArray *) inputs)->pdata[*(const guint *) b];

  return SCOPE_COMPARE (first->id, second->id);
}

void
scope_assemble_set_keys (ScopeDataset *dataset, const ScopeJoin *join, const GPtrArray *inputs)
{
  g_autoptr (GHashTable) taken = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);
  g_autofree guint *oldest_first = scope_indices_new (inputs->len);
  Keying keying = { dataset, join, inputs, taken, names };

  for (guint s = 0; dataset->sets != NULL && s < scope_sets_get_count (dataset->sets); s++)
    g_hash_table_insert (names, scope_sets_get (dataset->sets, s)->name, GUINT_TO_POINTER (1));

  scope_indices_sort (oldest_first, inputs->len, compare_ids, inputs);
  for (guint i = 0; i < inputs->len; i++)
    keep_known_keys (&keying, oldest_first[i]);
  for (guint i = 0; i < inputs->len; i++)
    give_keys (&keying, oldest_first[i]);
}
