#include "io/tables/scope-recipe-list.h"
#include "scope-reading-tests.h"

#define TWO_TERMS "growth=A1,B2|repair=B2,C3"
static const char terms_obo[] = "format-version: 1.2\n\n[Term]\nid: GO:0000001\nname: growth\n\n"
                                "[Term]\nid: GO:0000004\nname: repair\nis_a: GO:0000001\n";

/* Each sample is named after its recipe, but is opened as "a.txt". */
static const struct
{
  const char *file;
  const char *sets;
} samples[] = {
  { "biomart.txt", "GO:0000001=ENSG00000000001|GO:0000004=ENSG00000000001,ENSG00000000003" },
  { "clusterprofiler.csv", TWO_TERMS },
  { "cuffdiff.diff", "a=XLOC_1,XLOC_2" },
  { "david.txt",
    "GO:0000001~growth (BP_ALL)=A1,B2|GO:0000001~growth (BP_FAT)=A1,C3|hsa00001:Repair=B2" },
  { "deseq2.csv", "a=ALPHA1,BETA2,GAMMA3" },
  { "deseq2-galaxy.tabular", "a=ALPHA1,BETA2" },
  { "edger.tsv", "a=ALPHA1,BETA2" },
  { "eggnog.annotations", "GO:0000001=g1|GO:0000004=g1,g3" },
  { "enrichment.tsv", TWO_TERMS },
  { "enrichr.txt", "growth (GO:0000001)=A1,B2|repair (GO:0000004)=B2" },
  { "expression.csv", "a=ALPHA1,BETA2" },
  { "expression-wide.tsv", "KO=ALPHA1,BETA2|double_KO=BETA2" },
  { "fgsea.tsv", "GROWTH=A1,B2|REPAIR=B2,C3" },
  { "gene2go.tsv", "GO:0000001=11|GO:0000004=21" },
  { "go-map.map", "GO:0000001=001|GO:0000004=001,003" },
  { "go-table.tsv", "GO:0000001=A1|GO:0000004=B2" },
  { "gprofiler.csv", "growth (GO:0000001)=A1,B2|growth (KEGG:00001)=B2,C3" },
  { "gprofiler-gem.txt", TWO_TERMS },
  { "gseapy.csv", TWO_TERMS },
  { "interproscan.tsv", "GO:0000001=p|1|GO:0000004=p2,p|1" },
  { "limma.txt", "a=7001,7002" },
  { "maf.maf", "A1=t1,t2|B2=t1" },
  { "maxquant.txt", "1=P1;P1-2|2=P1;P1-2,P2" },
  { "metascape.csv", TWO_TERMS },
  { "mothur-counts.count_table", "air=r2|leaf=r3|root=r1,r2,r3" },
  { "mothur.shared", "gut=Otu1,Otu3|skin=Otu3" },
  { "orthofinder-counts.tsv", "Fly=OG1,OG2|Worm=OG1,OG3" },
  { "orthofinder-early.csv", "Fly=OG0000000,OG0000001|Worm=OG0000000,OG0000002" },
  { "orthofinder-hogs.tsv", "Fly=N0.H1,N0.H2|Worm=N0.H1" },
  { "orthofinder.tsv", "Fly=OG1,OG2|Worm=OG1,OG3|7=OG1,OG3" },
  { "otu.tsv", "gut-1=o1|gut-2=o2|skin-1=o2" },
  { "roary.csv", "one=abcA|two=abcA,abca" },
  { "scanpy.csv", "B=ALPHA1,BETA2|T=BETA2" },
  { "scanpy-wide.csv", "B=ALPHA1,BETA2|CD4 T=BETA2" },
  { "seurat.csv", "0=Alpha1,Beta2|1=Beta2|2=" },
  { "signed.csv", "B-A=10,14|C-A=10,2" },
  { "string.tsv", TWO_TERMS },
  { "topgo.csv", TWO_TERMS },
  { "uniprot.tsv", "GO:0000001=Q00001|GO:0000004=Q00001|GO:0000007=Q00002" },
};

static char *
dup_sample (const char *file)
{
  g_autofree char *name = g_build_filename ("recipe-table", file, NULL);

  return test_read_file (test_sample_path (name));
}

static ScopeDataset *
read_sample (const char *file, const char *options)
{
  g_autofree char *text = dup_sample (file);

  return test_read ("a.txt", text, options);
}

static void
assert_sample_gives (const char *file, const char *options, const char *sets)
{
  g_autoptr (ScopeDataset) dataset = read_sample (file, options);

  test_assert_sets (dataset, sets);
}

