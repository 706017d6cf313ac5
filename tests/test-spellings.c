#include "fuzz/scope-fuzz.h"
#include "io/scope-text.h"
#include "scope-testing.h"

/* Every sample, however it is saved, gives what the clean one gives. */

#define USUAL "A=x,y,z|B=w,y,z|C=z"

static GBytes *
gzip (const char *data, gsize length)
{
  g_autoptr (GZlibCompressor) packer = g_zlib_compressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP, 1);
  char *packed = g_malloc (length + 1024);
  gsize n_read;
  gsize n_written;

  g_assert_cmpint (g_converter_convert (G_CONVERTER (packer), data, length, packed, length + 1024,
                                        G_CONVERTER_INPUT_AT_END, &n_read, &n_written, NULL),
                   ==, G_CONVERTER_FINISHED);
  return g_bytes_new_take (packed, n_written);
}

static GBytes *
spell (const char *clean, const char *line_end, guint encoding)
{
  static const char *const encodings[] = { "UTF-8", "WINDOWS-1252", "UTF-16LE", "UTF-16BE",
                                           "UTF-8", "UTF-16LE",     "UTF-16BE" };
  g_autoptr (GString) text = g_string_new (clean);
  gsize length;
  char *data;

  g_string_replace (text, "\n", line_end, 0);
  if (encoding == G_N_ELEMENTS (encodings))
    return gzip (text->str, text->len);
  if (encoding >= 4)
    g_string_prepend_unichar (text, 0xfeff);

  data = g_convert_with_fallback (text->str, -1, encodings[encoding], "UTF-8", ">=", NULL, &length,
                                  NULL);
  g_assert_nonnull (data);
  return g_bytes_new_take (data, length);
}

static char *
summarize (const char *name, GBytes *bytes, gboolean are_scores)
{
  g_autofree char *path = test_scratch_path (name);
  g_autofree char *scores = g_strconcat ("scores=", path, NULL);
  g_autoptr (ScopeDataset) dataset = NULL;
  g_autoptr (ScopeFigure) figure = NULL;

  g_assert_true (g_file_set_contents (path, g_bytes_get_data (bytes, NULL),
                                      (gssize) g_bytes_get_size (bytes), NULL));
  dataset = are_scores ? test_load_path (test_sample_path ("obo/cell.obo"), scores)
                       : test_load_path (path, NULL);
  figure = test_figure_new (dataset->sets != NULL ? "table" : "dag", dataset, NULL);
  g_ptr_array_set_size (dataset->diagnostics->items, 0); /* they name the file */
  return test_dup_json (figure);
}

static void
test_encodings_line_ends_gzip_and_extensions (void)
{
  static const char *const samples[] = {
    "ivenn/sets.ivenn", "gmt/sets.gmt",         "table/columns.csv", "table/long.tsv",
    "table/matrix.csv", "table/attributes.csv", "areas/edeap.txt",   "areas/eulerr.csv",
    "gaf/genes.gaf",    "obo/cell.obo",         "owl-xml/cell.owx",  "rdf-xml/cell.owl",
    "scores/two.tsv"
  };
  static const char *const line_ends[] = { "\n", "\r\n", "\r" };

  for (guint s = 0; s < G_N_ELEMENTS (samples); s++)
    {
      g_autofree char *clean = test_read_file (test_sample_path (samples[s]));
      g_autofree char *upper = g_ascii_strup (strchr (samples[s], '/') + 1, -1);
      g_autoptr (GBytes) plain = spell (clean, "\n", 0);
      gboolean are_scores = g_str_has_prefix (samples[s], "scores");
      g_autofree char *expected = summarize (strchr (samples[s], '/') + 1, plain, are_scores);

      for (guint i = 0; i < 8 * G_N_ELEMENTS (line_ends); i++)
        {
          g_autoptr (GBytes) bytes = spell (clean, line_ends[i / 8], i % 8);
          g_autofree char *got = summarize (upper, bytes, are_scores);

          g_assert_cmpstr (got, ==, expected);
        }
    }
}

