#include "core/sets/scope-sets.h"

#include <math.h>

#include "core/util/scope-format.h"

/* In a larger family, of which figures show only some sets at first, those get the first hues. */
#define FEW_SETS 20

struct _ScopeSets
{
  ScopeNames *elements;
  GArray *sets;    /* of ScopeSet */
  GArray *latent;  /* of ScopeLatentSet */
  GArray *weights; /* of double, one an element; NULL if each counts 1 */
  double union_size;
};

static void
clear_set (gpointer data)
{
  ScopeSet *set = data;

  g_free (set->name);
  g_free (set->key);
  g_free (set->term);
  g_array_unref (set->members);
  g_clear_pointer (&set->directions, g_array_unref);
  g_clear_pointer (&set->sources, g_array_unref);
}

static void
clear_latent_set (gpointer data)
{
  ScopeLatentSet *set = data;

  g_free (set->name);
  g_free (set->key);
}

static ScopeSets *
new_taking_elements (ScopeNames *elements)
{
  ScopeSets *self = g_atomic_rc_box_new0 (ScopeSets);

  self->elements = elements;
  self->sets = g_array_new (FALSE, FALSE, sizeof (ScopeSet));
  g_array_set_clear_func (self->sets, clear_set);
  self->latent = g_array_new (FALSE, FALSE, sizeof (ScopeLatentSet));
  g_array_set_clear_func (self->latent, clear_latent_set);
  return self;
}

ScopeSets *
scope_sets_new (void)
{
  return new_taking_elements (scope_names_new ());
}

ScopeSets *
scope_sets_new_sharing (ScopeNames *elements)
{
  g_return_val_if_fail (elements != NULL, NULL);

  return new_taking_elements (scope_names_ref (elements));
}

