#include "core/sets/scope-identity.h"

#include "core/sets/scope-ids.h"

ScopeIdentity
scope_identity_combine (ScopeIdentity self, ScopeIdentity other)
{
  return (ScopeIdentity){ .merges_case = self.merges_case || other.merges_case,
                          .ignores_versions = self.ignores_versions || other.ignores_versions };
}

gboolean
scope_identity_is_exact (ScopeIdentity self)
{
  return !self.merges_case && !self.ignores_versions;
}

ScopeNames *
scope_identity_new_names (ScopeIdentity self)
{
  ScopeNames *names = scope_names_new ();

  if (self.merges_case)
    scope_names_ignore_case (names);
  return names;
}

ScopeSets *
scope_identity_new_sets (ScopeIdentity self)
{
  g_autoptr (ScopeNames) elements = scope_identity_new_names (self);

  return scope_sets_new_sharing (elements);
}

/* Returns NULL if the element is spelled as the name is. */
static char *
dup_spelling (ScopeIdentity self, const char *name)
{
  gsize length = self.ignores_versions ? scope_id_measure_unversioned (name) : 0;

  return length > 0 ? g_strndup (name, length) : NULL;
}

guint
scope_identity_find (ScopeIdentity self, const ScopeNames *elements, const char *name)
{
  g_autofree char *spelling = NULL;

  g_return_val_if_fail (elements != NULL && name != NULL, SCOPE_NONE);

  spelling = dup_spelling (self, name);
  return scope_names_find (elements, spelling != NULL ? spelling : name);
}

guint *
scope_identity_merge (ScopeIdentity self, ScopeNames *elements, const ScopeNames *names)
{
  guint *numbers;

  g_return_val_if_fail (elements != NULL && names != NULL, NULL);

  if (elements == names)
    return scope_indices_new (scope_names_get_count (names));
  if (!self.ignores_versions)
    return scope_names_merge (elements, names);

  numbers = g_new (guint, scope_names_get_count (names) + 1);
  for (guint n = 0; n < scope_names_get_count (names); n++)
    {
      const char *name = scope_names_get (names, n);
      g_autofree char *spelling = dup_spelling (self, name);

      /* A name that was made up for one row stays apart from any other. */
      if (scope_names_find (names, name) != n)
        numbers[n] = scope_names_append (elements, name);
      else
        numbers[n] = scope_names_intern (elements, spelling != NULL ? spelling : name);
    }

  return numbers;
}