static void
test_untidy_tables (void)
{
  static const char *const texts[] = {
    "A;B;C\nx;y;z\ny;z;\nz;w;\n",
    "sep=|\nA|B|C\nx|y|z\ny|z|\nz|w|\n",
    "\"A\",\"B\",\"C\"\n\"x\",\"y\",\"z\"\n\"y\",\"z\",NA\n\"z\",\"w\",NA\n",
    " A , B ,C\302\240\nx , y, z\ny,z, \302\240\nz,w,  \n",
    "My lists\n\n# made by a script\nA,B,C\nx,y,z\n\ny,z,\nz,w,\n",
    ",A,B,C\n0,x,y,z\n1,y,z,\n2,z,w,\n",
    "set,gene\nA,x\nA,y\nA,z\nB,y\nB,z\nB,w\nC,z\n",
    "x\tA\ny\tA\nz\tA\ny\tB\nz\tB\nw\tB\nz\tC\n",
    "A B C\nx 1 0 0\ny 1 1 0\nz 1 1 1\nw 0 1 0\n",
    "gene;A;B;C\nx;1,0;0,0;0,0\ny;1,0;1,0;0,0\nz;1,0;1,0;1,0\nw;0,0;1,0;0,0\n",
    "gene;A;B;C\nx;VRAI;FAUX;FAUX\ny;VRAI;VRAI;FAUX\nz;VRAI;VRAI;VRAI\nw;FAUX;VRAI;FAUX\n",
    "gene,A,B,C\nx,1E+00,0,0\ny,1,1,0e0\nz,1,1,1\nw,0,1,0\nTotal,3,3,1\n",
    "```csv\nA,B,C\nx,y,z\ny,z,\nz,w,\n```\n",
    "serious,note,set,gene\nyes,,A,x\nno,,A,y\nno,,A,z\nno,,B,y\nno,,B,z\nno,,B,w\nno,,C,z\n",
    "gene,A,B,C\nx,✓,,\ny,✓,✓,\nz,✓,✓,✓\nw,,✓,\n",
  };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autoptr (ScopeDataset) dataset = test_load ("table.csv", texts[i]);
      g_autofree char *spelled = test_spell_sets (dataset->sets);

      g_test_message ("%u", i);
      g_assert_cmpstr (spelled, ==, USUAL);
    }
}

static void
assert_sets (const char *path, const char *import, const char *expected)
{
  g_autoptr (ScopeDataset) dataset = test_load_path (path, import);
  g_autofree char *spelled = test_spell_sets (dataset->sets);

  g_assert_cmpstr (spelled, ==, expected);
}

