/* Edits and studies outlast the renaming and the splitting of their sets. */

#include "core/sets/scope-set-expression.h"
#include "scope-workspace-testing.h"

#define HEADINGS "gene\tbaseMean\tlog2FoldChange\tlfcSE\tstat\tpvalue\tpadj\n"
#define LIVER HEADINGS "a\t9\t2\t1\t1\t0.0001\t0.001\nb\t9\t-3\t1\t1\t0.001\t0.02\n"
#define MARKERS                                                                                    \
  "p_val\tavg_log2FC\tpct.1\tpct.2\tp_val_adj\tcluster\tgene\n"                                    \
  "0.0001\t2\t0.5\t0.1\t0.001\tT\ta\n0.0001\t-2\t0.5\t0.1\t0.001\tT\tb\n"                          \
  "0.0001\t2\t0.5\t0.1\t0.001\tNK\tb\n0.0001\t-2\t0.5\t0.1\t0.001\tNK\tc\n"

static ScopeWorkspace *
open_table (const char *name, const char *text)
{
  g_autofree char *path = test_write_file (name, text);

  return test_workspace_new (path);
}

static void
split (ScopeWorkspace *workspace, gboolean by_direction)
{
  scope_workspace_set_shared_option (workspace, "by-direction", by_direction);
  test_wait_for (workspace);
  g_assert_cmpuint (scope_workspace_get_dataset (workspace)->diagnostics->items->len, ==, 0);
}

static void
set_study (ScopeWorkspace *workspace, const char *setting, const char *expression)
{
  test_wait_for (workspace);
  g_object_set (test_get_settings (workspace, "enrich"), setting, expression, NULL);
}

/* The members' letters, then the title. */
static void
assert_study (ScopeWorkspace *workspace, const char *setting, const char *expected)
{
  g_autoptr (GString) spelled = g_string_new (NULL);
  g_autoptr (GError) error = NULL;
  g_autofree char *title = NULL;
  g_autofree gboolean *flags = NULL;
  const ScopeSets *sets;

  test_wait_for (workspace);
  sets = scope_workspace_get_dataset (workspace)->sets;
  flags = scope_set_expression_evaluate (
      scope_settings_get_string (test_get_settings (workspace, "enrich"), setting), sets, &title,
      &error);
  g_assert_no_error (error);
  for (guint e = 0; e < scope_names_get_count (scope_sets_get_elements (sets)); e++)
    g_string_append (spelled, flags[e] ? scope_names_get (scope_sets_get_elements (sets), e) : "");
  g_string_append_printf (spelled, ": %s", title);
  g_assert_cmpstr (spelled->str, ==, expected);
}

static void
test_halves_follow_their_whole (void)
{
  g_autofree char *saved = test_scratch_path ("split.setscope");
  g_autoptr (ScopeWorkspace) workspace = open_table ("liver.tsv", LIVER);
  g_autoptr (ScopeWorkspace) reopened = NULL;

  test_rename (workspace, "liver", "Organ");
  scope_workspace_add_edit (workspace, &(ScopeEdit){ SCOPE_EDIT_COLOR, (char *) "liver", NULL,
                                                     (char *) "#336699" });
  split (workspace, TRUE);
  assert_sets (workspace, "Organ up=a|Organ down=b");
  g_assert_cmphex (scope_sets_get (scope_workspace_get_dataset (workspace)->sets, 1)->color, ==,
                   0x336699ff);

  test_rename (workspace, "liver down", "Repressed");
  split (workspace, FALSE);
  assert_sets (workspace, "Organ=a,b");
  test_rename (workspace, "liver", "Tissue");
  split (workspace, TRUE);
  test_save (workspace, saved);
  reopened = test_workspace_new (saved);
  assert_sets (reopened, "Tissue up=a|Repressed=b");
}

