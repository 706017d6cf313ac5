#include "core/sets/scope-operands.h"

/* NULL for an operand that is a set. */
static ScopeLatentSet *
get_latent (const ScopeSets *sets, guint operand)
{
  if (operand < scope_sets_get_count (sets))
    return NULL;
  return &g_array_index (scope_sets_get_latent (sets), ScopeLatentSet,
                         operand - scope_sets_get_count (sets));
}

guint
scope_operands_get_count (const ScopeSets *sets)
{
  return scope_sets_get_count (sets) + scope_sets_get_latent (sets)->len;
}

const char *
scope_operands_get_key (const ScopeSets *sets, guint operand)
{
  const ScopeLatentSet *latent = get_latent (sets, operand);

  return latent != NULL ? latent->key : scope_sets_get (sets, operand)->key;
}

const char *
scope_operands_get_name (const ScopeSets *sets, guint operand)
{
  const ScopeLatentSet *latent = get_latent (sets, operand);

  return latent != NULL ? latent->name : scope_sets_get (sets, operand)->name;
}

guint
scope_operands_find_key (const ScopeSets *sets, const char *key)
{
  g_return_val_if_fail (sets != NULL && key != NULL, SCOPE_NONE);

  for (guint i = 0; i < scope_operands_get_count (sets); i++)
    if (g_str_equal (scope_operands_get_key (sets, i), key))
      return i;
  return SCOPE_NONE;
}

guint
scope_operands_find (const ScopeSets *sets, const char *text)
{
  guint found;

  g_return_val_if_fail (sets != NULL && text != NULL, SCOPE_NONE);

  found = scope_sets_find (sets, text);
  if (found == SCOPE_NONE)
    found = scope_operands_find_key (sets, text);
  for (guint i = 0; found == SCOPE_NONE && i < scope_operands_get_count (sets); i++)
    if (g_str_equal (scope_operands_get_name (sets, i), text))
      found = i;
  return found;
}

guint
scope_operands_find_half (const ScopeSets *sets, guint operand, ScopeDirection direction)
{
  const ScopeLatentSet *whole = get_latent (sets, operand);

  if (whole != NULL && whole->direction == SCOPE_DIRECTION_NONE)
    return direction == SCOPE_DIRECTION_UP ? whole->set : whole->set + 1;

  for (guint i = scope_sets_get_count (sets); i < scope_operands_get_count (sets); i++)
    if (get_latent (sets, i)->set == operand && get_latent (sets, i)->direction == direction)
      return i;
  return SCOPE_NONE;
}

/* With SCOPE_DIRECTION_NONE, all the members are flagged. */
static void
flag_set (const ScopeSet *set, ScopeDirection direction, gboolean *flags)
{
  for (guint i = 0; i < set->members->len; i++)
    if (direction == SCOPE_DIRECTION_NONE ||
        (set->directions != NULL && (g_array_index (set->directions, guint8, i) & direction) != 0))
      flags[g_array_index (set->members, guint, i)] = TRUE;
}

gboolean *
scope_operands_flag_members (const ScopeSets *sets, guint operand)
{
  const ScopeLatentSet *latent;
  gboolean *flags;

  g_return_val_if_fail (sets != NULL && operand < scope_operands_get_count (sets), NULL);

  latent = get_latent (sets, operand);
  flags = g_new0 (gboolean, scope_names_get_count (scope_sets_get_elements (sets)) + 1);
  if (latent == NULL)
    {
      flag_set (scope_sets_get (sets, operand), SCOPE_DIRECTION_NONE, flags);
      return flags;
    }

  flag_set (scope_sets_get (sets, latent->set), latent->direction, flags);
  if (latent->direction == SCOPE_DIRECTION_NONE)
    flag_set (scope_sets_get (sets, latent->set + 1), SCOPE_DIRECTION_NONE, flags);
  return flags;
}

void
scope_operands_rename (ScopeSets *sets, guint operand, const char *name)
{
  ScopeLatentSet *latent;

  g_return_if_fail (sets != NULL && name != NULL && operand < scope_operands_get_count (sets));

  latent = get_latent (sets, operand);
  if (latent == NULL)
    {
      scope_sets_rename (sets, operand, name);
      return;
    }

  g_free (latent->name);
  latent->name = g_strdup (name);
}

char *
scope_operands_dup_half_name (const char *whole, ScopeDirection direction)
{
  g_return_val_if_fail (whole != NULL, NULL);

  return g_strconcat (whole, *whole != '\0' ? " " : "",
                      direction == SCOPE_DIRECTION_UP ? "up" : "down", NULL);
}
