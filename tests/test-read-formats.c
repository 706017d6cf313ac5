#include <sys/resource.h>

/* The formats that are no tables, and how each is told from a table. */

#include "io/scope-read.h"
#include "scope-reading-tests.h"

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define HAS_SANITIZER TRUE
#elif defined(__has_feature)
#define HAS_SANITIZER (__has_feature (address_sanitizer) || __has_feature (thread_sanitizer))
#else
#define HAS_SANITIZER FALSE
#endif

static void
assert_reads (const char *name, const char *text, const char *read_as, const char *sets)
{
  g_autoptr (ScopeDataset) dataset = test_read (name, text, NULL);

  g_assert_cmpstr (test_get_input (dataset, 0)->read_as, ==, read_as);
  test_assert_sets (dataset, sets);
  g_assert_false (test_get_input (dataset, 0)->unsure);
}

static void
assert_sample_reads (const char *sample, const char *name, const char *read_as, const char *sets)
{
  g_autofree char *text = test_read_file (test_sample_path (sample));

  assert_reads (name, text, read_as, sets);
}

static void
test_formats_are_known_by_content (void)
{
  assert_sample_reads ("bed/peaks.bed", "a.txt", "bed", "a=chr1:101-300,chr1:301-400,chr2:1-50");
  assert_sample_reads ("vcf/calls.vcf", "a.txt", "vcf",
                       "a=chr1:100:A:C,chr1:100:A:T,chr1:200:G:GA");
  assert_sample_reads ("json/sets.json", "a.txt", "json",
                       "Up=7157,TP53|Down=MYC,TP53|One=MYC|None=");
  assert_sample_reads ("gmx/sets.gmx", "a.txt", "gmx", "Up=EGFR,TP53|Down=KRAS,MYC,TP53");
  assert_sample_reads ("grp/genes.grp", "a.grp", "grp", "a=Gene,TP53");
  assert_sample_reads ("table/joined.csv", "a.txt", "joined-values",
                       "Drama=01,02|Comedy=01,03|Science fiction=03");
  assert_reads ("a.gmx", "S\tT\n\t\na\tb\nb\n", "gmx", "S=a,b|T=b");
  assert_reads ("a.gmt", "X\t\t1\t2\nY\t\t2\t3\n", "gmt", "X=1,2|Y=2,3");
  assert_reads ("a.txt", "1 99000 1e+05\n1 5 10\nX 5 10\n", "bed",
                "a=1:6-10,1:99001-100000,X:6-10");
  assert_reads ("a.tsv", "pathway\tgenes\nS\ta, b\nT\tb\n", "joined-values", "S=a,b|T=b");
}

static void
test_a_gmt_is_known_under_any_name (void)
{
  g_autofree char *text = test_read_file (test_example_path ("dna-repair.gmt"));
  g_autoptr (ScopeDataset) named = test_load_example ("dna-repair.gmt");
  g_autofree char *sets = test_spell_sets (named->sets);
  g_autoptr (ScopeDataset) vague = test_read ("x.txt", "S\tA1\tB2\nT\tA1\tB2\tC3\tD4\tE5\n", NULL);
  g_autoptr (ScopeDataset) plain = test_read ("x.txt", text, "recipe=none");

  g_assert_cmpuint (scope_sets_get_count (named->sets), ==, 7);
  assert_reads ("x.txt", text, "gmt", sets);
  assert_reads ("x.txt", "S\tfirst set\tA1\nT\tsecond set\tA1\tB2\tC3\n", "gmt", "S=A1|T=A1,B2,C3");
  assert_reads ("x.txt", "S\tT\tU\tV\nA1\tB2\tA1\tC3\nB2\tC3\n", "columns",
                "S=A1,B2|T=B2,C3|U=A1|V=C3");
  g_assert_true (test_get_input (vague, 0)->unsure);
  g_assert_cmpstr (test_get_input (plain, 0)->read_as, ==, "columns");
}

static void
test_lists_lose_their_heading (void)
{
  assert_reads ("a.txt", "ensembl_gene_id\nENSG01\nENSG02\n", "list", "a=ENSG01,ENSG02");
  assert_reads ("a.txt", "hgnc_symbol\nTP53\nMYC\n", "list", "a=MYC,TP53");
  assert_reads ("a.txt", "Entrez ID\n7157\n4609\n", "list", "a=4609,7157");
  assert_reads ("a.csv", "\"\",\"x\"\n\"1\",\"TP53\"\n\"2\",\"MYC\"\n", "list", "a=MYC,TP53");
  assert_reads ("a.txt", "protein\xc2\xb7kinase\nlipase\namylase\n", "list",
                "a=amylase,lipase,protein\xc2\xb7kinase");
}

