#include "core/sets/scope-intersections.h"
#include "core/sets/scope-set-expression.h"
#include "core/util/scope-error.h"
#include "scope-testing.h"

#define GMT                                                                                        \
  "A\t\ta\tb\tc\nB\t\tb\tc\td\nC\t\tc\td\te\nB-cell (up)\t\ta\te\nA & B\t\tf\nsay \"x\"\t\tg\n"

/* The members' letters, then the title. */
static void
assert_evaluates (const ScopeSets *sets, const char *expression, const char *expected)
{
  const ScopeNames *elements = scope_sets_get_elements (sets);
  g_autoptr (GString) spelled = g_string_new (NULL);
  g_autoptr (GError) error = NULL;
  g_autofree char *title = NULL;
  g_autofree gboolean *flags = scope_set_expression_evaluate (expression, sets, &title, &error);

  g_assert_no_error (error);
  for (guint e = 0; e < scope_names_get_count (elements); e++)
    g_string_append (spelled, flags[e] ? scope_names_get (elements, e) : "");
  g_string_append_printf (spelled, ": %s", title);
  g_assert_cmpstr (spelled->str, ==, expected);
}

static void
test_operators_and_names (void)
{
  g_autoptr (ScopeDataset) dataset = test_load ("a.gmt", GMT);

  assert_evaluates (dataset->sets, "A&B", "bc: A ∩ B");
  assert_evaluates (dataset->sets, "A | B & C", "abcd: A ∪ B ∩ C");
  assert_evaluates (dataset->sets, " ( A ∪ B ) ∩ C ", "cd: (A ∪ B) ∩ C");
  assert_evaluates (dataset->sets, "A | B - C", "ab: A ∪ B − C");
  assert_evaluates (dataset->sets, "A - B | C", "acde: A − B ∪ C");
  assert_evaluates (dataset->sets, "B-C", "b: B − C");
  assert_evaluates (dataset->sets, "(B-cell (up)) - A", "e: (B-cell (up)) − A");
  assert_evaluates (dataset->sets, "A & B", "f: A & B");
  assert_evaluates (dataset->sets, "\"A\" & B", "bc: A ∩ B");
  assert_evaluates (dataset->sets, "\"say \"\"x\"\"\"", "g: say \"x\"");
}

static void
test_mistakes_are_named (void)
{
  static const char *const cases[][2] = {
    { "A & T-cell", "no set called “T-cell”" },
    { "A &", "ends too soon" },
    { "(A | B", "ends too soon" },
    { "A) | B", "from “) | B” on" },
    { "A | | B", "from “| B” on" },
    { "", "ends too soon" },
    { "\"", "no set called" },
    { "((((((((((((((((((((((((((((((((((((((((A", "makes no sense" },
  };
  g_autoptr (ScopeDataset) dataset = test_load ("a.gmt", GMT);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (scope_set_expression_evaluate (cases[i][0], dataset->sets, NULL, &error));
      g_assert_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING);
      assert_contains (error->message, cases[i][1]);
    }
}

static void
assert_reads_back (const ScopeSets *sets, const gboolean *flags)
{
  g_autofree char *expression = scope_set_expression_write (sets, flags);
  g_autofree gboolean *again = scope_set_expression_evaluate (expression, sets, NULL, NULL);
  gsize size = scope_names_get_count (scope_sets_get_elements (sets)) * sizeof *flags;

  g_assert_cmpmem (again, size, flags, size);
}

/* Random unions of intersections, among them single ones. */
static void
check_writing (const ScopeSets *sets, GRand *rand)
{
  g_autoptr (ScopeIntersections) intersections = scope_intersections_new (sets);

  for (guint trial = 0; trial < 40; trial++)
    {
      g_autofree gboolean *flags = g_new0 (gboolean,
                                           scope_names_get_count (scope_sets_get_elements (sets)));

      for (guint i = 0; i <= trial % 4; i++)
        {
          const ScopeIntersection *item =
              &intersections->items[scope_random_index (rand, intersections->n_items)];

          for (guint m = 0; m < item->n_members; m++)
            flags[item->members[m]] = TRUE;
        }

      assert_reads_back (sets, flags);
    }
}

static void
test_what_is_written_reads_back (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (14);
  g_autoptr (ScopeDataset) awkward = test_load ("a.gmt", GMT);

  check_writing (awkward->sets, rand);
  for (guint n_sets = 1; n_sets < 7; n_sets++)
    {
      g_autoptr (ScopeDataset) dataset = test_random_dataset (rand, n_sets, 50);

      check_writing (dataset->sets, rand);
    }
}

static void
test_writing_is_short (void)
{
  g_autoptr (ScopeDataset) dataset = test_load ("a.gmt",
                                                "X\t\ta\tb\tc\nY\t\tb\tc\nZ\t\tc\nW\t\td\te\n");
  g_autofree char *inclusive = scope_set_expression_write (dataset->sets,
                                                           (gboolean[]){ 0, 1, 1, 0, 0 });
  g_autofree char *exclusive = scope_set_expression_write (dataset->sets,
                                                           (gboolean[]){ 0, 1, 0, 0, 0 });

  g_assert_cmpstr (inclusive, ==, "X & Y");
  g_assert_cmpstr (exclusive, ==, "X & Y - Z");
  g_assert_null (scope_set_expression_write (dataset->sets, (gboolean[]){ 0, 0, 0, 1, 0 }));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/set-expression/operators-and-names", test_operators_and_names);
  g_test_add_func ("/set-expression/mistakes-are-named", test_mistakes_are_named);
  g_test_add_func ("/set-expression/what-is-written-reads-back", test_what_is_written_reads_back);
  g_test_add_func ("/set-expression/writing-is-short", test_writing_is_short);
  return g_test_run ();
}
