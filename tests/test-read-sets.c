#include "core/util/scope-format.h"
#include "scope-reading-tests.h"

#define USUAL "Up=007,7,TP53|Down, \"late\"=MYC,TP53|None="

static void
assert_reads (const char *name, const char *text, const char *expected, const char *warning)
{
  g_autoptr (ScopeDataset) dataset = test_load (name, text);
  g_autofree char *spelled = test_spell_sets (dataset->sets);
  g_autofree char *warnings = test_spell_diagnostics (dataset->diagnostics);

  g_assert_cmpstr (spelled, ==, expected);
  if (warning == NULL)
    g_assert_cmpstr (warnings, ==, "");
  else
    assert_contains (warnings, warning);
}

static void
test_every_format_gives_the_same_sets (void)
{
  const char *ivenn = "Up:TP53,007,7,TP53;\nDown, \"late\":TP53,\nMYC;\nNone:;\n";

  assert_reads ("a.ivenn", ivenn, USUAL, NULL);
  assert_reads ("a.txt", ivenn, USUAL, NULL);
  assert_reads ("a.GMT", "Up\tabout\tTP53\t007\t7\nDown, \"late\"\t\tTP53\tMYC\t\nNone\tna\n",
                USUAL, NULL);
  assert_reads ("a.csv", "Up,\"Down, \"\"late\"\"\",None\nTP53,TP53,\n007,MYC,\n7,,\n", USUAL,
                NULL);
  assert_reads ("a.csv", "gene;Up;Down, \"late\";None\nTP53;1;1;0\n007;1;0;0\n7;1;0;0\nMYC;0;1;0",
                USUAL, NULL);
  assert_reads ("a.tsv",
                "element\tset\nTP53\tUp\n007\tUp\n7\tUp\n7\tUp\nTP53\tDown, \"late\"\nMYC\tDown, "
                "\"late\"\n\tNone\n",
                USUAL, "line 8: rows that name no element (1)");
}

static void
test_shapes_are_told_by_content (void)
{
  assert_reads ("a.csv", "p,q\na,S\nb,S\nc,T\na,T\n", "S=a,b|T=a,c", NULL);
  assert_reads ("a.csv", "a,S\nb,S\nc,T\na,T\n", "S=a,b|T=a,c", NULL);
  assert_reads ("a.csv", "Pathway,Gene\nS,a\nT,b\n", "S=a|T=b", NULL);
  assert_reads ("a.csv", "p,q\na,b\nb,c\na,d\n", "p=a,b|q=b,c,d", NULL);
  assert_reads ("a.csv", "p,q\n1,2\n2,1\n3,\n", "p=1,2,3|q=1,2", NULL);
  assert_reads ("a.csv", "S,T\n1,0\n1,1\n", "S=Line 2,Line 3|T=Line 3", NULL);
  assert_reads ("a.csv", "a,1,0\nb,1,1\n", "Column 2=a,b|Column 3=b", NULL);
  assert_reads ("a.txt", "S\tna\ta\tb\nT\tna\tb\n", "S=a,b|T=b", NULL);
}

static void
test_nothing_is_dropped_in_silence (void)
{
  assert_reads ("a.csv", "name,year,S,T\na,1999,1,0\nb,2001,1,1\n", "S=a,b|T=b",
                "year (“1999” on line 2)");
  assert_reads ("a.csv", "name,S,T\na,1,0\nb,0,0\nc,1,1\n", "S=a,c|T=c",
                "elements in no set (1): b");
  assert_reads ("a.csv", "name,S,T\na,1,0\na,0,1\n", "S=a|T=a", "merged: a");
  assert_reads ("a.csv", "name,S,T\na,1,0\nb,NA,1\n", "S=a|T=b", "line 3: 1 missing value");
  assert_reads ("a.csv", "gene,set,score\na,S,0.5\n", "S=a", "not used (1): score");
  assert_reads ("a.ivenn", "S:a;S:b", "S=a|S=b", "were kept apart (1): S");
  assert_reads ("a.txt", "Liver hits\n\ngene\nTP53\nATM\n", "a=ATM,TP53",
                "titles or notes (1): Liver hits");
  assert_reads ("a.txt", "dry mouth\n\nrash\nheart failure\nitch\n",
                "a=dry mouth,heart failure,itch,rash", NULL);
}