ScopeSets *
scope_sets_ref (ScopeSets *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_sets (gpointer data)
{
  ScopeSets *self = data;

  scope_names_unref (self->elements);
  g_clear_pointer (&self->weights, g_array_unref);
  g_array_unref (self->sets);
  g_array_unref (self->latent);
}

void
scope_sets_unref (ScopeSets *self)
{
  g_atomic_rc_box_release_full (self, clear_sets);
}

static ScopeSet *
set_at (const ScopeSets *self, guint set)
{
  return &g_array_index (self->sets, ScopeSet, set);
}

guint
scope_sets_add_set (ScopeSets *self, const char *name)
{
  ScopeSet set;

  g_return_val_if_fail (self != NULL && name != NULL, SCOPE_NONE);

  set = (ScopeSet){
    .name = g_strdup (name),
    .members = g_array_new (FALSE, FALSE, sizeof (guint)),
    .p_value = NAN,
    .origin = self->sets->len,
  };
  g_array_append_val (self->sets, set);
  return set.origin;
}

void
scope_sets_add_member (ScopeSets *self, guint set, guint element)
{
  g_array_append_val (set_at (self, set)->members, element);
}

void
scope_sets_add_members (ScopeSets *self, guint set, const char *const *names, guint n)
{
  GArray *members;
  guint start;

  g_return_if_fail (self != NULL && set < self->sets->len);

  members = set_at (self, set)->members;
  start = members->len;
  if (n == 0)
    return;

  g_array_set_size (members, start + n);
  scope_names_intern_all (self->elements, names, n, &g_array_index (members, guint, start));
}

void
scope_sets_add_signed_member (ScopeSets *self, guint set, guint element, ScopeDirection direction)
{
  ScopeSet *signed_set = set_at (self, set);
  guint8 byte = direction;

  if (signed_set->directions == NULL)
    signed_set->directions = g_array_new (FALSE, FALSE, sizeof byte);
  g_array_append_val (signed_set->members, element);
  g_array_append_val (signed_set->directions, byte);
}

void
scope_sets_set_finding (ScopeSets *self, guint set, const char *term, double p_value)
{
  g_return_if_fail (set < self->sets->len);

  g_free (set_at (self, set)->term);
  set_at (self, set)->term = g_strdup (term);
  set_at (self, set)->p_value = p_value;
}

void
scope_sets_add_family (ScopeSets *self, const ScopeSets *other, const guint *elements)
{
  g_return_if_fail (self != NULL && other != NULL);

  for (guint s = 0; s < other->sets->len; s++)
    {
      const GArray *theirs = set_at (other, s)->members;
      guint set = scope_sets_add_set (self, set_at (other, s)->name);
      GArray *members = g_array_set_size (set_at (self, set)->members, theirs->len);

      for (guint i = 0; i < theirs->len; i++)
        g_array_index (members, guint, i) = elements[g_array_index (theirs, guint, i)];

      if (set_at (other, s)->directions != NULL)
        set_at (self, set)->directions = g_array_copy (set_at (other, s)->directions);
      scope_sets_set_finding (self, set, set_at (other, s)->term, set_at (other, s)->p_value);
    }
}

/* A region is one nameless element that weighs as much as its size. */
void
scope_sets_add_region (ScopeSets *self, ScopeMask sets, double size)
{
  if (self->weights == NULL)
    self->weights = g_array_new (FALSE, FALSE, sizeof size);
  if (size == 0)
    return;

  for (; sets != 0; sets &= sets - 1)
    scope_sets_add_member (self, scope_mask_first (sets), self->weights->len);
  scope_names_append (self->elements, "");
  g_array_append_val (self->weights, size);
}

gboolean
scope_sets_have_members (const ScopeSets *self)
{
  return self->weights == NULL;
}

double
scope_sets_get_weight (const ScopeSets *self, guint element)
{
  return self->weights != NULL ? g_array_index (self->weights, double, element) : 1;
}

/* Leaves one direction for each member's first appearance, with all that it was given.
 * `gathered` has a byte for each element, which is 0 before and after. */
static void
merge_directions (ScopeSet *set, guint8 *gathered)
{
  const guint8 is_pending = 0x80;
  guint n_kept = 0;

  for (guint i = 0; i < set->members->len; i++)
    gathered[g_array_index (set->members, guint, i)] |= g_array_index (set->directions, guint8, i) |
                                                        is_pending;

  for (guint i = 0; i < set->members->len; i++)
    {
      guint8 *directions = &gathered[g_array_index (set->members, guint, i)];

      if (*directions != 0)
        g_array_index (set->directions, guint8, n_kept++) = *directions & ~is_pending;
      *directions = 0;
    }

  g_array_set_size (set->directions, n_kept);
}

/* A byte for each element stays in the cache, where a number for each would not. */
static void
drop_repeated_members (ScopeSets *self)
{
  guint n_elements = scope_names_get_count (self->elements);
  g_autofree guint8 *seen = g_new0 (guint8, n_elements + 1);

  for (guint s = 0; s < self->sets->len; s++)
    {
      GArray *members = set_at (self, s)->members;
      guint *elements = (gpointer) members->data;
      guint n_members = members->len;
      guint n_kept = 0;

      if (set_at (self, s)->directions != NULL)
        merge_directions (set_at (self, s), seen);

      for (guint i = 0; i < n_members; i++)
        {
          guint element = elements[i];

          elements[n_kept] = element;
          n_kept += !seen[element];
          seen[element] = TRUE;
        }

      for (guint i = 0; i < n_kept; i++)
        seen[elements[i]] = FALSE;
      g_array_set_size (members, n_kept);
    }
}

gboolean *
scope_sets_flag_members (const ScopeSets *self)
{
  gboolean *used;

  g_return_val_if_fail (self != NULL, NULL);

  used = g_new0 (gboolean, scope_names_get_count (self->elements) + 1);
  for (guint s = 0; s < self->sets->len; s++)
    {
      const GArray *members = set_at (self, s)->members;

      for (guint i = 0; i < members->len; i++)
        used[g_array_index (members, guint, i)] = TRUE;
    }

  return used;
}

static void
measure_sets (ScopeSets *self)
{
  for (guint s = 0; s < self->sets->len; s++)
    {
      ScopeSet *set = set_at (self, s);

      set->size = self->weights == NULL ? set->members->len : 0;
      for (guint i = 0; self->weights != NULL && i < set->members->len; i++)
        set->size += scope_sets_get_weight (self, g_array_index (set->members, guint, i));
    }
}

static void
measure_union (ScopeSets *self)
{
  g_autofree gboolean *used = scope_sets_flag_members (self);

  self->union_size = 0;
  for (guint e = 0; e < scope_names_get_count (self->elements); e++)
    self->union_size += used[e] ? scope_sets_get_weight (self, e) : 0;
}

static int
compare_larger_first (gconstpointer a, gconstpointer b, gpointer self)
{
  return SCOPE_COMPARE (set_at (self, *(const guint *) b)->size,
                        set_at (self, *(const guint *) a)->size);
}

static guint *
sort_by_size (const ScopeSets *self)
{
  guint *by_size = scope_indices_new (self->sets->len);

  scope_indices_sort (by_size, self->sets->len, compare_larger_first, self);
  return by_size;
}

static guint *
sort_by_p_value (const ScopeSets *self)
{
  guint *order = sort_by_size (self);
  g_autofree double *keys = g_new (double, self->sets->len);

  for (guint s = 0; s < self->sets->len; s++)
    keys[s] = isnan (set_at (self, s)->p_value) ? -1 : set_at (self, s)->p_value;
  scope_indices_sort (order, self->sets->len, scope_indices_compare_keys, keys);
  return order;
}

static void
assign_hues (ScopeSets *self)
{
  g_autofree guint *order = scope_sets_have_p_values (self) ? sort_by_p_value (self)
                                                            : sort_by_size (self);

  for (guint i = 0; i < self->sets->len; i++)
    set_at (self, self->sets->len > FEW_SETS ? order[i] : i)->hue = i;
}

static void
assign_keys (ScopeSets *self)
{
  /* From each name to how many sets have taken it. All names go in first, so
   * that a made-up key cannot be the name of a later set. */
  g_autoptr (GHashTable) uses = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint s = 0; s < self->sets->len; s++)
    g_hash_table_insert (uses, set_at (self, s)->name, GUINT_TO_POINTER (0));

  for (guint s = 0; s < self->sets->len; s++)
    {
      ScopeSet *set = set_at (self, s);
      guint n_uses = GPOINTER_TO_UINT (g_hash_table_lookup (uses, set->name));

      do
        {
          g_free (set->key);
          set->key = ++n_uses == 1 ? g_strdup (set->name)
                                   : g_strdup_printf ("%s#%u", set->name, n_uses);
        }
      while (n_uses > 1 && g_hash_table_contains (uses, set->key));

      g_hash_table_insert (uses, set->name, GUINT_TO_POINTER (n_uses));
    }
}