static void
assert_gives (const char *text, const char *options, const char *sets)
{
  g_autoptr (ScopeDataset) dataset = test_read ("a.txt", text, options);

  test_assert_sets (dataset, sets);
}

static void
test_each_recipe_reads_its_sample (void)
{
  g_autoptr (ScopeRecipeList) recipes = scope_recipe_list_new (NULL);

  g_assert_cmpuint (recipes->items->len, ==, G_N_ELEMENTS (samples));
  for (guint i = 0; i < G_N_ELEMENTS (samples); i++)
    {
      g_autoptr (ScopeDataset) dataset = read_sample (samples[i].file, NULL);
      g_autofree char *id = g_strndup (samples[i].file, strcspn (samples[i].file, "."));

      g_assert_cmpstr (test_get_input (dataset, 0)->read_as, ==, id);
      test_assert_sets (dataset, samples[i].sets);
      g_assert_false (test_get_input (dataset, 0)->unsure);
    }
}

static void
test_tables_are_known_however_they_were_saved (void)
{
  assert_gives (
      "Results of day 3\n\nPADJ;log2.Fold.Change;baseMean;Gene\n0,01;2,5;10;A1\n0,5;1;9;B2\n", NULL,
      "a=A1");
  assert_gives (
      "\"baseMean\" \"log2FoldChange\" \"padj\"\n\"A1\" 10.5 2.5 0.01\n\"B2\" 9.5 1.5 0.5\n", NULL,
      "a=A1");
  assert_gives (",gene,baseMean,log2FoldChange,padj\n812,A1,10,2.5,0.01\n17,B2,9,1,0.02\n", NULL,
                "a=A1,B2");
  assert_gives (",baseMean,log2FoldChange,padj,symbol\n100287102,10,2.5,0.01,A1\n17,9,1,0.02,B2\n",
                NULL, "a=100287102,17");
  assert_gives ("id\tlogFC\tlogCPM\tFDR\nA1\t2.5\t3.5\t0.01\tup\nB2\t1.5\t3.5\t0.5\tsame\n", NULL,
                "a=A1");
  assert_gives ("padj,pvalue,log2FoldChange,baseMean,\n0.2,0.01,1.5,9.5,A1\n0.01,0.001,2,9.5,B2\n",
                NULL, "a=B2");
  assert_gives ("id,FDR,PValue,logFC\nA1,0.2,0.01,1.5,up\nB2,0.01,0.001,2,up\n", NULL, "a=B2");
  assert_gives ("id,logFC.a,logFC.b,logCPM,LR,FDR\nA1,2,1,5,9,0.01\nB2,1,1,5,1,0.5\n", NULL,
                "a=A1");
  assert_gives ("ID,adj.P.Val,P.Value,F\nA1,0.01,0.001,9.5\nB2,0.5,0.2,1.5\n", NULL, "a=A1");
  assert_gives ("#OTU ID,S,T\no1,3,0\no2,1,2\nTotal,4,2\n", NULL, "S=o1,o2|T=o2");
  assert_gives ("Contrasts of day 3\nid,symbol,B-A,C-A\n7,A1,-1,0\n9,B2,0,1\n", NULL,
                "B-A=7|C-A=9");
  assert_gives (
      "Protein.IDs,LFQ.intensity.a,LFQ.intensity.b,Reverse\nP1,5,NA,NA\nP2,5,5,+\nP3,1,2,NA\n",
      NULL, "a=P1,P3|b=P3");
}

static void
test_the_titles_of_davids_clusters_are_no_sets (void)
{
  assert_gives ("Annotation Cluster 1\tEnrichment Score: 3.1\n"
                "Category\tTerm\tGenes\tList Total\tPop Hits\nBP\tgrowth\tA1, B2\t9\t9\n\n"
                "Annotation Cluster 2\tEnrichment Score: 2.5\n"
                "Category\tTerm\tGenes\tList Total\tPop Hits\nBP\trepair\tB2, C3\t9\t9\n",
                NULL, TWO_TERMS);
}

static void
test_a_column_that_tells_repeated_genes_apart_gives_sets (void)
{
  assert_gives ("gene,logFC,FDR,trend,time\nA1,2,0.01,up,6\nB2,1,0.5,up,6\nC3,-1,0.01,down,6\n"
                "A1,2,0.5,up,24\nB2,1,0.01,up,24\nC3,-1,0.01,down,24\n",
                NULL, "6=A1,C3|24=B2,C3");
  assert_gives (
      "gene,logFC,FDR,trend\nA1,2,0.01,up\nA1,1,0.5,up\nB2,-1,0.01,down\nB2,-2,0.2,down\n", NULL,
      "a=A1,B2");
}

