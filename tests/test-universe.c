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

#define FIRST DESEQ2 "g1,9,2,1e-5,0.001\ng2,9,0.1,0.8,0.9\ng3,9,1,1e-5,0.001\ng4,9,0,0.9,0.9\n"
#define SECOND DESEQ2 "g1,9,2,1e-5,0.001\ng2,9,0.1,0.8,0.9\ng3,0,0,NA,NA\ng4,9,0,0.7,0.9\n"

/* The second table did not test g3, which is significant in the first. */
static ScopeDataset *
load_unequal_tables (const char *more)
{
  g_autofree char *first = test_write_file ("first.csv", FIRST);
  g_autofree char *second = test_write_file ("second.csv", SECOND);
  g_autofree char *import = g_strdup_printf ("files=%s%s", second, more);

  return test_load_path (first, import);
}

static void
test_untested_genes_are_counted_and_can_be_left_out (void)
{
  g_autoptr (ScopeDataset) all = load_unequal_tables ("");
  g_autoptr (ScopeDataset) tested = load_unequal_tables (";tested-in-all=on");
  g_autoptr (ScopeFigure) table = test_figure_new ("table", all, NULL);
  g_autoptr (ScopeSelection) only_first = scope_selection_new (SCOPE_SELECTION_INTERSECTION,
                                                               (const char *[]){ "first", NULL });
  g_autoptr (ScopeInfoList) facts = scope_figure_describe (table,
                                                           scope_figure_locate (table, only_first));
  g_autofree char *caption = scope_figure_dup_caption (table);
  g_autofree char *warnings = test_dup_warnings (all);
  g_autofree char *sets = test_spell_sets (tested->sets);

  assert_contains (warnings, "for that reason alone (1): g3. Try --tested-in-all");
  assert_contains (caption, "1 of these genes was not tested in every comparison.");
  g_assert_cmpstr (test_get_fact (facts, "Not tested in all"), ==, "1");

  assert_contains (sets, "first=g1");
  g_assert_cmpfloat (scope_sets_get_union_size (tested->sets), ==, 1);
  g_assert_cmpuint (tested->n_loose, ==, 0);
  g_assert_cmpuint (tested->diagnostics->items->len, ==, 0);
  assert_contains (tested->notice, "1 gene that was not tested in every comparison is left out.");
}

static void
test_no_universe_holds_more_than_the_tables_tested (void)
{
  g_autofree char *genome = test_write_file ("genome.txt", "g1\ng2\ng3\ng5\ng6\ng7\n");
  g_autofree char *option = g_strconcat (";background=", genome, NULL);
  g_autoptr (ScopeDataset) listed = load_unequal_tables (option);
  g_autoptr (ScopeDataset) too_large = load_unequal_tables (";universe=4");
  g_autoptr (ScopeDataset) possible = load_unequal_tables (";universe=2");
  g_autofree char *of_list = test_dup_warnings (listed);
  g_autofree char *of_number = test_dup_warnings (too_large);

  g_assert_cmpfloat (listed->universe->size, ==, 2);
  assert_contains (of_list, "4 of the 6 genes of the background are left out");
  g_assert_cmpfloat (too_large->universe->size, ==, 3);
  assert_contains (of_number, "the universe is not the number 4");
  g_assert_cmpfloat (possible->universe->size, ==, 2);
}

static void
test_a_condition_on_expression_narrows_the_universe (void)
{
  static const char table[] = "gene,baseMean,log2FoldChange,stat,pvalue,padj\n"
                              "g1,900,2,5,1e-5,0.001\ng2,900,0,0,0.8,0.9\ng3,9,0,0,0.9,0.9\n";
  g_autofree char *path = test_write_file ("a.csv", table);
  g_autoptr (ScopeDataset) expressed = test_load_path (path, "where=baseMean > 500;max-p=0.05");
  g_autoptr (ScopeDataset) by_result = test_load_path (path, "where=stat > 3;where=padj < 0.01");

  g_assert_cmpfloat (expressed->universe->size, ==, 2);
  g_assert_cmpfloat (by_result->universe->size, ==, 3);
}

static void
test_a_cut_down_table_leaves_the_others_their_background (void)
{
  g_autofree char *cut = test_write_file ("cut.csv", DESEQ2 "g1,9,2,1e-5,0.001\n");
  g_autofree char *whole = test_write_file ("first.csv", FIRST);
  g_autofree char *import = g_strdup_printf ("files=%s", cut);
  g_autofree char *with_number = g_strconcat (import, ";universe=60000", NULL);
  g_autoptr (ScopeDataset) plain = test_load_path (whole, import);
  g_autoptr (ScopeDataset) numbered = test_load_path (whole, with_number);

  g_assert_null (plain->universe);
  g_assert_cmpfloat (scope_dataset_get_background (plain)->size, ==, 4);
  g_assert_cmpfloat (numbered->universe->size, ==, 4);
}

static void
test_tables_of_many_rows_a_name_give_no_universe (void)
{
  const char *probes = FIRST "g1,9,0,0.9,0.9\ng1,9,0,0.9,0.9\n";
  g_autoptr (ScopeDataset) both = load_pair ("first.csv", probes, "files", probes);
  g_autoptr (ScopeDataset) one = load_pair ("first.csv", probes, "files", FIRST);

  g_assert_null (both->universe);
  assert_contains (both->why_no_universe, "on several rows");
  g_assert_cmpfloat (one->universe->size, ==, 4);
}

