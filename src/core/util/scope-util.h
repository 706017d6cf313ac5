#pragma once

#include <glib.h>

/* No index, where an index is expected. */
#define SCOPE_NONE G_MAXUINT

/* -1, 0 or 1, for sort functions. */
#define SCOPE_COMPARE(a, b) (((a) > (b)) - ((a) < (b)))

#define SCOPE_SWAP(Type, a, b)                                                                     \
  G_STMT_START                                                                                     \
  {                                                                                                \
    Type swapped = (a);                                                                            \
    (a) = (b);                                                                                     \
    (b) = swapped;                                                                                 \
  }                                                                                                \
  G_STMT_END

/* A set of up to 64 sets or columns, one bit each. */
typedef guint64 ScopeMask;

#define SCOPE_MASK_BITS 64

static inline ScopeMask
scope_mask_bit (guint index)
{
  return G_GUINT64_CONSTANT (1) << index;
}

static inline gboolean
scope_mask_has (ScopeMask mask, guint index)
{
  return (mask >> index & 1) != 0;
}

static inline gboolean
scope_mask_contains (ScopeMask whole, ScopeMask part)
{
  return (part & ~whole) == 0;
}

static inline guint
scope_mask_count (ScopeMask mask)
{
  return __builtin_popcountll (mask);
}

/* The mask must not be empty. */
static inline guint
scope_mask_first (ScopeMask mask)
{
  return __builtin_ctzll (mask);
}

/* Writes the indices in rising order, and returns how many there are. */
static inline guint
scope_mask_list (ScopeMask mask, guint indices[SCOPE_MASK_BITS])
{
  guint n = 0;

  for (; mask != 0; mask &= mask - 1)
    indices[n++] = scope_mask_first (mask);
  return n;
}

/* 0, 1, 2 … n - 1. */
static inline guint *
scope_indices_new (guint n)
{
  guint *indices = g_new0 (guint, MAX (n, 1));

  for (guint i = 0; i < n; i++)
    indices[i] = i;
  return indices;
}

static inline int
scope_indices_compare (gconstpointer a, gconstpointer b)
{
  return SCOPE_COMPARE (*(const guint *) a, *(const guint *) b);
}

/* Compares two indices by their values in an array of double. */
static inline int
scope_indices_compare_keys (gconstpointer a, gconstpointer b, gpointer keys)
{
  return SCOPE_COMPARE (((const double *) keys)[*(const guint *) a],
                        ((const double *) keys)[*(const guint *) b]);
}

/* Compares two pointers to strings by their bytes, as g_ptr_array_sort() gives them. */
static inline int
scope_strings_compare (gconstpointer a, gconstpointer b)
{
  return g_strcmp0 (*(const char *const *) a, *(const char *const *) b);
}

/* A stable sort of indices. The function is given pointers to two of them. */
static inline void
scope_indices_sort (guint *indices, guint n, GCompareDataFunc compare, gconstpointer data)
{
  g_qsort_with_data (indices, (int) n, sizeof *indices, compare, (gpointer) data);
}

static inline guint
scope_random_index (GRand *rand, guint n)
{
  return (guint) g_rand_int_range (rand, 0, (gint32) n);
}