static void
test_contrasts_in_which_nothing_went_down (void)
{
  assert_gives (",B-A,C-A\n7001,1,0\n7005,1,1\n7009,0,0\n", "by-direction=on",
                "B-A up=7001,7005|B-A down=|C-A up=7005|C-A down=");
  assert_gives (",S,T\nA1,1,0\nB2,1,1\nC3,0,0\n", "recipe=signed;direction=up", "S=A1,B2|T=B2");
  assert_gives ("P Q\n7001 1 0\n7005 1 1\n7009 0 0\n", NULL, "P=7001,7005|Q=7005");
}

static void
test_cut_offs (void)
{
  assert_sample_gives ("deseq2.csv", "max-p=0.01", "a=ALPHA1,BETA2");
  assert_sample_gives ("deseq2.csv", "max-p=1", "a=ALPHA1,BETA2,DELTA4,GAMMA3");
  assert_sample_gives ("deseq2.csv", "min-fold=2", "a=ALPHA1");
  assert_sample_gives ("deseq2.csv", "direction=down", "a=BETA2");
  assert_sample_gives ("deseq2.csv", "by-direction=on", "a up=ALPHA1,GAMMA3|a down=BETA2");
  assert_sample_gives ("deseq2.csv", "where=pvalue<0.01;where=abs(log2FoldChange) > 1",
                       "a=ALPHA1,BETA2,EPS5");
  assert_sample_gives ("deseq2.csv", "where=padj != 0.2", "a=ALPHA1,BETA2,GAMMA3");
  assert_sample_gives ("cuffdiff.diff", "where=abs(log2(fold_change)) >= 1;by-direction=on",
                       "a up=XLOC_1|a down=XLOC_2");
  assert_sample_gives ("signed.csv", "by-direction=on",
                       "B-A up=14|B-A down=10|C-A up=10,2|C-A down=");
  assert_sample_gives ("signed.csv", "direction=up", "B-A=14|C-A=10,2");
  assert_sample_gives ("maf.maf", "where=Variant_Classification != Silent", "A1=t1|B2=t1");
  assert_sample_gives ("gene2go.tsv", "where=tax_id = 2", "GO:0000004=21");
  assert_sample_gives ("metascape.csv", "max-p=0.001", "growth=A1,B2");
}

static void
test_a_changed_cut_off_reads_nothing_and_is_stated (void)
{
  g_autofree char *text = dup_sample ("deseq2.csv");
  g_autoptr (GPtrArray) inputs = test_inputs_new (NULL, "a.csv", text, "b.csv", text, NULL);
  g_autoptr (ScopeDataset) before = test_assemble (inputs);
  g_autoptr (ScopeDataset) after = NULL;
  g_autoptr (ScopeFigure) figure = NULL;
  g_autofree char *json = NULL;

  g_assert_cmpstr (test_get_input (before, 0)->description, ==,
                   "DESeq2 results: 3 of 5 genes with padj < 0.05");
  g_assert_cmpstr (before->notice, ==, "Rows with padj < 0.05.");

  scope_input_set_option (inputs->pdata[1], "max-p", 0.01, "min-fold", 2.0, NULL);
  g_assert_false (scope_input_list_is_pending (inputs));
  after = test_assemble (inputs);
  test_assert_sets (after, "a=ALPHA1,BETA2,GAMMA3|b=ALPHA1");
  g_assert_cmpstr (
      after->notice, ==,
      "Rows with padj < 0.05 (a.csv); padj < 0.01 and abs(log2FoldChange) > 2 (b.csv).");

  figure = test_figure_new ("rainbio", after, NULL);
  json = test_dup_json (figure);
  assert_contains (json, "\"padj < 0.01 and abs(log2FoldChange) > 2\"");
}

static void
test_memberships_keep_their_direction (void)
{
  g_autoptr (GPtrArray) inputs =
      test_inputs_new (NULL, "list.txt", "C3\nZ9\n", "a.csv",
                       "gene,logFC,FDR\nA1,2,0.01\nB2,-1,0.01\nA1,-3,0.01\nC3,1,0.01\n", NULL);
  g_autoptr (ScopeDataset) dataset = test_assemble (inputs);
  const GArray *directions = scope_sets_get (dataset->sets, 1)->directions;
  const guint8 expected[] = { SCOPE_DIRECTION_DOWN, SCOPE_DIRECTION_DOWN, SCOPE_DIRECTION_UP };

  g_assert_null (scope_sets_get (dataset->sets, 0)->directions);
  g_assert_cmpmem (directions->data, directions->len, expected, sizeof expected);
}

