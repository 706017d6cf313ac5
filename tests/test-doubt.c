#include "scope-reading-tests.h"

#define SENTENCE "the quick brown fox jumps over the lazy dog"
#define BASES "ACGTACGTTTGACCAGTACGATCGATCGGCTAGCTAGG"

static void
test_what_looks_like_no_sets_is_unsure (void)
{
  static const char *const cases[][2] = {
    { "run,left,right\nr1,a.fq,b.fq\nr2,c.fq,d.fq\n", "no element is in two sets" },
    { "gene,set\na,S\nb,T\nc,U\nd,V\n", "only one member" },
    { "p,q\n0.5,0.25\n1.5,0.5\n", "measurements, such as “0.5”" },
    { "p\tq\na;b\tc;d\ne;f\tg;h\n", "still hold separators" },
    { SENTENCE " again\n" SENTENCE " and then sleeps\n" SENTENCE "\n", "prose" },
    { BASES "\n" BASES "A\n", "sequences" },
    { "id,S,arm\nr1,1,x\nr2,0,y\nr3,1,y\n", "“x” and “y” were taken for ticks" },
    { "a 1.5\nb 2\nc 3\nd 4\ne 5\nf 6\ng 7\nh 8\ni 9\n", "Sizes of regions" },
    { "id,S,T\na,0,0\nb,1,12\n",
      "columns of counts or signs were left out as were read. Try --counts" },
    { "db,gene,qualifier,taxon\nU,a,in,9606\nU,b,in,9606\nU,c,of,9606\n", "only one set was made" },
    { "source,id,label,pval\nBP,a,e,0.01\nBP,b,f,0.02\nMF,a,g,0.5\nMF,c,h,0.5\n",
      "the p-values in “pval” were not used" },
    { "p,q,r,s,t,u,v,w\na,S,1.5,2.5,3.5,4.5,5.5,6.5\nb,S,1.6,2.6,3.6,4.6,5.6,6.6\n"
      "a,T,1.7,2.7,3.7,4.7,5.7,6.7\nc,T,1.8,2.8,3.8,4.8,5.8,6.8\n",
      "which of the many columns" },
    { "id,a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u\n"
      "S,0,0,0,0,0,0,0,0,0,0,1,1,1,1,1,1,1,1,1,1,1\nT,2,3,4,5,6,7,8,9,2,3,1,0,1,0,1,0,1,0,1,0,1\n",
      "many columns of counts" },
    { "p,q,site\na,a,gut\nb,B,ear\nc,C,gut\nd,D,ear\ne,E,gut\nf,F,ear\n"
      "g,G,gut\nh,H,ear\ni,I,gut\nj,J,ear\nk,K,gut\nl,L,ear\n",
      "“site” repeats a few values" },
    { "((a:0.1,b:0.2):0.3,c:0.4);\n", "Newick" },
    { "{'A': ['a', 'b'],\n 'B': ['b', 'c']}\n", "pieces of code" },
    { "```\na\nb\n```\nand\n```\nc\n```\n", "only this block of Markdown" },
    { "chr,start,end\nchr1,5,9\n", "--shape bed" },
    { "g1\tS|T\ng2\tT\ng3\tS\n", "--split-sets '|'" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (ScopeDataset) dataset = test_read ("a.txt", cases[i][0], NULL);

      test_assert_warns (dataset, cases[i][1]);
      g_assert_true (test_get_input (dataset, 0)->unsure);
    }
}

static void
test_ordinary_inputs_stay_sure (void)
{
  static const char *const cases[][2] = {
    { "a\nb\nc\nd\ne\nf\ng\n", NULL },
    { "p,q\na,b\nb,c\nd,e\nf,g\n", NULL },
    { "gene,set\na,S\nb,S\nc,S\nd,T\ne,T\nf,T\n", NULL },
    { "gene\tpathway\na\tCell cycle, mitotic\nb\tCell cycle, mitotic\nc\tRepair\n", NULL },
    { "p\tq\n1,2-dichloroethane\t1,2-dichloroethane\n2,4-D\turea\n", NULL },
    { "(A) up:a,b;\n(B) down:b,c;\n", NULL },
    { "id,S,T\na,y,n\nb,y,y\n", NULL },
    { "run,left,right\nr1,a.fq,b.fq\nr2,c.fq,d.fq\n", "shape=columns" },
    { "run,left,right\nr1,a.fq,b.fq\nr2,c.fq,d.fq\n", "recipe=none" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (ScopeDataset) dataset = test_read ("a.txt", cases[i][0], cases[i][1]);

      test_assert_warns (dataset, NULL);
      g_assert_false (test_get_input (dataset, 0)->unsure);
    }
}

static void
test_a_fence_of_markdown_is_no_member (void)
{
  g_autoptr (ScopeDataset) json =
      test_read ("a.txt", "Here:\n```json\n{\"S\": [\"a\"],\n\"T\": [\"a\"]}\n```\n", NULL);
  g_autoptr (ScopeDataset) list = test_read ("a.txt", "```\na\nb\n```\n", NULL);

  test_assert_sets (json, "S=a|T=a");
  test_assert_warns (json, "line 2: only this block");
  test_assert_sets (list, "a=a,b");
  test_assert_warns (list, NULL);
}

/* Each refusal's flags, given as the options beside it, must then give these sets. */
static void
test_refusals_suggest_flags_that_work (void)
{
  static const char *const cases[][4] = {
    { "id,S,T\na,3,0\nb,7,12\n", "--counts", "counts=on", "S=a,b|T=b" },
    { "id,effect,adj p\na,1.5,0.01\nb,-0.5,0.3\n",
      "--element-column id --shape list --where 'adj p < 0.05'",
      "element-column=id;shape=list;where=adj p < 0.05", "a=a" },
    { "a,0.5,-1.5\nb,0.25,2.5\nc,0.1,0.5\n", "--element-column 1 --shape list --where '3 > 1'",
      "element-column=1;shape=list;where=3 > 1", "a=b" },
  };
  g_autofree char *sequences = test_refusal ("a.txt", ">one\n" BASES "\n", NULL);

  assert_contains (sequences, "holds sequences");
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *message = test_refusal ("a.csv", cases[i][0], NULL);
      g_autoptr (ScopeDataset) dataset = test_read ("a.csv", cases[i][0], cases[i][2]);

      assert_contains (message, cases[i][1]);
      test_assert_sets (dataset, cases[i][3]);
    }
}

static void
test_different_kinds_of_id_are_warned_of (void)
{
  static const char *const cases[][2] = {
    { "TP53\nMYC\nEGFR\n",
      "“a” has Ensembl ids, such as ENSG00000000001, and “b” has symbols or names, such as TP53" },
    { "7157\n4609\n1956\n", "“b” has numbers" },
    { "P04637\nP01106\nQ9Y6K9\n", "“b” has UniProt ids" },
    { "ENSMUSG00000000001\nENSMUSG00000000002\nENSMUSG00000000003\n",
      "such as ENSMUSG00000000001" },
    { "ENSG00000000004\nENSG00000000005\nENSG00000000006\n", NULL },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GPtrArray) inputs =
          test_inputs_new (NULL, "a.txt", "ENSG00000000001\nENSG00000000002\nENSG00000000003\n",
                           "b.txt", cases[i][0], NULL);
      g_autoptr (ScopeDataset) dataset = test_assemble (inputs);

      test_assert_warns (dataset, cases[i][1]);
    }
}