void
scope_sets_finish (ScopeSets *self)
{
  g_return_if_fail (self != NULL);

  drop_repeated_members (self);
  measure_sets (self);
  measure_union (self);
  assign_hues (self);
  assign_keys (self);
}

/* A set that is no combination is its own source. */
static void
list_sources (const ScopeSet *set, GArray *sources)
{
  if (set->sources != NULL)
    g_array_append_vals (sources, set->sources->data, set->sources->len);
  else
    g_array_append_val (sources, set->origin);
}

/* A latent set comes from the set that it is a half of, or from its own two halves. */
static void
list_operand_sources (const ScopeSets *self, guint operand, GArray *sources)
{
  const ScopeLatentSet *latent = operand >= self->sets->len
                                     ? &g_array_index (self->latent, ScopeLatentSet,
                                                       operand - self->sets->len)
                                     : NULL;

  list_sources (set_at (self, latent != NULL ? latent->set : operand), sources);
  if (latent != NULL && latent->direction == SCOPE_DIRECTION_NONE)
    list_sources (set_at (self, latent->set + 1), sources);
}

/* Sorts an array of guint, leaves each in it once, and returns whether any was repeated. */
static gboolean
drop_repeats (GArray *numbers)
{
  guint n_all = numbers->len;
  guint n_kept = 0;

  g_array_sort (numbers, scope_indices_compare);
  for (guint i = 0; i < n_all; i++)
    if (i == 0 || g_array_index (numbers, guint, i) != g_array_index (numbers, guint, n_kept - 1))
      g_array_index (numbers, guint, n_kept++) = g_array_index (numbers, guint, i);
  g_array_set_size (numbers, n_kept);
  return n_kept < n_all;
}

gboolean
scope_sets_are_related (const ScopeSets *self, const guint *indices, guint n)
{
  g_autoptr (GArray) sources = g_array_new (FALSE, FALSE, sizeof (guint));

  g_return_val_if_fail (self != NULL, FALSE);

  for (guint i = 0; i < n; i++)
    list_sources (set_at (self, indices[i]), sources);
  return drop_repeats (sources);
}