static void
test_a_table_without_adjusted_p_is_unsure (void)
{
  const char *text = "id,logFC,logCPM,PValue\nA1,2,5,0.01\nB2,1,5,0.2\n";
  g_autoptr (ScopeDataset) guessed = test_read ("a.csv", text, NULL);
  g_autoptr (ScopeDataset) chosen = test_read ("a.csv", text, "where=PValue < 0.5");

  test_assert_sets (guessed, "a=A1");
  test_assert_warns (guessed, "no adjusted p-values");
  g_assert_true (test_get_input (guessed, 0)->unsure);
  g_assert_false (test_get_input (chosen, 0)->unsure);
}

static void
test_enriched_terms_keep_id_and_p_value (void)
{
  static const char *const files[] = { "clusterprofiler.csv", "david.txt",     "enrichr.txt",
                                       "gprofiler.csv",       "metascape.csv", "string.tsv" };

  for (guint i = 0; i < G_N_ELEMENTS (files); i++)
    {
      g_autoptr (ScopeDataset) dataset = read_sample (files[i], NULL);

      g_assert_cmpstr (scope_sets_get (dataset->sets, 0)->term, ==, "GO:0000001");
      g_assert_cmpfloat_with_epsilon (scope_sets_get (dataset->sets, 0)->p_value, 1e-6, 1e-12);
    }
}

static void
test_a_figure_starts_with_the_most_significant (void)
{
  g_autoptr (GString) text = g_string_new ("pathway,padj,NES,leadingEdge\n");
  g_autoptr (ScopeDataset) dataset = NULL;
  g_autoptr (ScopeFigure) figure = NULL;
  g_autofree char *json = NULL;

  for (guint i = 0; i < 40; i++)
    g_string_append_printf (text, "term%02u,1e-%u,2,A1 B%u%s\n", i, i + 1, i,
                            i < 20 ? " C1 C2 C3" : "");

  dataset = test_read ("a.csv", text->str, NULL);
  figure = test_figure_new ("rainbio", dataset, NULL);
  json = test_dup_json (figure);
  assert_contains (json, "the 20 most significant of the 40 sets");
  assert_contains (json, "term20");
  g_assert_null (strstr (json, "term19"));
}

static void
test_enrichment_beside_an_ontology_gives_columns (void)
{
  const char *bare = "term_name,term_id,intersection_size,p_value\nrepair,GO:0000004,2,0.01\n";
  g_autofree char *refusal = test_refusal ("a.csv", bare, NULL);
  g_autofree char *full = dup_sample ("clusterprofiler.csv");

  assert_contains (refusal, "lists no genes");
  for (guint has_genes = 0; has_genes < 2; has_genes++)
    {
      g_autoptr (GPtrArray) inputs = test_inputs_new (NULL, "a.csv", has_genes ? full : bare,
                                                      "go.obo", terms_obo, NULL);
      g_autoptr (ScopeDataset) dataset = test_assemble (inputs);
      guint term = scope_ontology_find (dataset->ontology, "GO:0000004");

      g_assert_cmpint (dataset->sets != NULL, ==, has_genes);
      g_assert_cmpuint (scope_dataset_count_scores (dataset), ==, 1);
      g_assert_true (g_array_index (dataset->columns, ScopeTermColumn, 0).is_p_value);
      g_assert_cmpfloat (g_array_index (dataset->columns, ScopeTermColumn, 0).values[term], ==,
                         0.01);
      g_assert_cmpstr (scope_kinds_choose (dataset)->name, ==, "dag");
    }
}

static void
test_a_large_ontology_opens_on_the_significant_terms (void)
{
  g_autoptr (GString) obo = g_string_new (terms_obo);
  g_autoptr (GPtrArray) inputs = NULL;
  g_autoptr (ScopeDataset) dataset = NULL;
  g_autoptr (ScopeFigure) usual = NULL;
  g_autoptr (ScopeFigure) chosen = NULL;

  for (guint i = 100; i < 200; i++)
    g_string_append_printf (obo, "[Term]\nid: GO:0000%u\nis_a: GO:0000004\n", i);
  inputs = test_inputs_new (
      NULL, "a.csv",
      "term_name,term_id,intersection_size,p_value\nx,GO:0000100,2,0.01\ny,GO:0000101,2,0.5\n",
      "go.obo", obo->str, NULL);
  dataset = test_assemble (inputs);
  usual = test_figure_new ("dag", dataset, NULL);
  chosen = test_figure_new ("dag", dataset, "top=2");

  g_assert_cmpstr (scope_diagnostics_get (scope_figure_get_notes (usual), 0)->text, ==,
                   "Showing 3 of the 102 terms: those with p_value < 0.05, and their ancestors.");
  g_assert_cmpstr (scope_diagnostics_get (scope_figure_get_notes (chosen), 0)->text, ==,
                   "Showing 4 of the 102 terms.");
}

