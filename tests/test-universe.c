/* Where a universe comes from, and the tests of overlaps within it. */

#include "core/sets/scope-overlaps.h"
#include "core/statistics/scope-overlap-tests.h"
#include "scope-testing.h"

#define DESEQ2 "gene,baseMean,log2FoldChange,pvalue,padj\n"
#define TWO_SETS "A\t\ta\tb\tc\nB\t\tb\tc\td\n"

/* The second file is named in the import by the given setting. */
static ScopeDataset *
load_pair (const char *name, const char *text, const char *setting, const char *other_text)
{
  g_autofree char *path = test_write_file (name, text);
  g_autofree char *other = test_write_file ("other.csv", other_text);
  g_autofree char *import = g_strdup_printf ("%s=%s", setting, other);

  return test_load_path (path, import);
}

static void
test_a_number_must_hold_the_union (void)
{
  g_autofree char *path = test_write_file ("two.gmt", TWO_SETS);
  g_autoptr (ScopeDataset) plain = test_load_path (path, NULL);
  g_autoptr (ScopeDataset) just_enough = test_load_path (path, "universe=4");
  g_autofree char *refusal = test_refusal ("two.gmt", TWO_SETS, "universe=3");

  g_assert_null (plain->universe);
  g_assert_cmpfloat (just_enough->universe->size, ==, 4);
  assert_contains (refusal, "the sets have 4 elements");
}

static void
test_members_outside_a_background_are_not_tested (void)
{
  g_autoptr (ScopeDataset) dataset = load_pair ("two.gmt", TWO_SETS, "background",
                                                "a\nb\nd\ne\nf\nf\n");
  g_autoptr (ScopeOverlapTests) tests = scope_overlap_tests_new (dataset->sets, dataset->universe,
                                                                 FALSE, NULL, NULL);
  ScopeOverlapResult result = scope_overlap_tests_get (tests, (guint[]){ 0, 1 }, 2);
  g_autofree char *warnings = test_dup_warnings (dataset);

  g_assert_cmpuint (scope_sets_get_count (dataset->sets), ==, 2);
  g_assert_cmpfloat (dataset->universe->size, ==, 5);
  g_assert_cmpfloat (scope_universe_count_rest (dataset->universe, dataset->sets), ==, 2);
  assert_contains (warnings, "left out of tests (1): c");

  /* Of the 10 ways to draw two of five, 3 miss the two of the first set. */
  g_assert_cmpfloat (result.observed, ==, 1);
  g_assert_cmpfloat_with_epsilon (result.expected, 0.8, 1e-12);
  g_assert_cmpfloat_with_epsilon (pow (10, result.log_p), 0.7, 1e-12);
}

static void
test_tables_give_the_genes_that_all_tested (void)
{
  const char *first = DESEQ2
      "g1,9,2,1e-5,0.001\ng2,9,0.1,0.8,0.9\ng3,9,1,1e-5,0.001\ng4,0,1,0.2,NA\ng5,9,0,0.9,0.9\n";
  g_autoptr (ScopeDataset) whole =
      load_pair ("first.csv", first, "files",
                 DESEQ2 "g1,9,2,1e-5,0.001\ng2,9,0.1,0.8,0.9\ng4,9,0,0.7,0.9\ng5,9,0,0.9,0.9\n");
  g_autoptr (ScopeDataset) cut = load_pair ("first.csv", first, "files",
                                            DESEQ2 "g1,9,2,1e-5,0.001\ng2,9,-2,1e-4,0.01\n");

  g_assert_cmpfloat (whole->universe->size, ==, 3);
  g_assert_cmpuint (scope_names_find (whole->universe->names, "g4"), ==, SCOPE_NONE);
  g_assert_cmpuint (whole->universe->n_outside, ==, 1);
  g_assert_null (cut->universe);
  assert_contains (cut->why_no_universe, "other.csv seems to list only significant genes");
}

static double
count_by_elements (const ScopeSets *sets, ScopeMask mask)
{
  guint n_elements = scope_names_get_count (scope_sets_get_elements (sets));
  g_autofree ScopeMask *masks = g_new0 (ScopeMask, n_elements);
  guint count = 0;

  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    for (guint i = 0; i < scope_sets_get (sets, s)->members->len; i++)
      masks[g_array_index (scope_sets_get (sets, s)->members, guint, i)] |= scope_mask_bit (s);
  for (guint e = 0; e < n_elements; e++)
    count += scope_mask_contains (masks[e], mask);
  return count;
}

