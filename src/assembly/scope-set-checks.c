#include "assembly/scope-set-checks.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"

/* As spreadsheets in several languages write SEPT2 or MARCH1 back. */
#define MONTH                                                                                        \
  "(jan|f[eé][bv]|m(a|ä|ae)r|mrz|a[pvb]r|ma[iy]|ju[in]?[nl]|a[ou]?[uû]|se[pt]|o[ck]t|nov|d[eé][" \
  "cz])[a-zé]*\\.?"
#define DATE                                                                                       \
  "^([0-9]{1,2}[-. /]+" MONTH "([-. /][0-9]{2,4})?|" MONTH                                         \
  "[-.][0-9]{2}|[0-9]{4}-[0-9]{2}-[0-9]{2}( 00:00:00)?|[0-9]{1,2}[./][0-9]{1,2}[./][0-9]{4})$"

void
scope_check_set_names (const ScopeSets *sets,
                       const ScopeAttributes *attributes,
                       ScopeDiagnostics *diagnostics)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  g_auto (ScopeWarningGroup) shared = { 0 };

  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    {
      const ScopeSet *set = scope_sets_get (sets, s);
      gboolean is_first = g_hash_table_add (seen, set->name);

      if (!is_first && scope_attributes_get_set (attributes, s)->category == NULL)
        scope_warning_group_add (&shared, 0, "%s", set->name);
    }

  scope_diagnostics_warn_of (diagnostics, &shared,
                             _ ("sets with the name of an earlier one, which were kept apart"));
}

static void
warn_of_loose_elements (const ScopeSets *sets, ScopeDiagnostics *diagnostics)
{
  const ScopeNames *elements = scope_sets_get_elements (sets);
  g_autofree gboolean *used = NULL;
  g_auto (ScopeWarningGroup) loose = { 0 };

  if (scope_sets_count_loose (sets) == 0)
    return;

  used = scope_sets_flag_members (sets);
  for (guint e = 0; e < scope_names_get_count (elements); e++)
    if (!used[e])
      scope_warning_group_add (&loose, 0, "%s", scope_names_get (elements, e));

  scope_diagnostics_warn_of (diagnostics, &loose, _ ("elements in no set"));
}

static gboolean
is_upper_ascii (const char *name)
{
  for (; *name != '\0'; name++)
    if (g_ascii_islower (*name) || (guchar) *name >= 0x80)
      return FALSE;
  return TRUE;
}

/* With no-break spaces and wide letters in their usual forms. */
static char *
dup_capitals (const char *name)
{
  g_autofree char *plain = NULL;

  if (g_str_is_ascii (name))
    return g_ascii_strup (name, -1);

  plain = g_utf8_normalize (name, -1, G_NORMALIZE_NFKC);
  return g_utf8_strup (plain, -1);
}

/* Most names are all capitals, and need no second table. */
static void
find_other_spellings (const ScopeNames *names, ScopeWarningGroup *cases)
{
  g_autoptr (ScopeNames) seen = scope_names_new ();
  g_autoptr (GArray) firsts = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint n = 0; n < scope_names_get_count (names); n++)
    {
      const char *name = scope_names_get (names, n);
      g_autofree char *upper = is_upper_ascii (name) ? NULL : dup_capitals (name);
      guint twin = upper != NULL ? scope_names_find (names, upper) : n;

      if (twin == SCOPE_NONE && scope_names_intern (seen, upper) == firsts->len)
        g_array_append_val (firsts, n);
      else if (twin == SCOPE_NONE)
        twin = g_array_index (firsts, guint, scope_names_find (seen, upper));

      if (twin != SCOPE_NONE && twin != n && !g_str_equal (name, scope_names_get (names, twin)))
        scope_warning_group_add (cases, 0, "%s/%s", name, scope_names_get (names, twin));
    }
}

static void
warn_of_letter_case (const ScopeSets *sets, ScopeDiagnostics *diagnostics)
{
  g_autoptr (ScopeNames) set_names = scope_names_new ();
  const ScopeNames *elements = scope_sets_get_elements (sets);
  guint n_merged = scope_names_count_merged (elements);
  g_auto (ScopeWarningGroup) twins = { 0 };
  ScopeDiagnostic *warning;
  gboolean can_merge;

  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    scope_names_intern (set_names, scope_sets_get (sets, s)->name);

  find_other_spellings (elements, &twins);
  can_merge = twins.count > 0 && !scope_names_ignores_case (elements);
  find_other_spellings (set_names, &twins);
  warning = scope_diagnostics_warn_of (
      diagnostics, &twins,
      _ ("names that differ only in letter case or invisibly, and were not merged"));
  if (can_merge)
    scope_diagnostic_offer (warning, "merge-case", "true");

  if (n_merged > 0)
    scope_diagnostics_warn (diagnostics, 0,
                            ngettext ("%s name was merged with another in a different letter case",
                                      "%s names were merged with others in a different letter case",
                                      n_merged),
                            scope_format_size (n_merged).text);
}

static void
warn_of_dates (const ScopeSets *sets, ScopeDiagnostics *diagnostics)
{
  const ScopeNames *elements = scope_sets_get_elements (sets);
  g_autoptr (GRegex) date = NULL;
  g_auto (ScopeWarningGroup) dates = { 0 };

  for (guint e = 0; e < scope_names_get_count (elements); e++)
    {
      const char *name = scope_names_get (elements, e);

      if (strpbrk (name, "-./") == NULL || strlen (name) > 20)
        continue;
      if (date == NULL)
        date = g_regex_new (DATE, G_REGEX_CASELESS, 0, NULL);
      if (g_regex_match (date, name, 0, NULL))
        scope_warning_group_add (&dates, 0, "%s", name);
    }

  /* If most are dates, they are meant to be. */
  if (2 * dates.count <= scope_names_get_count (elements))
    scope_diagnostics_warn_of (
        diagnostics, &dates, _ ("names that a spreadsheet may have turned from genes into dates"));
}

void
scope_check_sets (const ScopeSets *sets, ScopeDiagnostics *diagnostics)
{
  if (!scope_sets_have_members (sets))
    return;

  warn_of_loose_elements (sets, diagnostics);
  warn_of_letter_case (sets, diagnostics);
  warn_of_dates (sets, diagnostics);
}