static void
test_maps_are_annotations (void)
{
  g_autofree char *map = dup_sample ("go-map.map");
  g_autoptr (GPtrArray) inputs = test_inputs_new ("inherit=on", "a.txt", map, "go.obo", terms_obo,
                                                  NULL);
  g_autoptr (ScopeDataset) dataset = test_assemble (inputs);

  g_assert_cmpint (test_get_input (dataset, 0)->role, ==, SCOPE_ROLE_ANNOTATIONS);
  test_assert_sets (dataset, "growth=001,003|repair=001,003");
  assert_sample_gives ("biomart.txt", "without-evidence=IEA", "GO:0000001=ENSG00000000001");
}

static void
test_groups_merge_replicates (void)
{
  static const char *const cases[][3] = {
    { "sample\tsite\ngut.1\tgut\ngut.2\tgut\nskin.1\tskin\n", NULL, "gut=o1,o2|skin=o2" },
    { "gut-1,gut\ngut-2,gut\n", NULL, "gut=o1,o2|skin-1=o2" },
    { "run,id,day,Condition\nr1,gut-1,1,a\nr2,gut-2,2,b\nr3,skin-1,2,a\n", NULL, "a=o1,o2|b=o2" },
    { "run,id,day,Condition\nr1,gut-1,1,a\nr2,gut-2,2,b\nr3,skin-1,2,a\n", "group-column=day",
      "1=o1|2=o2" },
  };
  g_autofree char *counts = dup_sample ("otu.tsv");

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GPtrArray) inputs = test_inputs_new (cases[i][1], "samples.txt", cases[i][0],
                                                      "otu.tsv", counts, NULL);
      g_autoptr (ScopeDataset) dataset = test_assemble (inputs);

      g_assert_cmpint (test_get_input (dataset, 0)->role, ==, SCOPE_ROLE_GROUPS);
      test_assert_sets (dataset, cases[i][2]);
    }
}

static void
test_without_recipes_one_is_only_offered (void)
{
  g_autofree char *text = dup_sample ("orthofinder-hogs.tsv");
  g_autoptr (GPtrArray) inputs = test_inputs_new ("recipe=none", "a.tsv", text, NULL);
  g_autoptr (ScopeDataset) dataset = test_assemble (inputs);

  g_assert_cmpstr (test_get_input (dataset, 0)->read_as, !=, "orthofinder-hogs");
  g_assert_false (test_get_input (dataset, 0)->unsure);
  g_assert_cmpstr (((const ScopeInput *) inputs->pdata[0])->reading->hints.offered_recipe, ==,
                   "OrthoFinder table");
}

static void
test_other_tables_are_left_alone (void)
{
  assert_gives ("Orthogroup,set,note\nOG1,S,a\nOG1,T,b\nOG2,S,c\nOG2,T,d\n", NULL,
                "S=OG1,OG2|T=OG1,OG2");
  assert_gives ("Gene,Annotation,S,T\na,pump,1,0\nb,pore,1,1\n", NULL, "S=a,b|T=b");
  assert_gives ("id,strand,S\na,-1,1\nb,1,0\nc,1,1\nd,-1,1\n", NULL, "S=a,c,d");
  assert_gives ("OTU,S,T\no1,x,\no2,x,x\n", NULL, "S=o1,o2|T=o2");
  assert_sample_gives ("scanpy.csv", "element-column=names;set-column=group",
                       "B=ALPHA1,BETA2|T=BETA2,GAMMA3");
}