static void
test_the_largest_overlaps_are_found_under_any_filter (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);

  for (guint trial = 0; trial < 60; trial++)
    {
      guint n_sets = g_rand_int_range (rand, 1, 8);
      g_autoptr (ScopeDataset) dataset = test_random_dataset (rand, n_sets, 60);
      g_autoptr (ScopeIntersections) intersections = scope_intersections_new (dataset->sets);
      g_autoptr (ScopeOverlaps) overlaps = scope_overlaps_new (intersections, n_sets);
      gboolean required[8] = { 0 };
      gboolean forbidden[8] = { 0 };
      ScopeCombinationFilter filter = { g_rand_int_range (rand, 1, 4),
                                        g_rand_int_range (rand, 2, 8),
                                        g_rand_int_range (rand, 0, 4), required, forbidden };
      g_autoptr (GArray) found = NULL;
      gboolean gave_up;
      guint n_passing = 0;

      required[scope_random_index (rand, 8)] = required[scope_random_index (rand, 8)] = trial % 2;
      forbidden[scope_random_index (rand, 8)] = TRUE;
      found = scope_overlaps_find_largest (overlaps, &filter, 1000, &gave_up, NULL, NULL);

      for (ScopeMask mask = 1; mask < scope_mask_bit (n_sets); mask++)
        {
          guint sets[SCOPE_MASK_BITS];
          ScopeIntersection item = { sets, scope_mask_list (mask, sets),
                                     .size = count_by_elements (dataset->sets, mask) };

          g_assert_cmpfloat (scope_overlaps_count (overlaps, sets, item.degree), ==, item.size);
          n_passing += item.size > 0 && scope_combination_filter_passes (&filter, &item, n_sets);
        }

      g_assert_false (gave_up);
      g_assert_cmpuint (found->len, ==, n_passing);
      for (guint i = 0; i < found->len; i++)
        {
          const ScopeIntersection *item = &g_array_index (found, ScopeIntersection, i);

          g_assert_cmpfloat (item->size, ==,
                             count_by_elements (dataset->sets, scope_intersection_get_mask (item)));
          g_assert_true (i == 0 || scope_intersection_compare (item - 1, item) < 0);
        }
    }
}

static void
test_empty_combinations_count_among_the_tests (void)
{
  g_autoptr (ScopeDataset) dataset = test_load ("three.gmt",
                                                "A\t\ta\tb\tc\nB\t\ta\tb\tc\nC\t\tz\n");
  g_autoptr (ScopeUniverse) universe = scope_universe_new (100);
  g_autoptr (ScopeOverlapTests) all = scope_overlap_tests_new (dataset->sets, universe, FALSE, NULL,
                                                               NULL);
  g_autoptr (ScopeOverlapTests) pairs = scope_overlap_tests_new (dataset->sets, universe, TRUE,
                                                                 NULL, NULL);
  const guint sets[] = { 0, 1, 2 };

  g_assert_cmpfloat (scope_overlap_tests_get_count (all), ==, 4);
  g_assert_cmpfloat_with_epsilon (scope_overlap_tests_get (all, sets, 2).log_corrected,
                                  log10 (4 / 161700.0), 1e-10);
  g_assert_cmpfloat_with_epsilon (scope_overlap_tests_get (pairs, sets, 2).log_corrected,
                                  log10 (3 / 161700.0), 1e-10);
  g_assert_cmpfloat (scope_overlap_tests_get (pairs, sets, 3).log_corrected, ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/universe/a-number-must-hold-the-union", test_a_number_must_hold_the_union);
  g_test_add_func ("/universe/members-outside-a-background-are-not-tested",
                   test_members_outside_a_background_are_not_tested);
  g_test_add_func ("/universe/tables-give-the-genes-that-all-tested",
                   test_tables_give_the_genes_that_all_tested);
  g_test_add_func ("/universe/the-largest-overlaps-are-found-under-any-filter",
                   test_the_largest_overlaps_are_found_under_any_filter);
  g_test_add_func ("/universe/empty-combinations-count-among-the-tests",
                   test_empty_combinations_count_among_the_tests);

  return g_test_run ();
}
