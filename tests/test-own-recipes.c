/* Tables that no recipe knows: their parts chosen by hand, and recipes of the user's. */

#include "document/scope-document.h"
#include "io/tables/scope-recipe-list.h"
#include "io/tables/scope-recipe-save.h"
#include "scope-reading-tests.h"

#define SCREEN "Guide target,Library,Score,Flag\nA1,a|b,2.5,\nB2,b,-3,\nC3,a,0.5,\nD4,a,4,bad\n"
#define PEOPLE                                                                                     \
  "id,site,smokes,runs,age,drugs,tick a,tick b\np1,north,yes,no,61.5,a "                           \
  "b,x,\np2,south,yes,yes,35.5,b,x,x\np3,north,no,yes,48.5,c,,\n"

static void
install (const char *name, const char *text)
{
  g_autofree char *folder = scope_recipe_list_dup_folder ();
  g_autofree char *path = g_build_filename (folder, name, NULL);

  g_assert_no_errno (g_mkdir_with_parents (folder, 0700));
  g_assert_true (g_file_set_contents (path, text, -1, NULL));
}

static const char *const by_hand[][2] = {
  { "set-columns=smokes;set-columns=runs", "smokes=p1,p2|runs=p2,p3" },
  { "set-columns=site", "north=p1,p3|south=p2" },
  { "set-columns=site;set-columns=smokes;where=age > 40", "smokes=p1|site: north=p1,p3" },
  { "set-columns=tick *", "a=p1,p2|b=p2" },
  { "set-column=drugs;split-sets=space", "a=p1|b=p1,p2|c=p3" },
  { "element-column=drugs;set-column=site;split-elements=space", "north=a,b,c|south=b" },
  { "element-column=id;set-column=site;where=smokes = yes", "north=p1|south=p2" },
  { "element-column=id;shape=list;where=age <= 48.5", "a=p2,p3" },
  { "where=site = north", "smokes=p1|runs=p3|tick a=p1|tick b=" },
};

static void
test_parts_can_be_chosen_by_hand (void)
{
  g_autoptr (ScopeDataset) ranked = test_read ("a.csv", "gene,score\nA1,2.5\nB2,0.5\n",
                                               "element-column=gene;where=score > 1");

  test_assert_sets (ranked, "a=A1");
  for (guint i = 0; i < G_N_ELEMENTS (by_hand); i++)
    {
      g_autoptr (ScopeDataset) dataset = test_read ("a.csv", PEOPLE, by_hand[i][0]);

      test_assert_sets (dataset, by_hand[i][1]);
      g_assert_false (test_get_input (dataset, 0)->unsure);
    }
}

static void
test_conditions_keep_a_long_tables_attributes (void)
{
  g_autoptr (ScopeDataset) dataset =
      test_read ("a.csv", "drug,effect,category,dose\na,S,risk,1\nb,S,risk,9\n", "where=dose < 5");
  g_autoptr (ScopeDataset) list = test_read ("a.txt", "a\nb\n", "where=dose < 5");

  test_assert_sets (dataset, "S=a");
  g_assert_cmpstr (scope_attributes_get_set (dataset->attributes, 0)->category, ==, "risk");
  test_assert_warns (list, "the conditions were not applied");
}

/* Returns what the text gives with no option, after saving what it gave with these. */
static ScopeDataset *
save_and_read (const char *text, const char *options)
{
  g_autoptr (GPtrArray) inputs = test_inputs_new (options, "a.csv", text, NULL);
  g_autoptr (ScopeDataset) before = test_assemble (inputs);
  const ScopeInput *input = inputs->pdata[0];
  g_autoptr (GError) error = NULL;

  g_assert_nonnull (before->sets);
  scope_recipe_save ("Our cohort: été", input->reading, input->options, &error);
  g_assert_no_error (error);
  return test_read ("a.csv", text, NULL);
}

static void
remove_recipes (void)
{
  g_autofree char *folder = scope_recipe_list_dup_folder ();
  g_autoptr (GDir) files = g_dir_open (folder, 0, NULL);

  for (const char *name = g_dir_read_name (files); name != NULL; name = g_dir_read_name (files))
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);

      g_assert_no_errno (remove (path));
    }
}