static void
test_letters_are_marks_only_in_one_spelling (void)
{
  static const char *const cases[][2] = {
    { "Aromatic,Acid\nF,D\nY,E\n", "Aromatic=F,Y|Acid=D,E" },
    { "Polar,Acid\nT,D\nY,E\n", "Polar=T,Y|Acid=D,E" },
    { "gene,A,B\np,T,F\nq,F,T\n", "A=p|B=q" },
    { "gene,A,B\np,y,n\nq,N,Y\n", "A=p|B=q" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (ScopeDataset) dataset = test_load ("table.csv", cases[i][0]);
      g_autofree char *spelled = test_spell_sets (dataset->sets);

      g_assert_cmpstr (spelled, ==, cases[i][1]);
    }
}

static void
test_workbooks_and_gzip_members (void)
{
  assert_sets (test_sample_path ("xlsx/sets.xlsx"), NULL, USUAL);
  assert_sets (test_sample_path ("xlsx/sets.xlsx"), "sheet=Two", "A=x,y|B=w,y");
  assert_sets (test_sample_path ("gzip/sets.csv.gz"), NULL, USUAL);
}

static void
test_names_stay_text_and_doubts_are_told (void)
{
  g_autofree char *path = test_write_file ("names.csv", "A,B\n007,7\nTp53,TP53\n2-Sep,NA\nq,r\n");
  g_autoptr (ScopeDataset) dataset = test_load_path (path, NULL);
  g_autofree char *warnings = test_dup_warnings (dataset);

  assert_sets (path, NULL, "A=007,2-Sep,Tp53,q|B=7,NA,TP53,r");
  assert_sets (path, "merge-case=on", "A=007,2-Sep,Tp53,q|B=7,NA,Tp53,r");
  assert_contains (warnings, "TP53");
  assert_contains (warnings, "2-Sep");
}

static void
test_lookalikes_thousands_and_totals_are_told (void)
{
  static const char *const cases[][3] = {
    { "names.csv", "A,B\nMYC,ＭＹＣ\n", "invisibly" },
    { "names.csv", "A,B\nheat shock,heat\302\240shock\n", "invisibly" },
    { "areas.txt", "A 1,200\nB 300\nA B 20\n", "line 1: sizes read with decimals" },
    { "areas.csv", "A;7,5\nB;1.200\nA&B;20\n", "line 2: sizes read with decimals" },
    { "areas.txt", "A 10\nB 3\nA B 2\nTotal 15\n", "line 4: this line was taken for a total" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (ScopeDataset) dataset = test_load (cases[i][0], cases[i][1]);
      g_autofree char *warnings = test_dup_warnings (dataset);

      assert_contains (warnings, cases[i][2]);
      g_assert_cmpuint (scope_sets_get_count (dataset->sets), ==, 2);
    }
}

static void
test_scores_may_come_before_their_terms (void)
{
  g_autofree char *path =
      test_write_file ("scores.csv", "n,Old,New,term\n4,0.9,0.8,GO:0000001\n7,0,0.5,GO:0000004\n");
  g_autofree char *import = g_strconcat ("scores=", path, NULL);
  g_autoptr (ScopeDataset) dataset = test_load_path (test_sample_path ("obo/cell.obo"), import);

  g_assert_cmpuint (dataset->columns->len, ==, 2);
  g_assert_cmpstr (g_array_index (dataset->columns, ScopeTermColumn, 0).name, ==, "Old");
}

static void
test_counts_and_edits (void)
{
  g_autofree char *path = test_write_file ("counts.csv", "gene,A,B\nx,5,0\ny,2,17\nz,0,3\n");

  assert_sets (path, "counts=on", "A=x,y|B=y,z");
  assert_sets (path, "counts=on;combine=A | B;combine=A & B;combine=A - B;rename=A=First",
               "First=x,y|B=y,z|A | B=x,y,z|A & B=y|A - B=x");
}

static void
test_samples_and_fuzzers_findings_replay (void)
{
  g_autoptr (GDir) targets = g_dir_open (test_sample_path (""), 0, NULL);
  guint n_replayed = 0;

  for (const char *target = g_dir_read_name (targets); target != NULL;
       target = g_dir_read_name (targets))
    {
      g_autoptr (GDir) files = g_dir_open (test_sample_path (target), 0, NULL);

      for (const char *name = g_dir_read_name (files); name != NULL; name = g_dir_read_name (files))
        {
          g_autofree char *path = g_build_filename (test_sample_path (target), name, NULL);
          g_autofree char *data = NULL;
          gsize length;

          g_assert_true (g_file_get_contents (path, &data, &length, NULL));
          g_assert_true (fuzz_parse (target, data, length) || g_str_has_prefix (name, "found-"));
          for (gsize cut = 0; cut < length; cut += length / 40 + 1)
            fuzz_parse (target, data, cut);
          n_replayed++;
        }
    }

  g_assert_cmpuint (n_replayed, >=, 16);
}

static void
test_decimals_round_as_the_c_library_does (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);

  for (guint trial = 0; trial < 20000; trial++)
    {
      g_autoptr (GString) text = g_string_new (g_rand_boolean (rand) ? "-" : "");
      guint n_digits = 1 + scope_random_index (rand, 26);
      guint n_zeros = scope_random_index (rand, n_digits);
      guint point = scope_random_index (rand, n_digits + 1);
      double number;

      for (guint i = 0; i < n_digits; i++)
        g_string_append_printf (text, "%u%s", i < n_zeros ? 0 : scope_random_index (rand, 10),
                                i == point ? "." : "");

      g_assert_true (scope_text_to_number (text->str, &number));
      g_assert_cmpfloat (number, ==, g_ascii_strtod (text->str, NULL));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/spellings/encodings-line-ends-gzip-and-extensions",
                   test_encodings_line_ends_gzip_and_extensions);
  g_test_add_func ("/spellings/untidy-tables", test_untidy_tables);
  g_test_add_func ("/spellings/letters-are-marks-only-in-one-spelling",
                   test_letters_are_marks_only_in_one_spelling);
  g_test_add_func ("/spellings/workbooks-and-gzip-members", test_workbooks_and_gzip_members);
  g_test_add_func ("/spellings/names-stay-text-and-doubts-are-told",
                   test_names_stay_text_and_doubts_are_told);
  g_test_add_func ("/spellings/lookalikes-thousands-and-totals-are-told",
                   test_lookalikes_thousands_and_totals_are_told);
  g_test_add_func ("/spellings/scores-may-come-before-their-terms",
                   test_scores_may_come_before_their_terms);
  g_test_add_func ("/spellings/decimals-round-as-the-c-library-does",
                   test_decimals_round_as_the_c_library_does);
  g_test_add_func ("/spellings/counts-and-edits", test_counts_and_edits);
  g_test_add_func ("/spellings/samples-and-fuzzers-findings-replay",
                   test_samples_and_fuzzers_findings_replay);

  return g_test_run ();
}
