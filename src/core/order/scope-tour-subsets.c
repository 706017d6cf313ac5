/* The best path through each subset of the cities, ending at each of them. Bit i
 * of a subset is city i + 1.
 *
 * The holes over a city are the boxes that neither cover it nor lie wholly on
 * one side of it. That depends only on the subset to its left, so the length of
 * the holes can break ties within the same table. */

#include "core/order/scope-tour.h"

typedef struct
{
  gint64 length;
  gint64 holes;
  guint previous;
} Entry;

static gboolean
is_better (Entry a, Entry b)
{
  return a.length < b.length || (a.length == b.length && a.holes < b.holes);
}

/* The weight of the boxes that lie wholly within each subset. */
static gint64 *
weigh_subsets (const ScopeColumnDistances *cities)
{
  guint n = cities->n - 1;
  gint64 *within = g_new0 (gint64, scope_mask_bit (n));

  for (guint b = 0; b < cities->n_boxes; b++)
    {
      ScopeMask subset = 0;

      for (guint i = 0; i < n; i++)
        if (scope_mask_has (scope_column_distances_get_cover (cities, i + 1)[b / SCOPE_MASK_BITS],
                            b % SCOPE_MASK_BITS))
          subset |= scope_mask_bit (i);
      within[subset] += cities->weights[b];
    }

  for (guint i = 0; i < n; i++)
    for (ScopeMask subset = 0; subset < scope_mask_bit (n); subset++)
      if (scope_mask_has (subset, i))
        within[subset] += within[subset ^ scope_mask_bit (i)];

  return within;
}

/* The best way through a subset and on to a city outside it. */
static Entry
extend (const ScopeColumnDistances *cities, const Entry *table, ScopeMask subset, guint city)
{
  const Entry *ends = table + subset * (cities->n - 1);
  Entry best = { subset == 0 ? scope_column_distances_get (cities, 0, city) : G_MAXINT64, 0, 0 };

  for (; subset != 0; subset &= subset - 1)
    {
      guint i = scope_mask_first (subset);
      Entry entry = { ends[i].length + scope_column_distances_get (cities, city, i + 1),
                      ends[i].holes, i };

      if (is_better (entry, best))
        best = entry;
    }

  return best;
}

gint64
scope_tour_solve_by_subsets (const ScopeColumnDistances *cities, ScopeTour *tour)
{
  guint n = cities->n - 1;
  ScopeMask all = scope_mask_bit (n) - 1;
  g_autofree gint64 *within = weigh_subsets (cities);
  g_autofree Entry *table = g_new0 (Entry, (all + 1) * MAX (n, 1));
  Entry entry;

  for (ScopeMask subset = 1; subset <= all; subset++)
    for (ScopeMask ends = subset; ends != 0; ends &= ends - 1)
      {
        guint i = scope_mask_first (ends);
        ScopeMask left = subset ^ scope_mask_bit (i);
        gint64 not_over = cities->total_weight - scope_column_distances_get (cities, 0, i + 1);

        entry = extend (cities, table, left, i + 1);
        entry.holes += cities->widths[i + 1] * (not_over - within[left] - within[all ^ subset]);
        table[subset * n + i] = entry;
      }

  entry = extend (cities, table, all, 0);
  tour->length = entry.length;

  for (guint place = n; place > 0; place--)
    {
      guint i = entry.previous;

      tour->path[place] = i + 1;
      entry = table[all * n + i];
      all ^= scope_mask_bit (i);
    }

  return tour->length;
}