static void
test_comparisons_that_share_a_sample_are_not_tested (void)
{
  g_autoptr (ScopeDataset) dataset =
      test_load_path (test_sample_path ("recipe-table/cuffdiff-several.diff"), NULL);
  g_autoptr (ScopeOverlapTests) tests = scope_overlap_tests_new (dataset->sets, dataset->universe,
                                                                 FALSE, NULL, NULL);
  ScopeOverlapResult result = scope_overlap_tests_get (tests, (guint[]){ 0, 1 }, 2);

  g_assert_false (scope_overlap_result_is_tested (&result));
}

static void
test_letter_case_is_merged_in_the_universe_too (void)
{
  g_autofree char *list = test_write_file ("list.txt", "G2\nG1\nG4\n");
  g_autofree char *table = test_write_file ("first.csv", FIRST);
  g_autofree char *import = g_strdup_printf ("files=%s;merge-case=on", table);
  g_autoptr (ScopeDataset) dataset = test_load_path (list, import);
  g_autoptr (ScopeOverlapTests) tests = scope_overlap_tests_new (dataset->sets, dataset->universe,
                                                                 FALSE, NULL, NULL);
  ScopeOverlapResult result = scope_overlap_tests_get (tests, (guint[]){ 0, 1 }, 2);

  g_assert_cmpuint (dataset->universe->n_outside, ==, 0);
  g_assert_cmpfloat (result.observed, ==, 1);
  g_assert_cmpfloat_with_epsilon (result.expected, 3 * 2 / 4.0, 1e-12);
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

static void
test_many_sets_are_corrected_for_all_their_combinations (void)
{
  g_autoptr (GString) gmt = g_string_new ("A\t\ta\tb\tc\nB\t\ta\tb\tc\n");
  g_autoptr (ScopeUniverse) universe = scope_universe_new (1000);
  g_autoptr (ScopeDataset) dataset = NULL;
  g_autoptr (ScopeOverlapTests) tests = NULL;
  ScopeOverlapResult result;

  for (guint s = 2; s < 14; s++)
    g_string_append_printf (gmt, "S%u\t\tx%u\n", s, s);
  dataset = test_load ("many.gmt", gmt->str);
  tests = scope_overlap_tests_new (dataset->sets, universe, FALSE, NULL, NULL);
  result = scope_overlap_tests_get (tests, (guint[]){ 0, 1 }, 2);

  g_assert_cmpfloat (scope_overlap_tests_get_count (tests), ==, 16369);
  g_assert_cmpfloat_with_epsilon (result.log_corrected, log10 (16369 / 166167000.0), 1e-10);
}

static void
test_a_combination_is_not_tested_against_its_parts (void)
{
  g_autofree char *path = test_write_file ("three.gmt", TWO_SETS "C\t\tb\te\n");
  g_autoptr (ScopeDataset) dataset = test_load_path (path, "universe=50;combine=A & B");
  g_autoptr (ScopeOverlapTests) tests = scope_overlap_tests_new (dataset->sets, dataset->universe,
                                                                 FALSE, NULL, NULL);
  ScopeOverlapResult with_part = scope_overlap_tests_get (tests, (guint[]){ 0, 3 }, 2);
  ScopeOverlapResult with_other = scope_overlap_tests_get (tests, (guint[]){ 2, 3 }, 2);

  g_assert_false (scope_overlap_result_is_tested (&with_part));
  g_assert_cmpfloat_with_epsilon (pow (10, with_other.log_p), 1 - 48 * 47 / (50 * 49.0), 1e-12);
  g_assert_cmpfloat (scope_overlap_tests_get_count (tests), ==, 5);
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
  g_test_add_func ("/universe/untested-genes-are-counted-and-can-be-left-out",
                   test_untested_genes_are_counted_and_can_be_left_out);
  g_test_add_func ("/universe/no-universe-holds-more-than-the-tables-tested",
                   test_no_universe_holds_more_than_the_tables_tested);
  g_test_add_func ("/universe/a-condition-on-expression-narrows-the-universe",
                   test_a_condition_on_expression_narrows_the_universe);
  g_test_add_func ("/universe/a-cut-down-table-leaves-the-others-their-background",
                   test_a_cut_down_table_leaves_the_others_their_background);
  g_test_add_func ("/universe/tables-of-many-rows-a-name-give-no-universe",
                   test_tables_of_many_rows_a_name_give_no_universe);
  g_test_add_func ("/universe/comparisons-that-share-a-sample-are-not-tested",
                   test_comparisons_that_share_a_sample_are_not_tested);
  g_test_add_func ("/universe/letter-case-is-merged-in-the-universe-too",
                   test_letter_case_is_merged_in_the_universe_too);
  g_test_add_func ("/universe/the-largest-overlaps-are-found-under-any-filter",
                   test_the_largest_overlaps_are_found_under_any_filter);
  g_test_add_func ("/universe/empty-combinations-count-among-the-tests",
                   test_empty_combinations_count_among_the_tests);
  g_test_add_func ("/universe/many-sets-are-corrected-for-all-their-combinations",
                   test_many_sets_are_corrected_for_all_their_combinations);
  g_test_add_func ("/universe/a-combination-is-not-tested-against-its-parts",
                   test_a_combination_is_not_tested_against_its_parts);

  return g_test_run ();
}
