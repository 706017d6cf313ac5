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
    { "rainbio sets.ivenn -o figure.gif", 2, "must end in" },
    { "table sets.tsv -o ./sets.tsv", 2, "would be overwritten" },
    { "info absent.gmt", 1, "absent.gmt" },
    { "rainbio sets.ivenn --show Rate", 1, "no set called “Rate”" },
    { "rainbio sets.ivenn -o absent/figure.png", 1, "Cannot write" },
    { "info sets.ivenn >/dev/full", 1, "cannot write" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_auto (Run) run = run_after ("", cases[i].arguments);

      g_test_message ("%s", cases[i].arguments);
      assert_contains (cases[i].status == 0 ? run.out : run.err, cases[i].output);
      g_assert_cmpint (run.status, ==, cases[i].status);
    }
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
  g_auto (Run) second =
      run_after ("\"$SETSCOPE_CLI\" rainbio sets.ivenn -o 2.svg -o 2.png -o 2.tsv && cmp 1.svg "
                 "2.svg && cmp 1.png 2.png && cmp 1.tsv 2.tsv &&",
                 "--version");

  g_assert_cmpint (first.status, ==, 0);
  g_assert_cmpint (second.status, ==, 0);
}

static void
test_the_cores_do_not_change_a_fit (void)
{
  g_autofree char *path = test_write_file ("areas.txt",
                                           "A B 1\nA C 2\nA D 3\nB C 4\nB D 5\nC D 6\nA 2\n");
  g_auto (Run) all = run_after ("", "euler areas.txt --json");
  g_auto (Run) one = run_after (
      "taskset -cp \"$(taskset -cp $$ | sed -E 's/.*: ([0-9]+).*/\\1/')\" $$ >/dev/null &&",
      "euler areas.txt --json");

  assert_contains (all.out, "\"ellipses\"");
  g_assert_cmpstr (one.out, ==, all.out);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/cli/statuses-and-messages", test_statuses_and_messages);
  g_test_add_func ("/cli/names-survive-the-c-locale", test_names_survive_the_c_locale);
  g_test_add_func ("/cli/every-run-writes-the-same", test_every_run_writes_the_same);
  g_test_add_func ("/cli/the-cores-do-not-change-a-fit", test_the_cores_do_not_change_a_fit);

  return g_test_run ();
}
