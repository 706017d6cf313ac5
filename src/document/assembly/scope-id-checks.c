/* Sets overlap only where they spell their members alike. These are the usual ways not to. */

#include "document/assembly/scope-id-checks.h"

#include <glib/gi18n.h>

#define DIGITS "0123456789"
#define CAPITALS "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define SAMPLED_SETS 200
#define SAMPLED_MEMBERS 40

/* In a large family, a few symbols of some small set will look like ids by chance. */
#define FEW_SETS 20
#define FEWEST_MEMBERS 3
#define FEWEST_MEMBERS_AMONG_MANY 20

/* A shorter prefix would take in symbols such as AC012345.1 and AC012345.2, which are two genes. */
#define SHORTEST_PREFIX 3
#define FEWEST_DIGITS 5

#define UNIPROT "^([OPQ][0-9][A-Z0-9]{3}[0-9]|[A-NR-Z][0-9]([A-Z][A-Z0-9]{2}[0-9]){1,2})(-[0-9]+)?$"

typedef enum
{
  KIND_NAME,
  KIND_NUMBER,
  KIND_ENSEMBL,
  KIND_REFSEQ,
  KIND_UNIPROT,
  KIND_PROBE,
} Kind;

typedef struct
{
  Kind kind;
  const char *example;
  const char *set;
} Usage;

gsize
scope_id_measure_unversioned (const char *id)
{
  const char *dot = strrchr (id, '.');
  gsize n_letters = dot != NULL ? strspn (id, CAPITALS "_") : 0;
  gsize n_digits = n_letters >= SHORTEST_PREFIX ? strspn (id + n_letters, DIGITS) : 0;

  if (n_digits < FEWEST_DIGITS || id + n_letters + n_digits != dot || dot[1] == '\0' ||
      dot[1 + strspn (dot + 1, DIGITS)] != '\0')
    return 0;
  return dot - id;
}

static Kind
classify (const char *id, const GRegex *uniprot)
{
  gsize n_letters = strspn (id, CAPITALS);

  if (id[strspn (id, DIGITS)] == '\0')
    return KIND_NUMBER;
  if (g_str_has_prefix (id, "ENS") && strspn (id + n_letters, DIGITS) > FEWEST_DIGITS)
    return KIND_ENSEMBL;
  if (n_letters == 2 && strchr ("NXYW", *id) != NULL && id[2] == '_' &&
      strspn (id + 3, DIGITS) >= FEWEST_DIGITS)
    return KIND_REFSEQ;
  if (g_str_has_suffix (id, "_at") || g_str_has_prefix (id, "ILMN_"))
    return KIND_PROBE;
  return g_regex_match (uniprot, id, 0, NULL) ? KIND_UNIPROT : KIND_NAME;
}

/* The letters of an Ensembl id tell its species, and whether it is of a gene or a transcript. */
static gboolean
are_alike (const Usage *a, const Usage *b)
{
  return a->kind == b->kind &&
         (a->kind != KIND_ENSEMBL ||
          (strspn (a->example, CAPITALS) == strspn (b->example, CAPITALS) &&
           strncmp (a->example, b->example, strspn (a->example, CAPITALS)) == 0));
}

/* Returns FALSE unless nine in ten of the set's members are of one kind. */
static gboolean
find_usage (const ScopeSets *sets, const ScopeSet *set, const GRegex *uniprot, Usage *usage)
{
  Usage sample[SAMPLED_MEMBERS];
  guint n = MIN (set->members->len, SAMPLED_MEMBERS);

  if (n < (scope_sets_get_count (sets) > FEW_SETS ? FEWEST_MEMBERS_AMONG_MANY : FEWEST_MEMBERS))
    return FALSE;

  for (guint i = 0; i < n; i++)
    {
      guint element = g_array_index (set->members, guint, (gsize) i * set->members->len / n);
      const char *id = scope_names_get (scope_sets_get_elements (sets), element);

      sample[i] = (Usage){ classify (id, uniprot), id, set->name };
    }

  for (guint first = 0; 10 * first <= n; first++)
    {
      guint n_alike = 0;

      for (guint i = 0; i < n; i++)
        n_alike += are_alike (&sample[first], &sample[i]);
      *usage = sample[first];
      if (10 * n_alike >= 9 * n)
        return TRUE;
    }

  return FALSE;
}

static const char *
describe_kind (Kind kind)
{
  static const char *const names[] = {
    [KIND_NAME] = N_ ("symbols or names"), [KIND_NUMBER] = N_ ("numbers"),
    [KIND_ENSEMBL] = N_ ("Ensembl ids"),   [KIND_REFSEQ] = N_ ("RefSeq ids"),
    [KIND_UNIPROT] = N_ ("UniProt ids"),   [KIND_PROBE] = N_ ("ids of probes"),
  };

  return _ (names[kind]);
}

void
scope_check_id_kinds (const ScopeSets *sets, ScopeReading *warnings)
{
  guint n_sets = scope_sets_get_count (sets);
  g_autoptr (GRegex) uniprot = NULL;
  Usage first = { 0 };

  if (n_sets < 2 || !scope_sets_have_members (sets))
    return;

  uniprot = g_regex_new (UNIPROT, G_REGEX_RAW, 0, NULL);
  for (guint i = 0; i < MIN (n_sets, SAMPLED_SETS); i++)
    {
      /* In a large family the last set is looked at too, as it may come from another file. */
      const ScopeSet *set = scope_sets_get (sets, i + 1 < SAMPLED_SETS ? i : n_sets - 1);
      Usage usage;

      if (!find_usage (sets, set, uniprot, &usage))
        continue;
      if (first.example == NULL)
        first = usage;
      if (!are_alike (&first, &usage))
        {
          scope_reading_warn (warnings, 0,
                              _ ("the sets use different kinds of id, which never match: “%s” has "
                                 "%s, such as %s, and “%s” has %s, such as %s"),
                              first.set, describe_kind (first.kind), first.example, usage.set,
                              describe_kind (usage.kind), usage.example);
          return;
        }
    }
}

void
scope_check_id_versions (ScopeReading *reading)
{
  const ScopeNames *elements = scope_sets_get_elements (reading->sets);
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

  reading->has_versions = twins.count > 0;
  scope_reading_warn_of (
      reading, &twins,
      _ ("ids that differ only by a version, which --ignore-versions would merge"));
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
scope_check_chromosomes (const GPtrArray *readings, ScopeReading *warnings)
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
            scope_reading_warn (warnings, 0,
                                _ ("%s says “chr%s” where %s says “%s”, so nothing on such "
                                   "chromosomes can overlap"),
                                prefixed->name, name, bare->name, name);
            return;
          }
      }
}
