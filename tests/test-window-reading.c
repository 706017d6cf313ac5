/* Tools' tables in the window: cut-offs, reading by hand and recipes. */

#include "scope-driver.h"

#include "app/widgets/scope-messages.h"

#define HEADINGS "gene\tbaseMean\tlog2FoldChange\tlfcSE\tstat\tpvalue\tpadj\n"

static const char liver[] = HEADINGS "a\t9\t2\t1\t1\t0.0001\t0.001\n"
                                     "b\t9\t-3\t1\t1\t0.001\t0.02\n"
                                     "c\t9\t1\t1\t1\t0.1\t0.4\n";
static const char heart[] = HEADINGS "a\t9\t-1\t1\t1\t0.001\t0.03\n"
                                     "c\t9\t1\t1\t1\t0.0001\t0.002\n";

static void
test_cut_offs_redraw_without_the_files (void)
{
  g_autofree char *first = test_write_file ("liver.tsv", liver);
  g_autofree char *second = test_write_file ("heart.tsv", heart);
  ScopeWindow *window = driver_open (NULL);

  driver_drop (window, (const char *[]){ first, second, NULL });
  driver_wait_until (driver_shows_sets (window, "liver=a,b|heart=a,c"));
  driver_wait_until (driver_find_text (window, "DESeq2 results: 2 of 3 genes with padj < 0.05"));
  g_assert_no_errno (remove (first));
  g_assert_no_errno (remove (second));

  driver_click_text (window, "Up");
  driver_wait_until (driver_shows_sets (window, "liver=a|heart=c"));
  driver_click_text (window, "Same for all inputs");
  driver_click_text (window, "Down");
  driver_wait_until (driver_shows_sets (window, "liver=b|heart=c"));

  driver_click_text (window, "Both");
  driver_xdotool ("key shift+Tab shift+Tab type 0.5");
  driver_wait_until (driver_shows_sets (window, "liver=a,b,c|heart=c"));
  driver_close (window);
}

static void
test_a_doubted_table_is_read_by_hand_and_saved_as_a_recipe (void)
{
  g_autoptr (GString) table = g_string_new ("id,arm,site\n");
  g_autofree char *path = NULL;
  g_autofree char *next = test_write_file ("next.csv", "id,arm,site\np,x,north\nq,y,north\n");
  ScopeWindow *window;
  GtkWindow *dialog;

  for (guint i = 0; i < 14; i++)
    g_string_append_printf (table, "r%u,%s,%s\n", i, i % 2 ? "x" : "y", i % 3 ? "north" : "south");
  path = test_write_file ("trial.csv", table->str);

  window = driver_open (path);
  dialog = driver_focus ("Import Options");
  driver_click_text (dialog, "Set columns");
  driver_click_text (dialog, "arm");
  driver_click_text (dialog, "site");
  driver_wait_until (driver_find_text (dialog, "Reading…") == NULL);
  driver_click_text (dialog, "Save as Recipe");
  driver_xdotool ("sleep 0.2 type Trial");
  driver_xdotool ("key Return");
  driver_wait_until (driver_find_text (dialog, "Tables like this one will be read as “Trial”"));
  driver_click_text (dialog, "Import");
  driver_wait_until (scope_sets_get_count (
                         scope_workspace_get_dataset (scope_window_get_workspace (window))->sets) ==
                     4);
  driver_close (window);

  window = driver_open (next);
  g_assert_true (driver_shows_sets (window, "arm: x=p|site: north=p,q|arm: y=q"));
  driver_close (window);
}

static void
test_a_refused_table_is_read_as_suggested (void)
{
  g_autofree char *path = test_write_file (
      "hits.tsv", "target\tscore\tqval\nA1\t2.5\t0.01\nB2\t1.5\t0.5\nC3\t3.5\t0.02\n");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  ScopeWindow *window = driver_open (NULL);
  GtkWindow *dialog;

  scope_window_open (window, file);
  driver_click_text (driver_focus ("The File Cannot Be Read"), "Import Options…");
  dialog = driver_focus ("Import Options");
  driver_click_text (dialog, "Try the Suggestion");
  driver_wait_until (driver_find_text (dialog, "C3"));
  driver_click_text (dialog, "Import");
  driver_wait_until (driver_shows_sets (window, "hits=A1,C3"));
  driver_close (window);
}

static void
test_a_version_1_document_is_only_offered_a_recipe (void)
{

  g_autofree char *path = test_write_file (
      "old.setscope",
      "{\"format\":\"setscope\",\"version\":1,\"import\":{\"files\":[{\"path\":\"liver.tsv\"}]}}");
  ScopeWindow *window;

  g_free (test_write_file ("liver.tsv", liver));
  window = driver_open (path);
  g_assert_false (driver_shows_sets (window, "liver=a,b"));
  driver_click_text (window, "Read as DESeq2 results");
  driver_wait_until (driver_shows_sets (window, "liver=a,b"));
  driver_close (window);
}

static void
test_messages_name_options_as_the_window_does (void)
{
  static const char *const cases[][2] = {
    { "try --element-column id --shape list --where 'p < 0.05'",
      "try “Element column: id” “Shape: Plain list” “Conditions: p < 0.05”" },
    { "--where can keep them apart", "“Conditions” can keep them apart" },
    { "choose it with --element-column.", "choose it with “Element column”." },
    { "which --ignore-versions would merge", "which “Ignore versions” would merge" },
    { "the set “--odd one” is empty, as is --odd", "the set “--odd one” is empty, as is --odd" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *reworded = scope_message_dup_reworded (cases[i][0]);

      g_assert_cmpstr (reworded, ==, cases[i][1]);
    }
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  g_test_add_func ("/window-reading/cut-offs-redraw-without-the-files",
                   test_cut_offs_redraw_without_the_files);
  g_test_add_func ("/window-reading/a-doubted-table-is-read-by-hand-and-saved-as-a-recipe",
                   test_a_doubted_table_is_read_by_hand_and_saved_as_a_recipe);
  g_test_add_func ("/window-reading/a-refused-table-is-read-as-suggested",
                   test_a_refused_table_is_read_as_suggested);
  g_test_add_func ("/window-reading/messages-name-options-as-the-window-does",
                   test_messages_name_options_as_the_window_does);
  g_test_add_func ("/window-reading/a-version-1-document-is-only-offered-a-recipe",
                   test_a_version_1_document_is_only_offered_a_recipe);

  return g_test_run ();
}
