#include <sys/wait.h>

#include "scope-testing.h"

typedef struct
{
  int status;
  char *out;
  char *err;
} Run;

static void
run_clear (Run *run)
{
  g_free (run->out);
  g_free (run->err);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Run, run_clear)

/* In the scratch folder, which holds sets.ivenn. `before` is shell to run first. */
static Run
run_after (const char *before, const char *arguments)
{
  g_autofree char *input = test_write_file ("sets.ivenn", "Cœur:a,b,c;Foie:b,c,d;Rein:e;");
  g_autofree char *folder = g_path_get_dirname (input);
  g_autofree char *script = g_strdup_printf ("%s exec \"$SETSCOPE_CLI\" %s", before, arguments);
  const char *command[] = { "/bin/sh", "-c", script, NULL };
  Run run;

  g_assert_true (g_spawn_sync (folder, (char **) command, NULL, 0, NULL, NULL, &run.out, &run.err,
                               &run.status, NULL));
  run.status = WIFEXITED (run.status) ? WEXITSTATUS (run.status) : -1;
  return run;
}

static void
test_statuses_and_messages (void)
{
  static const struct
  {
    const char *arguments;
    int status;
    const char *output;
  } cases[] = {
    { "--help", 0, "rainbio" },
    { "rainbio --help", 0, "--threshold" },
    { "info sets.ivenn", 0, "3 sets, from InteractiVenn, 5 elements" },
    { "info sets.ivenn --json", 0, "{\"name\":\"Cœur\",\"size\":3}" },
    { "boxes sets.ivenn --columns sets --order file --json", 0,
      "\"columns\":[\"Cœur\",\"Foie\",\"Rein\"]" },
    { "rainbio sets.ivenn --threshold 3", 0, "Boxes: 3" },
    { "table sets.ivenn --show Cœur --json", 0, "[{\"sets\":[\"Cœur\"],\"count\":3}]" },
    { "", 2, "Usage" },
    { "draw sets.ivenn", 2, "no command “draw”" },
    { "rainbio", 2, "takes a file" },
    { "rainbio sets.ivenn --order worst", 2, "not one of best|paper|file" },
    { "rainbio sets.ivenn --threshold many", 2, "--threshold" },
    { "rainbio sets.ivenn --nonsense", 2, "--nonsense" },
    { "rainbio sets.ivenn --area banana", 2, "--area: “banana” is not an area" },
    { "rainbio sets.ivenn --area 0.5,0,0.2,1", 2, "is not an area" },
    { "rainbio sets.ivenn --rename Foie", 0, "Sets: 3" },
    { "info sets.ivenn --json --language fr_CH.UTF-8 --color Foie=red --rename Foie=a=b --combine "
      "'Foie - "
      "Rein'",
      0, "a=b" },
    { "plots terms.obo --scores scores.tsv --hide banana --json", 0,
      "No series is called “banana”" },
    { "enrich --evidence IDA --help", 0, "Usage" },
    { "rainbio sets.ivenn -o figure.gif", 2, "must end in" },
    { "table sets.tsv -o ./sets.tsv", 2, "would be overwritten" },
    { "table sets.tsv -o link/sets.tsv", 2, "would be overwritten" },
    { "table - -o sets.tsv <sets.tsv", 2, "would be overwritten" },
    { "info - <sets.ivenn", 0, "stdin: 3 sets" },
    { "dag - --scores - <sets.tsv", 2, "only once" },
    { "compare sets.ivenn Foie", 2, "FIRST SECOND" },
    { "info absent.gmt", 1, "absent.gmt" },
    { "rainbio sets.ivenn --show Rate", 1, "no set called “Rate”" },
    { "rainbio sets.ivenn -o absent/figure.png", 1, "Cannot write" },
    { "info sets.ivenn >/dev/full", 1, "cannot write" },
  };

  g_free (test_write_file ("terms.obo", "format-version: 1.2\n\n[Term]\nid: T:1\nname: root\n"));
  g_free (test_write_file ("scores.tsv", "term\tscore\nT:1\t0.5\n"));

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_auto (Run) run = run_after ("echo x >sets.tsv; ln -sfn . link;", cases[i].arguments);

      g_test_message ("%s", cases[i].arguments);
      assert_contains (cases[i].status == 0 ? run.out : run.err, cases[i].output);
      g_assert_cmpint (run.status, ==, cases[i].status);
    }
}

static void
test_notes_are_told_from_warnings (void)
{
  g_auto (Run) note = run_after ("", "upset sets.ivenn --bars 1");
  g_auto (Run) warning = run_after ("echo 'A:ENSG00000000003.1;B:ENSG00000000003.2;' >ids.ivenn;",
                                    "info ids.ivenn");

  g_assert_true (g_str_has_prefix (note.err, "Note: "));
  g_assert_true (g_str_has_prefix (warning.err, "Warning: "));
  assert_contains (warning.err, "Try --ignore-versions");
}