void
scope_sets_take_combination (ScopeSets *self,
                             const char *name,
                             const char *key,
                             GArray *members,
                             guint first,
                             guint second)
{
  ScopeSet set = { g_strdup (name),
                   g_strdup (key),
                   members,
                   .p_value = NAN,
                   .sources = g_array_new (FALSE, FALSE, sizeof (guint)),
                   .origin = self->sets->len };

  list_operand_sources (self, first, set.sources);
  list_operand_sources (self, second, set.sources);
  drop_repeats (set.sources);

  for (guint i = 0; i < members->len; i++)
    set.size += scope_sets_get_weight (self, g_array_index (members, guint, i));
  g_array_append_val (self->sets, set);
  assign_hues (self);
}

void
scope_sets_relate (ScopeSets *self, guint first, guint n)
{
  g_return_if_fail (first + n <= self->sets->len);

  for (guint s = first; s < first + n; s++)
    {
      g_clear_pointer (&set_at (self, s)->sources, g_array_unref);
      set_at (self, s)->sources = g_array_append_val (g_array_new (FALSE, FALSE, sizeof (guint)),
                                                      set_at (self, first)->origin);
    }
}

void
scope_sets_set_key (ScopeSets *self, guint set, const char *key)
{
  g_return_if_fail (set < self->sets->len);

  g_free (set_at (self, set)->key);
  set_at (self, set)->key = g_strdup (key);
}

void
scope_sets_rename (ScopeSets *self, guint set, const char *name)
{
  g_return_if_fail (set < self->sets->len);

  g_free (set_at (self, set)->name);
  set_at (self, set)->name = g_strdup (name);
}

void
scope_sets_set_color (ScopeSets *self, guint set, guint32 color)
{
  g_return_if_fail (set < self->sets->len);

  set_at (self, set)->color = color;
}

guint
scope_sets_get_count (const ScopeSets *self)
{
  return self->sets->len;
}

const ScopeSet *
scope_sets_get (const ScopeSets *self, guint set)
{
  return set_at (self, set);
}

GArray *
scope_sets_get_latent (const ScopeSets *self)
{
  return self->latent;
}

ScopeNames *
scope_sets_get_elements (const ScopeSets *self)
{
  return self->elements;
}

double
scope_sets_get_union_size (const ScopeSets *self)
{
  return self->union_size;
}

guint
scope_sets_count_loose (const ScopeSets *self)
{
  return scope_sets_have_members (self)
             ? scope_names_get_count (self->elements) - (guint) self->union_size
             : 0;
}

GPtrArray *
scope_sets_list_names (const ScopeSets *self, const guint *indices, guint n)
{
  GPtrArray *names;

  g_return_val_if_fail (self != NULL, NULL);

  names = g_ptr_array_sized_new (n);
  for (guint i = 0; i < n; i++)
    g_ptr_array_add (names, set_at (self, indices[i])->name);
  return names;
}

char *
scope_sets_dup_name (const ScopeSets *self, const guint *indices, guint n)
{
  g_autoptr (GPtrArray) names = scope_sets_list_names (self, indices, n);

  return scope_format_join (names, " ∩ ");
}

char *
scope_sets_dup_mask_name (const ScopeSets *self, ScopeMask sets)
{
  guint indices[SCOPE_MASK_BITS];

  return scope_sets_dup_name (self, indices, scope_mask_list (sets, indices));
}

GPtrArray *
scope_sets_list_members (const ScopeSets *self, guint set)
{
  const GArray *members;

  g_return_val_if_fail (self != NULL && set < self->sets->len, NULL);

  members = set_at (self, set)->members;
  return scope_names_list (self->elements, (gpointer) members->data, members->len);
}

/* With NULL, all the sets are chosen. The union is left for the caller to measure. */
static ScopeSets *
share_sets (const ScopeSets *self, const gboolean *chosen)
{
  ScopeSets *shared = new_taking_elements (scope_names_ref (self->elements));

  for (guint s = 0; s < self->sets->len; s++)
    {
      ScopeSet set = *set_at (self, s);

      if (chosen != NULL && !chosen[s])
        continue;

      set.name = g_strdup (set.name);
      set.key = g_strdup (set.key);
      set.term = g_strdup (set.term);
      g_array_ref (set.members);
      if (set.directions != NULL)
        g_array_ref (set.directions);
      if (set.sources != NULL)
        g_array_ref (set.sources);
      g_array_append_val (shared->sets, set);
    }

  shared->weights = self->weights != NULL ? g_array_ref (self->weights) : NULL;
  shared->union_size = self->union_size;
  return shared;
}

