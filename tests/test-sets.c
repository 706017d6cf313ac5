#include "scope-testing.h"

static void
test_names_keep_their_numbers (void)
{
  g_autoptr (ScopeNames) names = scope_names_new ();

  for (guint round = 0; round < 2; round++)
    for (guint i = 0; i < 5000; i++)
      {
        g_autofree char *name = g_strdup_printf ("%0*u", (int) i % 20, i);

        g_assert_cmpuint (scope_names_intern (names, name), ==, i);
        g_assert_cmpstr (scope_names_get (names, i), ==, name);
      }
}

static void
test_keys_are_unique (void)
{
  g_autoptr (ScopeDataset) dataset = test_load ("a.ivenn", "A:x;A:y;A#2:z;A:w;");
  const char *keys[] = { "A", "A#3", "A#2", "A#4" };

  for (guint s = 0; s < G_N_ELEMENTS (keys); s++)
    g_assert_cmpstr (scope_sets_get (dataset->sets, s)->key, ==, keys[s]);
}

static void
test_intersections_are_exclusive_and_complete (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint n_sets = 1; n_sets <= 80; n_sets += 7)
    {
      g_autoptr (ScopeDataset) dataset = test_random_dataset (rand, n_sets, 200);
      g_autoptr (ScopeIntersections) found = scope_intersections_new (dataset->sets);
      g_autoptr (GHashTable) combinations = g_hash_table_new_full (g_str_hash, g_str_equal, g_free,
                                                                   NULL);
      g_autofree guint *n_sets_of = g_new0 (guint, 200);
      double total = 0;

      for (guint s = 0; s < n_sets; s++)
        for (guint i = 0; i < scope_sets_get (dataset->sets, s)->members->len; i++)
          n_sets_of[g_array_index (scope_sets_get (dataset->sets, s)->members, guint, i)]++;

      for (const ScopeIntersection *item = found->items; item < found->items + found->n_items;
           item++)
        {
          g_assert_true (
              g_hash_table_add (combinations,
                                scope_sets_dup_name (dataset->sets, item->sets, item->degree)));
          g_assert_true (item == found->items || item[-1].size >= item->size);
          total += item->size;

          for (guint i = 0; i < item->n_members; i++)
            g_assert_cmpuint (n_sets_of[item->members[i]], ==, item->degree);

          for (guint i = 0; i < item->degree; i++)
            {
              g_autoptr (GPtrArray) members = scope_sets_list_members (dataset->sets,
                                                                       item->sets[i]);

              g_assert_true (g_ptr_array_find (
                  members,
                  scope_names_get (scope_sets_get_elements (dataset->sets), item->members[0]),
                  NULL));
            }
        }

      g_assert_cmpfloat (total, ==, scope_sets_get_union_size (dataset->sets));
    }
}

static void
test_transposing_swaps_the_roles (void)
{
  g_autoptr (ScopeDataset) dataset = test_load ("a.ivenn", "A:x,y;B:y;C:;");
  g_autoptr (ScopeSets) swapped = scope_sets_transpose (dataset->sets);
  g_autofree char *spelled = test_spell_sets (swapped);

  g_assert_cmpstr (spelled, ==, "x=A|y=A,B");
}

static void
test_the_largest_keep_their_order (void)
{
  g_autoptr (ScopeDataset) dataset = test_load ("a.ivenn", "A:x;B:x,y;C:z;D:x,y,w;");
  g_autofree gboolean *chosen = scope_sets_choose_largest (dataset->sets, 3);
  g_autoptr (ScopeSets) largest = scope_sets_select (dataset->sets, chosen);
  g_autofree char *spelled = test_spell_sets (largest);

  g_assert_cmpstr (spelled, ==, "A=x|B=x,y|D=w,x,y");
  g_assert_cmpfloat (scope_sets_get_union_size (largest), ==, 3);
}

/* So many at once are looked up on several threads. */
static void
test_many_names_are_numbered_in_order_of_arrival (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_autoptr (ScopeNames) together = scope_names_new ();
  g_autoptr (ScopeNames) singly = scope_names_new ();

  for (guint round = 0; round < 3; round++)
    {
      g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
      g_autofree guint *numbers = g_new (guint, 50001);

      while (names->len < 50001)
        g_ptr_array_add (names, g_strdup_printf ("g%u", scope_random_index (rand, 90000)));
      scope_names_intern_all (together, (const char *const *) names->pdata, names->len, numbers);
      for (guint i = 0; i < names->len; i++)
        g_assert_cmpuint (numbers[i], ==, scope_names_intern (singly, names->pdata[i]));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/sets/names-keep-their-numbers", test_names_keep_their_numbers);
  g_test_add_func ("/sets/keys-are-unique", test_keys_are_unique);
  g_test_add_func ("/sets/intersections-are-exclusive-and-complete",
                   test_intersections_are_exclusive_and_complete);
  g_test_add_func ("/sets/transposing-swaps-the-roles", test_transposing_swaps_the_roles);
  g_test_add_func ("/sets/the-largest-keep-their-order", test_the_largest_keep_their_order);
  g_test_add_func ("/sets/many-names-are-numbered-in-order-of-arrival",
                   test_many_names_are_numbered_in_order_of_arrival);

  return g_test_run ();
}