static void
test_columns_that_share_ids_but_for_versions_are_sure (void)
{
  g_autoptr (GPtrArray) inputs = test_inputs_new (NULL, "ids.csv",
                                                  "liver,heart\nNM_000001.1,NM_000001\n"
                                                  "NM_000002.1,NM_000003\nNM_000004.1,NM_000005\n",
                                                  NULL);
  g_autoptr (ScopeDataset) dataset = test_assemble (inputs);

  g_assert_false (dataset->diagnostics->unsure);
  g_assert_cmpuint (dataset->diagnostics->items->len, ==, 1);
  test_assert_warns (dataset, "Try --ignore-versions");
}

static void
test_versions_merge_by_a_switch (void)
{
  g_autoptr (GPtrArray) inputs =
      test_inputs_new (NULL, "a.txt", "ENSG00000000001.12\nNM_000546.5\nAC012345.1\n", "b.txt",
                       "ENSG00000000001\nNM_000546.6\nAC012345.2\n", NULL);
  g_autoptr (ScopeDataset) apart = test_assemble (inputs);
  g_autoptr (ScopeDataset) merged = NULL;

  g_assert_true (apart->has_versions);
  test_assert_warns (apart, "ids that differ only by a version (2)");

  scope_input_set_option (inputs->pdata[0], "ignore-versions", TRUE, NULL);
  merged = test_assemble (inputs);
  test_assert_sets (
      merged, "a=AC012345.1,ENSG00000000001,NM_000546|b=AC012345.2,ENSG00000000001,NM_000546");
  test_assert_warns (merged, NULL);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/doubt/what-looks-like-no-sets-is-unsure",
                   test_what_looks_like_no_sets_is_unsure);
  g_test_add_func ("/doubt/ordinary-inputs-stay-sure", test_ordinary_inputs_stay_sure);
  g_test_add_func ("/doubt/a-fence-of-markdown-is-no-member",
                   test_a_fence_of_markdown_is_no_member);
  g_test_add_func ("/doubt/refusals-suggest-flags-that-work",
                   test_refusals_suggest_flags_that_work);
  g_test_add_func ("/doubt/different-kinds-of-id-are-warned-of",
                   test_different_kinds_of_id_are_warned_of);
  g_test_add_func ("/doubt/columns-that-share-ids-but-for-versions-are-sure",
                   test_columns_that_share_ids_but_for_versions_are_sure);
  g_test_add_func ("/doubt/versions-merge-by-a-switch", test_versions_merge_by_a_switch);

  return g_test_run ();
}
