/* Which names are one element, and the table of a dataset's elements. */

#include "scope-reading-tests.h"

#include <math.h>

static void
test_names_are_one_only_on_request (void)
{
  static const char *const spellings[] = { "Tp53", "TP53", "NM_000546.5", "NM_000546.6" };
  static const struct
  {
    ScopeIdentity identity;
    guint expected[G_N_ELEMENTS (spellings)];
  } cases[] = {
    { { 0 }, { 0, 1, 2, 3 } },
    { { .merges_case = TRUE }, { 0, 0, 1, 2 } },
    { { .ignores_versions = TRUE }, { 0, 1, 2, 2 } },
    { { .merges_case = TRUE, .ignores_versions = TRUE }, { 0, 0, 1, 1 } },
  };
  g_autoptr (ScopeNames) names = scope_names_new ();

  for (guint n = 0; n < G_N_ELEMENTS (spellings); n++)
    scope_names_intern (names, spellings[n]);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (ScopeNames) elements = scope_identity_new_names (cases[i].identity);
      g_autofree guint *numbers = scope_identity_merge (cases[i].identity, elements, names);

      for (guint n = 0; n < G_N_ELEMENTS (spellings); n++)
        {
          g_assert_cmpuint (numbers[n], ==, cases[i].expected[n]);
          g_assert_cmpuint (scope_identity_find (cases[i].identity, elements, spellings[n]), ==,
                            numbers[n]);
        }
    }
}

static void
test_what_one_input_asks_holds_for_all (void)
{
  g_autoptr (GPtrArray) inputs =
      test_inputs_new (NULL, "a.gmt", "A\t\tTp53\tNM_000546.5\n", "b.gmt",
                       "B\t\tTP53\tNM_000546.6\n", "all.txt", "tp53\nNM_000546.7\nother\n",
                       "types.csv", "gene,type\ntP53,coding\nNM_000546.8,transcript\n", NULL);
  g_autoptr (ScopeDataset) dataset = NULL;
  const ScopeCategories *types;

  scope_input_set_option (inputs->pdata[0], "merge-case", TRUE, NULL);
  scope_input_set_option (inputs->pdata[1], "ignore-versions", TRUE, NULL);
  scope_input_set_role (inputs->pdata[2], SCOPE_ROLE_BACKGROUND);
  scope_input_set_role (inputs->pdata[3], SCOPE_ROLE_ATTRIBUTES);
  dataset = test_assemble (inputs);

  test_assert_sets (dataset, "A=NM_000546,Tp53|B=NM_000546,Tp53");
  g_assert_true (dataset->elements->names == scope_sets_get_elements (dataset->sets));
  g_assert_cmpfloat (dataset->universe->size, ==, 3);
  g_assert_cmpuint (dataset->universe->n_outside, ==, 0);

  types = scope_elements_find_categories (dataset->elements, "type");
  g_assert_cmpuint (types->value_of[scope_elements_find (dataset->elements, "TP53")], ==, 1);
  g_assert_cmpuint (types->value_of[scope_elements_find (dataset->elements, "NM_000546.1")], ==, 2);
}

static void
test_a_column_has_a_number_for_each_element (void)
{
  g_autoptr (ScopeNames) names = scope_names_new ();
  g_autoptr (ScopeElements) elements = NULL;

  scope_names_intern (names, "x");
  scope_names_intern (names, "y");
  elements = scope_elements_new (names, (ScopeIdentity){ 0 });
  g_assert_null (scope_elements_find_column (elements, "fold"));

  scope_elements_ensure_column (elements, "fold")[1] = 2.5;
  scope_elements_ensure_column (elements, "q")[1] = 0.01;
  g_assert_true (isnan (scope_elements_find_column (elements, "fold")[0]));
  g_assert_cmpfloat (scope_elements_ensure_column (elements, "fold")[1], ==, 2.5);
  g_assert_cmpuint (elements->columns->len, ==, 2);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/elements/names-are-one-only-on-request", test_names_are_one_only_on_request);
  g_test_add_func ("/elements/what-one-input-asks-holds-for-all",
                   test_what_one_input_asks_holds_for_all);
  g_test_add_func ("/elements/a-column-has-a-number-for-each-element",
                   test_a_column_has_a_number_for_each_element);

  return g_test_run ();
}
