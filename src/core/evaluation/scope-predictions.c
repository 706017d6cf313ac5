#include "core/evaluation/scope-predictions.h"

#define MOST_WORDS_A_PAIR 8

typedef struct
{
  guint protein;
  guint start;
} Run;

ScopePredictions *
scope_predictions_new (void)
{
  ScopePredictions *self = g_atomic_rc_box_new0 (ScopePredictions);

  self->proteins = scope_names_new ();
  self->terms = scope_names_new ();
  self->uses = g_array_new (FALSE, FALSE, sizeof (ScopeTermUse));
  self->aliases = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->words = g_array_new (FALSE, FALSE, sizeof (guint16));
  self->runs = g_array_new (FALSE, FALSE, sizeof (Run));
  return self;
}

ScopePredictions *
scope_predictions_ref (ScopePredictions *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_predictions (gpointer data)
{
  ScopePredictions *self = data;

  scope_names_unref (self->proteins);
  scope_names_unref (self->terms);
  g_array_unref (self->uses);
  g_hash_table_unref (self->aliases);
  g_array_unref (self->words);
  g_clear_pointer (&self->runs, g_array_unref);
  g_free (self->starts);
}

void
scope_predictions_unref (ScopePredictions *self)
{
  g_atomic_rc_box_release_full (self, clear_predictions);
}

/* Returns where the next word goes. */
static guint16 *
write_escaped (guint16 *words, gconstpointer number, gsize size)
{
  words[0] = SCOPE_PAIR_ESCAPE;
  memcpy (words + 1, number, size);
  return words + 1 + size / sizeof *words;
}

static void
append_pair (GArray *words, guint term, double score)
{
  guint16 units = (guint16) (CLAMP (score, 0, 1) * SCOPE_PAIR_UNITS + 0.5);
  guint16 pair[MOST_WORDS_A_PAIR];
  guint16 *end = pair;

  if (term < SCOPE_PAIR_ESCAPE)
    *end++ = term;
  else
    end = write_escaped (end, &term, sizeof term);

  if (units / SCOPE_PAIR_UNITS == score)
    *end++ = units;
  else
    end = write_escaped (end, &score, sizeof score);

  g_array_append_vals (words, pair, end - pair);
}

guint
scope_predictions_add (ScopePredictions *self,
                       const char *protein,
                       const char *term,
                       double score,
                       guint line)
{
  guint number = self->runs->len > 0 ? g_array_index (self->runs, Run, self->runs->len - 1).protein
                                     : SCOPE_NONE;
  guint term_number = scope_names_intern (self->terms, term);

  if (number == SCOPE_NONE || !g_str_equal (scope_names_get (self->proteins, number), protein))
    {
      number = scope_names_intern (self->proteins, protein);
      g_array_append_vals (self->runs, &(Run){ number, self->words->len }, 1);
    }

  if (term_number == self->uses->len)
    g_array_append_vals (self->uses, &(ScopeTermUse){ 0, line }, 1);
  g_array_index (self->uses, ScopeTermUse, term_number).count++;

  append_pair (self->words, term_number, score);
  self->n_pairs++;
  return number;
}

void
scope_predictions_add_alias (ScopePredictions *self, guint protein, const char *alias)
{
  gpointer earlier;

  if (!g_hash_table_lookup_extended (self->aliases, alias, NULL, &earlier))
    g_hash_table_insert (self->aliases, g_strdup (alias), GUINT_TO_POINTER (protein + 1));
  else if (earlier != NULL && GPOINTER_TO_UINT (earlier) != protein + 1)
    g_hash_table_insert (self->aliases, g_strdup (alias), NULL);
}

/* A counting sort of the runs, as a file need not keep a protein's lines together. */
void
scope_predictions_finish (ScopePredictions *self)
{
  guint n_proteins = scope_names_get_count (self->proteins);
  g_autoptr (GArray) runs = g_steal_pointer (&self->runs);
  g_autoptr (GArray) unsorted = self->words;
  g_autofree guint *ends = NULL;
  const Run *run;

  g_array_append_vals (runs, &(Run){ SCOPE_NONE, unsorted->len }, 1);
  self->starts = g_new0 (guint, n_proteins + 1);
  for (run = (Run *) (gpointer) runs->data; run->protein != SCOPE_NONE; run++)
    self->starts[run->protein + 1] += run[1].start - run->start;
  for (guint protein = 0; protein < n_proteins; protein++)
    self->starts[protein + 1] += self->starts[protein];

  ends = g_memdup2 (self->starts, (n_proteins + 1) * sizeof *ends);
  self->words = g_array_sized_new (FALSE, FALSE, sizeof (guint16), unsorted->len);
  g_array_set_size (self->words, unsorted->len);
  for (run = (Run *) (gpointer) runs->data; run->protein != SCOPE_NONE; run++)
    {
      memcpy (&g_array_index (self->words, guint16, ends[run->protein]),
              &g_array_index (unsorted, guint16, run->start),
              (run[1].start - run->start) * sizeof (guint16));
      ends[run->protein] += run[1].start - run->start;
    }
}

static guint
find_alias (const ScopePredictions *self, const char *alias)
{
  guint found = GPOINTER_TO_UINT (g_hash_table_lookup (self->aliases, alias));

  return found > 0 ? found - 1 : SCOPE_NONE;
}

guint *
scope_predictions_match (const ScopePredictions *self, const ScopePredictions *other)
{
  guint n_proteins = scope_names_get_count (self->proteins);
  guint *matches = g_new0 (guint, n_proteins + 1);

  for (guint protein = 0; protein < n_proteins; protein++)
    {
      const char *name = scope_names_get (self->proteins, protein);

      matches[protein] = scope_names_find (other->proteins, name);
      if (matches[protein] == SCOPE_NONE)
        matches[protein] = find_alias (other, name);
    }

  for (guint theirs = 0; theirs < scope_names_get_count (other->proteins); theirs++)
    {
      const char *name = scope_names_get (other->proteins, theirs);
      guint protein = find_alias (self, name);

      if (protein != SCOPE_NONE && matches[protein] == SCOPE_NONE &&
          scope_names_find (self->proteins, name) == SCOPE_NONE)
        matches[protein] = theirs;
    }

  return matches;
}

ScopePairCursor
scope_predictions_get_pairs (const ScopePredictions *self, guint protein)
{
  if (protein >= scope_names_get_count (self->proteins))
    return (ScopePairCursor){ NULL, NULL };
  return (ScopePairCursor){ &g_array_index (self->words, guint16, self->starts[protein]),
                            &g_array_index (self->words, guint16, self->starts[protein + 1]) };
}
