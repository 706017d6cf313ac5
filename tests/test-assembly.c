/* How the readings of several inputs become one dataset. */

#include "figure/kinds/terms/scope-term-figure.h"
#include "io/sets/scope-read-sets.h"
#include "scope-testing.h"

#include <glib/gstdio.h>

#define TERMS "[Term]\nid: GO:0000001\n[Term]\nid: GO:0000002\nis_a: GO:0000001\n"
#define GAF "DB\tP1\tx\t\tGO:0000002\tref\tIDA\t\tP\n"

static ScopeInput *
add_file (GPtrArray *inputs, const char *name, const char *text)
{
  g_autofree char *path = test_scratch_path (name);
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *uri = g_filename_to_uri (path, NULL, NULL);

  g_assert_no_errno (g_mkdir_with_parents (folder, 0700));
  g_free (test_write_file (name, text));
  scope_input_list_take (inputs, scope_input_new_for_uri (uri));
  return inputs->pdata[inputs->len - 1];
}

/* The edits are spelled as on the command line, and may be NULL. */
static ScopeDataset *
assemble (GPtrArray *inputs, const char *combine, const char *rename)
{
  g_autoptr (GArray) edits = scope_edits_new ();
  g_autoptr (ScopeJoin) join = NULL;

  if (combine != NULL)
    scope_edits_add_spelled (edits, SCOPE_EDIT_UNION, combine);
  if (rename != NULL)
    scope_edits_add_spelled (edits, SCOPE_EDIT_RENAME, rename);

  scope_input_list_read (inputs, NULL);
  join = scope_join_new (inputs, NULL, NULL);
  return scope_assemble (join, inputs, edits);
}

static void
test_attributes_join_in_either_order (void)
{
  g_autoptr (GPtrArray) inputs = scope_input_list_new ();

  add_file (inputs, "drugs.tsv",
            "drug\teffect\tclass\tfrequency\nP\trash\tStatin\trare\nQ\trash\t\tcommon\n");
  add_file (inputs, "list.txt", "R\nQ\n");

  for (guint round = 0; round < 2; round++)
    {
      g_autoptr (ScopeDataset) dataset = assemble (inputs, NULL, NULL);
      const ScopeNames *elements = scope_sets_get_elements (dataset->sets);
      guint rash = scope_sets_find (dataset->sets, "rash");

      g_assert_no_error (scope_dataset_get_error (dataset));
      g_assert_cmpfloat (scope_sets_get_union_size (dataset->sets), ==, 3);
      g_assert_cmpint (scope_attributes_get_membership (dataset->attributes, rash,
                                                        scope_names_find (elements, "Q"))
                           ->frequency,
                       ==, SCOPE_FREQUENCY_FREQUENT);
      g_assert_cmpstr (scope_attributes_get_element_group (dataset->attributes,
                                                           scope_names_find (elements, "P")),
                       ==, "Statin");
      SCOPE_SWAP (gpointer, inputs->pdata[0], inputs->pdata[1]);
    }
}

static void
test_keys_do_not_depend_on_the_order (void)
{
  g_autoptr (GPtrArray) inputs = scope_input_list_new ();

  add_file (inputs, "a/up.txt", "m\n");
  add_file (inputs, "b/up.txt", "y\n");

  for (guint round = 0; round < 2; round++)
    {
      g_autoptr (ScopeDataset) dataset = assemble (inputs, NULL, "up#2=second");
      g_autofree char *sets = test_spell_sets (dataset->sets);

      g_assert_cmpstr (sets, ==, round == 0 ? "up=m|second=y" : "second=y|up=m");
      SCOPE_SWAP (gpointer, inputs->pdata[0], inputs->pdata[1]);
    }
}

static void
test_keys_may_hold_the_signs_of_edits (void)
{
  g_autoptr (GPtrArray) inputs = scope_input_list_new ();
  g_autoptr (ScopeDataset) dataset = NULL;
  g_autofree char *sets = NULL;

  add_file (inputs, "signs.gmt", "p=1\t\tx\ty\nA | B\t\ty\n");
  dataset = assemble (inputs, "p=1 - A | B", "p=1=one");
  sets = test_spell_sets (dataset->sets);
  g_assert_cmpstr (sets, ==, "one=x,y|A | B=y|p=1 - A | B=x");
}

static void
test_unnamed_rows_of_two_files_stay_apart (void)
{
  g_autoptr (GPtrArray) inputs = scope_input_list_new ();
  g_autoptr (ScopeDataset) dataset = NULL;

  add_file (inputs, "one.csv", "A,B\n1,0\n1,1\n");
  add_file (inputs, "two.csv", "C,D\n0,1\n1,1\n");
  dataset = assemble (inputs, NULL, NULL);
  g_assert_cmpfloat (scope_sets_get_union_size (dataset->sets), ==, 4);
}