static void
test_help_has_only_the_flags_that_apply (void)
{
  g_auto (Run) euler = run_after ("", "euler --help");
  g_auto (Run) terms = run_after ("", "terms -h");
  g_auto (Run) accepted = run_after ("", "compare sets.ivenn Foie Rein --lines 2");

  g_assert_true (g_regex_match_simple ("Figure:.*--size MM.*Sets:.*--rename "
                                       "OLD=NEW.*Reading:.*--sheet.*Export:.*--width MM.*Example:",
                                       euler.out, G_REGEX_DOTALL, 0));
  g_assert_null (strstr (euler.out, "--scores"));
  assert_contains (terms.out, "--scores FILE");
  g_assert_false (g_regex_match_simple ("Sets:|--dpi|--paint|--counts", terms.out, 0, 0));
  g_assert_cmpint (accepted.status, ==, 0);
}

static void
test_names_survive_the_c_locale (void)
{
  g_auto (Run) run = run_after ("LC_ALL=C", "rainbio sets.ivenn --show Cœur --json");

  assert_contains (run.out, "\"columns\":[\"Cœur\"]");
  assert_contains (run.err, "Showing 1 of the 3 sets");
}

static void
test_every_run_writes_the_same (void)
{
  g_auto (Run) first = run_after ("", "rainbio sets.ivenn -o 1.svg -o 1.png -o 1.pdf -o 1.tsv");
  g_auto (Run) second = run_after (
      "\"$SETSCOPE_CLI\" rainbio sets.ivenn -o 2.svg -o 2.png -o 2.pdf -o 2.tsv && "
      "for f in svg png pdf tsv; do cmp 1.$f 2.$f || exit 1; done && ! grep -q Date 1.pdf &&",
      "--version");

  g_assert_cmpint (first.status, ==, 0);
  g_assert_cmpint (second.status, ==, 0);
}

static void
test_the_cores_do_not_change_a_fit (void)
{
  G_GNUC_UNUSED g_autofree char *path =
      test_write_file ("areas.txt", "A B 1\nA C 2\nA D 3\nB C 4\nB D 5\nC D 6\nA 2\n");
  g_auto (Run) all = run_after ("", "euler areas.txt --json");
  g_auto (Run) one = run_after (
      "taskset -cp \"$(taskset -cp $$ | sed -E 's/.*: ([0-9]+).*/\\1/')\" $$ >/dev/null &&",
      "euler areas.txt --json");

  assert_contains (all.out, "\"ellipses\"");
  g_assert_cmpstr (one.out, ==, all.out);
}

static void
test_a_document_exports_and_flags_change_it (void)
{
  g_autofree char *plain = g_strdup_printf ("export '%s' --json",
                                            test_sample_path ("document/version-1.setscope"));
  g_autofree char *changed = g_strdup_printf ("boxes '%s' --json --columns elements",
                                              test_sample_path ("document/version-1.setscope"));
  g_auto (Run) first = run_after ("", plain);
  g_auto (Run) second = run_after ("", changed);

  assert_contains (first.out, "\"columns\":[\"First\",\"B\",\"A & B\"]");
  assert_contains (second.out, "\"columns\":[\"x\",\"y\",\"z\",\"w\"]");
}

/* Past the limit on a file's size, the first write fails as on a full disk, and the second is
 * killed. */
static void
test_a_failed_or_killed_export_leaves_the_old_file (void)
{
  static const char *const conditions[] = { "trap '' XFSZ; ulimit -f 1;",
                                            "ulimit -c 0; ulimit -f 1;" };

  for (guint i = 0; i < G_N_ELEMENTS (conditions); i++)
    {
      g_autofree char *path = test_write_file ("old.png", "old");
      g_auto (Run) run = run_after (conditions[i], "rainbio sets.ivenn -o old.png");
      g_autofree char *contents = test_read_file (path);

      g_assert_cmpint (run.status, ==, i == 0 ? 1 : -1);
      g_assert_cmpstr (contents, ==, "old");
    }
}

/* AddressSanitizer cannot start under a cap on memory. */
#ifdef __SANITIZE_ADDRESS__
#define CAPS "ulimit -t 120;"
#else
#define CAPS "ulimit -t 20; ulimit -v 1500000;"
#endif

