#include "core/data/scope-intervals.h"

#define POSITION_MASK ((G_GUINT64_CONSTANT (1) << SCOPE_POSITION_BITS) - 1)
#define DIGIT_BITS 11
#define N_DIGITS (1 << DIGIT_BITS)
#define NAMES_AT_ONCE 256

/* Returns the intervals of all the files, with their chromosomes numbered by `chromosomes`. */
static ScopeInterval *
gather (const ScopeIntervalFile *files, guint n_files, ScopeNames *chromosomes, gsize *n)
{
  ScopeInterval *all;

  *n = 0;
  for (guint f = 0; f < n_files; f++)
    *n += files[f].intervals->len;
  all = g_new (ScopeInterval, *n + 1);

  *n = 0;
  for (guint f = 0; f < n_files; f++)
    {
      g_autofree guint *numbers = scope_names_merge (chromosomes, files[f].chromosomes);

      for (guint i = 0; i < files[f].intervals->len; i++)
        {
          ScopeInterval interval = g_array_index (files[f].intervals, ScopeInterval, i);
          guint64 chromosome = numbers[interval.place >> SCOPE_POSITION_BITS];

          interval.place = chromosome << SCOPE_POSITION_BITS | (interval.place & POSITION_MASK);
          interval.file = f;
          all[(*n)++] = interval;
        }
    }

  return all;
}

/* A radix sort by place, from the lowest digit up. It passes over the bits that no place uses,
 * which are most. The array may be replaced. */
static void
sort (ScopeInterval **intervals, gsize n)
{
  g_autofree ScopeInterval *spare = g_new (ScopeInterval, n + 1);
  guint64 unsorted_bits = 0;

  for (gsize i = 0; i < n; i++)
    unsorted_bits |= (*intervals)[i].place;

  while (unsorted_bits != 0)
    {
      guint shift = scope_mask_first (unsorted_bits);
      const ScopeInterval *from = *intervals;
      gsize starts[N_DIGITS + 1] = { 0 };

      for (gsize i = 0; i < n; i++)
        starts[(from[i].place >> shift) % N_DIGITS + 1]++;
      for (guint digit = 0; digit < N_DIGITS; digit++)
        starts[digit + 1] += starts[digit];
      for (gsize i = 0; i < n; i++)
        spare[starts[(from[i].place >> shift) % N_DIGITS]++] = from[i];

      SCOPE_SWAP (ScopeInterval *, *intervals, spare);
      unsorted_bits &= ~((guint64) (N_DIGITS - 1) << shift);
    }
}

/* With printf, naming the runs would take longer than finding them. */
static void
append_number (GString *text, char mark, guint64 number)
{
  char digits[24];
  gsize first = sizeof digits;

  for (; number > 0 || first == sizeof digits; number /= 10)
    digits[--first] = (char) ('0' + number % 10);
  digits[--first] = mark;
  g_string_append_len (text, digits + first, (gssize) (sizeof digits - first));
}

/* The names of some runs that are yet to be interned, one after the other. */
typedef struct
{
  ScopeNames *elements;
  GString *text;
  gsize starts[NAMES_AT_ONCE];
  guint n;
} Batch;

static void
flush (Batch *batch)
{
  const char *names[NAMES_AT_ONCE];
  guint numbers[NAMES_AT_ONCE];

  for (guint i = 0; i < batch->n; i++)
    names[i] = batch->text->str + batch->starts[i];
  scope_names_intern_all (batch->elements, names, batch->n, numbers);
  g_string_truncate (batch->text, 0);
  batch->n = 0;
}

static void
name_run (Batch *batch, const ScopeNames *chromosomes, guint64 start, guint64 end)
{
  batch->starts[batch->n++] = batch->text->len;
  g_string_append (batch->text, scope_names_get (chromosomes, start >> SCOPE_POSITION_BITS));
  append_number (batch->text, ':', (start & POSITION_MASK) + 1);
  append_number (batch->text, '-', end & POSITION_MASK);
  g_string_append_c (batch->text, '\0');

  if (batch->n == NAMES_AT_ONCE)
    flush (batch);
}

GPtrArray *
scope_intervals_merge (const ScopeIntervalFile *files, guint n_files)
{
  GPtrArray *families = g_ptr_array_new_with_free_func ((GDestroyNotify) scope_sets_unref);
  g_autoptr (ScopeNames) chromosomes = scope_names_new ();
  g_autoptr (ScopeNames) elements = scope_names_new ();
  g_autoptr (GString) text = g_string_new (NULL);
  Batch batch = { elements, text };
  gsize n;
  g_autofree ScopeInterval *all = gather (files, n_files, chromosomes, &n);

  for (guint f = 0; f < n_files; f++)
    {
      g_ptr_array_add (families, scope_sets_new_sharing (elements));
      scope_sets_add_set (families->pdata[f], "");
    }

  sort (&all, n);

  /* No two runs have one name, so each gets the next number. */
  for (gsize i = 0, run = 0; i < n; run++)
    {
      guint64 start = all[i].place;
      guint64 end = start + 1;

      for (; i < n && all[i].place < end; i++)
        {
          end = MAX (end, all[i].place + all[i].length);
          scope_sets_add_member (families->pdata[all[i].file], 0, run);
        }
      name_run (&batch, chromosomes, start, end);
    }

  flush (&batch);
  return families;
}