static void
test_sizes_are_left_out_beside_members (void)
{
  g_autoptr (GPtrArray) inputs = scope_input_list_new ();
  g_autoptr (ScopeDataset) dataset = NULL;

  add_file (inputs, "sizes.txt", "A 10\nB 7\nA B 3\n");
  add_file (inputs, "list.txt", "x\ny\n");
  dataset = assemble (inputs, NULL, NULL);
  assert_contains (scope_dataset_get_error (dataset)->message, "sizes.txt: sizes of regions");
  g_assert_cmpuint (scope_sets_get_count (dataset->sets), ==, 1);
}

static void
test_an_ontology_and_annotations_stay_beside_the_sets (void)
{
  g_autoptr (GPtrArray) inputs = scope_input_list_new ();
  g_autoptr (ScopeDataset) dataset = NULL;
  g_autofree char *sets = NULL;

  add_file (inputs, "go.obo", TERMS);
  add_file (inputs, "marks.csv", "gene,A,B\np,1,0\nq,1,1\n");
  scope_input_set_role (add_file (inputs, "genes.gaf", GAF), SCOPE_ROLE_ANNOTATIONS);
  dataset = assemble (inputs, NULL, NULL);
  sets = test_spell_sets (dataset->sets);

  g_assert_cmpstr (sets, ==, "A=p,q|B=q");
  g_assert_cmpuint (dataset->ontology->n_terms, ==, 2);
  g_assert_cmpuint (dataset->collections->len, ==, 1);
  g_assert_cmpstr (scope_kinds_choose (dataset)->name, !=, "dag");
}

static void
test_any_number_of_columns_have_names_of_their_own (void)
{
  static const char *const names[] = { "a/scores", "b/scores", "p (old)", "q", "p (new)", "r" };
  g_autoptr (GPtrArray) inputs = scope_input_list_new ();
  g_autoptr (ScopeDataset) dataset = NULL;
  g_autoptr (ScopeFigure) figure = NULL;
  g_autofree char *json = NULL;

  add_file (inputs, "a/scores.tsv", "GO:0000001\t0.25\n");
  add_file (inputs, "b/scores.tsv", "GO_2024\tscore\nGO:0000001\t0.5\n");
  add_file (inputs, "go.obo", TERMS);
  add_file (inputs, "old.tsv", "term\tp\tq\nGO:0000001\t1\t0\n");
  add_file (inputs, "new.tsv", "GO_2024\tp\tr\nGO:0000002\t2\t3\n");
  dataset = assemble (inputs, NULL, NULL);

  g_assert_no_error (scope_dataset_get_error (dataset));
  g_assert_cmpuint (dataset->columns->len, ==, G_N_ELEMENTS (names));
  for (guint c = 0; c < G_N_ELEMENTS (names); c++)
    g_assert_cmpstr (g_array_index (dataset->columns, ScopeTermColumn, c).name, ==, names[c]);

  figure = test_figure_new ("terms", dataset, "first-column=p (old);second-column=b/scores");
  json = test_dup_json (figure);
  assert_contains (json, "\"first\":1,\"second\":0.5,\"difference\":0.5");
  assert_contains (json, "\"columns\":{\"p (new)\":2,\"r\":3}");
}

static void
test_given_importance_wins_over_a_column (void)
{
  g_autoptr (GPtrArray) inputs = scope_input_list_new ();
  g_autoptr (ScopeDataset) dataset = NULL;

  add_file (inputs, "go.obo", TERMS);
  add_file (inputs, "scores.tsv", "term\tmodel\tIC\nGO:0000001\t0.5\t1\n");
  scope_input_set_role (add_file (inputs, "weights.txt", "7\n"), SCOPE_ROLE_IMPORTANCE);
  dataset = assemble (inputs, NULL, NULL);

  g_assert_cmpfloat (scope_dataset_get_importance (dataset)
                         ->values[scope_ontology_find (dataset->ontology, "GO:0000001")],
                     ==, 7);
  g_assert_cmpuint (scope_dataset_count_scores (dataset), ==, 1);
}