static void
test_limits_are_refused_under_caps (void)
{
  static const char *const cases[][3] = {
    { "truncate -s 2G big.csv;", "info big.csv", "1 GiB" },
    { "yes x | head -c 16M | gzip -1 >part; for i in $(seq 70); do cat part; done >bomb.gz;",
      "info bomb.gz", "1 GiB" },
    { "seq 1000100 | sed 's/$/\t\tx/' >many.gmt;", "info many.gmt", "1,000,000" },
    { "for i in 1 2; do seq -s , 100100; done >wide.csv;", "info wide.csv", "100,000" },
    { "(echo '<Ontology xmlns=\"http://www.w3.org/2002/07/owl#\">'; yes '<a>' | head -n 100000) "
      ">deep.owx;",
      "info deep.owx", "deep.owx" },
    { "(echo '<!DOCTYPE Ontology [<!ENTITY e0 \"ha\">'; for i in $(seq 40); do echo \"<!ENTITY e$i "
      "'&e$((i - 1));&e$((i - 1));'>\"; done; echo ']><Ontology "
      "xmlns=\"http://www.w3.org/2002/07/owl#\"><Literal>&e40;</Literal></Ontology>') >laughs.owx;",
      "info laughs.owx", "laughs.owx" },
    { "", "rainbio sets.ivenn --width 2000 --dpi 1200 -o huge.png", "pixels" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *before = g_strconcat (cases[i][0], CAPS, NULL);
      g_auto (Run) run = run_after (before, cases[i][1]);

      assert_contains (run.err, cases[i][2]);
      g_assert_cmpint (run.status, ==, 1);
    }
}

static void
assert_run (const char *arguments, int status, const char *message)
{
  g_auto (Run) run = run_after ("", arguments);

  assert_contains (run.err, message);
  g_assert_cmpint (run.status, ==, status);
}

static void
test_a_refused_folder_is_explained (void)
{
  g_free (test_write_lists ("empty", 0));
  g_free (test_write_file ("empty/README.txt", "Nothing yet"));
  assert_run ("info empty", 1, "empty: the folder holds no file to read");

  g_free (test_write_lists ("full", 999));
  g_free (test_write_lists ("full/inner", 1));
  assert_run ("info full", 0, "");
  assert_run ("info sets.ivenn --background full", 1, "full: this is a folder, and one file");

  g_free (test_write_lists ("full/inner", 2));
  assert_run ("info full", 1, "full: the folder holds more than 1,000 files");
}

static void
test_json_leaves_the_files_in_french (void)
{
  static const char french[] = "export LOCPATH=$PWD LC_ALL=fr_FR.UTF-8; cat sets.ivenn |";
  g_auto (Run) english = run_after ("localedef -i fr_FR -f UTF-8 ./fr_FR.UTF-8 && cat sets.ivenn |",
                                    "rainbio /dev/stdin --largest 2 -o en.svg --json");
  g_auto (Run) alone = run_after (french, "rainbio /dev/stdin --largest 2 -o alone.svg");
  g_auto (Run) both = run_after (french, "rainbio /dev/stdin --largest 2 -o both.svg --json");
  g_auto (Run) compared = run_after ("cmp alone.svg both.svg && ! cmp en.svg both.svg &&",
                                     "--version");

  assert_contains (english.out, "Showing the 2 largest");
  g_assert_cmpstr (both.out, ==, english.out);
  g_assert_cmpstr (both.err, ==, alone.err);
  g_assert_cmpint (compared.status, ==, 0);
}

static void
test_a_picture_that_is_too_tall_gets_a_note (void)
{
  g_auto (Run) run =
      run_after ("seq 80 | sed 's/.*/row&\t\tx\ty/' >long.gmt &&",
                 "compare long.gmt x y --width 50 --height 60 -o a.png -o a.svg -o a.pdf -o a.tsv");
  g_auto (Run) fitting = run_after ("", "rainbio sets.ivenn --height 30 -o a.png");

  g_assert_cmpint (run.status, ==, 0);
  assert_contains (run.err, "a.png: The picture is ");
  assert_contains (run.err, "a.svg: The picture is ");
  assert_contains (run.err, "mm tall, and not 60 at most");
  g_assert_null (strstr (run.err, "a.pdf"));
  g_assert_null (strstr (run.err, "a.tsv"));
  g_assert_null (strstr (fitting.err, "mm tall"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/cli/statuses-and-messages", test_statuses_and_messages);
  g_test_add_func ("/cli/notes-are-told-from-warnings", test_notes_are_told_from_warnings);
  g_test_add_func ("/cli/help-has-only-the-flags-that-apply",
                   test_help_has_only_the_flags_that_apply);
  g_test_add_func ("/cli/names-survive-the-c-locale", test_names_survive_the_c_locale);
  g_test_add_func ("/cli/every-run-writes-the-same", test_every_run_writes_the_same);
  g_test_add_func ("/cli/the-cores-do-not-change-a-fit", test_the_cores_do_not_change_a_fit);
  g_test_add_func ("/cli/a-document-exports-and-flags-change-it",
                   test_a_document_exports_and_flags_change_it);
  g_test_add_func ("/cli/a-failed-or-killed-export-leaves-the-old-file",
                   test_a_failed_or_killed_export_leaves_the_old_file);
  g_test_add_func ("/cli/limits-are-refused-under-caps", test_limits_are_refused_under_caps);
  g_test_add_func ("/cli/a-refused-folder-is-explained", test_a_refused_folder_is_explained);
  g_test_add_func ("/cli/json-leaves-the-files-in-french", test_json_leaves_the_files_in_french);
  g_test_add_func ("/cli/a-picture-that-is-too-tall-gets-a-note",
                   test_a_picture_that_is_too_tall_gets_a_note);

  return g_test_run ();
}