static void
test_a_combination_outlasts_a_split (void)
{
  g_autoptr (ScopeWorkspace) workspace = open_table ("markers.tsv", MARKERS);

  test_rename (workspace, "NK", "Killer");
  scope_workspace_add_edit (workspace, &(ScopeEdit){ SCOPE_EDIT_INTERSECTION, (char *) "T",
                                                     (char *) "NK", (char *) "both" });
  split (workspace, TRUE);
  assert_sets (workspace, "T up=a|T down=b|Killer up=b|Killer down=c|both=b");
  g_assert_true (
      scope_sets_are_related (scope_workspace_get_dataset (workspace)->sets, (guint[]){ 3, 4 }, 2));
}

static void
test_namesakes_are_split_apart (void)
{
  g_autofree char *second = test_write_file ("liver.txt", HEADINGS "c\t9\t2\t1\t1\t0.01\t0.01\n");
  g_autoptr (ScopeWorkspace) workspace = open_table ("liver.tsv", LIVER);

  test_add_file (workspace, second);
  test_wait_for (workspace);
  test_rename (workspace, "liver#2", "Second");
  split (workspace, TRUE);
  assert_sets (workspace, "liver up=a|liver down=b|Second up=c|Second down=");
}

static void
test_a_study_outlasts_a_split (void)
{
  g_autoptr (ScopeWorkspace) workspace = open_table ("markers.tsv", MARKERS);

  test_rename (workspace, "NK", "Killer");
  set_study (workspace, "of", "Killer - T");
  split (workspace, TRUE);
  assert_study (workspace, "of", "c: Killer − T");

  set_study (workspace, "of", "T up | NK down");
  split (workspace, FALSE);
  assert_study (workspace, "of", "ac: T up ∪ Killer down");
}

static void
test_a_study_outlasts_a_rename (void)
{
  g_autoptr (ScopeWorkspace) workspace = open_table ("sets.gmt", "A\t\ta\tb\nB-cell\t\tb\tc\n");
  guint id = scope_workspace_take_input (workspace, scope_input_new_for_list ("L", "c"));

  test_wait_for (workspace);
  test_rename (workspace, "A", "One");
  test_rename (workspace, "B-cell", "Two");
  scope_workspace_set_input_name (workspace, id, "Three");
  set_study (workspace, "of", "One - (\"Two\")");
  set_study (workspace, "against", "Two&Three");

  /* The study must stay with the sets, and not with the names that they swap. */
  scope_workspace_begin_step (workspace);
  test_rename (workspace, "A", "Two");
  test_rename (workspace, "B-cell", "One");
  scope_workspace_end_step (workspace);
  assert_study (workspace, "of", "a: Two − (One)");
  scope_workspace_undo (workspace);
  assert_study (workspace, "of", "a: One − (Two)");

  scope_workspace_set_input_name (workspace, id, "Four");
  assert_study (workspace, "against", "c: Two ∩ Four");
}

static void
test_a_study_of_a_half_outlasts_a_rename (void)
{
  g_autoptr (ScopeWorkspace) workspace = open_table ("liver.tsv", LIVER);
  g_autofree char *shown = NULL;

  test_rename (workspace, "liver", "Organ");
  set_study (workspace, "of", "Organ down");
  test_rename (workspace, "liver", "Soft-tissue");
  assert_study (workspace, "of", "b: Soft-tissue down");

  shown = scope_set_expression_use_names (
      scope_settings_get_string (test_get_settings (workspace, "enrich"), "of"),
      scope_workspace_get_dataset (workspace)->sets);
  g_assert_cmpstr (shown, ==, "\"Soft-tissue down\"");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/edits/halves-follow-their-whole", test_halves_follow_their_whole);
  g_test_add_func ("/edits/a-combination-outlasts-a-split", test_a_combination_outlasts_a_split);
  g_test_add_func ("/edits/namesakes-are-split-apart", test_namesakes_are_split_apart);
  g_test_add_func ("/edits/a-study-outlasts-a-split", test_a_study_outlasts_a_split);
  g_test_add_func ("/edits/a-study-outlasts-a-rename", test_a_study_outlasts_a_rename);
  g_test_add_func ("/edits/a-study-of-a-half-outlasts-a-rename",
                   test_a_study_of_a_half_outlasts_a_rename);

  return g_test_run ();
}
