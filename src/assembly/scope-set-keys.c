/* Settings and edits name a set by its key. That is its first name, with "#2" or a higher number if
 * another set has that key already. An input remembers the keys of its sets, so they stay when
 * inputs are added, removed, renamed or put in another order.
 *
 * Splitting by direction replaces each set with two halves, which have keys of their own. Whichever
 * are not shown stay as latent sets, with the keys that they had or would get. */

#include "assembly/scope-assemble.h"

#include "core/sets/scope-operands.h"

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
  const ScopeInterpretation *result = scope_join_get_part (keying->join, index)->result;
  const ScopeDatasetInput *outcome = get_outcome (keying, index);
  ScopeSets *sets = keying->dataset->sets;

  for (guint s = 0; s < outcome->n_sets; s++)
    {
      const char *own_key = result->sets.is_one_list ? ""
                                                     : scope_sets_get (result->sets.family, s)->key;
      char *key = g_hash_table_lookup (outcome->keys, own_key);

      if (key == NULL)
        {
          key = make_key (keying, scope_sets_get (sets, outcome->first_set + s)->name);
          g_hash_table_insert (outcome->keys, g_strdup (own_key), key);
        }
      scope_sets_set_key (sets, outcome->first_set + s, key);
    }
}

/* `own_key` is its key within the input. If no key is remembered for that, its name is its key,
 * unless that is taken. */
static void
add_latent_set (Keying *keying, guint index, const char *own_key, ScopeLatentSet set)
{
  const char *known = g_hash_table_lookup (get_outcome (keying, index)->keys, own_key);

  if (known == NULL && g_hash_table_contains (keying->taken, set.name))
    return;

  set.key = g_strdup (known != NULL ? known : set.name);
  set.name = g_strdup (set.name);
  g_hash_table_add (keying->taken, set.key);
  g_array_append_val (scope_sets_get_latent (keying->dataset->sets), set);
}

/* The key within its input of a set with another name, which repeats as often as this one's. */
static char *
dup_own_key (const ScopeSet *set, const char *name)
{
  return g_strconcat (name, set->key + strlen (set->name), NULL);
}

static void
add_latent_half (Keying *keying, guint index, guint s, ScopeDirection direction)
{
  const ScopeInterpretation *result = scope_join_get_part (keying->join, index)->result;
  const ScopeSet *own = scope_sets_get (result->sets.family, s);
  guint whole = get_outcome (keying, index)->first_set + s;
  g_autofree char *own_name =
      scope_operands_dup_half_name (result->sets.is_one_list ? "" : own->name, direction);
  g_autofree char *own_key = dup_own_key (own, own_name);
  g_autofree char *name =
      scope_operands_dup_half_name (scope_sets_get (keying->dataset->sets, whole)->name, direction);

  add_latent_set (keying, index, own_key, (ScopeLatentSet){ name, NULL, whole, direction });
}

/* NULL unless the name is that of a half that goes up. */
static char *
dup_whole_name (const char *name)
{
  if (g_str_equal (name, "up"))
    return g_strdup ("");
  return g_str_has_suffix (name, " up") ? g_strndup (name, strlen (name) - strlen (" up")) : NULL;
}

static void
add_latent_whole (Keying *keying, guint index, guint s)
{
  const ScopeSet *own =
      scope_sets_get (scope_join_get_part (keying->join, index)->result->sets.family, s);
  guint half = get_outcome (keying, index)->first_set + s;
  g_autofree char *own_name = dup_whole_name (own->name);
  g_autofree char *own_key = own_name != NULL ? dup_own_key (own, own_name) : NULL;
  g_autofree char *name = dup_whole_name (scope_sets_get (keying->dataset->sets, half)->name);

  if (own_key != NULL && name != NULL)
    add_latent_set (keying, index, own_key, (ScopeLatentSet){ name, NULL, half });
}

static void
add_latent_sets (Keying *keying, guint index)
{
  const ScopeInput *input = keying->inputs->pdata[index];
  guint n_sets = get_outcome (keying, index)->n_sets;
  ScopeDirection only;

  if (n_sets == 0 || !input->reading->filters.has_directions)
    return;

  if (scope_settings_get_int (input->options, "by-direction"))
    {
      for (guint s = 0; s + 1 < n_sets; s += 2)
        add_latent_whole (keying, index, s);
      return;
    }

  /* A half whose rows were left out would pass for an empty one. */
  only = scope_settings_get_int (input->options, "direction");
  for (guint s = 0; s < n_sets; s++)
    for (ScopeDirection way = SCOPE_DIRECTION_UP; way <= SCOPE_DIRECTION_DOWN; way++)
      if (only == SCOPE_DIRECTION_NONE || only == way)
        add_latent_half (keying, index, s, way);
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
  for (guint i = 0; i < inputs->len; i++)
    add_latent_sets (&keying, oldest_first[i]);
}