ScopeSets *
scope_sets_copy (const ScopeSets *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return share_sets (self, NULL);
}

ScopeSets *
scope_sets_select (const ScopeSets *self, const gboolean *chosen)
{
  ScopeSets *selection;

  g_return_val_if_fail (self != NULL, NULL);

  selection = share_sets (self, chosen);
  if (selection->sets->len < self->sets->len)
    measure_union (selection);
  return selection;
}

static gboolean *
choose_first (const ScopeSets *self, const guint *order, guint n)
{
  gboolean *chosen = g_new0 (gboolean, self->sets->len);

  for (guint i = 0; i < MIN (n, self->sets->len); i++)
    chosen[order[i]] = TRUE;
  return chosen;
}

gboolean *
scope_sets_choose_largest (const ScopeSets *self, guint n)
{
  g_autofree guint *order = NULL;

  g_return_val_if_fail (self != NULL, NULL);

  order = sort_by_size (self);
  return choose_first (self, order, n);
}

gboolean
scope_sets_have_p_values (const ScopeSets *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  for (guint s = 0; s < self->sets->len; s++)
    if (!isnan (set_at (self, s)->p_value))
      return TRUE;
  return FALSE;
}

gboolean *
scope_sets_choose_significant (const ScopeSets *self, guint n)
{
  g_autofree guint *order = NULL;

  g_return_val_if_fail (self != NULL, NULL);

  order = sort_by_p_value (self);
  return choose_first (self, order, n);
}

ScopeSets *
scope_sets_transpose (const ScopeSets *self)
{
  guint n_elements = scope_names_get_count (self->elements);
  g_autofree gboolean *used = scope_sets_flag_members (self);
  g_autofree guint *new_set = g_new (guint, n_elements);
  ScopeSets *swapped = scope_sets_new ();

  for (guint e = 0; e < n_elements; e++)
    if (used[e])
      {
        new_set[e] = scope_sets_add_set (swapped, scope_names_get (self->elements, e));
        set_at (swapped, new_set[e])->origin = e;
      }

  for (guint s = 0; s < self->sets->len; s++)
    {
      const ScopeSet *set = set_at (self, s);

      scope_names_append (swapped->elements, set->name);
      for (guint i = 0; i < set->members->len; i++)
        scope_sets_add_member (swapped, new_set[g_array_index (set->members, guint, i)], s);
    }

  scope_sets_finish (swapped);
  return swapped;
}

ScopeSets *
scope_sets_restrict (const ScopeSets *self, const gboolean *kept)
{
  ScopeSets *restricted;

  g_return_val_if_fail (self != NULL && kept != NULL, NULL);

  restricted = scope_sets_copy (self);
  for (guint s = 0; s < self->sets->len; s++)
    {
      ScopeSet *set = set_at (restricted, s);
      g_autoptr (GArray) members = set->members;
      g_autoptr (GArray) directions = g_steal_pointer (&set->directions);

      set->members = g_array_new (FALSE, FALSE, sizeof (guint));
      for (guint i = 0; i < members->len; i++)
        {
          guint element = g_array_index (members, guint, i);

          if (kept[element] && directions != NULL)
            scope_sets_add_signed_member (restricted, s, element,
                                          g_array_index (directions, guint8, i));
          else if (kept[element])
            scope_sets_add_member (restricted, s, element);
        }
      set->size = set->members->len;
    }

  measure_union (restricted);
  return restricted;
}

guint
scope_sets_find (const ScopeSets *self, const char *key)
{
  g_return_val_if_fail (self != NULL && key != NULL, SCOPE_NONE);

  for (guint s = 0; s < self->sets->len; s++)
    if (g_str_equal (set_at (self, s)->key, key))
      return s;
  for (guint s = 0; s < self->sets->len; s++)
    if (g_str_equal (set_at (self, s)->name, key))
      return s;
  return SCOPE_NONE;
}
