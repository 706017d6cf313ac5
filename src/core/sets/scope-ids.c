#include "core/sets/scope-ids.h"

#include <glib/gi18n.h>

#define DIGITS "0123456789"
#define CAPITALS "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define SAMPLED_MEMBERS 40

/* A shorter prefix would take in symbols such as AC012345.1 and AC012345.2, which are two genes. */
#define SHORTEST_PREFIX 3
#define FEWEST_DIGITS 5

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

/* In a pattern, A is a capital, 9 a digit, and X either. The id may go on with an isoform. */
static gboolean
fits_accession (const char *id, const char *pattern)
{
  for (; *pattern != '\0'; pattern++, id++)
    if (!(*pattern != '9' && g_ascii_isupper (*id)) && !(*pattern != 'A' && g_ascii_isdigit (*id)))
      return FALSE;
  return *id == '\0' || (*id == '-' && id[1] != '\0' && id[1 + strspn (id + 1, DIGITS)] == '\0');
}

static gboolean
is_uniprot (const char *id)
{
  if (*id == 'O' || *id == 'P' || *id == 'Q')
    return fits_accession (id, "A9XXX9");
  return fits_accession (id, "A9AXX9") || fits_accession (id, "A9AXX9AXX9");
}

ScopeIdKind
scope_id_classify (const char *id)
{
  gsize n_letters = strspn (id, CAPITALS);

  if (id[strspn (id, DIGITS)] == '\0')
    return SCOPE_ID_NUMBER;
  if (g_str_has_prefix (id, "ENS") && strspn (id + n_letters, DIGITS) > FEWEST_DIGITS)
    return SCOPE_ID_ENSEMBL;
  if (n_letters == 2 && strchr ("NXYW", *id) != NULL && id[2] == '_' &&
      strspn (id + 3, DIGITS) >= FEWEST_DIGITS)
    return SCOPE_ID_REFSEQ;
  if (g_str_has_suffix (id, "_at") || g_str_has_prefix (id, "ILMN_"))
    return SCOPE_ID_PROBE;
  return is_uniprot (id) ? SCOPE_ID_UNIPROT : SCOPE_ID_NAME;
}

/* The letters of an Ensembl id tell its species, and whether it is of a gene or a transcript. */
gboolean
scope_id_usages_are_alike (const ScopeIdUsage *a, const ScopeIdUsage *b)
{
  return a->kind == b->kind &&
         (a->kind != SCOPE_ID_ENSEMBL ||
          (strspn (a->example, CAPITALS) == strspn (b->example, CAPITALS) &&
           strncmp (a->example, b->example, strspn (a->example, CAPITALS)) == 0));
}

gboolean
scope_id_usage_find (ScopeIdUsage *self,
                     const ScopeNames *names,
                     const guint *numbers,
                     guint n_numbers)
{
  ScopeIdUsage sample[SAMPLED_MEMBERS];
  guint n = MIN (n_numbers, SAMPLED_MEMBERS);
  guint most = 0;

  g_return_val_if_fail (n_numbers > 0, FALSE);

  for (guint i = 0; i < n; i++)
    {
      const char *id = scope_names_get (names, numbers[(gsize) i * n_numbers / n]);

      sample[i] = (ScopeIdUsage){ scope_id_classify (id), id };
    }

  for (guint first = 0; first < n && 2 * most <= n; first++)
    {
      guint n_alike = 0;

      for (guint i = 0; i < n; i++)
        n_alike += scope_id_usages_are_alike (&sample[first], &sample[i]);
      if (n_alike > most)
        *self = sample[first];
      most = MAX (most, n_alike);
    }

  return 10 * most >= 9 * n;
}

const char *
scope_id_kind_describe (ScopeIdKind kind)
{
  static const char *const names[] = {
    [SCOPE_ID_NAME] = N_ ("symbols or names"), [SCOPE_ID_NUMBER] = N_ ("numbers"),
    [SCOPE_ID_ENSEMBL] = N_ ("Ensembl ids"),   [SCOPE_ID_REFSEQ] = N_ ("RefSeq ids"),
    [SCOPE_ID_UNIPROT] = N_ ("UniProt ids"),   [SCOPE_ID_PROBE] = N_ ("ids of probes"),
  };

  return _ (names[kind]);
}
