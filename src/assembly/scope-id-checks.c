/* Sets overlap only where they spell their members alike. These are the usual ways not to. */

#include "assembly/scope-id-checks.h"

#include <glib/gi18n.h>

#define SAMPLED_SETS 200

/* In a large family, a few symbols of some small set will look like ids by chance. */
#define FEW_SETS 20
#define FEWEST_MEMBERS 3
#define FEWEST_MEMBERS_AMONG_MANY 20

void
scope_check_id_kinds (const ScopeSets *sets, ScopeDiagnostics *diagnostics)
{
  guint n_sets = scope_sets_get_count (sets);
  guint fewest = n_sets > FEW_SETS ? FEWEST_MEMBERS_AMONG_MANY : FEWEST_MEMBERS;
  const ScopeSet *first_set = NULL;
  ScopeIdUsage first = { 0 };

  if (n_sets < 2 || !scope_sets_have_members (sets))
    return;

  for (guint i = 0; i < MIN (n_sets, SAMPLED_SETS); i++)
    {
      /* In a large family the last set is looked at too, as it may come from another file. */
      const ScopeSet *set = scope_sets_get (sets, i + 1 < SAMPLED_SETS ? i : n_sets - 1);
      ScopeIdUsage usage;

      if (set->members->len < fewest ||
          !scope_id_usage_find (&usage, scope_sets_get_elements (sets),
                                (gpointer) set->members->data, set->members->len))
        continue;
      if (first_set == NULL)
        {
          first_set = set;
          first = usage;
        }
      if (!scope_id_usages_are_alike (&first, &usage))
        {
          scope_diagnostics_warn (
              diagnostics, 0,
              _ ("the sets use different kinds of id, which never match: “%s” has "
                 "%s, such as %s, and “%s” has %s, such as %s"),
              first_set->name, scope_id_kind_describe (first.kind), first.example, set->name,
              scope_id_kind_describe (usage.kind), usage.example);
          return;
        }
    }
}

gboolean
scope_check_id_versions (const ScopeSets *sets, ScopeDiagnostics *diagnostics)
{
  const ScopeNames *elements = scope_sets_get_elements (sets);
  g_autoptr (ScopeNames) stems = scope_names_new ();
  g_autoptr (GPtrArray) firsts = g_ptr_array_new ();
  g_autoptr (GString) stem = g_string_new (NULL);
  g_auto (ScopeWarningGroup) twins = { 0 };

  for (guint e = 0; e < scope_names_get_count (elements); e++)
    {
      const char *id = scope_names_get (elements, e);
      gsize length = scope_id_measure_unversioned (id);
      guint number;

      if (length == 0)
        continue;

      g_string_append_len (g_string_truncate (stem, 0), id, (gssize) length);
      number = scope_names_intern (stems, stem->str);
      if (number < firsts->len)
        scope_warning_group_add (&twins, 0, "%s/%s", (const char *) firsts->pdata[number], id);
      else if (scope_names_find (elements, stem->str) != SCOPE_NONE)
        scope_warning_group_add (&twins, 0, "%s/%s", stem->str, id);
      if (number == firsts->len)
        g_ptr_array_add (firsts, (gpointer) id);
    }

  scope_diagnostic_offer (scope_diagnostics_warn_of (diagnostics, &twins,
                                                     _ ("ids that differ only by a version")),
                          "ignore-versions", "true");
  return twins.count > 0;
}

/* Returns the name of a chromosome in one file that the other has only with "chr" before it. */
static const char *
find_bare_twin (const ScopeNames *bare, const ScopeNames *prefixed)
{
  for (guint c = 0; c < scope_names_get_count (bare); c++)
    {
      const char *name = scope_names_get (bare, c);
      g_autofree char *small = g_strconcat ("chr", name, NULL);
      g_autofree char *capital = g_strconcat ("Chr", name, NULL);

      if (scope_names_find (prefixed, name) == SCOPE_NONE &&
          (scope_names_find (prefixed, small) != SCOPE_NONE ||
           scope_names_find (prefixed, capital) != SCOPE_NONE))
        return name;
    }

  return NULL;
}

void
scope_check_chromosomes (const GPtrArray *readings, ScopeDiagnostics *diagnostics)
{
  for (guint i = 0; i < readings->len; i++)
    for (guint j = 0; j < readings->len; j++)
      {
        const ScopeReading *bare = readings->pdata[i];
        const ScopeReading *prefixed = readings->pdata[j];
        const char *name = i != j ? find_bare_twin (bare->chromosomes, prefixed->chromosomes)
                                  : NULL;

        if (name != NULL)
          {
            scope_diagnostics_warn (diagnostics, 0,
                                    _ ("%s says “chr%s” where %s says “%s”, so nothing on such "
                                       "chromosomes can overlap"),
                                    prefixed->name, name, bare->name, name);
            return;
          }
      }
}