static void
test_a_pasted_list_has_any_separator (void)
{
  static const char *const cases[][2] = {
    { "TP53\nEGFR\r\nMYC\n", "L=EGFR,MYC,TP53" },
    { "TP53, EGFR,MYC;", "L=EGFR,MYC,TP53" },
    { "TP53\tEGFR\tMYC", "L=EGFR,MYC,TP53" },
    { "tp53 egfr myc", "L=egfr,myc,tp53" },
    { "TP53 EGFR\nMyc Trp53 7157", "L=7157,EGFR,Myc,TP53,Trp53" },
    { "TP53, EGFR,\nMYC, ATM", "L=ATM,EGFR,MYC,TP53" },
    { "7157,672,1956", "L=1956,672,7157" },
    { "GO:0005730, GO:0005634", "L=GO:0005634,GO:0005730" },
    { "Gene\nTP53\nEGFR", "L=EGFR,TP53" },
    { "c(\"TP53\", \"A, B\")", "L=A, B,TP53" },
    { "['TP53', 'EGFR']", "L=EGFR,TP53" },
    { "heart failure\nHomo sapiens", "L=Homo sapiens,heart failure" },
    { "Vitamin C, Vitamin B12", "L=Vitamin B12,Vitamin C" },
    { "1,2-dichloroethane\nwater\nsalt", "L=1,2-dichloroethane,salt,water" },
  };
  static const char *const others[] = { "A\tB\nx\ty\n", "gene,set\nx,A\ny,B\n",
                                        "A 10\nB 7\nA B 3\n", "A:x,y;\nB:y,z;\n",
                                        "[Term]\nid: X:1\n" };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GPtrArray) inputs = scope_input_list_new ();
      g_autoptr (ScopeDataset) dataset = NULL;
      g_autofree char *sets = NULL;

      scope_input_list_take (inputs, scope_input_new_for_list ("L", cases[i][0]));
      dataset = assemble (inputs, NULL, NULL);
      sets = test_spell_sets (dataset->sets);
      g_assert_cmpstr (sets, ==, cases[i][1]);
      g_assert_true (scope_looks_like_words (cases[i][0]));
    }

  for (guint i = 0; i < G_N_ELEMENTS (others); i++)
    g_assert_false (scope_looks_like_words (others[i]));
}

static void
test_a_reading_has_one_payload (void)
{
  static const struct
  {
    const char *name;
    const char *text;
    ScopeRole role;
    ScopePayloadKind kind;
  } cases[] = {
    { "blank", " ", SCOPE_ROLE_AUTO, SCOPE_PAYLOAD_NONE },
    { "de.csv", "gene,logFC,FDR\nx,1,0.01\n", SCOPE_ROLE_AUTO, SCOPE_PAYLOAD_TABLE },
    { "long.csv", "element,set\nx,A\ny,A\nx,B\n", SCOPE_ROLE_AUTO, SCOPE_PAYLOAD_SETS },
    { "a.gmt", "A\t\tx\ty\n", SCOPE_ROLE_AUTO, SCOPE_PAYLOAD_SETS },
    { "a.gmt", "A\t\tx\ty\n", SCOPE_ROLE_ANNOTATIONS, SCOPE_PAYLOAD_ANNOTATIONS },
    { "a.gaf", "!gaf-version: 2.2\n" GAF, SCOPE_ROLE_AUTO, SCOPE_PAYLOAD_ANNOTATIONS },
    { "a.obo", TERMS, SCOPE_ROLE_AUTO, SCOPE_PAYLOAD_ONTOLOGY },
    { "a.tsv", "P1\tGO:0000001\t0.5\n", SCOPE_ROLE_PREDICTIONS, SCOPE_PAYLOAD_PREDICTIONS },
    { "a.bed", "chr1\t10\t20\n", SCOPE_ROLE_AUTO, SCOPE_PAYLOAD_INTERVALS },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (ScopeInput) input = scope_input_new_for_text (cases[i].name, cases[i].text);
      g_autoptr (ScopeReading) reading = NULL;

      scope_input_set_role (input, cases[i].role);
      reading = scope_input_read (input, FALSE, NULL);
      g_assert_no_error (reading->error);
      g_assert_cmpint (reading->payload.kind, ==, cases[i].kind);
      g_assert_cmpint (scope_reading_get_sets (reading) != NULL, ==,
                       cases[i].kind == SCOPE_PAYLOAD_SETS);
      g_assert_cmpint (scope_reading_get_ontology (reading) != NULL, ==,
                       cases[i].kind == SCOPE_PAYLOAD_ONTOLOGY);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/assembly/attributes-join-in-either-order",
                   test_attributes_join_in_either_order);
  g_test_add_func ("/assembly/keys-do-not-depend-on-the-order",
                   test_keys_do_not_depend_on_the_order);
  g_test_add_func ("/assembly/keys-may-hold-the-signs-of-edits",
                   test_keys_may_hold_the_signs_of_edits);
  g_test_add_func ("/assembly/unnamed-rows-of-two-files-stay-apart",
                   test_unnamed_rows_of_two_files_stay_apart);
  g_test_add_func ("/assembly/sizes-are-left-out-beside-members",
                   test_sizes_are_left_out_beside_members);
  g_test_add_func ("/assembly/an-ontology-and-annotations-stay-beside-the-sets",
                   test_an_ontology_and_annotations_stay_beside_the_sets);
  g_test_add_func ("/assembly/any-number-of-columns-have-names-of-their-own",
                   test_any_number_of_columns_have_names_of_their_own);
  g_test_add_func ("/assembly/given-importance-wins-over-a-column",
                   test_given_importance_wins_over_a_column);
  g_test_add_func ("/assembly/a-pasted-list-has-any-separator",
                   test_a_pasted_list_has_any_separator);
  g_test_add_func ("/assembly/a-reading-has-one-payload", test_a_reading_has_one_payload);

  return g_test_run ();
}