/* The runs are checked against the bases that random intervals cover, one by one. */
static void
test_intervals_merge_across_inputs (void)
{
  enum
  {
    N_FILES = 3,
    N_INTERVALS = 60,
    N_BASES = 5000
  };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_autoptr (GPtrArray) inputs = scope_input_list_new ();
  g_autoptr (ScopeDataset) dataset = NULL;
  g_autofree guint *files_at = g_new0 (guint, N_BASES + 100);
  g_autofree gboolean *goes_on = g_new0 (gboolean, N_BASES + 100);
  guint sizes[N_FILES] = { 0 };
  guint n_runs = 0;
  guint in_run = 0;

  for (guint f = 0; f < N_FILES; f++)
    {
      g_autoptr (GString) text = g_string_new (NULL);

      for (guint i = 0; i < N_INTERVALS; i++)
        {
          guint start = 5 * scope_random_index (rand, N_BASES / 5);
          guint end = start + 5 * (1 + scope_random_index (rand, 6));

          g_string_append_printf (text, "chr1\t%u\t%u\n", start, end);
          for (guint base = start; base < end; base++)
            {
              files_at[base] |= 1 << f;
              goes_on[base] |= base + 1 < end;
            }
        }

      scope_input_list_take (inputs, scope_input_new_for_data ("a.bed", text->str, text->len));
    }

  for (guint base = 0; base < N_BASES + 100; base++)
    {
      in_run |= files_at[base];
      if (goes_on[base] || in_run == 0)
        continue;

      n_runs++;
      for (guint f = 0; f < N_FILES; f++)
        sizes[f] += scope_mask_has (in_run, f);
      in_run = 0;
    }

  dataset = test_assemble (inputs);
  g_assert_cmpfloat (scope_sets_get_union_size (dataset->sets), ==, n_runs);
  for (guint f = 0; f < N_FILES; f++)
    g_assert_cmpfloat (scope_sets_get (dataset->sets, f)->size, ==, sizes[f]);
}

static void
test_chromosomes_spelled_two_ways_are_warned_of (void)
{
  const char *calls = "##fileformat=VCFv4.3\n1\t5\t.\tA\tC\t.\t.\t.\n";
  g_autofree char *others = test_read_file (test_sample_path ("vcf/calls.vcf"));
  g_autoptr (GPtrArray) peaks = test_inputs_new (NULL, "a.bed", "1\t5\t9\n", "b.bed",
                                                 "chr2\t1\t2\nchr1\t5\t9\n", NULL);
  g_autoptr (GPtrArray) variants = test_inputs_new (NULL, "b.vcf", others, "a.vcf", calls, NULL);
  g_autoptr (ScopeDataset) of_peaks = test_assemble (peaks);
  g_autoptr (ScopeDataset) of_variants = test_assemble (variants);

  test_assert_sets (of_peaks, "a=1:6-9|b=chr1:6-9,chr2:2-2");
  test_assert_warns (of_peaks, "b.bed says “chr1” where a.bed says “1”");
  test_assert_warns (of_variants, "b.vcf says “chr1” where a.vcf says “1”");
}

static void
test_bad_files_name_the_line_and_the_cause (void)
{
  static const char *const cases[][3] = {
    { "a.bed", "chr1\t1\t5\nchr1\t9\t5\n", "line 2: this interval ends before it starts" },
    { "a.bed", "chr1\t1\t5\n\nchr1\t9\n", "line 3: a line of BED needs" },
    { "a.bed", "chr1\t1\t5\nchr1\t1\t99999999999999999999\n", "line 2: a line of BED needs" },
    { "a.bed", "chr1\tNA\t5\nchr1\t1\t9\n", "line 1: a line of BED needs" },
    { "a.vcf", "##fileformat=VCFv4.3\n1\t5\t.\tA\n", "line 2: a record of VCF needs" },
    { "a.json", "{\"S\": [\"a\"],\n\"T\": [\"b\"", "line 2: the JSON is broken" },
    { "a.json", "{\"S\": [\"a\"],\n\"T\": [[\"b\"]]}", "line 2: “T” is no set" },
    { "a.json", "{\"name\": \"a\"}", "an array of members for each" },
    { "a.grp", "a\nb\tc\n", "line 2: a line of GRP has one name" },
  };
  g_autofree char *brackets = g_strnfill (100000, '[');
  g_autofree char *too_deep = test_refusal ("a.json", brackets, NULL);
  g_autoptr (ScopeDataset) twice =
      test_read ("a.json", "{\"S\": [1], \"T\": {\"geneSymbols\": []}, \"S\": [2]}", NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *message = test_refusal (cases[i][0], cases[i][1], NULL);

      assert_contains (message, cases[i][2]);
    }

  assert_contains (too_deep, "nested more than 100 deep");
  test_assert_warns (twice, "names given twice, of which only the last counts (1): S");
}