static void
test_a_saved_recipe_reads_the_same (void)
{
  g_autofree char *folder = scope_recipe_list_dup_folder ();
  g_autofree char *path = g_build_filename (folder, "our-cohort-ete.recipe", NULL);
  g_autoptr (ScopeDataset) stricter = NULL;
  g_autoptr (ScopeDataset) other = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (by_hand); i++)
    {
      g_autoptr (ScopeDataset) dataset = save_and_read (PEOPLE, by_hand[i][0]);

      g_assert_cmpstr (test_get_input (dataset, 0)->read_as, ==, "our-cohort-ete");
      assert_contains (test_get_input (dataset, 0)->description, "Our cohort: été");
      test_assert_sets (dataset, by_hand[i][1]);
      g_assert_no_errno (remove (path));
    }

  stricter = save_and_read ("gene,logFC,FDR\nA1,2,0.001\nB2,2,0.02\nC3,0.5,0.001\n",
                            "max-p=0.01;min-fold=1");
  test_assert_sets (stricter, "a=A1");
  other = test_read ("a.csv", "gene,set\na,S\n", NULL);
  g_assert_cmpstr (test_get_input (other, 0)->read_as, ==, "long");
  remove_recipes ();
}

static void
test_a_recipe_in_the_data_folder_is_used (void)
{
  g_autofree char *recipe = test_read_file (test_sample_path ("recipe/screen.recipe"));
  g_autoptr (ScopeDataset) dataset = NULL;
  g_autoptr (ScopeDataset) torn = NULL;

  install ("screen.recipe", recipe);
  dataset = test_read ("a.csv", SCREEN, NULL);
  test_assert_sets (dataset, "a=A1|b=A1,B2");
  test_assert_warns (dataset, NULL);

  install ("twin.recipe", recipe);
  torn = test_read ("a.csv", SCREEN, NULL);
  test_assert_warns (torn, "--recipe twin fits it as well");
  g_assert_true (test_get_input (torn, 0)->unsure);
  remove_recipes ();
}

static void
test_a_recipe_may_be_saved_by_any_editor (void)
{
  g_autofree char *folder = scope_recipe_list_dup_folder ();
  g_autofree char *path = g_build_filename (folder, "old.recipe", NULL);
  g_autoptr (ScopeDataset) dataset = NULL;
  gsize length;
  g_autofree char *wide = g_convert ("[Recipe]\rHeadings=site\rElements=id\rSets=site\r", -1,
                                     "UTF-16", "UTF-8", NULL, &length, NULL);

  install ("old.recipe", "");
  g_assert_true (g_file_set_contents (path, wide, (gssize) length, NULL));
  dataset = test_read ("a.csv", PEOPLE, NULL);
  test_assert_sets (dataset, "north=p1,p3|south=p2");
  remove_recipes ();
}

static void
test_a_document_opens_without_its_recipe (void)
{
  g_autoptr (GFile) file = g_file_new_build_filename (g_get_user_data_dir (), "a.setscope", NULL);
  g_autoptr (ScopeDocument) document = scope_document_new ();

  install ("sites.recipe", "[Recipe]\nHeadings=site\nElements=id\nSets=site\n");
  scope_input_list_take (document->inputs, scope_input_new_for_text ("a", PEOPLE));

  /* From the second turn on, the recipe is passed on by one who never had it. */
  for (guint i = 0; i < 3; i++)
    {
      g_autoptr (ScopeDataset) dataset = test_assemble (document->inputs);

      test_assert_sets (dataset, "north=p1,p3|south=p2");
      g_assert_true (scope_document_write (document, file, NULL));
      remove_recipes ();
      scope_document_free (document);
      document = scope_document_read (file, NULL);
    }
}