static void
test_columns_can_be_chosen (void)
{
  const char *text = "x,y,z\nS,a,p\nS,b,q\n";
  g_autoptr (ScopeSettings) import = test_settings_new (SCOPE_TYPE_IMPORT,
                                                        "element-column=Z;set-column=1");
  g_autoptr (ScopeDataset) dataset = test_load_data ("a.csv", text, strlen (text), import, NULL);
  g_autofree char *spelled = test_spell_sets (dataset->sets);

  g_assert_cmpstr (spelled, ==, "S=p,q");
}

static void
test_bad_files_name_the_line_and_the_cause (void)
{
  static const char *const cases[][4] = {
    { "a.csv", "", NULL, "empty" },
    { "a.csv", ",,\n,,\n", NULL, "empty" },
    { "a.csv", "p,q\na,b\n\"c,d\ne,f\n", NULL, "line 3: a quotation mark" },
    { "a.csv", "p,q\n\"a,b\n\"c\",d\n", NULL, "line 2: a quotation mark" },
    { "a.csv", "p,q\na,b\nb,c\nc,d,e\n", NULL, "line 4: “e” is in column 3" },
    { "a.csv", "p,q\na,b\n", "set-column=r", "no column “r”. The columns are p, q" },
    { "a.ivenn", "S:a;\nT a,b;\n", NULL, "line 2: a set must start with its name" },
    { "a.ivenn", "S:a;\n\n:b;\n", NULL, "line 3: this set has no name" },
    { "a.ivenn", "S:a,b\nT:c;\n", NULL, "line 1: this line must end in a semicolon" },
    { "a.gmt", "S\t\ta\n\t\tb\n", NULL, "line 2: this set has no name" },
    { "a.gmt", "S about a b\n", NULL, "line 1: a line of GMT needs" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *message = test_refusal (cases[i][0], cases[i][1], cases[i][2]);

      assert_contains (message, cases[i][3]);
    }
}

static void
test_conditions_apply_to_plain_tables (void)
{
  const char *matrix = "gene,A,B\nNA,1,0\np,1,?\nq,0,1\n,1,1\n";
  g_autoptr (ScopeDataset) whole = test_read ("a.csv", matrix, NULL);
  g_autoptr (ScopeDataset) known = test_read ("a.csv", matrix, "where=B != ?");
  g_autoptr (ScopeDataset) pairs = test_read ("a.csv",
                                              "gene,set,category\nNA,S,a\np,S,b\nq,NA,a\nr,T,c\n",
                                              "where=category != c");
  g_autoptr (ScopeDataset) list = test_read ("a.csv", "id,n\nNA,1\np,1\nNA,1\nq,2\n",
                                             "shape=list;where=n = 1");

  test_assert_sets (whole, "A=Line 5,NA,p");
  test_assert_sets (known, "A=Line 5,NA|B=Line 5,q");
  test_assert_sets (pairs, "S=NA|S=p|NA=q");
  test_assert_sets (list, "a=NA,p");
  test_assert_warns (list, "1 × NA");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/read-sets/every-format-gives-the-same-sets",
                   test_every_format_gives_the_same_sets);
  g_test_add_func ("/read-sets/shapes-are-told-by-content", test_shapes_are_told_by_content);
  g_test_add_func ("/read-sets/nothing-is-dropped-in-silence", test_nothing_is_dropped_in_silence);
  g_test_add_func ("/read-sets/columns-can-be-chosen", test_columns_can_be_chosen);
  g_test_add_func ("/read-sets/conditions-apply-to-plain-tables",
                   test_conditions_apply_to_plain_tables);
  g_test_add_func ("/read-sets/bad-files-name-the-line-and-the-cause",
                   test_bad_files_name_the_line_and_the_cause);

  return g_test_run ();
}
