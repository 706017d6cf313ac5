#include "core/euler/scope-area-spec.h"

static int
compare_wanted (gconstpointer a, gconstpointer b)
{
  return SCOPE_COMPARE (((const ScopeWanted *) a)->sets, ((const ScopeWanted *) b)->sets);
}

static void
relate_sets (ScopeAreaSpec *self, const ScopeWanted *region)
{
  guint sets[SCOPE_MASK_BITS];
  guint n = scope_mask_list (region->sets, sets);

  for (guint i = 0; i < n; i++)
    {
      self->holders[sets[i]] &= region->sets;
      for (guint j = 0; j < n; j++)
        self->overlaps[sets[i]][sets[j]] += region->share;
    }
}

ScopeAreaSpec *
scope_area_spec_new (guint n_sets, const ScopeWanted *wanted, guint n_wanted)
{
  ScopeAreaSpec *self = g_new0 (ScopeAreaSpec, 1);
  double total = 0;

  self->n_sets = n_sets;
  self->wanted = g_array_append_vals (g_array_new (FALSE, FALSE, sizeof *wanted), wanted, n_wanted);
  g_array_sort (self->wanted, compare_wanted);

  for (guint s = 0; s < n_sets; s++)
    self->holders[s] = G_MAXUINT64;
  for (guint i = 0; i < n_wanted; i++)
    total += scope_area_spec_get (self, i)->share;

  for (guint i = 0; i < n_wanted; i++)
    {
      g_array_index (self->wanted, ScopeWanted, i).share /= total;
      relate_sets (self, scope_area_spec_get (self, i));
    }

  return self;
}

void
scope_area_spec_free (ScopeAreaSpec *self)
{
  g_array_unref (self->wanted);
  g_free (self);
}

ScopeAreaSpec *
scope_area_spec_restrict (const ScopeAreaSpec *self, ScopeMask sets)
{
  g_autoptr (GArray) kept = g_array_new (FALSE, FALSE, sizeof (ScopeWanted));
  guint members[SCOPE_MASK_BITS];
  guint n = scope_mask_list (sets, members);

  for (guint r = 0; r < self->wanted->len; r++)
    {
      ScopeWanted region = { 0, scope_area_spec_get (self, r)->share };

      for (guint i = 0; i < n; i++)
        if (scope_mask_has (scope_area_spec_get (self, r)->sets, members[i]))
          region.sets |= scope_mask_bit (i);
      if (region.sets != 0)
        g_array_append_val (kept, region);
    }

  return scope_area_spec_new (n, (gpointer) kept->data, kept->len);
}

double
scope_area_spec_get_share (const ScopeAreaSpec *self, ScopeMask sets)
{
  const ScopeWanted *low = scope_area_spec_get (self, 0);

  for (guint n = self->wanted->len; n > 1; n -= n / 2)
    low += low[n / 2].sets <= sets ? n / 2 : 0;
  return low->sets == sets ? low->share : 0;
}

ScopeMask
scope_area_spec_get_equals (const ScopeAreaSpec *self, guint set)
{
  ScopeMask equals = 0;

  for (guint s = 0; s < self->n_sets; s++)
    if (scope_mask_has (self->holders[set], s) && scope_mask_has (self->holders[s], set))
      equals |= scope_mask_bit (s);
  return equals;
}

ScopeMask
scope_area_spec_get_group (const ScopeAreaSpec *self, guint set)
{
  ScopeMask group = scope_mask_bit (set);

  for (ScopeMask visited = 0; visited != group;)
    {
      guint next = scope_mask_first (group & ~visited);

      visited |= scope_mask_bit (next);
      for (guint s = 0; s < self->n_sets; s++)
        if (self->overlaps[next][s] > 0)
          group |= scope_mask_bit (s);
    }

  return group;
}

ScopeAccuracy
scope_area_spec_measure (const ScopeAreaSpec *self, const ScopeArrangement *arrangement)
{
  ScopeAccuracy accuracy = { 0, 0, 0 };
  double drawn_squares = 0;
  double wanted_squares = 0;
  double products = 0;

  for (guint i = 0; i < self->wanted->len + arrangement->n_regions; i++)
    {
      gboolean is_wanted = i < self->wanted->len;
      ScopeMask sets = is_wanted ? scope_area_spec_get (self, i)->sets
                                 : arrangement->regions[i - self->wanted->len].sets;
      double wanted = scope_area_spec_get_share (self, sets);
      double drawn = scope_arrangement_get_area (arrangement, sets) / arrangement->total_area;

      if (!is_wanted && wanted > 0)
        continue;

      accuracy.area_difference += 100 * fabs (drawn - wanted);
      accuracy.diag_error = MAX (accuracy.diag_error, fabs (drawn - wanted));
      drawn_squares += drawn * drawn;
      wanted_squares += wanted * wanted;
      products += drawn * wanted;
    }

  /* What is left of the drawn areas after regressing them on the wanted ones. */
  accuracy.stress = MAX (0, 1 - products * products / (drawn_squares * wanted_squares));
  return accuracy;
}