static void
test_a_broken_recipe_is_named_and_passed_over (void)
{
  static const char *const cases[][2] = {
    { "", "must start with the line [Recipe]" },
    { "[Recipe]\nHeadings=a\nElements a\n", "line 3 is not a key" },
    { "[Recipe]\nHeadings=a\nElement=a\n", "no key “Element”" },
    { "[Recipe]\nHeadings=a\n", "“Elements” is missing" },
    { "[Recipe]\nElements=a\n", "needs “Headings”" },
    { "[Recipe]\nHeadings=a\nElements=a\nMaxP=5%\n", "“MaxP” must be a number from 0 to 1" },
    { "[Recipe]\nHeadings=a\nElements=a\nMarks=x\n", "“Marks” must be one of these" },
    { "[Recipe]\nElements=a\n[Cells]\na=(\n", "“(” is not a regular expression" },
    { "[Recipe]\nHeadings=a\\d\nElements=a\n", "a backslash must be written twice" },
    { "[Recipe]\nTitle=é\xff\n", "UTF-8" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GPtrArray) inputs = test_inputs_new (NULL, "a.txt", "x1\nx2\n", "b.txt", "x2\n",
                                                      NULL);
      g_autoptr (ScopeDataset) dataset = NULL;

      install ("broken.recipe", cases[i][0]);
      dataset = test_assemble (inputs);
      test_assert_sets (dataset, "a=x1,x2|b=x2");
      g_assert_cmpuint (dataset->diagnostics->items->len, ==, 1);
      test_assert_warns (dataset, "broken.recipe was passed over");
      test_assert_warns (dataset, cases[i][1]);
    }
  remove_recipes ();
}

static void
test_a_saved_recipe_keeps_its_comparisons_and_its_base (void)
{
  const char *text = "test_id,sample_1,sample_2,ln(fold_change),q_value\n"
                     "X1,a,b,0.7,0.01\nX2,a,b,0.6,0.01\nX1,a,c,0.1,0.01\nX2,a,c,-2,0.01\n";
  g_autoptr (ScopeDataset) saved = save_and_read (text, "min-fold=1");
  g_autoptr (ScopeDataset) replaced = test_read ("a.csv", text, "where=sample_2 = b;max-p=0.05");
  g_autoptr (GError) error = NULL;
  const char *wrong = "[Recipe]\nHeadings=gene\nElements=gene\nLogFoldBase=1\n";

  g_assert_cmpstr (test_get_input (saved, 0)->read_as, ==, "our-cohort-ete");
  test_assert_sets (saved, "b vs a=X1|c vs a=X2");
  test_assert_sets (replaced, "a=X1,X2");
  test_assert_warns (replaced, "Try --where 'abs(ln(fold_change)) > 0.693");
  remove_recipes ();

  g_assert_null (scope_recipe_parse ("wrong", wrong, strlen (wrong), &error));
  assert_contains (error->message, "a base must be e or a number above 1");
}

int
main (int argc, char **argv)
{
  g_autofree char *data_folder = test_scratch_path ("data");

  g_setenv ("XDG_DATA_HOME", data_folder, TRUE);
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/own-recipes/parts-can-be-chosen-by-hand", test_parts_can_be_chosen_by_hand);
  g_test_add_func ("/own-recipes/conditions-keep-a-long-tables-attributes",
                   test_conditions_keep_a_long_tables_attributes);
  g_test_add_func ("/own-recipes/a-saved-recipe-reads-the-same",
                   test_a_saved_recipe_reads_the_same);
  g_test_add_func ("/own-recipes/a-recipe-in-the-data-folder-is-used",
                   test_a_recipe_in_the_data_folder_is_used);
  g_test_add_func ("/own-recipes/a-recipe-may-be-saved-by-any-editor",
                   test_a_recipe_may_be_saved_by_any_editor);
  g_test_add_func ("/own-recipes/a-document-opens-without-its-recipe",
                   test_a_document_opens_without_its_recipe);
  g_test_add_func ("/own-recipes/a-broken-recipe-is-named-and-passed-over",
                   test_a_broken_recipe_is_named_and_passed_over);
  g_test_add_func ("/own-recipes/a-saved-recipe-keeps-its-comparisons-and-its-base",
                   test_a_saved_recipe_keeps_its_comparisons_and_its_base);

  return g_test_run ();
}