static void
test_refusals_name_the_cause (void)
{
  static const char *const cases[][3] = {
    { "gene,logFC,FDR\na,1,0.01\n", "where=padj < 1",
      "no column “padj”. The columns are gene, logFC, FDR" },
    { "gene,logFC,FDR\na,1,0.01\n", "where=FDR", "“FDR” is no condition" },
    { "gene,logFC,FDR\na,1,0.01\n", "where=FDR < low", "“low” is not a number" },
    { "gene,logFC,FDR\na,1,12.5\nb,1,30\n", NULL, "line 2: the column “FDR” should hold p-values" },
    { "logFC,FDR\n1.5,0.01\n2.5,0.02\n", NULL, "no column names the rows" },
    { "gene,logFC,FDR\na,1,0.01\n", "recipe=deseq2",
      "needs a table with these headings: baseMean" },
    { "gene,logFC,FDR\na,1,0.01\n", "recipe=other", "no recipe “other”. The recipes are biomart" },
    { "pathway,padj,NES,leadingEdge\nS,0.5,1,a b\n", "max-p=0.1", "no row has padj < 0.1" },
    { "Entry\tGene ontology IDs\nQ1\t\n", NULL, "no row has a GO term" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *message = test_refusal ("a.csv", cases[i][0], cases[i][1]);

      assert_contains (message, cases[i][2]);
    }
}

static void
test_what_a_tool_marks_as_no_result_is_left_out (void)
{
  assert_gives ("Protein IDs,Intensity a,Intensity b,Decoy\nP1,1,2,\nREV__P2,1,1,+\n", NULL,
                "a=P1|b=P1");
  assert_gives ("Hugo_Symbol,Tumor_Sample_Barcode\nA1,t1\nUnknown,t2\n", NULL, "A1=t1");
  assert_gives ("GO\tenrichment\tname\tp_fdr_bh\tstudy_count\tstudy_items\n"
                "GO:0000001\te\tgrowth\t0.01\t2\tA1, B2\nGO:0000004\tp\trepair\t0.01\t1\tC3\n",
                NULL, "growth=A1,B2");
  assert_gives ("Gene,No. isolates,one,two,Inference\nabcA,1,x_1,,guess\nabcB,1,,y_1,guess\n", NULL,
                "one=abcA|two=abcB");
}

#define COUNTS "Representative_Sequence\ttotal\tair\tleaf\n"

static void
test_a_compressed_count_table_is_read_as_the_full_one (void)
{
  static const char *const tables[] = { COUNTS "r1\t5\t0\t5\nr2\t9\t8\t1\n",
                                        COUNTS "r1\t5\t2,5\nr2\t9\t1,8\t2,1\n" };
  g_autofree char *refusal = test_refusal ("a.txt", COUNTS "r1\t5\t2,5\nr2\t9\t3,9\n", NULL);

  for (guint i = 0; i < G_N_ELEMENTS (tables); i++)
    {
      assert_gives (tables[i], NULL, "air=r2|leaf=r1,r2");
      assert_gives (tables[i], "where=air = 0", "air=|leaf=r1");
    }

  assert_contains (refusal, "line 3: “3,9” should be the number of a sample");
}

static void
test_a_fold_change_is_cut_in_log2_whatever_its_base (void)
{
  const char *natural = "gene,avg_logFC,pct.1,pct.2,p_val_adj\nA1,0.7,1,0,0\nB2,-0.69,1,0,0\n";
  g_autoptr (ScopeDataset) dataset = test_read ("a.txt", natural, "min-fold=1");

  test_assert_sets (dataset, "a=A1");
  assert_contains (dataset->notice, "abs(avg_logFC) > 0.6931");
  assert_gives (natural, "where=avg_logFC > 0.8", "a=");
  assert_gives ("gene,avg_logFC,padj\nA1,0.7,0\nB2,0.69,0\n", "min-fold=1", "a=A1");
  assert_gives ("gene,avg_logFC,log2FC,padj\nA1,0.7,1.01,0\nB2,0.69,0.99,0\n", "min-fold=1",
                "a=A1");
  assert_gives ("gene,avg_log10FC,pct.1,pct.2,p_val_adj\nA1,0.31,1,0,0\nB2,0.3,1,0,0\n",
                "min-fold=1", "a=A1");
}

static void
test_each_comparison_of_cuffdiff_is_a_set (void)
{
  g_autoptr (ScopeDataset) dataset = read_sample ("cuffdiff-several.diff", NULL);
  g_autoptr (ScopeDataset) one = read_sample ("cuffdiff-several.diff",
                                              "where=sample_2 = c;max-p=0.05");

  test_assert_sets (dataset, "b vs a=X1,X2,X4|c vs a=X3");
  test_assert_warns (dataset, "for that reason alone (1): X2. Try --tested-in-all");
  g_assert_cmpuint (dataset->diagnostics->items->len, ==, 1);
  g_assert_cmpfloat (dataset->universe->size, ==, 3);
  test_assert_sets (one, "a=X3");
  assert_sample_gives ("cuffdiff-several.diff", "where=sample_2 = c;max-p=0.005", "a=");
  g_assert_cmpfloat (one->universe->size, ==, 4);
  assert_sample_gives ("cuffdiff-several.diff", "max-p=0.005", "b vs a=X1|c vs a=");
  assert_sample_gives ("cuffdiff-several.diff", "element-column=gene;direction=up",
                       "b vs a=A1|c vs a=");
}

static void
test_a_replaced_cut_off_is_told (void)
{
  static const char *const cases[][2] = {
    { "where=baseMean > 1", "usual cut-off, padj < 0.05. Try --max-p 0.05" },
    { "where=padj < 0.1", "have replaced the usual cut-off" },
    { "where=baseMean > 1;max-p=0.05" },
    { "where=baseMean > 1;where=PADJ<0.05" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (ScopeDataset) dataset = read_sample ("deseq2.csv", cases[i][0]);

      test_assert_warns (dataset, cases[i][1]);
    }
}

static void
test_a_name_on_several_rows_has_one_direction (void)
{
  const char *rows[] = {
    "byP,5,0.002,0.02",
    "byP,-1,0.001,0.01",
    "byRaw,1,0.001,0.01",
    "byRaw,-5,0.002,0.01",
    "byFold,-2,0.001,0.01",
    "byFold,1,0.001,0.01",
    "tie,1,0.001,0.01",
    "tie,-1,0.001,0.01",
    "once,1,0.001,0.01",
    "once,-3,0.7,0.9",
    NULL,
  };

  for (guint round = 0; round < 20; round++)
    {
      g_autofree char *body = g_strjoinv ("\n", (GStrv) rows);
      g_autofree char *text = g_strconcat ("gene,logFC,pvalue,FDR\n", body, NULL);
      g_autoptr (ScopeDataset) dataset = test_read ("a.txt", text, "by-direction=on");

      test_assert_sets (dataset, "a up=byRaw,once|a down=byFold,byP");
      test_assert_warns (dataset, "smallest p-value (4): byFold, byP, byRaw, tie");
      test_assert_warns (dataset, "if any of their rows does (5): byFold, byP, byRaw, once, tie");
      assert_gives (text, NULL, "a=byFold,byP,byRaw,once,tie");
      assert_gives (text, "direction=up", "a=byRaw,once");
      assert_gives (text, "direction=down", "a=byFold,byP");

      for (int i = G_N_ELEMENTS (rows) - 2; i > 0; i--)
        {
          int other = g_test_rand_int_range (0, i + 1);

          SCOPE_SWAP (const char *, rows[i], rows[other]);
        }
    }

  assert_gives ("gene,logFC,FDR\nAbc,1,0.02\nABC,-1,0.01\n", "merge-case=on;by-direction=on",
                "a up=|a down=Abc");
  assert_gives ("gene,logFC,FDR\nNM_000546.1,1,0.01\nNM_000546.2,-1,0.02\n",
                "ignore-versions=on;by-direction=on", "a up=NM_000546|a down=");
  assert_gives ("gene,logFC,FDR,cluster\nA1,1,0.01,T\nA1,-1,0.02,B\n", "by-direction=on",
                "T up=A1|T down=|B up=|B down=A1");
}

/* Returns 0 if there is no universe. The fold changes run from -2 to 2, and a cluster lacks those
 * from `low` to `high`, and the p-values above `max_p`. */
static double
measure_universe (double low, double high, double max_p)
{
  g_autoptr (GString) text = g_string_new ("gene,cluster,avg_log2FC,pct.1,pct.2,p_val\n");
  g_autoptr (ScopeDataset) dataset = NULL;

  for (int i = -200; i <= 200; i++)
    {
      int p_percent = MAX (100 - ABS (i), 0);

      g_string_append_printf (text, "G%d,whole,%de-2,1,0,%de-2\n", i, i, p_percent);
      if ((i < 100 * low || i > 100 * high) && p_percent <= 100 * max_p)
        g_string_append_printf (text, "G%d,cut,%de-2,1,0,%de-2\n", i, i, p_percent);
    }

  g_string_append (text, "stray,NA,1,1,0,1\n");
  dataset = test_read ("a.csv", text->str, NULL);
  return dataset->universe != NULL ? dataset->universe->size : 0;
}

static void
test_a_table_that_was_cut_gives_no_universe (void)
{
  g_autoptr (ScopeDataset) signs = test_read ("a.csv",
                                              ",B-A,C-A\nA1,1,0\nB2,-1,1\nC3,0,0\nD4,0,NA\n", NULL);

  g_assert_cmpfloat (measure_universe (9, 9, 1), ==, 401);
  g_assert_cmpfloat (measure_universe (-0.1, 0.1, 1), ==, 0);

  /* Changes of one sign, with the unchanged genes among them, are a universe of their own. */
  g_assert_cmpfloat (measure_universe (-9, 0, 1), ==, 200);
  g_assert_cmpfloat (measure_universe (9, 9, 0.05), ==, 0);
  g_assert_cmpfloat (signs->universe->size, ==, 3);
}

static void
test_a_fold_change_that_is_no_number_is_told (void)
{
  g_autoptr (ScopeDataset) dataset =
      test_read ("a.csv", "gene,logFC,FDR\nA1,2,0\nB2,(2),0\nC3,NA,0\n", "min-fold=1");

  test_assert_sets (dataset, "a=A1");
  test_assert_warns (dataset,
                     "line 3: cells that are no fold changes, and were taken as missing (1): (2)");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/recipes/each-recipe-reads-its-sample", test_each_recipe_reads_its_sample);
  g_test_add_func ("/recipes/tables-are-known-however-they-were-saved",
                   test_tables_are_known_however_they_were_saved);
  g_test_add_func ("/recipes/the-titles-of-davids-clusters-are-no-sets",
                   test_the_titles_of_davids_clusters_are_no_sets);
  g_test_add_func ("/recipes/a-column-that-tells-repeated-genes-apart-gives-sets",
                   test_a_column_that_tells_repeated_genes_apart_gives_sets);
  g_test_add_func ("/recipes/contrasts-in-which-nothing-went-down",
                   test_contrasts_in_which_nothing_went_down);
  g_test_add_func ("/recipes/cut-offs", test_cut_offs);
  g_test_add_func ("/recipes/a-changed-cut-off-reads-nothing-and-is-stated",
                   test_a_changed_cut_off_reads_nothing_and_is_stated);
  g_test_add_func ("/recipes/memberships-keep-their-direction",
                   test_memberships_keep_their_direction);
  g_test_add_func ("/recipes/a-table-without-adjusted-p-is-unsure",
                   test_a_table_without_adjusted_p_is_unsure);
  g_test_add_func ("/recipes/enriched-terms-keep-id-and-p-value",
                   test_enriched_terms_keep_id_and_p_value);
  g_test_add_func ("/recipes/a-figure-starts-with-the-most-significant",
                   test_a_figure_starts_with_the_most_significant);
  g_test_add_func ("/recipes/enrichment-beside-an-ontology-gives-columns",
                   test_enrichment_beside_an_ontology_gives_columns);
  g_test_add_func ("/recipes/a-large-ontology-opens-on-the-significant-terms",
                   test_a_large_ontology_opens_on_the_significant_terms);
  g_test_add_func ("/recipes/maps-are-annotations", test_maps_are_annotations);
  g_test_add_func ("/recipes/groups-merge-replicates", test_groups_merge_replicates);
  g_test_add_func ("/recipes/without-recipes-one-is-only-offered",
                   test_without_recipes_one_is_only_offered);
  g_test_add_func ("/recipes/other-tables-are-left-alone", test_other_tables_are_left_alone);
  g_test_add_func ("/recipes/refusals-name-the-cause", test_refusals_name_the_cause);
  g_test_add_func ("/recipes/what-a-tool-marks-as-no-result-is-left-out",
                   test_what_a_tool_marks_as_no_result_is_left_out);
  g_test_add_func ("/recipes/a-compressed-count-table-is-read-as-the-full-one",
                   test_a_compressed_count_table_is_read_as_the_full_one);
  g_test_add_func ("/recipes/a-fold-change-is-cut-in-log2-whatever-its-base",
                   test_a_fold_change_is_cut_in_log2_whatever_its_base);
  g_test_add_func ("/recipes/each-comparison-of-cuffdiff-is-a-set",
                   test_each_comparison_of_cuffdiff_is_a_set);
  g_test_add_func ("/recipes/a-replaced-cut-off-is-told", test_a_replaced_cut_off_is_told);
  g_test_add_func ("/recipes/a-name-on-several-rows-has-one-direction",
                   test_a_name_on_several_rows_has_one_direction);
  g_test_add_func ("/recipes/a-table-that-was-cut-gives-no-universe",
                   test_a_table_that_was_cut_gives_no_universe);
  g_test_add_func ("/recipes/a-fold-change-that-is-no-number-is-told",
                   test_a_fold_change_that_is_no_number_is_told);

  return g_test_run ();
}