static void
test_variants_are_told_by_extent_and_not_by_case (void)
{
  g_autofree char *text = test_read_file (test_sample_path ("vcf/structural.vcf"));
  g_autoptr (ScopeDataset) dataset = test_read ("a.vcf", text, NULL);

  test_assert_sets (dataset, "a=1:10:A:G,1:20:A:<DEL>:50,1:20:A:<DEL>:880,1:20:A:<DUP:tandem>:300,"
                             "1:30:C:<INS>:40,1:40:G:G]chrX:7],1:50:T:<TRA>:chrX:8,1:60:T:<INV>");
}

static void
assert_refused_within (rlim_t n_bytes, GFile *file, const char *cause)
{
  g_autofree char *uri = g_file_get_uri (file);
  g_auto (ScopeSource) source = { 0 };
  g_autoptr (GError) error = NULL;
  struct rlimit usual;
  gboolean is_read;

  g_assert_no_errno (getrlimit (RLIMIT_AS, &usual));
  g_assert_no_errno (
      setrlimit (RLIMIT_AS, &(struct rlimit){ MIN (n_bytes, usual.rlim_cur), usual.rlim_max }));
  is_read = scope_source_open (&source, uri, NULL, NULL, &error) &&
            scope_read (&source, SCOPE_ROLE_AUTO, &error);
  g_assert_no_errno (setrlimit (RLIMIT_AS, &usual));

  g_assert_false (is_read);
  assert_contains (error->message, cause);
}

static void
test_too_many_elements_are_refused_in_little_memory (void)
{
  g_autoptr (GFileIOStream) stream = NULL;
  g_autoptr (GFile) file = NULL;
  GString *text;

  if (HAS_SANITIZER)
    {
      g_test_skip ("A sanitizer needs more address space than the cap leaves.");
      return;
    }

  text = g_string_new (NULL);
  for (guint i = 0; i <= SCOPE_MAX_ELEMENTS; i++)
    {
      g_string_append_c (text, 'G');
      for (guint rest = i; rest > 0; rest /= 10)
        g_string_append_c (text, (char) ('0' + rest % 10));
      g_string_append_c (text, '\n');
    }

  file = g_file_new_tmp ("list-XXXXXX.txt", &stream, NULL);
  g_assert_true (g_output_stream_write_all (g_io_stream_get_output_stream (G_IO_STREAM (stream)),
                                            text->str, text->len, NULL, NULL, NULL));
  g_string_free (text, TRUE);

  assert_refused_within (2000000000, file, "more than 20,000,000 elements");
  assert_refused_within (600000000, file, "not enough memory");
  g_file_delete (file, NULL, NULL);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/read-formats/formats-are-known-by-content", test_formats_are_known_by_content);
  g_test_add_func ("/read-formats/a-gmt-is-known-under-any-name",
                   test_a_gmt_is_known_under_any_name);
  g_test_add_func ("/read-formats/lists-lose-their-heading", test_lists_lose_their_heading);
  g_test_add_func ("/read-formats/intervals-merge-across-inputs",
                   test_intervals_merge_across_inputs);
  g_test_add_func ("/read-formats/chromosomes-spelled-two-ways-are-warned-of",
                   test_chromosomes_spelled_two_ways_are_warned_of);
  g_test_add_func ("/read-formats/bad-files-name-the-line-and-the-cause",
                   test_bad_files_name_the_line_and_the_cause);
  g_test_add_func ("/read-formats/variants-are-told-by-extent-and-not-by-case",
                   test_variants_are_told_by_extent_and_not_by_case);
  g_test_add_func ("/read-formats/too-many-elements-are-refused-in-little-memory",
                   test_too_many_elements_are_refused_in_little_memory);

  return g_test_run ();
}
